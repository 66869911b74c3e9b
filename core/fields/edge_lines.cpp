#include "core/fields/edge_lines.h"

#include "core/fields/squares.h"

namespace isct {
namespace {

/// A larger frame gives more lines, and not longer ones.
constexpr std::size_t greatest_edge_radius = 512;
constexpr std::size_t least_edge_radius = 4;

Box whole_frame(std::size_t width, std::size_t height) {
  return {0, 0, static_cast<double>(width - 1), static_cast<double>(height - 1)};
}

/// The bottom, right, top and left edges, each running anticlockwise from its corner.
std::array<EdgePlane, 4> edge_planes(const Box& box) {
  return {{{{box.left, box.bottom}, {1, 0}},
           {{box.right, box.bottom}, {0, 1}},
           {{box.right, box.top}, {-1, 0}},
           {{box.left, box.top}, {0, -1}}}};
}

/// The frame without its outer rows and columns that are constant or missing, as padding is.
Box inside_padding(const Field& field) {
  const auto is_padding = [&](std::size_t first, std::size_t stride, std::size_t count) {
    for (std::size_t i = 1; i < count; ++i) {
      const double value = field.values[first + i * stride];
      if (std::isnan(value) ? !std::isnan(field.values[first]) : value != field.values[first])
        return false;
    }
    return true;
  };
  std::size_t left = 0;
  std::size_t bottom = 0;
  std::size_t right = field.width - 1;
  std::size_t top = field.height - 1;
  while (bottom + 1 < top && is_padding(bottom * field.width, 1, field.width)) ++bottom;
  while (bottom + 1 < top && is_padding(top * field.width, 1, field.width)) --top;
  while (left + 1 < right && is_padding(bottom * field.width + left, field.width, top - bottom + 1))
    ++left;
  while (left + 1 < right &&
         is_padding(bottom * field.width + right, field.width, top - bottom + 1))
    --right;
  return {static_cast<double>(left), static_cast<double>(bottom), static_cast<double>(right),
          static_cast<double>(top)};
}

/// The heights within a box as seen from one of its edges, which is row 0. A line starts between
/// the columns `start` and `start + 1`.
struct ViewFromEdge {
  ViewFromEdge(const Heights& of, const Box& box, const EdgePlane& edge)
      : heights(of),
        plane(edge),
        length(1 +
               static_cast<std::size_t>(edge.direction.imag() == 0 ? box.width() : box.height())),
        depth(1 +
              static_cast<std::size_t>(edge.direction.imag() == 0 ? box.height() : box.width())) {}

  double at(std::size_t x, std::size_t y) const {
    const Complex z = plane.to_frame({static_cast<double>(x), static_cast<double>(y)});
    const double own =
        heights.at(static_cast<std::size_t>(z.real()), static_cast<std::size_t>(z.imag()));
    return y == 0 && is_forced ? std::copysign(own, x > start ? 1 : -1) : sign * own;
  }
  int side(std::size_t x, std::size_t y) const {
    const double height = at(x, y);
    return (height > 0 ? 1 : 0) - (height < 0 ? 1 : 0);
  }
  bool is_mask() const { return heights.is_mask(); }

  const Heights& heights;
  EdgePlane plane;
  std::size_t length;
  std::size_t depth;
  std::size_t start = 0;
  bool is_forced = false;
  double sign = 1;  ///< −1 if the edge is high on the left
};

std::optional<std::size_t> only_change_of_sign(const ViewFromEdge& view) {
  std::optional<std::size_t> found;
  for (std::size_t x = 0; x + 1 < view.length; ++x) {
    if (view.side(x, 0) * view.side(x + 1, 0) >= 0) continue;
    if (found) return std::nullopt;
    found = x;
  }
  return found;
}

/// Whether no value is missing at a corner of any square that the line may cross.
bool is_complete_within(const ViewFromEdge& view, std::size_t radius) {
  for (std::size_t y = 0; y <= radius; ++y) {
    const auto below = static_cast<double>(std::max<std::size_t>(y, 1) - 1);
    const auto reach =
        std::min(radius, 1 + static_cast<std::size_t>(
                                 std::sqrt(static_cast<double>(radius * radius) - below * below)));
    for (std::size_t x = view.start - reach; x <= view.start + 1 + reach; ++x) {
      if (std::isnan(view.at(x, y))) return false;
    }
  }
  return true;
}

EdgeLine follow_from_edge(const ViewFromEdge& view, std::size_t radius) {
  squares::Place place{static_cast<std::ptrdiff_t>(view.start), 0, squares::Place::north};
  const Complex start = squares::entry_point(view, place);
  EdgeLine line{{view.plane.to_frame(start), view.plane.direction}, {0}};
  while (squared_length(line.points.back()) < static_cast<double>(radius * radius)) {
    place.advance(squares::exits[squares::code_of(view, place.x, place.y)][place.heading]);
    line.points.push_back(squares::entry_point(view, place) - start);
  }
  return line;
}

void add_edge_line(std::vector<EdgeLine>& lines, const ViewFromEdge& view, std::size_t radius) {
  if (radius >= least_edge_radius && is_complete_within(view, radius))
    lines.push_back(follow_from_edge(view, radius));
}

/// As many as fit side by side. All four edges have the same radius.
void add_forced_lines(std::vector<EdgeLine>& lines, ViewFromEdge view) {
  const std::size_t room =
      std::min({view.length, view.depth, 2 * greatest_edge_radius});  // for one line
  const std::size_t count = view.length / room;
  view.is_forced = true;
  for (std::size_t i = 0; i < count; ++i) {
    view.start = view.length * (2 * i + 1) / (2 * count) - 1;
    add_edge_line(lines, view, room / 2 - 1);
  }
}

/// The other edges have their own boundary values, which bend the line as it nears them. So it
/// goes only three quarters of the way to the nearest.
void add_own_line(std::vector<EdgeLine>& lines, ViewFromEdge view) {
  const std::optional<std::size_t> start = only_change_of_sign(view);
  if (!start) return;
  view.start = *start;
  view.sign = view.side(*start + 1, 0);
  const std::size_t room = std::min({*start, view.length - 2 - *start, view.depth / 2});
  add_edge_line(lines, view, std::min(3 * room / 4, greatest_edge_radius));
}

}  // namespace

std::optional<EdgePlane> plane_of_edge_at(Complex z, std::size_t width, std::size_t height) {
  for (const EdgePlane& edge : edge_planes(whole_frame(width, height))) {
    if (edge.from_frame(z).imag() == 0) return EdgePlane{z, edge.direction};
  }
  return std::nullopt;
}

Polyline EdgeLine::in_frame() const {
  Polyline moved(points.size());
  std::ranges::transform(points, moved.begin(), [this](Complex z) { return plane.to_frame(z); });
  return moved;
}

std::vector<EdgeLine> edge_lines(const Heights& heights, EdgeRule rule) {
  std::vector<EdgeLine> lines;
  const bool is_forced = rule == EdgeRule::forced;
  const Box box =
      is_forced ? inside_padding(heights.field()) : whole_frame(heights.width(), heights.height());
  for (const EdgePlane& edge : edge_planes(box))
    (is_forced ? add_forced_lines : add_own_line)(lines, {heights, box, edge});
  return lines;
}

bool has_edge_with_one_change(const Heights& heights) {
  const Box box = whole_frame(heights.width(), heights.height());
  return std::ranges::any_of(edge_planes(box), [&](const EdgePlane& edge) {
    return only_change_of_sign({heights, box, edge}).has_value();
  });
}

}  // namespace isct
