// Several curves that grow together from one point. Their drivers X_1 < … < X_n are Dyson's
// Brownian motion, which never meet for κ ≤ 8. docs/laws.md gives the formulas.
#pragma once

#include "core/drivers/driver.h"
#include "core/drivers/random_drivers.h"
#include "core/support/progress.h"

namespace isct {

/// The curves grow in short turns, so that one driver describes them all. Between two turns it
/// jumps to the next curve's tip, in a step of almost no time.
struct SeveralCurves {
  std::vector<std::size_t> jumps;   ///< the numbers of those steps, from 0
  std::vector<std::uint8_t> turns;  ///< whose each turn is, counted from 0 at the left
  /// Some numbers of steps from the first to the last, and each curve's driver after those.
  std::vector<std::size_t> marks;
  std::vector<std::vector<double>> drivers;

  std::size_t count() const { return drivers.size(); }
  /// The number of the point at the tip of each curve that has begun after this many steps.
  std::vector<std::size_t> tips(std::size_t steps) const;
};

struct DysonDriver {
  Driver driver;
  SeveralCurves curves;
};

/// The grid counts the steps and the time of all curves together. If it has more steps than
/// `most_steps`, tosses are merged, which gives the same curves more coarsely. Throws InputError as
/// `check_several_curves` does.
DysonDriver dyson_driver(const RandomSteps& grid, double kappa, std::size_t curves,
                         std::size_t most_steps = SIZE_MAX, const Progress& progress = {});

/// Throws InputError unless each curve gets a step.
void check_several_curves(std::size_t steps, std::size_t curves);

/// What a user should know about the curves at this κ. It is usually empty.
std::string notice_on_several_curves(double kappa);

/// The start of one of the curves, or its tip after one of its own steps.
struct CurveRow {
  std::size_t curve;  ///< counted from 1 at the left
  std::size_t step;   ///< counted over all curves, without the jumps
  double t;
  double u;  ///< the curve's own driver
  Complex z;
};

/// The rows of each curve in turn. `points` is the path of the driver.
std::vector<CurveRow> rows_by_curve(const SeveralCurves& curves, const Driver& driver,
                                    std::span<const Complex> points);

}  // namespace isct
