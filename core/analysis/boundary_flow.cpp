#include "core/analysis/boundary_flow.h"

#include <algorithm>
#include <cmath>

#include "core/analysis/flow_kernel.h"
#include "core/support/random.h"

namespace isct {
namespace {

/// A sample is decided when the chance of any y coming back to 0 is below this.
constexpr double return_chance = 1e-4;
constexpr std::uint64_t most_steps = 100'000;

double step_spread(double distance) {
  return std::max(flow_step::least_spread, (distance - flow_step::bend) / flow_step::bend_spreads);
}

LogRatios starting_ratios(const CardyValues& values) {
  static_assert(cardy_s.size() <= std::tuple_size_v<LogRatios>);
  LogRatios y{};
  for (std::size_t i = 0; i < y.size(); ++i) {
    const double s = values[std::min(i, values.size() - 1)];
    y[i] = std::log(s / (1 - s));
  }
  return y;
}

/// Far out, y is a Brownian motion with a constant drift m, which returns with chance e^(−2my/κ).
Interval undecided_ratios(double kappa) {
  return {std::log(return_chance) / (8 / kappa - 1), -std::log(return_chance) / (1 - 4 / kappa)};
}

class BoundaryFlow {
 public:
  static constexpr std::size_t lanes = BoundaryLanes::size;
  static constexpr std::size_t chunk = 1024;

  BoundaryFlow(double kappa, std::uint64_t seed, const CardyValues& values)
      : kappa_(kappa), seed_(seed), start_(starting_ratios(values)) {}

  void start(std::size_t lane, std::uint64_t sample) {
    for (std::size_t i = 0; i < cardy_s.size(); ++i) state_.y[i][lane] = start_[i];
    addresses_[lane] = {0, sample, 0, 0};
  }

  void advance() {
    for (std::size_t lane = 0; lane < lanes; ++lane) {
      const RandomWords words = random_words(seed_, RandomUse::boundary_flow, addresses_[lane]);
      ++addresses_[lane][0];
      for (std::size_t i = 0; i < words.size(); ++i)
        state_.uniforms[i][lane] = (static_cast<double>(words[i] >> 12) + 0.5) * 0x1p-52;
    }
    advance_boundaries(state_, kappa_, undecided_);
  }

  bool has_ended(std::size_t lane) const {
    return state_.outcome[lane] >= 0 || 4 * addresses_[lane][0] >= most_steps;
  }

  std::optional<std::size_t> outcome(std::size_t lane) const {
    if (state_.outcome[lane] < 0) return std::nullopt;
    return static_cast<std::size_t>(state_.outcome[lane]);
  }

 private:
  double kappa_;
  std::uint64_t seed_;
  LogRatios start_;
  Interval undecided_ = undecided_ratios(kappa_);
  BoundaryLanes state_;
  std::array<RandomWords, lanes> addresses_{};
};

}  // namespace

void sample_boundary_flow(double kappa, std::uint64_t seed, std::size_t begin, std::size_t end,
                          const OnOutcomes& merge, const Progress& progress,
                          const CardyValues& values) {
  run_flow(BoundaryFlow(kappa, seed, values), begin, end, merge, progress);
}

std::optional<std::size_t> flow_sample(double kappa, std::uint64_t seed, std::uint64_t sample) {
  const Interval undecided = undecided_ratios(kappa);
  LogRatios y = starting_ratios(cardy_s);
  RandomWords words{};
  std::array<double, 2> normals{};
  for (std::uint64_t step = 0; step < most_steps; ++step) {
    // All y feel the same noise and so keep their order: only the two next to 0 matter.
    const auto first_above = static_cast<std::size_t>(
        std::count_if(y.begin(), y.begin() + cardy_s.size(), [](double v) { return v < 0; }));
    const double above = first_above < cardy_s.size() ? y[first_above] : HUGE_VAL;
    const double below = first_above > 0 ? y[first_above - 1] : -HUGE_VAL;
    if (above > undecided.high && below < undecided.low) return first_above;

    if (step % 4 == 0)
      words = random_words(seed, RandomUse::boundary_flow, {step / 4, sample, 0, 0});
    if (step % 2 == 0) normals = normal_pair(words[step % 4], words[step % 4 + 1]);
    const double spread = step_spread(std::min(above, -below));
    advance_flow(y, kappa, spread * spread / kappa, spread * normals[step % 2]);
  }
  return std::nullopt;
}

}  // namespace isct
