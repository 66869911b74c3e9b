#pragma once

#include "ui/sampling/studied_curves.h"

namespace isct {

/// All curves of the files that were opened together. Until those have been measured, and for a
/// single curve, it is the one that the scene shows.
const StudiedCurves& file_curves();

}  // namespace isct
