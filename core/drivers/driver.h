#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "core/drivers/step.h"
#include "core/drivers/walk.h"

namespace isct {

/// A driving function U(t), as a sequence of steps.
class Driver {
 public:
  /// The paper's driver: steps dt = 1/N, du = σ√(κ/N). N = 1 gives the unscaled path ξ_n, and any
  /// other N the rescaled path ξ_n/√N.
  Driver(Walk walk, double kappa, double steps_per_time = 1);

  /// Any steps, starting at U(start_time) = start_position.
  explicit Driver(std::vector<Step> steps, double start_time = 0, double start_position = 0);

  std::size_t size() const { return walk_ ? walk_->size() : steps_.size(); }

  /// Step i, counted from 0.
  Step step(std::size_t i) const {
    return walk_ ? Step{right_.dt, (*walk_)[i] * right_.du} : steps_[i];
  }

  /// t and U(t) after n steps.
  double time(std::size_t n) const {
    return walk_ ? static_cast<double>(n) / steps_per_time_ : times_[n];
  }
  double position(std::size_t n) const {
    return walk_ ? static_cast<double>(walk_->position(n)) * right_.du + 0.0 : positions_[n];
  }

  /// The number of steps that are complete at time t.
  std::size_t steps_until(double t) const;

  /// The walk, if this driver is one, and its step to the right.
  const std::optional<Walk>& walk() const { return walk_; }
  Step right_step() const { return right_; }

  /// The same function through at most `steps` steps, each the sum of several of these.
  Driver coarsened(std::size_t steps) const;

 private:
  std::optional<Walk> walk_;
  double steps_per_time_ = 1;
  Step right_;
  std::vector<Step> steps_;
  std::vector<double> times_;
  std::vector<double> positions_;
};

/// Throws InputError unless a driver may have this many steps per unit time for so long.
void check_total_steps(std::size_t steps, double time);

}  // namespace isct
