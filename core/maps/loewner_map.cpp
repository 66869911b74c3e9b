#include "core/maps/loewner_map.h"

#include <cmath>
#include <utility>

namespace isct {

Step part_of(Step step, double fraction) {
  return {fraction * step.dt, std::sqrt(fraction) * step.du};
}

LoewnerMap::LoewnerMap(const Driver& driver, std::shared_ptr<const BlockTree> tree, double steps)
    : tree_(std::move(tree)),
      whole_steps_(static_cast<std::size_t>(steps)),
      start_(driver.position(0)),
      position_(driver.position(whole_steps_)) {
  if (const double fraction = steps - std::floor(steps); fraction > 0) {
    const Step begun = part_of(driver.step(whole_steps_), fraction);
    begun_step_ = SlitMap(begun);
    position_ += begun.du;
  }
}

void LoewnerMap::operator()(std::span<Complex> points) const {
  for (Complex& z : points) z = begun_step_ ? (*begun_step_)(z - position_) : z - position_;
  tree_->map(points, whole_steps_);
  for (Complex& z : points) z += start_;
}

Complex LoewnerMap::operator()(Complex z) const {
  (*this)(std::span(&z, 1));
  return z;
}

}  // namespace isct
