// What a curve has cut off. No computed curve touches itself, so the hull is taken at a resolution:
// it is what a small disc cannot cover, coming from infinity between the curve and the real axis.
#pragma once
// Internal. It is installed only because released programs may include it.

#include <limits>
#include <span>

#include "core/paths/hull_plan.h"
#include "core/paths/indexed_path.h"
#include "core/support/progress.h"

namespace isct {

/// The step at which a path swallows each cell of some nested grids.
class Hull {
 public:
  static constexpr std::int32_t never = std::numeric_limits<std::int32_t>::max();

  Hull(const IndexedPath& path, HullPlan plan, const Progress& progress = {});
  /// The same for a disc that comes from one of these points, in place of infinity. The plan has
  /// one grid.
  Hull(const IndexedPath& path, HullPlan plan, std::span<const Complex> sources,
       const Progress& progress);

  /// The last step at which the disc still fits at one of those points.
  std::size_t last_free_step() const { return last_free_step_; }

  const HullPlan& plan() const { return plan_; }

  /// The step that swallows z, by the finest grid that holds it.
  std::int32_t swallowed_at(Complex z) const;

  /// The hull in a window after this many steps, as polygons for an even-odd fill. Part i is what
  /// was swallowed after step `ends[i − 1]` and up to `ends[i]`; the last part is the rest. The
  /// ends rise, and are fewer than 255.
  std::vector<std::vector<Polyline>> parts(std::size_t steps, std::span<const std::size_t> ends,
                                           const Box& window) const;

 private:
  /// Where a cell of a grid is in `steps_`. Each grid has a spare cell all round.
  std::size_t place(std::size_t grid, std::int64_t x, std::int64_t y) const;

  void block(std::size_t grid, const IndexedPath& path);
  void flood(std::span<const Complex> sources, const Progress& progress);
  void widen(std::size_t grid);

  HullPlan plan_;
  Box bounds_;
  std::size_t last_free_step_ = 0;
  std::vector<std::size_t> starts_;
  std::vector<std::int32_t> steps_;
};

}  // namespace isct
