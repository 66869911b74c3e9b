#include "core/paths/sides.h"

#include <cmath>
#include <utility>

namespace isct {
namespace {

/// A height over the driver, its image, and whether the piece that ends here is yet to be tested.
struct RayKnot {
  double height;
  Complex image;
  bool open;
};

bool is_rough(Complex a, Complex middle, Complex b, const Sight& sight) {
  const double length = std::abs(middle - a) + std::abs(b - middle);
  if (length < sight.pixel || sight.window.squared_distance(middle) > 4 * length * length)
    return false;
  const double twice_area = std::abs((std::conj(b - a) * (middle - a)).imag());
  return length > 60 * sight.pixel || twice_area > 0.2 * sight.pixel * std::abs(b - a);
}

}  // namespace

Polyline ray_from_tip(const IndexedPath& path, const Driver& driver,
                      std::shared_ptr<const BlockTree> tree, std::size_t steps,
                      const Sight& sight) {
  const Complex tip = path.points()[steps];
  // The map raises every point.
  const double highest = 2 * std::max(sight.window.top, path.bounds().top) + sight.pixel;
  if (steps == 0) return {tip, {tip.real(), highest}};
  const LoewnerMap map(driver, std::move(tree), static_cast<double>(steps));
  const auto images_of = [&](const std::vector<double>& heights) {
    Polyline images;
    for (const double height : heights) images.emplace_back(map.driver_position(), height);
    map(images);
    return images;
  };

  // Equal ratios of height are equal hyperbolic lengths, so the ray bends alike in each however
  // narrow the channel that it leaves by. Near the tip, the distance goes as the height squared.
  const double lowest = std::max(1e-150, 1e-3 * std::sqrt(driver.step(steps - 1).dt));
  std::vector<double> heights = {highest};
  while (heights.back() > lowest) heights.push_back(heights.back() / 2);
  std::ranges::reverse(heights);
  Polyline images = images_of(heights);
  std::vector<RayKnot> knots;
  for (std::size_t i = 0; i < heights.size(); ++i) knots.push_back({heights[i], images[i], i > 0});

  constexpr int last_round = 48;
  constexpr std::size_t most_knots = 4000;
  for (int round = 0; round < last_round && knots.size() < most_knots; ++round) {
    heights.clear();
    for (std::size_t i = 1; i < knots.size(); ++i) {
      if (knots[i].open) heights.push_back((knots[i - 1].height + knots[i].height) / 2);
    }
    if (heights.empty()) break;
    images = images_of(heights);
    std::vector<RayKnot> finer;
    std::size_t next = 0;
    for (RayKnot knot : knots) {
      if (knot.open) {
        knot.open = is_rough(finer.back().image, images[next], knot.image, sight);
        finer.push_back({heights[next], images[next], knot.open});
        ++next;
      }
      finer.push_back(knot);
    }
    knots = std::move(finer);
  }

  // In a deep zoom the tree's error would show as a step at the tip.
  const Complex foot = images_of({0}).front();
  Polyline ray = {tip};
  for (const RayKnot& knot : knots) ray.push_back(knot.image + (tip - foot));
  return ray;
}

Polyline left_side(const IndexedPath& path, std::size_t steps, const Polyline& ray,
                   const Sight& sight) {
  Polyline polygon;
  for (const std::size_t n : path.outline(steps, sight.window, sight.pixel))
    polygon.push_back(path.points()[n]);
  polygon.insert(polygon.end(), ray.begin(), ray.end());
  Box all = Box::around(polygon);
  all.include(sight.window);
  all = all.grown(sight.window.width());
  polygon.insert(polygon.end(), {{polygon.back().real(), all.top},
                                 {all.left, all.top},
                                 {all.left, all.bottom},
                                 {polygon.front().real(), all.bottom}});
  return polygon;
}

}  // namespace isct
