// Random drivers besides the walk and Brownian motion. A seed names each, and κ only scales it, so
// a curve changes smoothly with κ. docs/drivers.md gives the formulas.
#pragma once

#include <cstdint>
#include <vector>

#include "core/drivers/step.h"

namespace isct {

/// Equal time steps from 0 to `time`.
struct RandomSteps {
  std::uint64_t seed = 1;
  std::size_t count = 1000;
  double time = 1;

  double dt() const { return time / static_cast<double>(count); }
};

/// The driver of SLE(κ, ρ), with the image V(t) of its force point.
struct ForcedDriver {
  /// They are fewer than asked for if ρ ≤ −2 and the driver meets the force point, which ends it.
  std::vector<Step> steps;
  std::vector<double> force_point;  ///< at the start, and after each step
};

/// dU = √κ dB + ρ dt/(U − V) and dV = 2 dt/(V − U). A force point at 0 is just right of the start.
/// Throws InputError if it is there and ρ ≤ −2.
ForcedDriver forced_driver(const RandomSteps& grid, double kappa, double rho, double force_point);
void check_force_point(double rho, double force_point);

/// Fractional Brownian motion with the variance t^(2H), for 0 < H < 1. Its law is exact at the
/// steps.
std::vector<Step> fractional_steps(const RandomSteps& grid, double hurst);

/// A Brownian motion with the variance κt, plus a symmetric stable process with the characteristic
/// function exp(−t·|θ|^α), for 0 < α < 2.
struct JumpingDriver {
  /// A jump that is large beside a step's Brownian part is a step of its own, of almost no time.
  std::vector<Step> steps;
  std::vector<std::size_t> jumps;  ///< the numbers of those steps, from 0
};
JumpingDriver levy_driver(const RandomSteps& grid, double kappa, double alpha);

}  // namespace isct
