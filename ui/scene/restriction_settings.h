// The settings of the Restriction panel.
#pragma once

#include "core/analysis/defaults.h"

namespace isct {

struct RestrictionSettings {
  bool shown = false;
  bool paused = false;
  std::size_t samples = defaults::restriction_samples;
  double ratio = 0.5;  ///< r/x of the obstacle that is drawn on the path

  bool operator==(const RestrictionSettings&) const = default;
};

}  // namespace isct
