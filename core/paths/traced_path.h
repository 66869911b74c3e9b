#pragma once

#include <memory>

#include "core/drivers/dyson.h"
#include "core/maps/block_tree.h"
#include "core/paths/domain_figures.h"
#include "core/paths/hull.h"
#include "core/paths/indexed_path.h"
#include "core/paths/outer_boundary.h"
#include "core/paths/plane_map.h"
#include "core/paths/trace.h"

namespace isct {

/// What measures the way along a path: the driver's time, or the number of steps.
enum class Clock { time, step };

/// A driver with its curve, prepared for drawing. Any thread may look at a const one.
class TracedPath {
 public:
  TracedPath(Driver traced, Points points);

  /// Traces a driver in a domain, or in the plain half-plane if that is null. The result has its
  /// maps, and `chain` may give the driver's own from before. Throws InputError.
  static TracedPath of(Driver traced, std::shared_ptr<const Domain> domain, TraceMethod method,
                       const Progress& progress = {},
                       std::shared_ptr<const LoewnerChain> chain = {});

  /// Makes it the path of these curves, whose driver it must have.
  void take_curves(SeveralCurves curves);

  /// Makes the tree, or in a domain the chain, if that is missing. These are the path's maps.
  void make_maps(const Progress& progress = {});
  /// For a path in a domain, which must have its maps: the same in the half-plane.
  TracedPath before_domain(const Progress& progress = {}) const;
  /// The frame of such a path. If the path runs far away, it shows how it starts.
  Box frame_beside() const;

  Driver driver;
  IndexedPath path;  ///< in the plane where it was traced
  PlaneMap plane;
  /// The steps at which the driver is highest and lowest in each short stretch. Its plot needs no
  /// others.
  std::vector<std::size_t> turning_points;
  std::shared_ptr<const BlockTree> tree;      ///< null unless it was asked for
  std::shared_ptr<const LoewnerChain> chain;  ///< in its place, for a path in a domain
  /// The steps in which the driver jumps, counted from 0. Their segments are not part of the path.
  std::vector<std::size_t> jumps;
  /// Null unless the path is several curves, which grow in turns.
  std::shared_ptr<const SeveralCurves> several;
  bool is_endless = false;  ///< its time grows without bound, as it runs to its target

  /// What the driver's plot shows for one of its values after n steps. For an endless path that is
  /// divided by √(1 + t), or the plot would show nothing but its end.
  double plotted(double value, std::size_t n) const {
    return is_endless ? value / std::sqrt(1 + driver.time(n)) : value;
  }
  double plotted_driver(std::size_t n) const { return plotted(driver.position(n), n); }

  /// Where point n appears in the picture.
  Complex point(std::size_t n) const { return plane.to_picture(path.points()[n]); }
  /// Where the tip appears after n steps, or the tips of several curves.
  Polyline tips(std::size_t n) const;
  Box bounds() const { return plane.to_picture(path.bounds()); }

  /// A box from the driver's lowest plotted value up to its highest.
  Box driver_range() const;

  /// The number of steps done at a fraction of the clock's run, and the other way round.
  std::size_t steps_at(double fraction, Clock clock) const;
  double fraction_at(std::size_t steps, Clock clock) const;

  /// What can be seen of the path from point `first` to point `last`.
  std::vector<Polyline> visible(std::size_t first, std::size_t last, const Sight& sight) const;

  /// The image of the rest of the path when this many steps are unzipped. A rest of more than
  /// `most` steps is coarser.
  Points rest_after(std::size_t steps, const Progress& progress, std::size_t most = 200'000) const;

  /// The image of a square grid under the map after this many steps. Needs the tree.
  Grid mapped_grid(std::size_t steps, const Sight& sight, const Progress& progress) const;

  /// The path's hull. The last few are remembered, since playback asks for one in every frame.
  std::shared_ptr<const Hull> hull(const HullPlan& plan, const Progress& progress) const;
  std::shared_ptr<const DomainHull> hull_in_domain(double least_resolution,
                                                   const Progress& progress,
                                                   double discs_across = usual_discs_across) const;
  /// The outer boundary of the hull after this many steps. The last one is remembered.
  std::shared_ptr<const OuterBoundary> outer_boundary(std::size_t steps) const;

 private:
  struct HullCache;
  std::shared_ptr<HullCache> hulls_;
};

}  // namespace isct
