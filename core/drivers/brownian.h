#pragma once

#include <array>
#include <cmath>
#include <cstdint>
#include <vector>

#include "core/drivers/step.h"

namespace isct {

/// An increment of a standard Brownian motion. Steps get far shorter than a double can resolve in
/// an absolute time, so their ends are known by name: a whole time is its own name, and a
/// midpoint's name is drawn from the names of the two ends. That keys a bisection tree of any
/// depth.
struct BrownianStep {
  double dt;
  double db;
  std::uint64_t start;
  std::uint64_t end;

  Step at(double kappa) const { return {dt, std::sqrt(kappa) * db}; }
  bool operator==(const BrownianStep&) const = default;
};

/// The one Brownian path that a seed names, however finely and in whatever order it is looked at.
struct BrownianMotion {
  std::uint64_t seed = 1;
  std::uint64_t sample = 0;

  /// The fewest steps of the bisection tree that reach from 0 to `time`, to within 2⁻⁴⁰.
  std::vector<BrownianStep> steps_until(double time) const;

  /// Steps up to a power of two of at most 2⁶², for a curve that is to run on to its target. From
  /// the time 64 on, each is as long as all before it, so the path is that of `steps_until` only
  /// until then.
  std::vector<BrownianStep> growing_steps_until(double time) const;

  /// A step's two halves, by the Brownian bridge.
  std::array<BrownianStep, 2> halves(const BrownianStep& step) const;

  bool operator==(const BrownianMotion&) const = default;
};

}  // namespace isct
