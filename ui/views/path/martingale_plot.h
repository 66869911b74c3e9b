// The chance that the curve will pass to the left of each followed point, against time.
#pragma once

#include "ui/views/path/path_overlays.h"

namespace isct {

/// Takes a strip from the bottom of an area. It has a time axis of its own unless it stands on the
/// driver's strip.
QRectF take_martingale_strip(const Canvas& canvas, const Style& style, bool has_time_axis,
                             QRectF& area);

Pane frame_martingales(Canvas& canvas, const Style& style, const Driver& driver,
                       const Stretch& stretch, const QRectF& strip, bool has_time_axis);

void paint_martingales(const PathPane& at);

}  // namespace isct
