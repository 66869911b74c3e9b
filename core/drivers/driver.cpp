#include "core/drivers/driver.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "core/support/error.h"
#include "core/support/limits.h"
#include "core/support/numbers.h"

namespace isct {
namespace {

/// The partial sums of one member of the steps, with Kahan's compensation, so that a million steps
/// of 10⁻⁶ end at 1.
std::vector<double> partial_sums(const std::vector<Step>& steps, double Step::*member, double sum) {
  std::vector<double> sums = {sum};
  sums.reserve(steps.size() + 1);
  double excess = 0;
  for (const Step& step : steps) {
    const double term = step.*member - excess;
    const double next = sum + term;
    excess = (next - sum) - term;
    sums.push_back(sum = next);
  }
  return sums;
}

}  // namespace

Driver::Driver(Walk walk, double kappa, double steps_per_time)
    : walk_(std::move(walk)),
      steps_per_time_(steps_per_time),
      right_{1 / steps_per_time, std::sqrt(kappa / steps_per_time)} {}

Driver::Driver(std::vector<Step> steps, double start_time, double start_position)
    : steps_(std::move(steps)),
      times_(partial_sums(steps_, &Step::dt, start_time)),
      positions_(partial_sums(steps_, &Step::du, start_position)) {}

std::size_t Driver::steps_until(double t) const {
  std::size_t complete = 0;
  std::size_t incomplete = size() + 1;
  while (incomplete - complete > 1) {
    const std::size_t middle = (complete + incomplete) / 2;
    (time(middle) <= t ? complete : incomplete) = middle;
  }
  return complete;
}

Driver Driver::coarsened(std::size_t steps) const {
  const std::size_t stride = (size() + steps - 1) / steps;
  std::vector<Step> merged;
  for (std::size_t begin = 0; begin < size(); begin += stride) {
    const std::size_t end = std::min(begin + stride, size());
    const double dt = std::max(time(end) - time(begin), step(begin).dt);
    merged.push_back({dt, position(end) - position(begin)});
  }
  return Driver(std::move(merged), time(0), position(0));
}

void check_total_steps(std::size_t steps, double time) {
  const double total = std::round(static_cast<double>(steps) * time);
  if (total >= 1 && total <= limits::steps) return;
  throw InputError("steps × time must be from 1 to " + grouped_text(limits::steps) + ", not " +
                   grouped_text(steps) + " × " + exact_text(time));
}

}  // namespace isct
