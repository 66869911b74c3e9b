// Judges ensembles that the calibration has not seen, and prints the table of rates in
// docs/four-tests.md. Each case is also described on the standard error stream.
#include <cstdio>

#include "core/analysis/verdict.h"
#include "tests/calibration/calibration.h"
#include "tests/calibration/ensembles.h"

namespace isct {
namespace {

constexpr std::uint64_t first_checking_seed = 9000;

/// How often a value was within two total errors of the exact one.
struct Coverage {
  int values = 0;
  int covered = 0;

  void add(const std::optional<Estimate>& found, double exact) {
    if (!found) return;
    ++values;
    covered += std::abs(found->value - exact) <= 2 * found->standard_error.value_or(0) ? 1 : 0;
  }
};

struct RateRow {
  std::string name;
  std::array<int, 3> verdicts{};                          ///< consistent, not consistent, and none
  std::array<Coverage, sle_tests.size() + 1> coverage{};  ///< the last is the headline's

  void add(const Verdict& verdict, std::optional<double> kappa) {
    ++verdicts.at(!verdict.consistent ? 2 : *verdict.consistent ? 0 : 1);
    if (!kappa) return;
    for (std::size_t i = 0; i < sle_tests.size(); ++i) {
      if (const std::optional<Reading> found = verdict.tests.at(i).reading())
        coverage.at(i).add(found->with_total_error(), exact_value(all_quantities.at(i), *kappa));
    }
    coverage.back().add(verdict.headline(), *kappa);
  }

  void print(std::FILE* file) const {
    std::fprintf(file, "| %s | %d | %d | %d |", name.c_str(), verdicts[0], verdicts[1],
                 verdicts[2]);
    for (const Coverage& each : coverage) {
      if (each.values > 0) std::fprintf(file, " %d/%d", each.covered, each.values);
      std::fputs(" |", file);
    }
    std::fputs("\n", file);
  }
};

}  // namespace

void print_rates(const std::filesystem::path& folder) {
  std::vector<RateRow> rows;
  RateRow all_true{"**all of the above**"};
  for (const KnownEnsemble& ensemble : checking_ensembles()) {
    if (!ensemble.kappa && !all_true.name.empty()) rows.push_back(std::exchange(all_true, {}));
    if (rows.empty() || rows.back().name != ensemble.family) rows.push_back({ensemble.family});
    for (std::uint64_t i = 0; i < ensemble.repeats; ++i) {
      const Verdict verdict = judge(ensemble.tally(first_checking_seed + i, folder));
      RateRow alone{ensemble.family + ", " + ensemble.name + ": " + verdict.statement() + "; " +
                    verdict.strength()};
      for (RateRow* row : {&alone, &rows.back(), &all_true}) row->add(verdict, ensemble.kappa);
      alone.print(stderr);
    }
  }
  std::puts(
      "| curves | consistent | not consistent | no verdict | driver | dimension | winding | left "
      "passage | headline |\n|---|--:|--:|--:|--:|--:|--:|--:|--:|");
  for (const RateRow& row : rows) row.print(stdout);
}

}  // namespace isct
