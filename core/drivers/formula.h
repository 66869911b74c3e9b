#pragma once

#include <array>
#include <string>
#include <string_view>

#include "core/drivers/driver.h"
#include "core/support/progress.h"

namespace isct {

/// Throws an InputError that points at the first mistake in a formula in t, T and κ, if there is
/// one.
void check_formula(std::string_view formula);

/// Whether κ stands in a formula. False for a formula with a mistake.
bool formula_uses_kappa(std::string_view formula);

/// The driver U(t) = formula, in equal steps from 0 to T = `time`. Throws InputError for a mistake,
/// and for a value that is not finite, naming its time.
Driver formula_driver(std::string_view formula, double kappa, double time, std::size_t steps,
                      const Progress& progress = {});

struct FormulaExample {
  std::string_view formula;
  std::string_view draws;
};

inline constexpr std::array<FormulaExample, 7> formula_examples = {{
    {"sqrt(kappa*t)", "a straight ray"},
    {"kappa*t", "a curve that levels off"},
    {"sqrt(kappa)*sin(10*t)", "a wave"},
    {"4*sqrt(1-t)", "an arc on the brink of landing"},
    {"kappa*sqrt(1-t)", "a spiral below 4, an arc that lands above"},
    {"kappa*t*sin(30*t)", "a growing wave"},
    {"0", "a vertical slit"},
}};

}  // namespace isct
