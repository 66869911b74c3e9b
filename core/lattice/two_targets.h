// Locality: the border of percolation looks only at the hexagon ahead of it, so it cannot know its
// target until it meets the boundary between two possible ones.
#pragma once

#include "core/lattice/models.h"

namespace isct {

/// One colouring of a half-disc, explored from 0 towards each of two points of its rim.
struct TwoExplorations {
  /// The setup must be that of percolation. The targets are angles in degrees from the positive
  /// axis. Throws InputError as `check_targets` does.
  TwoExplorations(const LatticeSetup& setup, std::array<double, 2> targets,
                  const Progress& progress = {});

  std::array<Polyline, 2> curves;
  /// How many steps the curves have in common. The last of these separates the targets.
  std::size_t shared_steps = 0;
  /// The rim between the targets is absent, since it has another colour for each curve.
  Scenery scenery;
};

/// Throws InputError unless the angles are at least a degree apart.
void check_targets(std::array<double, 2> targets);

}  // namespace isct
