#pragma once
// Internal. It is installed only because released programs may include it.

#include <vector>

#include "core/maps/loewner_map.h"
#include "core/paths/thinning.h"

namespace isct {

/// The part of the plane in which a curve is looked at, and the length of a pixel there.
struct Sight {
  Box window;
  double pixel = 0;

  bool operator==(const Sight&) const = default;
};

/// The image of a straight segment, with as many points as make it smooth within sight.
Polyline image_of_segment(Complex from, Complex to, const LoewnerMap& map, const Sight& sight);

/// The same for any map, which replaces points by their images.
using PointMap = std::function<void(std::span<Complex>)>;
Polyline image_under(const PointMap& map, Complex from, Complex to, const Sight& sight);

/// Lines of constant Re z and of constant Im z, or their images.
struct Grid {
  std::vector<Polyline> verticals;
  std::vector<Polyline> horizontals;
};

/// The lines at multiples of `spacing` that cross a region of the upper half-plane. The spacing
/// doubles as often as it takes to keep them to a hundred or so.
Grid straight_grid(const Box& region, double spacing);

/// The image of a straight grid.
Grid image_of_grid(const Grid& grid, const LoewnerMap& map, const Sight& sight,
                   const Progress& progress = {});

/// Rectangles whose even-odd fill is a checkerboard over a region, on the lines of `straight_grid`.
std::vector<Polyline> checkerboard(const Box& region, double spacing);

/// The images of closed polygons.
std::vector<Polyline> image_of_polygons(std::vector<Polyline> polygons, const LoewnerMap& map,
                                        const Sight& sight, const Progress& progress = {});

/// A region that holds all that the map of a curve with these bounds sends into a window.
Box region_behind(const Box& window, const Box& curve_bounds);

}  // namespace isct
