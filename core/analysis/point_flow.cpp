#include "core/analysis/point_flow.h"

#include <cmath>
#include <numbers>

#include "core/analysis/point_kernel.h"
#include "core/support/random.h"

namespace isct {
namespace {

class PointFlow {
 public:
  static constexpr std::size_t lanes = PointLanes::size;
  static constexpr std::size_t chunk = 4096;

  PointFlow(double kappa, std::uint64_t seed, std::size_t finest_level)
      : kappa_(kappa), seed_(seed), finest_level_(finest_level) {}

  void start(std::size_t lane, std::uint64_t sample) {
    const std::uint64_t word = random_words(seed_, RandomUse::point_flow, {0, sample, 1, 0})[0];
    // The flow is symmetric in y, so |cos θ| will do.
    state_.y[lane] = static_cast<float>(std::atanh(uniform(word >> 32)));
    state_.fall[lane] = 0;
    state_.first_share[lane] = std::numbers::sqrt2_v<float> / 2;
    addresses_[lane] = {0, sample, 0, 0};
  }

  void advance() {
    for (std::size_t lane = 0; lane < lanes; ++lane) {
      const RandomWords words = random_words(seed_, RandomUse::point_flow, addresses_[lane]);
      ++addresses_[lane][0];
      for (std::size_t i = 0; i < state_.noise.size(); ++i)
        state_.noise[i][lane] = static_cast<std::uint32_t>(words[i / 2] >> (32 * (i % 2)));
      coins_[lane] = words[3] >> 32;
    }
    // Shorter as the drift or the noise grows. The factor is tuned: its bias in d is about 0.001.
    advance_points(state_, kappa_, 0.2 / (kappa_ + 8));
    state_.first_share.fill(1);
    for (std::size_t lane = 0; lane < lanes; ++lane) has_escaped_[lane] = !comes_back(lane);
  }

  bool has_ended(std::size_t lane) const {
    return has_escaped_[lane] || outcome(lane) == finest_level_;
  }

  std::size_t outcome(std::size_t lane) const {
    const double halvings = static_cast<double>(state_.fall[lane]) * std::numbers::log2e;
    return std::min(finest_level_, static_cast<std::size_t>(halvings));
  }

 private:
  static double uniform(std::uint64_t bits) { return (static_cast<double>(bits) + 0.5) * 0x1p-32; }

  /// Beyond `far`, r stands still to 2×10⁻⁴, and y is a Brownian motion with the constant drift
  /// m = 4 − κ/2. That comes back by a distance x with the chance e^(−2mx/κ), or surely if m ≤ 0.
  /// So one toss stands for the whole excursion, however long it would take.
  bool comes_back(std::size_t lane) {
    constexpr float far = 5;
    const auto beyond = static_cast<double>(std::abs(state_.y[lane]) - far);
    if (beyond <= 0) return true;
    state_.y[lane] = far;
    return -kappa_ * std::log(uniform(coins_[lane])) > (8 - kappa_) * beyond;
  }

  double kappa_;
  std::uint64_t seed_;
  std::size_t finest_level_;
  PointLanes state_;
  std::array<RandomWords, lanes> addresses_{};
  std::array<std::uint64_t, lanes> coins_{};
  std::array<bool, lanes> has_escaped_{};
};

}  // namespace

void sample_point_flow(double kappa, std::uint64_t seed, std::size_t finest_level,
                       std::size_t begin, std::size_t end, const OnOutcomes& merge,
                       const Progress& progress) {
  run_flow(PointFlow(kappa, seed, finest_level), begin, end, merge, progress);
}

}  // namespace isct
