#include "core/paths/thinning.h"

#include <utility>

namespace isct {

// Liang and Barsky's method.
bool clip_segment(Complex& from, Complex& to, const Box& window) {
  const auto inside = [&](Complex z) {
    return z.real() >= window.left && z.real() <= window.right && z.imag() >= window.bottom &&
           z.imag() <= window.top;
  };
  if (inside(from) && inside(to)) return true;

  const Complex along = to - from;
  double enter = 0;
  double leave = 1;
  const auto stays_within = [&](double start, double speed, double low, double high) {
    if (speed == 0) return start >= low && start <= high;
    enter = std::max(enter, ((speed > 0 ? low : high) - start) / speed);
    leave = std::min(leave, ((speed > 0 ? high : low) - start) / speed);
    return enter <= leave;
  };
  if (!stays_within(from.real(), along.real(), window.left, window.right) ||
      !stays_within(from.imag(), along.imag(), window.bottom, window.top)) {
    return false;
  }
  if (leave < 1) to = from + leave * along;
  if (enter > 0) from += enter * along;
  return true;
}

// Sutherland and Hodgman's method: one side of the window after another.
Polyline clip_polygon(Polyline polygon, const Box& window) {
  const auto keep = [&](const auto& depth_inside) {
    if (std::ranges::all_of(polygon, [&](Complex z) { return depth_inside(z) >= 0; })) return;
    Polyline kept;
    kept.reserve(polygon.size());
    for (std::size_t i = 0; i < polygon.size(); ++i) {
      const Complex from = polygon[i];
      const Complex to = polygon[i + 1 < polygon.size() ? i + 1 : 0];
      const double a = depth_inside(from);
      const double b = depth_inside(to);
      if (a >= 0) kept.push_back(from);
      if ((a >= 0) != (b >= 0)) kept.push_back(from + a / (a - b) * (to - from));
    }
    polygon = std::move(kept);
  };
  keep([&](Complex z) { return z.real() - window.left; });
  keep([&](Complex z) { return window.right - z.real(); });
  keep([&](Complex z) { return z.imag() - window.bottom; });
  keep([&](Complex z) { return window.top - z.imag(); });
  return polygon;
}

void Thinner::keep_latest() {
  Complex from = std::exchange(kept_, latest_);
  Complex to = latest_;
  if (from == to || !clip_segment(from, to, window_)) return;
  if (pieces_.empty() || pieces_.back().back() != from) pieces_.push_back({from});
  pieces_.back().push_back(to);
}

void Thinner::jump(Complex z) {
  keep_latest();
  kept_ = latest_ = z;
}

std::vector<Polyline> Thinner::finish() {
  keep_latest();
  return std::move(pieces_);
}

std::vector<Polyline> thinned(std::span<const Complex> points, const Box& window,
                              double tolerance) {
  if (points.empty()) return {};
  Thinner thinner(window, tolerance, points.front());
  for (const Complex z : points) thinner.add(z);
  return thinner.finish();
}

}  // namespace isct
