#include "core/curves/point_order.h"

#include <algorithm>
#include <cmath>

#include "core/curves/crossings.h"

namespace isct {
namespace {

double side_length(std::span<const Complex> points, std::size_t end) {
  return std::sqrt(squared_length(points[end] - points[end - 1]));
}

/// Sides of length zero, from repeated points, do not count.
double median_side(std::span<const Complex> points) {
  std::vector<double> sides;
  sides.reserve(points.size());
  for (std::size_t n = 1; n < points.size(); ++n) {
    if (points[n] != points[n - 1]) sides.push_back(side_length(points, n));
  }
  if (sides.empty()) return 0;
  const auto middle = sides.begin() + std::ssize(sides) / 2;
  std::ranges::nth_element(sides, middle);
  return *middle;
}

/// Contours and lattice paths have sides of nearly one length, so their jumps stand out. Where long
/// sides are only the tail of a wide distribution, more sides lie between the two bounds below than
/// beyond them.
std::vector<std::size_t> jumps_among_even_sides(std::span<const Complex> points, double median) {
  const double longest_even = 2.5 * median;
  const double shortest_jump = 5 * median;
  std::vector<std::size_t> long_sides;
  std::size_t beyond = 0;
  std::size_t isolated = 0;
  for (std::size_t n = 1; n < points.size(); ++n) {
    const double length = side_length(points, n);
    if (length <= longest_even) continue;
    if (length > shortest_jump) ++beyond;
    if (long_sides.empty() || long_sides.back() + 1 < n) ++isolated;
    long_sides.push_back(n);
  }
  const bool stand_out = 2 * beyond > long_sides.size() && 4 * long_sides.size() < points.size() &&
                         10 * isolated >= 8 * long_sides.size();
  return stand_out ? long_sides : std::vector<std::size_t>();
}

/// Curves with sides of any length show where they are joined: the next one starts on the axis.
std::vector<std::size_t> jumps_back_to_axis(std::span<const Complex> points, double median) {
  constexpr std::size_t fewest_points = 8;
  std::vector<std::size_t> ends;
  double height = 0;
  for (std::size_t n = 1, start = 0; n + fewest_points < points.size(); ++n) {
    const double before = std::abs(points[n - 1].imag() - points[0].imag());
    height = std::max(height, before);
    if (points[n].imag() == points[0].imag() && n - start >= fewest_points && before > height / 4 &&
        side_length(points, n) > 5 * std::max(median, side_length(points, n + 1))) {
      ends.push_back(start = n);
      height = 0;
    }
  }
  return ends;
}

/// The same for curves that are each listed from their tip back to the axis.
std::vector<std::size_t> jumps_away_from_axis(std::span<const Complex> points, double median) {
  std::vector<std::size_t> ends =
      jumps_back_to_axis(Polyline(points.rbegin(), points.rend()), median);
  std::ranges::reverse(ends);
  for (std::size_t& end : ends) end = points.size() - end;
  return ends;
}

bool is_surely_no_side(std::span<const Complex> points, std::size_t start, std::size_t end) {
  const auto is_level = [](Complex a, Complex b) {
    return a.real() == b.real() || a.imag() == b.imag();
  };
  const bool begins_curve = end + 1 < points.size() && is_level(points[end], points.front());
  const bool ends_reversed_curve = end > 1 && is_level(points[end - 1], points.back());
  if ((begins_curve || ends_reversed_curve) && !is_level(points[end], points[end - 1])) return true;
  if (is_closed_loop(points.subspan(start, end - start))) return true;
  for (std::size_t n = 1; n < points.size(); ++n) {
    if (segments_cross(points[n - 1], points[n], points[end - 1], points[end])) return true;
  }
  return false;
}

/// The points as (slow, fast) coordinates that both rise, if a scan by rows or by columns, in any
/// direction, would list them in this order. Otherwise empty.
std::vector<std::pair<double, double>> as_scanned(std::span<const Complex> points) {
  for (const bool by_rows : {true, false}) {
    for (const Complex signs : {Complex(1, 1), Complex(1, -1), Complex(-1, 1), Complex(-1, -1)}) {
      const auto key = [&](Complex z) {
        const std::pair xy(z.real() * signs.real(), z.imag() * signs.imag());
        return by_rows ? std::pair(xy.second, xy.first) : xy;
      };
      if (!std::ranges::is_sorted(points, {}, key)) continue;
      std::vector<std::pair<double, double>> keys(points.size());
      std::ranges::transform(points, keys.begin(), key);
      return keys;
    }
  }
  return {};
}

/// Whether a scan lists pixels that touch one another, and yet often hops from one to the next.
bool is_pixel_scan(const std::vector<std::pair<double, double>>& keys) {
  double pixel = HUGE_VAL;
  std::size_t in_same_line = 0;
  for (std::size_t n = 1; n < keys.size(); ++n) {
    const double advance = keys[n].first - keys[n - 1].first;
    if (advance > 0) pixel = std::min(pixel, advance);
    if (advance == 0 && keys[n] != keys[n - 1]) ++in_same_line;
  }
  if (pixel == HUGE_VAL || in_same_line == 0) return false;
  const double reach = 1.5 * pixel;
  std::size_t hops = 0;
  std::size_t touching = 0;
  for (std::size_t n = 1; n < keys.size(); ++n) {
    if (std::abs(keys[n].second - keys[n - 1].second) <= reach) continue;
    ++hops;
    // The pixel that the scan hops to may touch one in the line before, in its own, or in the next.
    const auto [slow, fast] = keys[n];
    bool touches = false;
    for (const double offset : {-pixel, 0.0, pixel}) {
      const auto line = std::ranges::lower_bound(keys, slow + offset - pixel / 2, {},
                                                 &std::pair<double, double>::first);
      if (line == keys.end() || line->first > slow + reach) continue;
      auto near = std::ranges::lower_bound(keys, std::pair(line->first, fast - reach));
      if (near == keys.begin() + static_cast<std::ptrdiff_t>(n)) ++near;
      touches |= near != keys.end() && near->first == line->first && near->second <= fast + reach;
    }
    if (touches) ++touching;
  }
  return hops >= 3 && 10 * touching >= 9 * hops;
}

/// Whether a quarter of the points have a far nearer neighbour just after their successor.
bool hops_between_strands(std::span<const Complex> points) {
  constexpr std::size_t lookahead = 8;
  std::size_t hops = 0;
  for (std::size_t n = 0; n + lookahead < points.size(); ++n) {
    const double side = squared_length(points[n + 1] - points[n]);
    const auto is_far_nearer = [&](Complex z) { return 9 * squared_length(z - points[n]) < side; };
    if (std::ranges::any_of(points.subspan(n + 2, lookahead - 1), is_far_nearer)) ++hops;
  }
  return 4 * hops > points.size();
}

bool is_shuffled(std::span<const Complex> points) {
  const std::size_t half = points.size() / 2;
  double successive = 0;
  double distant = 0;
  std::size_t crossings = 0;
  for (std::size_t n = 3; n < half; ++n) {
    successive += side_length(points, n);
    distant += std::sqrt(squared_length(points[n + half] - points[n]));
  }
  if (2 * successive < distant) return false;
  for (std::size_t n = 3; n < points.size(); ++n) {
    for (std::size_t m = n < 8 ? 1 : n - 7; m + 1 < n; ++m)
      crossings += segments_cross(points[m - 1], points[m], points[n - 1], points[n]) ? 1 : 0;
  }
  return 2 * crossings > points.size();
}

}  // namespace

Jumps find_jumps(std::span<const Complex> points) {
  const double median = median_side(points);
  Jumps jumps{jumps_among_even_sides(points, median)};
  if (jumps.ends.empty()) {
    jumps.ends = jumps_back_to_axis(points, median);
    if (jumps.ends.empty()) jumps.ends = jumps_away_from_axis(points, median);
    jumps.is_certain = !jumps.ends.empty();
  }
  if (jumps.ends.empty()) return jumps;
  jumps.shortest = HUGE_VAL;
  for (std::size_t n = 1, next = 0; n < points.size(); ++n) {
    if (next < jumps.ends.size() && jumps.ends[next] == n) {
      jumps.shortest = std::min(jumps.shortest, side_length(points, n));
      ++next;
    } else {
      jumps.longest_other_side = std::max(jumps.longest_other_side, side_length(points, n));
    }
  }
  constexpr std::size_t most_examined = 32;  // each is compared with every side
  for (std::size_t i = 0; i < std::min(jumps.ends.size(), most_examined) && !jumps.is_certain; ++i)
    jumps.is_certain = is_surely_no_side(points, i == 0 ? 0 : jumps.ends[i - 1], jumps.ends[i]);
  return jumps;
}

bool is_longer_than_neighbours(std::span<const Complex> points, std::size_t end) {
  constexpr std::size_t reach = 2;
  double longest = 0;
  for (std::size_t n = std::max(end, reach + 1) - reach; n <= end + reach && n < points.size();
       ++n) {
    if (n != end) longest = std::max(longest, side_length(points, n));
  }
  return side_length(points, end) > 2.5 * longest;
}

Disorder find_disorder(std::span<const Complex> points) {
  constexpr std::size_t fewest_points = 20;  // a few corners can lie in any order
  if (points.size() < fewest_points) return Disorder::none;
  if (const auto keys = as_scanned(points); !keys.empty() && is_pixel_scan(keys))
    return Disorder::scan_order;
  for (const Complex way : {Complex(1, 0), Complex(-1, 0), Complex(0, 1), Complex(0, -1)}) {
    const auto along = [=](Complex z) { return z.real() * way.real() + z.imag() * way.imag(); };
    if (std::ranges::is_sorted(points, {}, along))
      return hops_between_strands(points) ? Disorder::sorted : Disorder::none;
  }
  return is_shuffled(points) ? Disorder::shuffled : Disorder::none;
}

std::vector<Polyline> split_into_pieces(std::span<const Complex> points, double split) {
  std::vector<Polyline> pieces;
  for (std::size_t n = 0; n < points.size(); ++n) {
    if (n == 0 || is_split_between(points[n - 1], points[n], split)) pieces.emplace_back();
    pieces.back().push_back(points[n]);
  }
  std::erase_if(pieces, [](const Polyline& piece) { return piece.size() < 2; });
  return pieces;
}

bool is_closed_loop(std::span<const Complex> points) {
  if (points.size() < 4) return false;
  const Box box = Box::around(points);
  return std::abs(points.back() - points.front()) < 1e-6 * std::max(box.width(), box.height());
}

}  // namespace isct
