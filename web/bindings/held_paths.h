// The paths that a worker draws from. A script knows each by a number.
#pragma once

#include "core/paths/traced_path.h"

namespace isct::argument {

/// The one whose number is the argument `path`.
TracedPath& path();

}  // namespace isct::argument
