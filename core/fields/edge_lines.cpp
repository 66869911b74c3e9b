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

/// The largest square, in true lengths, that has no missing value.
Box largest_complete_square(const Field& field) {
  const auto columns_for = [&](std::size_t rows) {
    return static_cast<std::size_t>(std::ceil(static_cast<double>(rows) * field.aspect));
  };
  std::vector<std::size_t> depths(field.width);  // of the complete columns that end in a row
  Box best{0, 0, 0, 0};
  std::size_t rows = 1;  // of the next larger square
  for (std::size_t y = 0; y < field.height; ++y) {
    for (std::size_t x = 0; x < field.width; ++x)
      depths[x] = std::isnan(field.at(x, y)) ? 0 : depths[x] + 1;
    for (std::size_t x = 0, run = 0; x < field.width; ++x) {
      run = depths[x] >= rows ? run + 1 : 0;
      if (run < columns_for(rows)) continue;
      best = {static_cast<double>(x + 1 - run), static_cast<double>(y + 1 - rows),
              static_cast<double>(x), static_cast<double>(y)};
      ++rows;
      break;  // a square can grow by only one row from one row to the next
    }
  }
  return best;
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
  /// The sides of a cell along the edge and away from it.
  CellShape cell() const {
    const double aspect = heights.field().aspect;
    return CellShape(plane.direction.imag() == 0 ? aspect : 1 / aspect);
  }
  /// The whole number of true lengths in so many columns, or rows.
  std::size_t along(std::size_t columns) const {
    return static_cast<std::size_t>(static_cast<double>(columns) * cell().width);
  }
  std::size_t away(std::size_t rows) const {
    return static_cast<std::size_t>(static_cast<double>(rows) * cell().height);
  }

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
  const Complex most = view.cell().to_cells(Complex(1, 1) * static_cast<double>(radius));
  const auto columns = static_cast<std::size_t>(std::ceil(most.real()));
  const auto rows = static_cast<std::size_t>(std::ceil(most.imag()));
  if (columns > view.start || view.start + 1 + columns >= view.length || rows >= view.depth)
    return false;
  for (std::size_t y = 0; y <= rows; ++y) {
    const double below = static_cast<double>(std::max<std::size_t>(y, 1) - 1) * view.cell().height;
    const double across = std::sqrt(static_cast<double>(radius * radius) - below * below);
    const auto reach = std::min(columns, 1 + static_cast<std::size_t>(across / view.cell().width));
    for (std::size_t x = view.start - reach; x <= view.start + 1 + reach; ++x) {
      if (std::isnan(view.at(x, y))) return false;
    }
  }
  return true;
}

EdgeLine follow_from_edge(const ViewFromEdge& view, std::size_t radius) {
  squares::Place place{static_cast<std::ptrdiff_t>(view.start), 0, squares::Place::north};
  const Complex start = squares::entry_point(view, place);
  EdgeLine line{
      {view.plane.to_frame(start), view.plane.direction, CellShape(view.heights.field().aspect)},
      {0}};
  while (squared_length(line.points.back()) < static_cast<double>(radius * radius)) {
    place.advance(squares::exits[squares::code_of(view, place.x, place.y)][place.heading]);
    line.points.push_back(view.cell().from_cells(squares::entry_point(view, place) - start));
  }
  return line;
}

void add_edge_line(std::vector<EdgeLine>& lines, const ViewFromEdge& view, std::size_t radius) {
  if (radius >= least_edge_radius && is_complete_within(view, radius))
    lines.push_back(follow_from_edge(view, radius));
}

/// As many as fit side by side. All four edges have the same radius.
void add_forced_lines(std::vector<EdgeLine>& lines, ViewFromEdge view) {
  const std::size_t room = std::min(
      {view.along(view.length), view.away(view.depth), 2 * greatest_edge_radius});  // for one line
  if (room < 2 * least_edge_radius) return;
  const std::size_t count = view.along(view.length) / room;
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
  const std::size_t room = std::min(
      {view.along(*start), view.along(view.length - 2 - *start), view.away(view.depth / 2)});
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
  const auto add_lines_of = [&](const Box& box) {
    for (const EdgePlane& edge : edge_planes(box))
      (rule == EdgeRule::own ? add_own_line : add_forced_lines)(lines, {heights, box, edge});
  };
  if (rule == EdgeRule::own) {
    add_lines_of(whole_frame(heights.width(), heights.height()));
    return lines;
  }
  const Box whole = inside_padding(heights.field());
  add_lines_of(whole);
  if (!lines.empty()) return lines;
  // Lines in a much smaller square would be too short for the frame's fit ranges.
  const Box square = largest_complete_square(heights.field());
  if (2 * square.height() >= std::min(whole.height(), whole.width() / heights.field().aspect))
    add_lines_of(square);
  return lines;
}

bool has_edge_with_one_change(const Heights& heights) {
  const Box box = whole_frame(heights.width(), heights.height());
  return std::ranges::any_of(edge_planes(box), [&](const EdgePlane& edge) {
    return only_change_of_sign({heights, box, edge}).has_value();
  });
}

}  // namespace isct
