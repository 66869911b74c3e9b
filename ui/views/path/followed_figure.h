// The followed points in the plane, in the plane after g_t, and on the driver's plot.
#pragma once

#include "ui/views/path/followed.h"
#include "ui/views/path/path_overlays.h"

namespace isct {

extern const PathOverlay followed_overlay;

const QColor& colour_of_point(const Theme& theme, std::size_t number);

/// The rest of the curve after g_t, with the images of the points and of the curve so far.
void paint_mapped(const PathPane& at);

/// g_t(x) for the points of the axis, on the driver's plot.
void paint_axis_images(const PathPane& at);

}  // namespace isct
