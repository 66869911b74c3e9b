// Sums over the increments of drivers, at every lag that is a power of two. The lags are absolute,
// so a curve can be summed and forgotten before the next is seen.
#pragma once

#include <array>
#include <span>
#include <vector>

#include "core/drivers/step.h"
#include "core/paths/thinning.h"

namespace isct {

/// An increment ends at the first vertex after the lag, or at the curve's end. All are kept, since
/// Σ(ΔU)²/ΣΔt is unbiased under any such stopping rule. A whole increment is one that has lasted
/// the lag, and z is its ΔU/√Δt.
struct LagSums {
  double count = 0;
  double time = 0;          ///< ΣΔt
  double time_squares = 0;  ///< Σ(Δt)²
  double moved = 0;         ///< ΣΔU
  double squares = 0;       ///< Σ(ΔU)²
  double whole = 0;
  double z2 = 0;
  double z4 = 0;
  double pairs = 0;         ///< of successive increments; a curve's last may count as a fraction
  double products = 0;      ///< Σzz′
  double pair_squares = 0;  ///< Σ(z² + z′²)/2

  LagSums& operator+=(const LagSums& other);
  bool operator==(const LagSums&) const = default;
};

/// Sums over drivers at the first vertex after some time, or at their ends if those come first. For
/// a Brownian driver the mean of U² is κ times the mean of t under any such stopping rule.
struct StartSums {
  /// Level k is for the time 2^(k/4).
  static constexpr int levels_in_octave = 4;

  double count = 0;
  double time = 0;     ///< Σt
  double squares = 0;  ///< Σ(U(t) − U(0))²

  StartSums& operator+=(const StartSums& other);
  bool operator==(const StartSums&) const = default;
};

/// How often z falls into each bin. The bins grow with |z|, since κ is not known beforehand.
struct Histogram {
  static constexpr std::size_t bins = 192;
  std::array<double, bins> counts{};

  /// Bin i runs from edge i to edge i + 1. The outer two also take all that is beyond them.
  static double edge(std::size_t i);
  void add(double z);

  Histogram& operator+=(const Histogram& other);
  bool operator==(const Histogram&) const = default;
};

/// Something for each lag 2^level. Lags beyond a curve's time, or well below its mean step, all
/// part it alike, so the first and last items stand for all levels beyond them.
template <class Item>
struct ByLevel {
  int first = 0;
  std::vector<Item> items{};

  int last() const { return first + static_cast<int>(items.size()) - 1; }
  Item at(int level) const {
    if (items.empty()) return {};
    return items[static_cast<std::size_t>(std::clamp(level, first, last()) - first)];
  }

  ByLevel& operator+=(const ByLevel& other) {
    if (other.items.empty()) return *this;
    if (items.empty()) return *this = other;
    ByLevel sum{std::min(first, other.first)};
    for (int level = sum.first; level <= std::max(last(), other.last()); ++level)
      sum.items.push_back(at(level) += other.at(level));
    return *this = std::move(sum);
  }
  bool operator==(const ByLevel&) const = default;
};

/// What is known of some independent samples. A sample is one curve, or all the curves of one
/// Markov chain. Its size does not grow with their number.
struct DriverTally {
  /// Samples are dealt into this many groups in turn, and errors come from the groups' spread.
  static constexpr std::size_t most_groups = 40;
  static constexpr std::size_t most_in_sheaf = 12;

  std::size_t samples = 0;
  std::size_t curves = 0;
  double log_times = 0;  ///< Σ log₂ of the curves' total times
  double log_steps = 0;  ///< Σ log₂ of their mean steps
  std::vector<ByLevel<LagSums>> groups{};
  ByLevel<Histogram> histograms{};
  std::vector<Polyline> sheaf{};  ///< the first drivers as t + iU, thinned
  /// For each group. This and the next are empty in sums that were stored before scene format 4.
  std::vector<ByLevel<StartSums>> from_start{};
  /// Of (U(t) − U(0))/√t at the times 2^level, for the drivers that last so long.
  ByLevel<Histogram> start_histograms{};

  /// One driver as one sample, or no sample if it has no steps.
  static DriverTally of(std::span<const Step> steps);

  /// Adds all the curves of another tally as one sample.
  void add_sample(const DriverTally& sample);

  /// As plain numbers, for a file, and back. `from_numbers` throws InputError.
  std::vector<double> numbers() const;
  static DriverTally from_numbers(std::span<const double> numbers);

  bool operator==(const DriverTally&) const = default;
};

}  // namespace isct
