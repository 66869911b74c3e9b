#pragma once

#include <cstddef>
#include <limits>
#include <optional>
#include <span>
#include <vector>

namespace isct {

/// Mean, spread and range of a stream of numbers, by Welford's update.
class RunningStatistics {
 public:
  void add(double value);

  std::size_t count() const { return count_; }
  double mean() const { return mean_; }
  double min() const { return min_; }
  double max() const { return max_; }

  /// The standard error of the mean, which takes two values.
  std::optional<double> standard_error() const;

  bool operator==(const RunningStatistics&) const = default;

 private:
  std::size_t count_ = 0;
  double mean_ = 0;
  double squared_deviations_ = 0;
  double min_ = std::numeric_limits<double>::infinity();
  double max_ = -std::numeric_limits<double>::infinity();
};

/// A measured number, with its standard error if there is enough data for one.
struct Estimate {
  double value = 0;
  std::optional<double> standard_error{};
};

struct Interval {
  double low = 0;
  double high = 0;

  bool operator==(const Interval&) const = default;
};

/// The least-squares polynomial c₀ + c₁x + … through points with these x, as a linear function of
/// their y. There must be more distinct x than the degree.
class PolynomialFit {
 public:
  PolynomialFit(std::span<const double> x, std::size_t degree);

  std::vector<double> coefficients(std::span<const double> y) const;

 private:
  std::vector<std::vector<double>> weights_;  // a row for each coefficient
};

/// Wilson's 95 % interval for a probability.
Interval binomial_interval(std::size_t successes, std::size_t trials);

}  // namespace isct
