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

  bool operator==(const PathRequest&) const = default;
};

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
  bool is_preview = false;

  // For a Brownian driver: see ZoomedPath and RefinedPath.
  Complex drift{};
  std::size_t too_long = 0;
  /// The path before each focus and after the last, for a later zoom to go on from. Some are null.
  std::vector<std::shared_ptr<const ZoomedPath>> stages;

  /// Where point n appears.
  Complex point(std::size_t n) const { return path.points()[n] + drift; }
  Box bounds() const { return path.bounds().moved(drift); }

  /// The number of steps done at a fraction of the clock's run, and the other way round.
  std::size_t steps_at(double fraction, Clock clock) const;
  double fraction_at(std::size_t steps, Clock clock) const;

  /// What can be seen of the path from point `first` to point `last`.
  std::vector<Polyline> visible(std::size_t first, std::size_t last, const Sight& sight) const;

  /// The image of a square grid under the map after this many steps. Needs the tree.
  Grid mapped_grid(std::size_t steps, const Sight& sight, const Progress& progress) const;
};

using PathPointer = std::shared_ptr<const PathResult>;

/// A result that comes at once: the path itself if it is short, else a coarser one.
PathPointer quick_path(const PathRequest& request, const PathPointer& earlier,
                       const Progress& progress);

/// The path, going on from an earlier result where that helps. `on_preview` sees it sharpen.
PathPointer full_path(const PathRequest& request, const PathPointer& earlier,
                      const Progress& progress,
                      const std::function<void(const PathPointer&)>& on_preview = {});

/// What keeps a Brownian path from being as fine as asked, or nothing.
std::string limit_notice(const PathResult& result);

}  // namespace isct
