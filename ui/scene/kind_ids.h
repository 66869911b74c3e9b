// How a scene names its source, its view and its subject. The order of each enumeration is the
// order in the window, and that of the lists in ui/kinds/registry.h.
#pragma once

#include <optional>
#include <vector>

#include "core/support/geometry.h"

namespace isct {

enum class DriverKind {
  walk,
  brownian,
  formula,
  file,
  drawn,
  curve,
  forced,
  fractional,
  levy,
  dyson
};

enum class View { path, network, construction, lattice, field, ensemble };

/// What an export of the scene shows: the view, or an experiment's chart.
enum class Subject { view, dimension, cardy, estimate, restriction };

/// The part of the plane that must be in view, or nothing for the whole picture.
using Viewport = std::optional<Box>;

}  // namespace isct
