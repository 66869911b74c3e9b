// Lines round the hull: its outer boundary, and its exact limit for many curves.
#pragma once

#include "ui/views/path/path_overlays.h"

namespace isct {

extern const PathOverlay outer_overlay;
extern const PathOverlay limit_overlay;

/// An outer boundary is found for one curve in the plain half-plane.
bool offers_outer_boundary(const Curve& curve);

/// The member `outer_boundary` of the path's JSON.
QJsonObject outer_boundary_json(const PathResult& result);

}  // namespace isct
