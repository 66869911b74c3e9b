#include "core/paths/construction.h"

#include <cmath>

#include "core/support/parallel.h"

namespace isct {

Construction::Construction(const Driver& driver, double steps, const Sight& sight)
    : map(driver, std::make_shared<BlockTree>(driver), steps), tips{driver.position(0)} {
  const auto count = static_cast<std::size_t>(std::ceil(steps));
  std::vector<SlitMap> maps;
  for (std::size_t k = 0; k < count; ++k) {
    maps.emplace_back(part_of(driver.step(k), std::min(1.0, steps - static_cast<double>(k))));
  }

  // Step k draws a straight slit from U_k, which the k steps before it bend.
  slits.resize(count);
  parallel_for(count, [&](std::size_t k) {
    const LoewnerMap earlier = map.after(driver, static_cast<double>(k));
    slits[k] =
        image_of_segment(driver.position(k), driver.position(k) + maps[k](0), earlier, sight);
  });
  for (const Polyline& slit : slits) tips.push_back(slit.back());

  // Each step opens the last tip into −p and q, and pushes the earlier tips' preimages outwards.
  left_preimages.resize(count + 1);
  right_preimages.resize(count + 1);
  parallel_for(count + 1, [&](std::size_t tip) {
    double left = -0.0;
    double right = 0.0;
    for (std::size_t k = tip; k < count; ++k) {
      left = maps[k].real_preimage(left);
      right = maps[k].real_preimage(right);
    }
    left_preimages[tip] = map.driver_position() + left;
    right_preimages[tip] = map.driver_position() + right;
  });
}

}  // namespace isct
