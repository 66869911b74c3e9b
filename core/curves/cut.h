#pragma once

#include "core/drivers/step.h"

namespace isct {

enum class Slit {
  tilted,    ///< the exact inverse of SlitMap: tracing the driver gives back the curve's points
  vertical,  ///< the driver jumps, and then stands still while an upright slit grows
};

/// The slit with a given tip, and the driver's step that draws it.
struct Cut {
  /// No slit at all, if the tip is on the axis to rounding or too near the origin for a step.
  static Cut to(Complex tip, Slit slit);

  explicit operator bool() const { return step.dt > 0; }

  Complex tip = 0;
  Step step{0, 0};
  double lean = 0.5;  ///< min(α, 1 − α): the smaller angle between slit and axis, over π
};

}  // namespace isct
