#include "core/analysis/boundary_flow.h"

#include <algorithm>
#include <cmath>

#include "core/analysis/cardy.h"
#include "core/analysis/flow_kernel.h"
#include "core/support/random.h"

namespace isct {
namespace {

/// A sample is decided when the chance of any y coming back to 0 is below this.
constexpr double return_chance = 1e-4;
constexpr std::uint64_t most_steps = 100'000;

/// The spread √(κ dτ) of a step. The drift bends only near y = 0, so far from there a step can grow
/// with the distance, as long as it is most unlikely to reach the bend.
double step_spread(double distance) { return std::max(0.5, (distance - 4) / 5); }

}  // namespace

std::optional<std::size_t> flow_sample(double kappa, std::uint64_t seed, std::uint64_t sample) {
  static_assert(cardy_s.size() <= std::tuple_size_v<LogRatios>);
  static const LogRatios start = [] {
    LogRatios y{};
    for (std::size_t i = 0; i < y.size(); ++i) {
      const double s = cardy_s[std::min(i, cardy_s.size() - 1)];
      y[i] = std::log(s / (1 - s));
    }
    return y;
  }();

  // Far out, y is a Brownian motion with a constant drift m, which returns with chance e^(−2my/κ).
  const double high = -std::log(return_chance) / (1 - 4 / kappa);
  const double low = std::log(return_chance) / (8 / kappa - 1);

  LogRatios y = start;
  RandomWords words{};
  std::array<double, 2> normals{};
  for (std::uint64_t step = 0; step < most_steps; ++step) {
    // All y feel the same noise and so keep their order: only the two next to 0 matter.
    const auto first_above = static_cast<std::size_t>(
        std::count_if(y.begin(), y.begin() + cardy_s.size(), [](double v) { return v < 0; }));
    const double above = first_above < cardy_s.size() ? y[first_above] : HUGE_VAL;
    const double below = first_above > 0 ? y[first_above - 1] : -HUGE_VAL;
    if (above > high && below < low) return first_above;

    if (step % 4 == 0)
      words = random_words(seed, RandomUse::boundary_flow, {step / 4, sample, 0, 0});
    if (step % 2 == 0) normals = normal_pair(words[step % 4], words[step % 4 + 1]);
    const double spread = step_spread(std::min(above, -below));
    advance_flow(y, kappa, spread * spread / kappa, spread * normals[step % 2]);
  }
  return std::nullopt;
}

}  // namespace isct
