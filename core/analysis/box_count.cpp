#include "core/analysis/box_count.h"

#include <cmath>

#include "core/support/error.h"
#include "core/support/numbers.h"

namespace isct {
namespace {

std::int64_t floor_of(double x) {
  const auto truncated = static_cast<std::int64_t>(x);
  return truncated - (x < static_cast<double>(truncated) ? 1 : 0);
}

Cell cell_of(Complex z) { return {floor_of(z.real()), floor_of(z.imag())}; }
Cell parent_of(Cell cell) { return {cell.column >> 1, cell.row >> 1}; }

/// A set of cells within a rectangle: a bitmap to test, and a list to read.
class CellSet {
 public:
  CellSet(Cell low, Cell high)
      : low_(low),
        columns_(high.column - low.column + 1),
        marks_(static_cast<std::size_t>(columns_ * (high.row - low.row + 1))) {}

  void insert(Cell cell) {
    auto mark = marks_[static_cast<std::size_t>((cell.row - low_.row) * columns_ + cell.column -
                                                low_.column)];
    if (mark) return;
    mark = true;
    cells_.push_back(cell);
  }

  std::vector<Cell> take() { return std::move(cells_); }

 private:
  Cell low_;
  std::int64_t columns_;
  std::vector<bool> marks_;
  std::vector<Cell> cells_;
};

/// Inserts the cells of a segment, column by column from left to right.
void insert_segment(CellSet& set, Complex a, Complex b) {
  if (a.real() > b.real()) std::swap(a, b);
  const Cell last = cell_of(b);
  const bool rising = b.imag() > a.imag();
  const auto insert_rows = [&](std::int64_t column, std::int64_t from, std::int64_t to) {
    for (auto row = std::min(from, to); row <= std::max(from, to); ++row) set.insert({column, row});
  };

  Cell entry = cell_of(a);
  for (; entry.column < last.column; ++entry.column) {
    const double to_edge = static_cast<double>(entry.column + 1) - a.real();
    const double y = std::clamp(a.imag() + to_edge * (b - a).imag() / (b - a).real(),
                                std::min(a.imag(), b.imag()), std::max(a.imag(), b.imag()));
    // The point on the edge belongs to the next column, and if it is a corner, so does its row.
    const std::int64_t row = floor_of(y);
    const bool only_touches = rising && y == static_cast<double>(row) && row > entry.row;
    insert_rows(entry.column, entry.row, only_touches ? row - 1 : row);
    entry.row = row;
  }
  insert_rows(last.column, entry.row, last.row);
}

/// The lowest and the highest cell of a polyline's bounds.
std::pair<Cell, Cell> corner_cells(std::span<const Complex> points, double side) {
  const Box bounds = Box::around(points);
  const double farthest = std::max({-bounds.left, bounds.right, -bounds.bottom, bounds.top});
  if ((bounds.width() / side + 2) * (bounds.height() / side + 2) > 4e9 || farthest / side > 1e15) {
    throw InputError("the path is too large for boxes of side " + exact_text(side));
  }
  return {cell_of(Complex(bounds.left, bounds.bottom) * (1 / side)),
          cell_of(Complex(bounds.right, bounds.top) * (1 / side))};
}

std::vector<Cell> cells_met(std::span<const Complex> points, double side, Cell low, Cell high) {
  CellSet set(low, high);
  Complex from = points.front() * (1 / side);
  Cell previous = cell_of(from);
  set.insert(previous);
  for (const Complex point : points) {
    const Complex to = point * (1 / side);
    const Cell cell = cell_of(to);
    if (std::abs(cell.column - previous.column) + std::abs(cell.row - previous.row) <= 1) {
      set.insert(cell);
    } else {
      insert_segment(set, from, to);
    }
    from = to;
    previous = cell;
  }
  return set.take();
}

}  // namespace

std::vector<Cell> boxes_met(std::span<const Complex> points, double side) {
  if (points.empty()) return {};
  const auto [low, high] = corner_cells(points, side);
  return cells_met(points, side, low, high);
}

std::vector<std::size_t> count_boxes(std::span<const Complex> points, double largest_side,
                                     std::size_t finest) {
  std::vector<std::size_t> counts(finest + 1);
  if (points.empty()) return counts;
  const double side = std::ldexp(largest_side, -static_cast<int>(finest));
  auto [low, high] = corner_cells(points, side);
  std::vector<Cell> cells = cells_met(points, side, low, high);

  // A box is met exactly if one of its four quarters is.
  for (std::size_t k = finest + 1; k-- > 0;) {
    counts[k] = cells.size();
    low = parent_of(low);
    high = parent_of(high);
    CellSet larger(low, high);
    for (const Cell cell : cells) larger.insert(parent_of(cell));
    cells = larger.take();
  }
  return counts;
}

}  // namespace isct
