#pragma once

#include "web/bindings/call.h"
#include "web/bindings/chosen_curve.h"
#include "web/bindings/held_paths.h"

namespace isct {

/// A path, with how far it is played and with its stretch in the argument `zoomed`.
struct Played {
  TracedPath& path = argument::path();
  Playhead head = argument::playhead();
  std::size_t steps = path.steps_at(head.cursor, head.clock);
  Stretch stretch{path, head.clock, argument::optional_box("zoomed")};

  Complex plotted(std::size_t n) const { return {stretch.place_of(n), path.plotted_driver(n)}; }
};

}  // namespace isct
