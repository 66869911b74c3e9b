// The martingale of left passage for many seeds. It needs their drivers only, and no curve.
#pragma once

#include <functional>

#include "core/drivers/brownian.h"
#include "core/drivers/driver.h"
#include "core/paths/thinning.h"
#include "core/support/progress.h"

namespace isct {

/// A Brownian driver in steps that are short beside the distance of one point's image from it.
Driver driver_seen_from(Complex z, BrownianMotion motion, double kappa, double time);

/// For several drivers, the chance that the curve will pass to the left of one point, given the
/// curve so far. Each graph is against the fraction of its driver's time.
struct Martingales {
  /// Adds graphs until there are `count`, which must be at least two. `driver_of` gives each
  /// driver, on any thread. It takes 0 < κ < 8.
  void extend(Complex z, double kappa, std::size_t count,
              const std::function<Driver(std::size_t)>& driver_of, const Progress& progress = {});

  std::vector<Polyline> graphs;
  Polyline mean;
  double standard_error = 0;  ///< of the mean's last value
};

}  // namespace isct
