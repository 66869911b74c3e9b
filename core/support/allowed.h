// The values that a user may give for each number that more than one front end takes.
#pragma once

#include <limits>

#include "core/support/limits.h"
#include "core/support/numbers.h"

namespace isct::allowed {

inline constexpr RealRange kappa{"kappa", 0, limits::kappa};
inline constexpr CountRange seed{"seed", 0, std::numeric_limits<std::uint64_t>::max()};
inline constexpr CountRange steps{"steps", 1, limits::steps};
inline constexpr RealRange time{"time", 1e-6, 1e6};
inline constexpr CountRange samples{"samples", 1, 1'000'000'000};
inline constexpr CountRange threads{"threads", 1, 1024};

// Random drivers.
inline constexpr RealRange tolerance{"tolerance", 1e-6, 1000};
inline constexpr RealRange rho{"rho", -100, 100};
inline constexpr RealRange force_point{"the force point", -1e6, 1e6};
inline constexpr RealRange hurst{"hurst", 0.05, 0.99};
inline constexpr RealRange alpha{"alpha", 0.5, 1.99};
inline constexpr CountRange curves{"curves", 2, 64};
inline constexpr CountRange fractional_steps{"a fractional driver's steps × time", 1, 4'000'000};

// The views.
inline constexpr CountRange refine{"refine", 0, 12};
inline constexpr RealRange coordinate{"a coordinate", -1e15, 1e15};
inline constexpr RealRange cursor{"the play cursor", 0, 1};
inline constexpr RealRange speed{"speed", 0.001, 100};
inline constexpr RealRange line_width{"line width", 0.1, 40};
inline constexpr RealRange obstacle_ratio{"the ratio r/x", 0.01, 0.99};
inline constexpr RealRange obstacle_place{"the obstacle's place", -100, 100};
inline constexpr CountRange ensemble_samples{"samples", 1, 100'000};
inline constexpr CountRange followed_points{"the number of followed points", 0, 16};
inline constexpr CountRange overlaid_seeds{"the number of seeds", 1, 1000};
inline constexpr RealRange driver_reach{"the driver's reach", 0, 1e9};
inline constexpr CountRange network_depth{"depth", 1, limits::network_depth};
/// The depths that can follow a drag.
inline constexpr CountRange live_network_depth{"depth", 1, 16};
inline constexpr CountRange walk_steps{"the walk's length", 0, 200'000};
inline constexpr RealRange slits{"steps", 0, 64};

// Lattice models and fields.
/// Each model has a narrower range of its own; see `check_radius`.
inline constexpr CountRange radius{"radius", 0, 1'000'000'000};
inline constexpr RealRange p{"p", 0, 1};
inline constexpr RealRange temperature{"temperature", 0.1, 100};
inline constexpr RealRange target_angle{"a target's angle", 5, 175};
inline constexpr CountRange free_field_side{"side", 16, 4096};
inline constexpr CountRange flow_lines{"angles", 1, 255};

// Placing a curve.
inline constexpr RealRange turn{"turn", -720, 720};
constexpr RealRange length(std::string_view name) { return {name, 1e-30, limits::driver_value}; }

// The experiments.
inline constexpr CountRange control_steps{"steps", 16, 2'000'000};
inline constexpr RealRange control_tolerance{"tolerance", 1e-3, 1};
constexpr RealRange fitted_scale(std::string_view name) { return {name, 1e-100, 1e100}; }
inline constexpr RealRange fitted_angle{"an angle", 0, 180};
inline constexpr CountRange step_counts{"the number of values in steps", 1, 16};
inline constexpr CountRange box_level{"a level", 0, 12};
inline constexpr CountRange finest_level{"the finest level", 4, 12};
constexpr RealRange cardy_length(std::string_view name) { return {name, 0.001, 100}; }

inline constexpr RealRange aspect{"aspect", 0.1, 10};

}  // namespace isct::allowed
