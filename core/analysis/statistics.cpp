#include "core/analysis/statistics.h"

#include <Eigen/QR>
#include <algorithm>
#include <cmath>
#include <numeric>

namespace isct {

void RunningStatistics::add(double value) {
  const double deviation = value - mean_;
  mean_ += deviation / static_cast<double>(++count_);
  squared_deviations_ += deviation * (value - mean_);
  min_ = std::min(min_, value);
  max_ = std::max(max_, value);
}

std::optional<double> RunningStatistics::standard_error() const {
  if (count_ < 2) return std::nullopt;
  const auto n = static_cast<double>(count_);
  return std::sqrt(squared_deviations_ / (n - 1) / n);
}

PolynomialFit::PolynomialFit(std::span<const double> x, std::size_t degree) {
  const auto rows = static_cast<Eigen::Index>(x.size());
  const auto columns = static_cast<Eigen::Index>(degree + 1);
  Eigen::MatrixXd powers = Eigen::MatrixXd::Ones(rows, columns);
  for (Eigen::Index k = 1; k < columns; ++k) {
    powers.col(k) = powers.col(k - 1).cwiseProduct(Eigen::VectorXd::Map(x.data(), rows));
  }
  const Eigen::MatrixXd inverse =
      powers.householderQr().solve(Eigen::MatrixXd::Identity(rows, rows).eval());
  for (const auto& row : inverse.rowwise()) weights_.emplace_back(row.begin(), row.end());
}

std::vector<double> PolynomialFit::coefficients(std::span<const double> y) const {
  std::vector<double> result;
  result.reserve(weights_.size());
  for (const auto& row : weights_) {
    result.push_back(std::inner_product(row.begin(), row.end(), y.begin(), 0.0));
  }
  return result;
}

Interval binomial_interval(std::size_t successes, std::size_t trials) {
  constexpr double z = 1.959963984540054;
  const auto n = static_cast<double>(trials);
  const auto k = static_cast<double>(successes);
  const double centre = (k + z * z / 2) / (n + z * z);
  const double radius = z * std::sqrt(k * (n - k) / n + z * z / 4) / (n + z * z);
  return {std::max(0.0, centre - radius), std::min(1.0, centre + radius)};
}

}  // namespace isct
