#include "core/analysis/agreement.h"

#include <boost/math/distributions/students_t.hpp>

#include "core/analysis/estimate_text.h"

namespace isct {

double tolerated_errors(std::size_t samples) {
  constexpr double chance_of_false_alarm = 0.01;
  const auto groups =
      static_cast<double>(std::clamp<std::size_t>(samples, 2, DriverTally::most_groups));
  return boost::math::quantile(boost::math::students_t(groups - 1), 1 - chance_of_false_alarm / 2);
}

double lattice_allowance(double kappa) { return std::max(0.2, 0.07 * kappa); }

double as_seen_by(std::size_t test, double kappa) {
  return test == number_of(test_dimension) ? std::min(kappa, space_filling_kappa) : kappa;
}

std::vector<std::size_t> comparable_tests(const Verdict& verdict) {
  std::vector<std::size_t> found;
  for (std::size_t i = 0; i < verdict.tests.size(); ++i) {
    const bool is_driver = sle_tests[i].run == test_driver;
    if (verdict.tests[i].kappa && (!is_driver || verdict.driver.is_testable)) found.push_back(i);
  }
  return found;
}

std::string disagreement_in(const Verdict& verdict, std::size_t samples) {
  // The winding of true SLE reads up to 17 % low if the curve was refined to a tolerance. Files can
  // hold such curves too, so a low winding has this allowance for every source.
  constexpr double allowance_for_low_winding = 0.25;
  const double errors = tolerated_errors(samples);
  std::string sentence;
  double worst = 1;  // the greatest difference, over what is allowed
  for (const std::size_t i : comparable_tests(verdict)) {
    for (const std::size_t j : comparable_tests(verdict)) {
      const Estimate measured = verdict.tests[i].kappa.value_or(Estimate());
      const Estimate high = {as_seen_by(j, measured.value), measured.standard_error};
      const Estimate low = verdict.tests[j].kappa.value_or(Estimate());
      const double mean = (high.value + low.value) / 2;
      const double for_winding = sle_tests[j].run == test_winding ? allowance_for_low_winding : 0;
      const double allowed =
          std::max(lattice_allowance(mean), for_winding * mean) +
          errors * std::hypot(high.standard_error.value_or(0), low.standard_error.value_or(0));
      if (high.value - low.value <= worst * allowed) continue;
      worst = (high.value - low.value) / allowed;
      sentence = "The tests disagree: " + names_of_tests({i}) +
                 " gives κ = " + estimate_text(measured) + ", but " + names_of_tests({j}) +
                 " gives " + estimate_text(low) + ".";
    }
  }
  return sentence;
}

std::string names_of_tests(const std::vector<std::size_t>& tests) {
  std::string text;
  for (const std::size_t test : tests) {
    if (!text.empty()) text += test == tests.back() ? " and " : ", ";
    text += (sle_tests[test].run == test_left_passage ? "" : "the ") +
            std::string(sle_tests[test].name);
  }
  return text;
}

}  // namespace isct
