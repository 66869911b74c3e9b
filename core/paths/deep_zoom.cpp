#include "core/paths/deep_zoom.h"

#include <algorithm>
#include <cmath>

namespace isct {
namespace {

/// The name of the moment whose point is nearest z.
std::uint64_t nearest_moment(const RefinedPath& path, Complex z) {
  const auto nearest = std::min_element(
      path.points.begin() + 1, path.points.end(),
      [z](Complex a, Complex b) { return squared_length(a - z) < squared_length(b - z); });
  return path.steps[static_cast<std::size_t>(nearest - path.points.begin()) - 1].end;
}

Complex point_at(const RefinedPath& path, std::uint64_t moment) {
  const auto step = std::ranges::find(path.steps, moment, &BrownianStep::end);
  return path.points[static_cast<std::size_t>(step - path.steps.begin()) + 1];
}

}  // namespace

double extent(const Box& view) { return std::sqrt(view.width() * view.height()); }

double magnification(const Box& view, double time) {
  constexpr double whole_extent = 2.5;  // of a view that fits a typical path of time 1
  return whole_extent * std::sqrt(time) / extent(view);
}

std::vector<Focus> stages_towards(std::vector<Focus> stages, const Focus& target, double time) {
  const double asked = magnification(target.view, time);
  const double wanted = std::min(asked, deepest_magnification);
  const auto view_at = [&](double level) {
    return Focus{target.view.scaled_about(target.pin, asked / level), target.pin};
  };
  const auto reached = [&] { return stages.empty() ? 1 : magnification(stages.back().view, time); };
  const auto last_is_in_place = [&] {
    // Most of the target, or of the stage itself if that is smaller, must lie in the other.
    const Box& last = stages.back().view;
    const double slack = std::abs(extent(last) - extent(target.view)) + 0.3 * extent(last);
    return std::abs(last.centre() - target.view.centre()) <= slack;
  };

  while (!stages.empty() && (reached() > 2 * wanted || !last_is_in_place())) stages.pop_back();
  while (wanted > 2 * reached()) stages.push_back(view_at(2 * reached()));
  if (wanted > 1.6 * reached()) stages.push_back(view_at(wanted));
  return stages;
}

ZoomedPath refine_around(const ZoomedPath& coarse, const Focus& focus, double tolerance,
                         double growth, const Progress& progress) {
  const std::uint64_t anchor = nearest_moment(coarse.path, focus.pin - coarse.drift);
  const Complex appears_at = point_at(coarse.path, anchor) + coarse.drift;
  const double size = extent(focus.view);

  const auto sweep = [&](const ZoomedPath& from) {
    const Box view = focus.view.moved(-from.drift);
    const auto is_too_long = [&](Complex a, Complex b) {
      const double length = std::sqrt(squared_length(b - a));
      const double distance = std::max(0.0, std::sqrt(view.squared_distance(b)) - length);
      return length > std::max(tolerance, growth * distance);
    };
    ZoomedPath result{refine(from.path, is_too_long, progress)};
    result.drift = appears_at - point_at(result.path, anchor);
    return result;
  };

  // A sweep aims at where the curve was. If it moved the curve far, another must follow.
  ZoomedPath result = sweep(coarse);
  Complex before = coarse.drift;
  for (int again = 0; again < 3 && std::abs(result.drift - before) > size / 5; ++again) {
    before = result.drift;
    result = sweep(result);
  }
  return result;
}

}  // namespace isct
