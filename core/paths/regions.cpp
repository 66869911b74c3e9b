#include "core/paths/regions.h"

#include <array>

namespace isct {
namespace {

/// Adds a point with small half-integer coordinates, in place of the last if that is on the way.
void extend_border(Polyline& border, Complex z) {
  if (border.size() >= 2) {
    const Complex before = border.back() - border[border.size() - 2];
    const Complex after = z - border.back();
    if (before.real() * after.imag() == before.imag() * after.real()) border.pop_back();
  }
  border.push_back(z);
}

/// Walks round a region, which stays on the left, from the lower edge of a cell. Marks the cells
/// whose lower edges it passes.
Polyline border_from(const LabelGrid& grid, std::ptrdiff_t start, std::vector<bool>& passed) {
  const std::array<std::ptrdiff_t, 4> strides = {1, grid.columns, -1, -grid.columns};
  constexpr std::array<Complex, 4> halves = {{{0.5, 0}, {0, 0.5}, {-0.5, 0}, {0, -0.5}}};
  const std::uint8_t* labels = grid.labels.data();
  const std::uint8_t own = labels[start];
  const std::ptrdiff_t row = start / grid.columns;
  Complex corner(static_cast<double>(start % grid.columns), static_cast<double>(row));
  Polyline border;
  std::ptrdiff_t cell = start;
  std::size_t heading = 0;
  do {
    if (heading == 0) passed[cell] = true;
    extend_border(border, corner + halves[heading]);
    corner += 2.0 * halves[heading];
    const std::size_t right = (heading + 3) % 4;
    const std::uint8_t beside = labels[cell + strides[right]];
    const std::uint8_t ahead = labels[cell + strides[heading]];
    const std::uint8_t across = labels[cell + strides[heading] + strides[right]];
    // Where more than two borders meet, all keep the corner.
    const int borders = 1 + (beside != across) + (across != ahead) + (ahead != own);
    if (borders > 2) extend_border(border, corner);
    if (ahead != own) {
      heading = (heading + 1) % 4;
    } else if (across != own) {
      cell += strides[heading];
    } else {
      cell += strides[heading] + strides[right];
      heading = right;
    }
  } while (cell != start || heading != 0);
  for (Complex& z : border) z = grid.corner + grid.cell * z;
  return border;
}

}  // namespace

void trace_regions(const LabelGrid& grid, std::vector<std::vector<Polyline>>& regions) {
  std::vector<bool> passed(grid.labels.size());
  for (std::ptrdiff_t cell = grid.columns; cell < std::ssize(grid.labels); ++cell) {
    const std::uint8_t label = grid.labels[cell];
    if (label != 0 && label != grid.labels[cell - grid.columns] && !passed[cell])
      regions[label - 1].push_back(border_from(grid, cell, passed));
  }
}

}  // namespace isct
