#include "core/paths/hull.h"

#include <cmath>
#include <queue>
#include <utility>

#include "core/paths/regions.h"
#include "core/support/parallel.h"
#include "core/support/simd_loop.h"

namespace isct {
namespace {

/// Lowers to `step` the cells whose centres are within `radius` of a short segment. Lengths are in
/// cells, from the first one's centre.
void stamp_segment(Complex from, Complex to, double radius, std::int32_t step,
                   const CellBlock& grid, std::int32_t* cells) {
  const auto range = [&](double a, double b, std::int64_t count) {
    // The cast rounds down what is above 0.
    return std::pair(std::max<std::int64_t>(0, static_cast<int>(std::min(a, b) - radius + 1)),
                     std::min<std::int64_t>(count, static_cast<int>(std::max(a, b) + radius + 1)));
  };
  const auto [left, right] = range(from.real(), to.real(), grid.columns());
  const auto [bottom, top] = range(from.imag(), to.imag(), grid.rows());
  const Complex along = to - from;
  const double inverse = 1 / (squared_length(along) + 1e-12);
  for (std::int64_t y = bottom; y < top; ++y) {
    std::int32_t* row = cells + y * (grid.columns() + 2);
    for (std::int64_t x = left; x < right; ++x) {
      if (row[x] <= step) continue;
      const Complex off = Complex(static_cast<double>(x), static_cast<double>(y)) - from;
      const double t = (off.real() * along.real() + off.imag() * along.imag()) * inverse;
      if (squared_length(off - std::clamp(t, 0.0, 1.0) * along) < radius * radius) row[x] = step;
    }
  }
}

void raise_to(std::int32_t* values, const std::int32_t* others, std::int64_t count) {
  ISCT_SIMD_LOOP
  for (std::int64_t i = 0; i < count; ++i)
    values[i] = values[i] < others[i] ? others[i] : values[i];
}

}  // namespace

Hull::Hull(const IndexedPath& path, HullPlan plan, const Progress& progress)
    : Hull(path, std::move(plan), {}, progress) {}

Hull::Hull(const IndexedPath& path, HullPlan plan, std::span<const Complex> sources,
           const Progress& progress)
    : plan_(std::move(plan)), bounds_(path.bounds()), starts_{0} {
  bounds_.bottom = 0;
  for (const CellBlock& grid : plan_.grids)
    starts_.push_back(starts_.back() + (grid.columns() + 2) * (grid.rows() + 2));
  steps_.resize(starts_.back());
  const std::size_t grids = plan_.grids.size();
  parallel_for(
      grids, [&](std::size_t grid) { block(grid, path); }, progress.silent());
  flood(sources, progress);
  parallel_for(
      grids, [&](std::size_t grid) { widen(grid); }, progress.silent());
}

std::size_t Hull::place(std::size_t grid, std::int64_t x, std::int64_t y) const {
  const CellBlock& cells = plan_.grids[grid];
  return starts_[grid] + (y - cells.bottom + 1) * (cells.columns() + 2) + (x - cells.left + 1);
}

// Gives each cell the first step at which the disc about its centre meets the curve or the axis.
void Hull::block(std::size_t grid, const IndexedPath& path) {
  const CellBlock& cells = plan_.grids[grid];
  for (std::int64_t y = std::max<std::int64_t>(cells.bottom, plan_.radius); y < cells.top; ++y)
    std::fill_n(&steps_[place(grid, cells.left, y)], cells.columns(), never);

  const Box box = cells.box();
  const Box near = box.grown(plan_.radius * cells.cell);
  const Complex first_centre(box.left + cells.cell / 2, box.bottom + cells.cell / 2);
  std::int32_t* first_cell = &steps_[place(grid, cells.left, cells.bottom)];
  const std::vector<std::size_t> kept =
      path.outline(path.points().size() - 1, near, cells.cell / 2);
  for (std::size_t i = 1; i < kept.size(); ++i) {
    Complex from = path.points()[kept[i - 1]];
    Complex to = path.points()[kept[i]];
    if (!clip_segment(from, to, near)) continue;
    from = (from - first_centre) / cells.cell;
    const Complex along = (to - first_centre) / cells.cell - from;
    const int pieces = 1 + static_cast<int>(std::sqrt(squared_length(along)) / 8);
    for (int piece = 0; piece < pieces; ++piece) {
      stamp_segment(from + along * (1.0 * piece / pieces), from + along * ((piece + 1.0) / pieces),
                    plan_.radius, static_cast<std::int32_t>(kept[i]), cells, first_cell);
    }
  }
}

// Gives each cell the step from which the disc can no longer get there: the greatest, over all ways
// from infinity, of the least step on the way. That is a flood that goes on as the curve is taken
// away from its end backwards.
void Hull::flood(std::span<const Complex> sources, const Progress& progress) {
  enum class State : std::uint8_t { seen, fresh };
  std::vector<State> states(steps_.size(), State::seen);
  std::vector<std::size_t> wet;
  // A grid's rim leads to the coarser cells that hold it, or to infinity if it is clear of the
  // curve.
  std::vector<std::pair<std::size_t, std::size_t>> links;
  const std::size_t grids = plan_.grids.size();
  for (std::size_t grid = 0; grid < grids; ++grid) {
    const CellBlock& cells = plan_.grids[grid];
    const CellBlock curve = cells.within(bounds_.grown(plan_.radius * cells.cell));
    for (std::int64_t y = cells.bottom; y < cells.top; ++y) {
      std::fill_n(&states[place(grid, cells.left, y)], cells.columns(), State::fresh);
      const bool is_rim = y == cells.bottom || y == cells.top - 1;
      for (std::int64_t x = cells.left; x < cells.right; x += is_rim ? 1 : cells.columns() - 1) {
        const std::size_t own = place(grid, x, y);
        if (sources.empty() && !curve.holds(x, y) && steps_[own] == never) wet.push_back(own);
        if (grid + 1 == grids) continue;
        const std::size_t coarse = place(
            grid + 1, (cells.left / HullPlan::coarsening) + (x - cells.left) / HullPlan::coarsening,
            y / HullPlan::coarsening);
        links.insert(links.end(), {{own, coarse}, {coarse, own}});
      }
    }
  }
  std::ranges::sort(links);
  std::vector<bool> is_linked(steps_.size());
  for (const auto& link : links) is_linked[link.first] = true;
  for (const std::size_t cell : wet) states[cell] = State::seen;

  // The step is in the upper half of a key, and the cell in the lower.
  std::priority_queue<std::uint64_t> shore;
  std::int32_t level = never;
  const auto reach = [&](std::size_t cell) {
    if (states[cell] == State::seen) return;
    states[cell] = State::seen;
    if (steps_[cell] < level)
      return shore.push(static_cast<std::uint64_t>(steps_[cell]) << 32 | cell);
    steps_[cell] = level;
    wet.push_back(cell);
  };
  for (const Complex z : sources) {
    const CellBlock one =
        plan_.grids[0].within(Box::around({&z, 1}).grown(plan_.grids[0].cell / 16));
    if (one.empty()) continue;
    const std::size_t cell = place(0, one.left, one.bottom);
    last_free_step_ = std::max<std::size_t>(last_free_step_, std::max(1, steps_[cell]) - 1);
    reach(cell);
  }
  std::size_t grid = 0;
  for (std::size_t count = 0; !wet.empty() || !shore.empty(); ++count) {
    if (count % 65'536 == 0) progress.throw_if_cancelled();
    std::size_t cell = 0;
    if (wet.empty()) {
      cell = shore.top() & 0xFFFFFFFF;
      level = steps_[cell];
      shore.pop();
    } else {
      cell = wet.back();
      wet.pop_back();
    }
    while (cell < starts_[grid]) --grid;
    while (cell >= starts_[grid + 1]) ++grid;
    const std::size_t pitch = plan_.grids[grid].columns() + 2;
    reach(cell - pitch);
    reach(cell + pitch);
    reach(cell - 1);
    reach(cell + 1);
    if (!is_linked[cell]) continue;
    auto link = std::ranges::lower_bound(links, std::pair(cell, std::size_t{0}));
    for (; link != links.end() && link->first == cell; ++link) reach(link->second);
  }
}

// Gives each cell the last step of any disc that covers it.
void Hull::widen(std::size_t grid) {
  // The nearest free centre is up to a cell further from the curve than the radius. Tuned, so that
  // the hull ends under the curve's line, and a bare curve has none.
  const double reach = plan_.radius + 0.9;
  const std::int64_t columns = plan_.grids[grid].columns();
  const std::int64_t rows = plan_.grids[grid].rows();
  std::int32_t* cells = &steps_[starts_[grid]];
  const std::vector<std::int32_t> centres(cells, cells + (columns + 2) * (rows + 2));
  std::vector<std::int32_t> wide;
  for (std::int64_t y = 1; y <= rows; ++y) {
    // A row is widened step by step, and laid on the rows where the disc is that wide.
    const std::int32_t* row = &centres[y * (columns + 2) + 1];
    wide.assign(row, row + columns);
    std::int64_t half = 0;
    for (std::int64_t dy = plan_.radius; dy >= 0; --dy) {
      while (half + 1 < columns && std::hypot(half + 1, dy) <= reach) {
        ++half;
        raise_to(wide.data(), row + half, columns - half);
        raise_to(wide.data() + half, row, columns - half);
      }
      for (const std::int64_t other : {y - dy, y + dy}) {
        if (other >= 1 && other <= rows)
          raise_to(cells + other * (columns + 2) + 1, wide.data(), columns);
      }
    }
  }
}

std::int32_t Hull::swallowed_at(Complex z) const {
  for (std::size_t grid = 0; grid < plan_.grids.size(); ++grid) {
    const CellBlock& cells = plan_.grids[grid];
    const CellBlock one = cells.within(Box::around({&z, 1}).grown(cells.cell / 16));
    if (!one.empty()) return steps_[place(grid, one.left, one.bottom)];
  }
  return never;
}

std::vector<std::vector<Polyline>> Hull::parts(std::size_t steps, std::span<const std::size_t> ends,
                                               const Box& window) const {
  const auto label_of = [&](std::size_t step) {
    return static_cast<std::uint8_t>(
        step > steps ? 0 : 1 + (std::ranges::lower_bound(ends, step) - ends.begin()));
  };
  std::vector<std::vector<Polyline>> regions(ends.size() + 1);
  for (std::size_t grid = 0; grid < plan_.grids.size(); ++grid) {
    const CellBlock& cells = plan_.grids[grid];
    const CellBlock seen =
        cells.within(window.grown(cells.cell)).within(bounds_.grown(plan_.resolution / 2));
    if (seen.empty()) continue;
    CellBlock finer;
    if (grid > 0) finer = cells.within(plan_.grids[grid - 1].box().grown(-cells.cell / 2));
    if (finer.holds(seen.left, seen.bottom) && finer.holds(seen.right - 1, seen.top - 1)) break;

    const Box outer = seen.box().grown(cells.cell);
    LabelGrid labelled{{outer.left, outer.bottom},
                       cells.cell,
                       static_cast<std::ptrdiff_t>(seen.columns() + 2),
                       {}};
    labelled.labels.resize(labelled.columns * (seen.rows() + 2));
    std::int32_t latest = never;
    std::uint8_t label = 0;
    for (std::int64_t y = seen.bottom; y < seen.top; ++y) {
      const std::int32_t* step = &steps_[place(grid, seen.left, y)];
      std::uint8_t* out = &labelled.labels[(y - seen.bottom + 1) * labelled.columns + 1];
      for (std::int64_t x = seen.left; x < seen.right; ++x, ++step, ++out) {
        if (*step != latest) label = label_of(latest = *step);
        if (!finer.holds(x, y)) *out = label;
      }
    }
    trace_regions(labelled, regions);
  }
  return regions;
}

}  // namespace isct
