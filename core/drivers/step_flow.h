#pragma once

#include <array>

#include "core/drivers/driver.h"

namespace isct {

/// What Loewner's equation does to a point during one step. Points are measured from the driver, so
/// this is the inverse of the step's SlitMap. Away from the slit it sums a series, which is some
/// twenty times as fast.
class StepFlow {
 public:
  explicit StepFlow(Step step = {});

  Step step() const { return step_; }

  Complex operator()(Complex z) const;
  /// For a point of the axis. The sign of a zero says on which side of the driver it lies.
  double operator()(double x) const;

 private:
  template <class Number>
  Number far_image(Number z, Number inverse, double square) const;

  Step step_;
  double reach_;  // the slit is no longer than this
  std::array<double, 14> series_{};
};

/// The same through a row of a driver's steps. The driver must outlive this object.
class DriverFlow {
 public:
  explicit DriverFlow(const Driver& driver) : driver_(driver) {}

  /// Where a point that is at z after `first` steps is after `last` steps.
  Complex operator()(Complex z, std::size_t first, std::size_t last);

 private:
  const Driver& driver_;
  std::array<StepFlow, 2> latest_;  // to the left and to the right; a walk has no other steps
};

}  // namespace isct
