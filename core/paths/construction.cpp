#include "core/paths/construction.h"

#include <array>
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

std::vector<Box> preimages_of(const Box& window, const Driver& driver, double steps) {
  // The inverse is analytic, so its extremes lie on the window's edge.
  constexpr int pieces = 24;
  const double bottom = std::max(0.0, window.bottom);
  const double top = std::max(bottom, window.top);
  Polyline edge;
  for (int i = 0; i <= pieces; ++i) {
    const double x = std::lerp(window.left, window.right, 1.0 * i / pieces);
    const double y = std::lerp(bottom, top, 1.0 * i / pieces);
    edge.insert(edge.end(), {{x, bottom}, {x, top}, {window.left, y}, {window.right, y}});
  }
  double position = driver.position(0);
  for (Complex& z : edge) z -= position;
  for (std::size_t k = 0; static_cast<double>(k) < steps; ++k) {
    const Step step = part_of(driver.step(k), std::min(1.0, steps - static_cast<double>(k)));
    for (Complex& z : edge) z = SlitMap(step).preimage(z);
    position += step.du;
  }
  std::array<Box, 2> sides;
  for (const Complex z : edge) sides[z.real() < 0 ? 0 : 1].include(z + position);
  const bool are_apart = !sides[0].empty() && !sides[1].empty() &&
                         sides[1].left - sides[0].right > sides[0].width() + sides[1].width();
  return are_apart ? std::vector{sides[0], sides[1]}
                   : std::vector{Box::around(edge).moved(position)};
}

}  // namespace isct
