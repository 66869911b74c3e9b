// The levels of a refined walk. Each has about four times the steps of the one before.
#pragma once

#include "core/paths/trace.h"

namespace isct {

/// A level with this many steps shows the shape of all later ones.
inline constexpr std::size_t steps_of_settled_shape = 12'000;

/// The driver of a level's walk. `steps_per_time` is that of level 0.
Driver driver_of_level(const Walk& walk, std::size_t level, double kappa, double steps_per_time);

/// The bounds of the paths of all levels from this first walk on, up to one whose shape is settled.
Box bounds_of_levels(Walk walk, std::uint64_t seed, double kappa, double steps_per_time,
                     const Progress& progress);

}  // namespace isct
