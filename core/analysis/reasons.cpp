#include "core/analysis/reasons.h"

#include "core/analysis/estimate_text.h"
#include "core/support/numbers.h"

namespace isct {
namespace {

std::string capitalised(std::string sentence) {
  sentence[0] = static_cast<char>(sentence[0] - 'a' + 'A');
  return sentence;
}

class Explanation {
 public:
  Explanation(const Verdict& verdict, const Grounds& grounds, const CurveTally& tally)
      : verdict_(verdict), grounds_(grounds), tally_(tally), field_(tally.shapes.field) {}

  std::vector<Message> sentences() && {
    on_outcome();
    if (verdict_.outcome == Outcome::tied_lines) return std::move(said_);
    if (is_field()) {
      on_control();
      on_edges();
      on_frames();
    }
    on_rough_tests();
    on_skipped_tests();
    on_selection();
    return std::move(said_);
  }

 private:
  void say(Message sentence) { said_.push_back(std::move(sentence)); }
  bool is_field() const { return tally_.shapes.is_of_field(); }

  template <class Predicate>
  std::vector<Quantity> tests_where(const Predicate& holds) const {
    std::vector<Quantity> found;
    for (std::size_t i = 0; i < sle_tests.size(); ++i) {
      if (holds(verdict_.tests[i])) found.push_back(all_quantities[i]);
    }
    return found;
  }

  void on_outcome() {
    switch (verdict_.outcome) {
      case Outcome::tied_lines:
        return say(
            "Where the lines have a choice, the values are tied, as on a checkerboard, and a coin "
            "or rounding chooses the way. Any κ would be that of the coin, and not of the data.");
      case Outcome::shapes_only:
        return on_shapes();
      case Outcome::not_consistent:
        return on_failures();
      case Outcome::too_little_data:
        return on_lack_of_data();
      case Outcome::weakly_consistent:
      case Outcome::consistent:
        return on_agreement();
    }
  }

  std::string value_of(Quantity test) const {
    const TestResult& result = verdict_.tests.at(static_cast<std::size_t>(test));
    return result.unsettled
               ? "from " + interval_text(*result.unsettled)
               : "= " + estimate_text(result.reading().value_or(Reading()).with_total_error());
  }

  void on_shapes() {
    const Quantity test = verdict_.headline_test.value_or(Quantity::dimension);
    say("The shapes of the lines give κ " + value_of(test) + " by " + names_of({&test, 1}) +
        ", but shapes alone cannot show that they are SLE.");
  }

  void on_failures() {
    for (const std::string& sentence : sentences_on(grounds_.failures, verdict_.compared))
      say(sentence);
    if (std::ranges::count(grounds_.failures, Quantity::elongation, &Discrepancy::first) > 0) {
      const long degrees = std::lround(grounds_.elongation_degrees);
      say("They are longest " +
          (degrees < 5 || degrees > 175 ? "along x"
           : std::abs(degrees - 90) < 5 ? "along y"
                                        : "at " + std::to_string(degrees) + "° from x towards y") +
          ". If the cells are not square, give their shape (" + Remedy{"aspect"} +
          "). A trend across the frame (" + Remedy{"flatten"} +
          ") or the wrong index for a stack's frames can stretch them too.");
    } else if (is_field()) {
      say("The usual causes are a level at which the field is not critical, and a trend across the "
          "frame (see " +
          Remedy{"flatten"} + ").");
    } else if (verdict_.tests_disagree) {
      say("The usual causes are unequal scales in x and y, curves that were chosen by their "
          "length, curves that lie in another domain than was given, a system that is off its "
          "critical point, and contours from a program that always joins diagonal cells of one "
          "sign.");
    }
  }

  void on_lack_of_data() {
    const Assessment& driver = verdict_.driver;
    if (grounds_.are_copies) {
      on_copies();
      say("A verdict needs independent curves. If you have simulated them, check that each had its "
          "own seed.");
    } else if (driver.has_enough_increments) {
      say("No test fails, but the curves are too coarse for any test to be precise. A verdict "
          "needs "
          "curves that are finer, or followed farther.");
    } else if (!is_field()) {
      for (const std::string& sentence : driver.reasons) say(sentence);
    } else if (tally_.driver.curves > 0) {
      say("No test fails, but the " + counted(tally_.driver.curves, "line") +
          " from the edges give too few increments. A verdict needs 2000 pairs of them, which "
          "takes about 65 lines in large frames, and more in small or smooth ones.");
    }
  }

  void on_agreement() {
    const std::vector<Quantity>& fine = verdict_.fine_tests;
    const std::string chance = " (" + p_value_text(verdict_.p_value.value_or(1)) + ").";
    say(verdict_.agreement
            ? "The values of κ from " + names_of(fine) + " agree within " +
                  percent_text(*verdict_.agreement) + ", and the driver passes its checks" + chance
            : "No test or check fails" + chance);
    if (verdict_.outcome == Outcome::consistent) return;
    say("This verdict is weak: " +
        (fine.empty() ? "no test is precise at this resolution, so it rests on the control."
                      : "it rests on " + names_of(fine) +
                            " alone, which stretched or badly chosen curves can pass too."));
  }

