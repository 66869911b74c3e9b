#include "core/analysis/rule.h"

#include <algorithm>
#include <boost/math/distributions/chi_squared.hpp>

#include "core/analysis/estimate_text.h"
#include "core/analysis/grouped_sums.h"

namespace isct {
namespace {

/// Adds up squared differences in units of their errors, which gives χ².
class SquaredDifferences {
 public:
  explicit SquaredDifferences(std::size_t samples) {
    // Statistical errors from few samples are uncertain, so they get the variance of Student's t.
    const auto groups = static_cast<double>(std::clamp<std::size_t>(
        samples, GroupedSums<ScaleSums>::fewest_samples, DriverTally::most_groups));
    widening_ = std::sqrt((groups - 1) / (groups - 3));
  }

  double error_of(const Reading& reading) const {
    return std::max(1e-9, std::hypot(widening_ * reading.statistical, reading.systematic));
  }

  /// An elongation may point in any direction, so it counts as two differences.
  Discrepancy add(Quantity quantity, const Reading& difference) {
    const double errors = std::abs(difference.value) / error_of(difference);
    add_sum(errors * errors, quantity == Quantity::elongation ? 2 : 1);
    return {quantity, {}, errors};
  }

  void add_sum(double squares, double degrees) {
    if (!std::isfinite(squares)) return;
    squares_ += squares;
    degrees_ += degrees;
  }

  Comparison result(std::vector<Discrepancy> all) const {
    if (degrees_ == 0) return {};
    std::erase_if(all, [](const Discrepancy& each) { return std::isnan(each.errors); });
    std::ranges::stable_sort(all, std::greater(), &Discrepancy::errors);
    while (all.size() > 1 && all.back().errors < notable_errors) all.pop_back();
    return {boost::math::cdf(complement(boost::math::chi_squared(degrees_), squares_)),
            std::move(all)};
  }

