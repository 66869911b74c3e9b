#pragma once

#include <functional>
#include <memory>

#include "core/paths/grid.h"
#include "core/paths/indexed_path.h"
#include "ui/scene/scene.h"

namespace isct {

/// All that decides a traced path.
struct PathRequest {
  Curve curve;
  std::vector<Focus> foci{};
  /// For an export of a zoomed Brownian path: the view, and how long a segment in it may be.
  std::optional<Sight> sharpened{};
  bool keep_tree = false;
  bool with_coarser = false;

  bool operator==(const PathRequest&) const = default;
};

/// What the fills have worked out about one path. It has a lock of its own.
class FillCache;
std::shared_ptr<FillCache> new_fill_cache();

/// A traced path. It never changes, so any thread may look at it.
struct PathResult {
  PathResult(PathRequest asked, Driver traced, Points points);

  PathRequest request;
  Driver driver;
  IndexedPath path;
  /// The steps at which the driver is highest and lowest in each short stretch: its plot needs no
  /// more.
  std::vector<std::size_t> turning_points;
  std::shared_ptr<const BlockTree> tree;  ///< if the request keeps it
  std::shared_ptr<FillCache> fills = new_fill_cache();
  bool is_preview = false;

  std::size_t whole_steps = driver.size();  ///< which a preview may have merged

  // For a refined walk: the level before, if it is asked for, and the bounds that all levels share.
  std::shared_ptr<const PathResult> coarser;
  Box shared_bounds;

  // For an unzipped curve.
  std::vector<std::uint32_t> numbers;  ///< of its points in the curve as it was given
  std::size_t repeated = 0;
  std::size_t swallowed = 0;
  bool is_blank = false;  ///< there is no curve yet, and its one step stands in for it

  // For a Brownian driver: see ZoomedPath and RefinedPath.
  Complex drift{};
  std::size_t too_long = 0;
  /// The path before each focus and after the last, for a later zoom to go on from. Some are null.
  std::vector<std::shared_ptr<const ZoomedPath>> stages;

  /// Where point n appears.
  Complex point(std::size_t n) const { return path.points()[n] + drift; }
  Box bounds() const { return path.bounds().moved(drift); }

  /// A box from the driver's lowest value up to its highest.
  Box driver_range() const;

  /// The number of steps done at a fraction of the clock's run, and the other way round.
  std::size_t steps_at(double fraction, Clock clock) const;
  double fraction_at(std::size_t steps, Clock clock) const;

  /// What can be seen of the path from point `first` to point `last`.
  std::vector<Polyline> visible(std::size_t first, std::size_t last, const Sight& sight) const;

  /// The image of the rest of the path when this many steps are unzipped. A long rest is coarser.
  Points rest_after(std::size_t steps, const Progress& progress) const;

  /// The image of a square grid under the map after this many steps. Needs the tree.
  Grid mapped_grid(std::size_t steps, const Sight& sight, const Progress& progress) const;
};

using PathPointer = std::shared_ptr<const PathResult>;

/// A request on its way to a result.
struct PathWork {
  PathRequest request;
  PathPointer earlier{};  ///< to go on from, where that helps
  Progress progress{};
  bool is_quick = false;  ///< the result must come at once, and may be a coarser preview
  std::function<void(const PathPointer&)> on_preview{};  ///< sees the path sharpen
};

PathPointer compute_path(const PathWork& work);

/// The path of a driver, and how many steps are few enough for quick work. Tuned: about what a
/// drag's frame has time for.
std::shared_ptr<PathResult> traced(const PathWork& work, Driver driver);
inline constexpr std::size_t quick_unequal_steps = 60'000;
inline constexpr std::size_t preview_steps = 25'000;

/// The path through these points, which start on the axis, with their driver. Throws InputError.
std::shared_ptr<PathResult> unzipped(const PathWork& work, std::span<const Complex> points);

/// What an unzipped curve has skipped, or what keeps a Brownian path from being as fine as asked.
std::string limit_notice(const PathResult& result);

}  // namespace isct