  void on_control() {
    if (!verdict_.control) {
      if (tally_.control.empty())
        say("This scene keeps no matched control; open the files again to get one.");
      return;
    }
    const std::string control =
        "the matched control, a Gaussian field with their size and short-range covariance (" +
        p_value_text(verdict_.control->p_value) + ")";
    if (!grounds_.unlike_control) {
      say("The data agree with " + control +
          ", so they cannot be told from κ = 6 at these scales.");
      return;
    }
    say("The data differ from " + control + ", most in " +
        names_of({&*grounds_.unlike_control, 1}) +
        ". That alone does not mean that they are not SLE, or that κ is not 6.");
    const std::optional<Reading> twin =
        verdict_.control->tests[number_of(test_dimension)].reading();
    if (twin && std::abs(twin->value / percolation_kappa - 1) > widest_fine_error) {
      say("The control has κ = 6, and yet its dimension gives " + fixed_text(twin->value, 1) +
          " at these scales. So if the data's correlations end at some larger distance, their "
          "lines "
          "have κ = 6 beyond it.");
    }
  }

  void on_edges() {
    if (tally_.driver.curves == 0) {
      say(field_.forced > 0
              ? "No edge has room for a line without missing values near it. If those are small "
                "holes, use " +
                    Remedy{"fill-holes"} + "."
              : Message(
                    "No edge changes sign exactly once with room for a line, so the data show no "
                    "boundary condition of their own."));
    } else if (field_.forced > 0) {
      say(std::string("The driver and left passage come from lines that start at a forced edge, "
                      "and those are SLE only if κ is 6") +
          (grounds_.is_not_six
               ? ". The dimension excludes that at these scales, so they are not compared."
               : "."));
    }
    if (field_.forced > 0 && verdict_.consistent != true &&
        field_.with_one_change >= 0.9 * field_.frames) {
      say("An edge of these frames changes sign exactly once. If that is a boundary condition, use "
          "the data's own edges (" +
          Remedy{"edge", "own"} + ").");
    }
  }

  void on_frames() {
    const auto left_out = [&](double count, const char* why) {
      if (count == 0) return;
      say("Of " + exact_text(field_.frames + field_.constant + field_.repeated) + " frames, " +
          exact_text(count) + (count == 1 ? " was" : " were") + " left out for " + why + ".");
    };
    left_out(field_.constant, "being constant");
    left_out(field_.repeated, "nearly repeating an earlier one");
    left_out(static_cast<double>(tally_.shapes.tied_frames), "having lines that ties decide");
    if (tally_.filled_cells > 0)
      say(counted(tally_.filled_cells, "missing cell") +
          " in small holes got the mean of their neighbours.");
    const double percent = std::round(100 * field_.shares_above / field_.frames);
    if (verdict_.consistent != true && std::abs(percent - 50) > 1.5) {
      say("At this level " + exact_text(percent) +
          " % of the cells are above it. A field that is symmetric is critical only at 50 %.");
    }
  }

  void on_rough_tests() {
    const auto rough = tests_where([](const auto& test) { return test.kappa && test.is_rough; });
    const Resolution& resolution = verdict_.resolution;
    if (!rough.empty()) {
      say(capitalised(names_of(rough)) + (rough.size() > 1 ? " are" : " is") +
          " rough at this resolution" +
          (resolution.grain == Grain::smooth ? ", since the curves are smooth at short distances."
           : resolution.grain == Grain::crossing ? ", since the segments of the curves cross."
                                                 : "."));
    }
    for (const Quantity test : tests_where([](const auto& t) { return t.unsettled.has_value(); })) {
      say(capitalised(names_of({&test, 1})) + " has no plateau: it gives κ " + value_of(test) +
          ", depending on the scale.");
    }
    if (verdict_.compared[Quantity::dimension] &&
        verdict_.compared[Quantity::driver].value_or(Reading()).value > space_filling_kappa) {
      say("From κ = 8 on the dimension is 2, so its test gives about 8 for every larger κ, and is "
          "compared with 8. So is left passage.");
    }
  }

  /// One sentence for each reason, with all the tests that were skipped for it.
  void on_skipped_tests() {
    for (std::size_t i = 0; i < sle_tests.size(); ++i) {
      const std::string& reason = verdict_.tests[i].reason;
      const auto skipped = tests_where([&](const auto& test) { return test.reason == reason; });
      if (reason.empty() || skipped.front() != all_quantities[i]) continue;
      say(capitalised(names_of(skipped)) + (skipped.size() > 1 ? " are" : " is") +
          " skipped: " + reason + ".");
    }
  }

  void on_copies() {
    say("Of the " + grouped_text(tally_.samples + tally_.too_small) + " curves, " +
        grouped_text(tally_.copies) + (tally_.copies == 1 ? " is a copy" : " are copies") +
        " of others, so the errors are too small.");
  }

  void on_selection() {
    if (tally_.copies > 0 && !grounds_.are_copies) on_copies();
    if (verdict_.has_chosen_ranges)
      say("A fit range was chosen by hand, which can bias the verdict.");
    if (tally_.too_small == 0) return;
    say("The curves differ widely in size, so the " + grouped_text(tally_.too_small) +
        " that stay within " + exact_text(tally_.least_size) +
        " of their start were left out. If curves end by themselves, the large ones are a biased "
        "choice; follow each from a fixed point out to one radius instead.");
  }

  const Verdict& verdict_;
  const Grounds& grounds_;
  const CurveTally& tally_;
  const FieldTraits& field_;
  std::vector<Message> said_;
};

}  // namespace

std::vector<Message> reasons_for(const Verdict& verdict, const Grounds& grounds,
                                 const CurveTally& tally) {
  return Explanation(verdict, grounds, tally).sentences();
}

}  // namespace isct
