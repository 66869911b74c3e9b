#pragma once

#include "core/analysis/many_curves.h"

namespace isct {

/// How often the curves of an ensemble did something at each point of the domain, beside the exact
/// law. Values are missing outside the domain, and all exact ones are unless 0 < κ < 8.
struct EnsembleMap {
  enum class Kind {
    left,     ///< they passed to the left of the point, which Schramm's formula predicts
    density,  ///< they came near to it, which the Green's function predicts up to a factor
  };

  /// The tally must have a curve.
  EnsembleMap(const EnsembleTally& tally, Kind kind);

  /// How the two compare, over the points that are not near the boundary.
  struct Gaps {
    double typical;  ///< the root mean square of the differences
    double largest;
    double by_chance;  ///< the typical gap that so many exact curves would leave
  };

  Field measured;
  Field exact;
  std::optional<Gaps> gaps;
  /// For the density: the constant c in c·ε^(1 − κ/8)·G that gives both maps the same sum there.
  std::optional<double> fitted_constant;
  /// Why the two maps should differ by more than chance, or why there is no law. It may be empty.
  std::string caveat;
};

}  // namespace isct
