// How the user's curves are written into a scene.
#pragma once

#include "ui/codecs/codecs.h"

namespace isct::codec {

extern const Plain<std::vector<Polyline>> strokes;
extern const Plain<CurveFile> curve_file;

/// A reading's members under the names of their flags, with an underscore for a hyphen. Those that
/// are left out have their defaults.
extern const Plain<CurveReading> curve_reading;

/// As "X,Y X,Y", with all digits.
QString points_text(std::span<const Complex> points);

}  // namespace isct::codec
