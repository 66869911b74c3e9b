#pragma once
// Internal. It is installed only because released programs may include it.

#include <vector>

#include "core/paths/grid.h"

namespace isct {

/// The first few steps of a driver in full detail (Sato and Katori 2010, Figs. 1 and 3).
struct Construction {
  /// `steps` may end in a fraction, whose slit is still growing. The slits are smooth within
  /// `sight`.
  Construction(const Driver& driver, double steps, const Sight& sight);

  LoewnerMap map;
  Polyline tips;                ///< ξ₀, ξ₁, …: the paper joins them by straight lines
  std::vector<Polyline> slits;  ///< the true curved slit of each step

  /// The real points that `map` sends to the left and to the right side of each tip. Both lists end
  /// with the driver's position. After one step they begin with the paper's −x^L and x^R.
  std::vector<double> left_preimages;
  std::vector<double> right_preimages;
};

/// Boxes round all that the map of this many steps sends into a window: two, if the window shows
/// both sides of a slit and those lie far apart, and otherwise one.
std::vector<Box> preimages_of(const Box& window, const Driver& driver, double steps);

}  // namespace isct
