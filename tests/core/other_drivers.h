// Drivers that are not Brownian, for the test for SLE to tell apart.
#pragma once

#include <cmath>

#include "core/analysis/unzipped_ensemble.h"

namespace isct {

/// Fractional Brownian motion, exactly, by the Durbin-Levinson recursion.
class FractionalDrivers {
 public:
  FractionalDrivers(double hurst, std::size_t steps) : weights_(steps), spreads_(steps, 1.0) {
    const auto covariance = [&](std::size_t apart) {
      const auto power = [&](double k) { return std::pow(std::abs(k), 2 * hurst); };
      const auto k = static_cast<double>(apart);
      return (power(k + 1) - 2 * power(k) + power(k - 1)) / 2;
    };
    for (std::size_t n = 1; n < steps; ++n) {
      const std::vector<double>& before = weights_[n - 1];
      double partial = covariance(n);
      for (std::size_t j = 1; j < n; ++j) partial -= before[j - 1] * covariance(n - j);
      partial /= spreads_[n - 1] * spreads_[n - 1];
      for (std::size_t j = 1; j < n; ++j)
        weights_[n].push_back(before[j - 1] - partial * before[n - j - 1]);
      weights_[n].push_back(partial);
      spreads_[n] = spreads_[n - 1] * std::sqrt(1 - partial * partial);
    }
  }

  std::vector<Step> operator()(std::uint64_t seed, std::uint64_t sample) const {
    std::vector<Step> steps = ControlCurves{4, seed, weights_.size()}.driver(sample);
    for (std::size_t n = 0; n < steps.size(); ++n) {
      double du = spreads_[n] * steps[n].du;
      for (std::size_t j = 0; j < n; ++j) du += weights_[n][j] * steps[n - 1 - j].du;
      steps[n].du = du;
    }
    return steps;
  }

 private:
  std::vector<std::vector<double>> weights_;  // of the earlier steps, the latest first
  std::vector<double> spreads_;
};

/// Brownian motion with κ = 4, and on average three jumps of ±1 within the time 1.
inline std::vector<Step> driver_with_jumps(std::uint64_t seed, std::uint64_t sample) {
  std::vector<Step> steps = ControlCurves{4, seed, 256}.driver(sample);
  const std::vector<Step> dice = ControlCurves{256, ~seed, 256}.driver(sample);
  for (std::size_t n = 0; n < steps.size(); ++n) {
    if (std::abs(dice[n].du) > 2.52) steps[n].du += std::copysign(1.0, dice[n].du);
  }
  return steps;
}

/// `drivers(seed, sample)` gives the steps of one.
template <class Drivers>
DriverTally tally_of_drivers(const Drivers& drivers, std::uint64_t seed, std::size_t curves) {
  return tally_samples([&](std::size_t i) { return DriverTally::of(drivers(seed, i)); }, curves, {},
                       {}, {});
}

inline std::vector<Step> brownian_driver(std::uint64_t seed, std::uint64_t sample) {
  return ControlCurves{4, seed, 256}.driver(sample);
}

}  // namespace isct
