#pragma once

#include "ui/results/picture.h"

namespace isct {

/// Whether the model is sampled in a half-disc. Its curve is then mapped to the half-plane and cut
/// off at the radius before it is unzipped, so the driver is not that of the curve as drawn.
inline bool lives_in_half_disc(Model model) {
  return model == Model::ising || model == Model::fk_ising || model == Model::spanning_tree;
}

/// What there is besides the longer curve when percolation is explored towards two targets.
struct SecondExploration {
  IndexedPath curve;
  std::size_t shared_steps;
  std::array<double, 2> targets;  ///< the longer curve's, and this one's
};

struct LatticeResult {
  LatticeSetup setup;
  Scenery scenery;
  IndexedPath curve;     ///< on the lattice
  PathPointer unzipped;  ///< its first part, in the half-plane; null with two targets
  std::optional<SecondExploration> second{};

  std::size_t steps() const { return curve.points().size() - 1; }
  std::size_t steps_at(double cursor) const {
    return static_cast<std::size_t>(cursor * static_cast<double>(steps()) + 1e-6);
  }

  /// How many of the curve's steps the driver describes.
  std::size_t unzipped_steps() const { return unzipped->numbers.back(); }

  /// How many of the driver's steps belong to the curve's first steps.
  std::size_t driver_steps(std::size_t of_curve) const {
    return std::ranges::upper_bound(unzipped->numbers, of_curve) - unzipped->numbers.begin() - 1;
  }
};

/// The sample in a picture of this view. The picture's one path, if it has any, is the SLE curve.
inline const LatticeResult& lattice_of(const Picture& picture) {
  return *std::any_cast<const std::shared_ptr<const LatticeResult>&>(picture.details);
}

}  // namespace isct
