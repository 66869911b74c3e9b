// Says how a verdict was reached, in words that a paper can use.
#include "core/analysis/estimate_text.h"
#include "core/analysis/rule.h"
#include "core/analysis/verdict.h"
#include "core/support/numbers.h"

namespace isct {
namespace {

std::string fitted_range_of(const TestResult& test) {
  const Interval range = test.fit_range.value_or(Interval());
  return text_with_digits(range.low, 3) + " to " + text_with_digits(range.high, 3);
}

/// What one test did, as the start of a sentence.
std::string method_of(Quantity quantity, const TestResult& test, Slit slit) {
  switch (quantity) {
    case Quantity::driver:
      return std::string("Each curve's driving function was found by the zipper algorithm with ") +
             (slit == Slit::vertical ? "vertical" : "tilted") +
             " slits (Kennedy 2008). The slope of its mean squared increment against the lag, over "
             "the capacity times from " +
             fitted_range_of(test) + ",";
    case Quantity::dimension:
      return "The fractal dimension 1 + κ/8 (Beffara 2008), measured with a yardstick over the "
             "distances from " +
             fitted_range_of(test) + ",";
    case Quantity::winding:
      return "The variance of the winding angle (Wieland and Wilson 2003), over the distances "
             "from " +
             fitted_range_of(test) + ",";
    default:
      return "The left-passage probability (Schramm 2001), at a distance of about " +
             text_with_digits(test.radius, 3) + " from the start,";
  }
}

std::string result_of(const TestResult& test, bool is_compared) {
  const std::string value = estimate_text(test.reading().value_or(Reading()).with_total_error());
  return " gave κ = " + value +
         (test.unsettled
              ? ", with no plateau (its values ran from " + interval_text(*test.unsettled) + ")"
          : test.is_rough ? ", which is rough at this resolution"
                          : "") +
         (is_compared ? "" : "; this value was not compared with the others");
}

constexpr std::array references_of_tests = {
    "T. Kennedy, J. Stat. Phys. 131, 803 (2008)", "V. Beffara, Ann. Probab. 36, 1421 (2008)",
    "B. Wieland and D. B. Wilson, Phys. Rev. E 68, 056101 (2003)",
    "O. Schramm, Electron. Commun. Probab. 6, 115 (2001)"};

std::string how_lines_were_found(const CurveTally& tally) {
  const FieldTraits& field = tally.shapes.field;
  std::string text =
      " Level lines were found by linear interpolation, and saddles were decided by bilinear "
      "interpolation. The dimension and the winding used " +
      counted(static_cast<std::uint64_t>(field.lines), "long line") + ".";
  if (tally.driver.curves == 0) return text;
  return text + " The other tests used " + counted(tally.driver.curves, "line") + " from " +
         (field.forced > 0
              ? "edges on which a change of sign was forced, which is valid only at κ = 6."
              : "edges with a boundary condition of their own.");
}

}  // namespace

std::string methods_paragraph(const Verdict& verdict, const CurveTally& tally,
                              const std::string& curves, Slit slit, const std::string& program) {
  std::string text = "We tested curves for Schramm-Loewner evolution (SLE; Schramm 2000) with " +
                     program + ". The data were: " + curves + ".";
  std::string references = "O. Schramm, Israel J. Math. 118, 221 (2000)";
  if (tally.shapes.is_of_field()) text += how_lines_were_found(tally);
  if (tally.is_of_outlines()) text += " The curves were outlines, which have no driving functions.";
  if (!tally.is_chordal) {
    text +=
        " The curves were not chordal curves of the half-plane. Their driving functions are "
        "those of their own geometry, after a conformal map to its standard domain.";
  }
  for (std::size_t i = 0; i < sle_tests.size(); ++i) {
    const TestResult& test = verdict.tests[i];
    if (!test.kappa) continue;
    text += " " + method_of(all_quantities[i], test, slit) +
            result_of(test, verdict.compared[all_quantities[i]].has_value()) + ".";
    references += std::string("; ") + references_of_tests.at(i);
  }
  if (verdict.has_chosen_ranges) text += " We chose at least one of these fit ranges ourselves.";
  text +=
      " Each error adds in quadrature a statistical error, from a jackknife over independent "
      "samples, and a systematic error. The latter is the larger of the change with the fit range "
      "and the bias on curves of known κ at the same resolution.";
  if (verdict.control) {
    text += std::string(
                " Gaussian fields with the same size, missing cells and short-range "
                "covariance, for which κ = 6, went through the same steps; the data ") +
            (verdict.control->agrees ? "could not be told from them (" : "differed from them (") +
            p_value_text(verdict.control->p_value) + ").";
  }
  if (verdict.p_value) {
    text +=
        " The values of κ were compared with each other, and the checks of the curves with "
        "their values for SLE, by a χ² test with the total errors at the level " +
        exact_text(significance) + " (" + p_value_text(*verdict.p_value) + ").";
  }
  if (verdict.is_untestable) {
    text += " Only the shapes of the lines could be tested, which cannot show that they are SLE.";
  } else {
    text += " The verdict was: " + verdict.summary() + ".";
  }
  return text + " References: " + references + ".";
}

}  // namespace isct
