// Measures how far each quantity is off on curves of known κ, and prints
// core/analysis/bias_table.h.
#include <cstdio>

#include "core/analysis/verdict.h"
#include "tests/calibration/calibration.h"
#include "tests/calibration/ensembles.h"

namespace isct {
namespace {

constexpr std::uint64_t calibration_seed = 1000;

/// Sums over the ensembles of one grain and span, for one quantity.
struct BiasSums {
  double squares = 0;  ///< of the errors, less what chance adds to them
  double count = 0;
  double precision = 0;  ///< Σ 1/variance

  /// The root mean square, but no less than these ensembles could have detected.
  double bias() const { return std::sqrt(std::max(squares / count, 1 / precision)); }
};

using BiasRow = std::array<BiasSums, bias_columns>;
using BiasRows = std::array<std::array<BiasRow, Resolution::classes>, grain_count>;

/// The values and their statistical errors do not depend on the present table.
void add_errors(BiasRows& rows, const CurveTally& tally, double kappa) {
  const Verdict verdict = judge(tally);
  for (const Quantity quantity : all_quantities) {
    const std::optional<Reading>& found = verdict.readings[quantity];
    if (!found) continue;
    // As in `test_driver`.
    const bool is_coarsest = quantity == Quantity::driver && !verdict.driver.is_testable;
    const Resolution resolution = is_coarsest ? Resolution() : verdict.resolution;
    BiasRow& row = rows.at(static_cast<std::size_t>(resolution.grain)).at(resolution.span_class());
    const double exact = exact_value(quantity, kappa);
    // The table is applied to measured values. One that is near 0 must not swamp the others.
    const double unit = is_kappa(quantity) ? std::max(found->value, exact / 2) : 1;
    // An elongation is the length of a vector, to which chance adds in two directions.
    const double chance =
        (quantity == Quantity::elongation ? 2 : 1) * std::pow(found->statistical, 2);
    BiasSums& sums = row.at(bias_column(quantity, found->value));
    sums.squares += (std::pow(found->value - exact, 2) - chance) / (unit * unit);
    sums.count += 1;
    sums.precision += unit * unit / chance;
  }
}

/// Coarser curves are never taken to be better than finer ones, nor smooth ones than simple ones,
/// nor a high κ than a lower one. If no ensemble is like these, the next coarser ones stand in.
double tabled_bias(const BiasRows& rows, std::size_t grain, std::size_t span, std::size_t column) {
  const auto& spans = rows.at(grain);
  double bias = 0;
  std::size_t first = span;
  while (first > 0 && spans.at(first).at(column).count == 0) --first;
  for (std::size_t finer = first; finer < spans.size(); ++finer) {
    if (const BiasSums& sums = spans.at(finer).at(column); sums.count > 0)
      bias = std::max(bias, sums.bias());
  }
  if (grain == static_cast<std::size_t>(Grain::smooth))
    bias = std::max(bias, tabled_bias(rows, static_cast<std::size_t>(Grain::simple), span, column));
  if (column >= all_quantities.size())
    bias = std::max(bias, tabled_bias(rows, grain, span, column - all_quantities.size()));
  return bias;
}

}  // namespace

void print_bias_table(const std::filesystem::path& folder) {
  BiasRows rows{};
  for (const KnownEnsemble& ensemble : calibrating_ensembles()) {
    const CurveTally tally = ensemble.tally(calibration_seed, folder);
    const double kappa = ensemble.kappa.value_or(0);
    add_errors(rows, tally, kappa);
    // Uneven curves may come from a lattice too, so lattices also count with their drivers alone.
    if (ensemble.is_lattice) add_errors(rows, {tally.samples, tally.driver}, kappa);
  }
  std::puts(
      "// The bias of each quantity on curves of known κ. `./run calibrate` writes this file.\n"
      "#pragma once\n\n#include <array>\n\nnamespace isct {\n\n"
      "/// There is a row for each `Grain` and each class of span. `bias_column` gives the "
      "column.\n"
      "inline constexpr std::array<std::array<double, 13>, 20> bias_table = {{");
  constexpr std::array<const char*, grain_count> grains = {"uneven", "simple", "crossing",
                                                           "smooth"};
  for (std::size_t grain = 0; grain < grain_count; ++grain) {
    for (std::size_t span = 0; span < Resolution::classes; ++span) {
      const double least =
          span == 0 ? 0 : std::ldexp(Resolution::first_limit, static_cast<int>(span) - 1);
      std::printf("    // %s, with a span from %.0f\n", grains.at(grain), least);
      for (std::size_t column = 0; column < bias_columns; ++column)
        std::printf("%s%.3f", column == 0 ? "    {" : ", ", tabled_bias(rows, grain, span, column));
      std::puts("},");
    }
  }
  std::puts("}};\n\n}  // namespace isct");
}

}  // namespace isct
