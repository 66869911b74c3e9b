#pragma once
// Internal. It is installed only because released programs may include it.

#include <vector>

#include "core/paths/refinement.h"

namespace isct {

/// One stage of a zoom into a Brownian path: the region to refine, and the place to hold still.
struct Focus {
  Box view;
  Complex pin;

  bool operator==(const Focus&) const = default;
};

/// Refining part of a path moves all that follows it a little. Foci and views are therefore given
/// in coordinates that move with the curve: a point z of the path appears at z + drift.
struct ZoomedPath {
  RefinedPath path;
  Complex drift{};
};

/// Beyond this magnification the path's rounding errors would show, so it is refined no further.
inline constexpr double deepest_magnification = 1e8;

/// The side of the square with a view's area.
double extent(const Box& view);

/// How many times smaller a view is than the whole of a path that lasts for `time`.
double magnification(const Box& view, double time);

/// The stages that lead to the view `target`, each at most twice as close as the one before. As
/// many of the present `stages` as still serve are kept, so that the curve stays as it is.
std::vector<Focus> stages_towards(std::vector<Focus> stages, const Focus& target, double time);

/// Leaves no segment in the focus's view longer than `tolerance`, and none outside it longer than
/// `growth` times its distance, if that is more. The point nearest the pin stays where it appears.
ZoomedPath refine_around(const ZoomedPath& coarse, const Focus& focus, double tolerance,
                         double growth, const Progress& progress = {});

}  // namespace isct