 private:
  double widening_;
  double squares_ = 0;
  double degrees_ = 0;
};

/// Adds the differences of the values of κ from the one that fits them best. That is a weighted
/// mean of all if it is below 8, and otherwise of those that do not stop there.
void add_kappas(SquaredDifferences& sum, const Readings& readings) {
  const auto over_kappas = [&](const auto& term) {
    double total = 0;
    for (const Quantity test : all_quantities) {
      if (const std::optional<Reading>& found = readings[test]; found && is_kappa(test))
        total += term(test, found->value, 1 / std::pow(sum.error_of(*found), 2));
    }
    return total;
  };
  const double count = over_kappas([](Quantity, double, double) { return 1; });
  if (count < 2) return;
  double least = HUGE_VAL;
  for (const bool is_above : {false, true}) {
    const auto counts = [=](Quantity test) { return is_above && stops_at_eight(test) ? 0 : 1; };
    const double weights =
        over_kappas([&](Quantity test, double, double w) { return counts(test) * w; });
    const double mean =
        weights == 0 ? space_filling_kappa : over_kappas([&](Quantity test, double v, double w) {
                                               return counts(test) * w * v;
                                             }) / weights;
    least = std::min(least, over_kappas([&](Quantity test, double value, double weight) {
                       return weight * std::pow(value - exact_value(test, mean), 2);
                     }));
  }
  sum.add_sum(least, count - 1);
}

/// Calls `visit(first, second, mean, difference)` for each pair of values of κ. A value above 8
/// counts as 8 beside a test that stops there.
template <class Visit>
void for_each_pair(const Readings& readings, const Visit& visit) {
  for (const Quantity first : all_quantities) {
    for (const Quantity second : all_quantities) {
      const std::optional<Reading>& a = readings[first];
      const std::optional<Reading>& b = readings[second];
      if (second <= first || !is_kappa(second) || !a || !b) continue;
      const double one = stops_at_eight(first) ? a->value : exact_value(second, a->value);
      const double other = stops_at_eight(second) ? b->value : exact_value(first, b->value);
      visit(first, second, (one + other) / 2,
            Estimate{one - other, std::hypot(a->total_error(), b->total_error())});
    }
  }
}

std::string sentence_on(const Discrepancy& failure, const Readings& readings) {
  const Estimate found = readings[failure.first].value_or(Reading()).with_total_error();
  const std::string text = estimate_text(found);
  if (failure.second) {
    return "The tests disagree: " + names_of({&failure.first, 1}) + " gives κ = " + text +
           ", but " + names_of({&*failure.second, 1}) + " gives " +
           estimate_text(readings[*failure.second].value_or(Reading()).with_total_error()) + ".";
  }
  switch (failure.first) {
    case Quantity::kurtosis:
      return "The increments are not Gaussian: their kurtosis is " + text + ", not 3.";
    case Quantity::drift:
      return std::string("The driver drifts to the ") + (found.value > 0 ? "right" : "left") +
             ", by " + estimate_text({std::abs(found.value), found.standard_error}) +
             " of its spread.";
    case Quantity::elongation:
      return "The lines are stretched by a factor of " + text +
             ", whereas SLE favours no direction.";
    default:
      return "Successive increments are correlated (" + text + " at the " +
             (failure.first == Quantity::short_correlation ? "shorter" : "longer") +
             " lag), so κ " + (found.value > 0 ? "rises" : "falls") + " with the lag.";
  }
}

}  // namespace

Comparison compare(const Readings& readings, std::size_t samples) {
  SquaredDifferences sum(samples);
  add_kappas(sum, readings);
  std::vector<Discrepancy> all;
  for_each_pair(readings, [&](Quantity first, Quantity second, double, const Estimate& apart) {
    all.push_back({first, second, std::abs(apart.value) / apart.standard_error.value_or(0)});
  });
  for (const Quantity check : all_quantities) {
    if (const std::optional<Reading>& found = readings[check]; found && !is_kappa(check)) {
      all.push_back(sum.add(
          check, {found->value - exact_value(check, 0), found->statistical, found->systematic}));
    }
  }
  return sum.result(std::move(all));
}

Comparison compare_with_control(const Readings& data, const Readings& control,
                                std::size_t samples) {
  constexpr double misfit = 0.1;
  SquaredDifferences sum(samples);
  std::vector<Discrepancy> all;
  for (const Quantity quantity : all_quantities) {
    const std::optional<Reading>& a = data[quantity];
    const std::optional<Reading>& b = control[quantity];
    if (!a || !b) continue;
    double bias = std::abs(b->value - exact_value(quantity, percolation_kappa));
    // Lines that are nearly smooth have a κ near 0, which cannot be off by more than itself.
    if (is_kappa(quantity)) bias = std::min(bias, std::abs(b->value));
    all.push_back(sum.add(quantity, {a->value - b->value,
                                     std::hypot(a->statistical, b->statistical), misfit * bias}));
  }
  return sum.result(std::move(all));
}

bool excludes(const Reading& reading, double value, std::size_t samples) {
  SquaredDifferences sum(samples);
  sum.add(Quantity::dimension, {reading.value - value, reading.statistical, reading.systematic});
  return sum.result({}).fails();
}

std::optional<double> agreement_of(const Readings& readings) {
  std::optional<double> widest;
  for_each_pair(readings, [&](Quantity, Quantity, double mean, const Estimate& apart) {
    const double reach = std::abs(apart.value) + 2 * apart.standard_error.value_or(0);
    widest = std::max(widest.value_or(0), reach / std::max(std::abs(mean), 1e-9));
  });
  return widest;
}

std::vector<std::string> sentences_on(std::span<const Discrepancy> failures,
                                      const Readings& readings) {
  const auto kind_of = [](const Discrepancy& each) {
    return each.second                  ? Quantity::driver
           : is_correlation(each.first) ? Quantity::short_correlation
                                        : each.first;
  };
  std::vector<std::string> sentences;
  for (const Discrepancy& failure : failures) {
    if (&*std::ranges::find(failures, kind_of(failure), kind_of) == &failure)
      sentences.push_back(sentence_on(failure, readings));
  }
  return sentences;
}

std::string names_of(std::span<const Quantity> quantities) {
  constexpr std::array names = {"the driver",   "the dimension",   "the winding",
                                "left passage", "the correlation", "the correlation",
                                "the kurtosis", "the drift",       "the elongation"};
  std::string text;
  for (const Quantity& quantity : quantities) {
    if (!text.empty()) text += &quantity == &quantities.back() ? " and " : ", ";
    text += names.at(static_cast<std::size_t>(quantity));
  }
  return text;
}

}  // namespace isct
