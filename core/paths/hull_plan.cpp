#include "core/paths/hull_plan.h"

#include <array>
#include <cmath>

namespace isct {
namespace {

/// The width of a pane of the usual shape that shows a box.
double width_shown(const Box& box) { return std::max(box.width(), 1.6 * box.height()); }

double round_length(double length) {
  constexpr std::array<double, 7> marks = {1, 1.5, 2, 3, 5, 7, 10};
  const double decade = std::pow(10, std::floor(std::log10(length)));
  const auto distance = [&](double mark) { return std::abs(std::log(mark * decade / length)); };
  return decade * std::ranges::min(marks, {}, distance);
}

/// A box grown to multiples of a length.
Box snapped(const Box& box, double length) {
  return {length * std::floor(box.left / length), length * std::floor(box.bottom / length),
          length * std::ceil(box.right / length), length * std::ceil(box.top / length)};
}

Box common_part(const Box& a, const Box& b) {
  return {std::max(a.left, b.left), std::max(a.bottom, b.bottom), std::min(a.right, b.right),
          std::min(a.top, b.top)};
}

}  // namespace

Box CellBlock::box() const {
  const auto at = [&](std::int64_t index) { return cell * static_cast<double>(index); };
  return {at(left), at(bottom), at(right), at(top)};
}

CellBlock CellBlock::within(const Box& box) const {
  const auto index = [](double value, std::int64_t low, std::int64_t high) {
    return static_cast<std::int64_t>(
        std::clamp(value, static_cast<double>(low), static_cast<double>(high)));
  };
  return {cell, index(std::floor(box.left / cell), left, right),
          index(std::floor(box.bottom / cell), bottom, top),
          index(std::ceil(box.right / cell), left, right),
          index(std::ceil(box.top / cell), bottom, top)};
}

HullPlan plan_hull(const Box& bounds, const std::optional<Box>& view, double least_resolution,
                   double discs_across) {
  // A grid reaches this far beyond the finer one. So out of view the disc is at most about a tenth
  // of its distance.
  constexpr double cells_around = 160;
  const Box whole{bounds.left, 0, bounds.right, bounds.top};
  const double width = std::min(width_shown(whole), width_shown(view.value_or(whole)));
  if (!(width > 0)) return {};
  const double precision = 1e-14 * std::max({-whole.left, whole.right, whole.top});
  const double finest = std::max(width / discs_across, precision);

  HullPlan plan;
  plan.resolution = round_length(std::max(finest, std::min(least_resolution, width / 8)));
  plan.radius = static_cast<int>(std::clamp(std::round(2 * plan.resolution / finest), 2.0, 12.0));
  double cell = plan.resolution / (2 * plan.radius);

  // A pane of another shape shows more than the view.
  Box wanted = whole.grown(width);
  if (view) {
    const double half_width = 0.55 * std::max(view->width(), 2 * view->height());
    const double half_height = 0.55 * std::max(view->height(), view->width() / 1.5);
    const Box around{-half_width, -half_height, half_width, half_height};
    wanted = snapped(around.moved(view->centre()), 32 * cell);
  }
  for (;; cell *= HullPlan::coarsening) {
    const double coarser = HullPlan::coarsening * cell;
    Box all = snapped(whole.grown((plan.radius + 2) * cell), coarser);
    all.bottom = 0;
    const Box part = common_part(snapped(wanted, coarser), all);
    if (part.width() < cell || part.height() < cell) return plan;
    const auto index = [&](double x) { return HullPlan::coarsening * std::llround(x / coarser); };
    plan.grids.push_back(
        {cell, index(part.left), index(part.bottom), index(part.right), index(part.top)});
    if (part == all) return plan;
    wanted = part.grown(cells_around * coarser);
  }
}

}  // namespace isct
