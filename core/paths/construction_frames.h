// What the two panes of a construction show: the plane before the map, and the plane after it.
#pragma once

#include "core/paths/construction.h"

namespace isct {

/// Where the marked point z starts.
inline constexpr Complex usual_marked_point{-2, 3};

struct ConstructionFrames {
  Box before;
  Box after;
};

/// They take in only the place where z starts, so that dragging it moves no frame.
ConstructionFrames construction_frames(const Driver& driver, double steps);

/// The view of the plane before the map that goes with a zoomed view of its image.
Box view_before(const Box& after, const Driver& driver, double steps);

/// The width over the height of a driver's slits, averaged over their growth. It does not depend on
/// how many have grown so far. The driver must have 24 steps or more.
double typical_aspect(const Driver& driver);

/// A region before the map that carries a pattern of squares.
struct PatternPatch {
  Box region;
  double spacing;
};

/// One patch, or two where a zoom shows the two sides of a slit. Each is fine enough to see.
std::vector<PatternPatch> pattern_patches(const ConstructionFrames& views, const Driver& driver,
                                          double steps);

}  // namespace isct
