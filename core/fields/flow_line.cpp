// Along a flow line, h = χ·(the line's direction − angle), with all its turns counted. So it is a
// level line whose level changes as it winds, and it is traced like one, square by square. That
// takes one step a square however small χ is, and the line cannot cross itself.
#include "core/fields/flow_line.h"

#include <numbers>

#include "core/fields/squares.h"

namespace isct {
namespace {

/// The heights above the line's level. Each is fixed when the line first comes next to its point.
struct ExploredHeights {
  explicit ExploredHeights(const Field& field) : width(field.width), known(field.values.size()) {}

  double at(std::size_t x, std::size_t y) const { return known[y * width + x]; }
  static bool is_mask() { return false; }
  int side(std::size_t x, std::size_t y) const { return at(x, y) > 0 ? 1 : -1; }

  void fix(std::size_t x, std::size_t y, double height) {
    float& own = known[y * width + x];
    if (own == 0) own = static_cast<float>(height + std::copysign(1e-30, height));
  }

  std::size_t width;
  std::vector<float> known;  ///< 0 until it is fixed
};

}  // namespace

Polyline flow_line(const Field& field, double chi, double angle, double reach) {
  ExploredHeights heights(field);
  const std::size_t middle = field.width / 2;
  for (std::size_t x = 0; x < field.width; ++x)
    heights.fix(x, 0, std::copysign(field.at(x, 0), x < middle ? -1 : 1));

  squares::Place place{static_cast<std::ptrdiff_t>(middle) - 1, 0, squares::Place::north};
  Polyline line = {squares::entry_point(heights, place)};
  Complex tangent(0, 1);
  double direction = std::numbers::pi / 2;
  const auto is_in_frame = [&] {
    return static_cast<std::size_t>(place.x) < field.width - 1 &&
           static_cast<std::size_t>(place.y) < field.height - 1;
  };
  while (is_in_frame() && squared_length(line.back() - line.front()) < reach * reach) {
    for (const std::ptrdiff_t y : {place.y, place.y + 1}) {
      for (const std::ptrdiff_t x : {place.x, place.x + 1}) {
        // To reach a point that lies to its left, the line would turn by about that distance.
        const Complex offset =
            Complex(static_cast<double>(x), static_cast<double>(y)) - line.back();
        const double turn = (offset * std::conj(tangent)).imag();
        heights.fix(x, y, field.at(x, y) - chi * (direction + turn - angle));
      }
    }
    place.advance(squares::exits[squares::code_of(heights, place.x, place.y)][place.heading]);
    const Complex side = squares::entry_point(heights, place) - line.back();
    line.push_back(line.back() + side);
    const Complex bend = side * std::conj(tangent);
    // The first takes half as long as the second.
    direction += bend.real() > 0 ? std::atan(bend.imag() / bend.real()) : std::arg(bend);
    tangent = side / std::sqrt(squared_length(side));
  }
  return line;
}

}  // namespace isct
