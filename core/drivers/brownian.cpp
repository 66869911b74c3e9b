#include "core/drivers/brownian.h"

#include "core/support/random.h"

namespace isct {

std::array<BrownianStep, 2> BrownianMotion::halves(const BrownianStep& step) const {
  const RandomWords words =
      random_words(seed, RandomUse::brownian, {step.start, step.end, sample, 1});
  const double bulge = normal_pair(words[0], words[1])[0] * std::sqrt(step.dt) / 2;
  const std::uint64_t middle = words[2];
  return {{{step.dt / 2, step.db / 2 + bulge, step.start, middle},
           {step.dt / 2, step.db / 2 - bulge, middle, step.end}}};
}

std::vector<BrownianStep> BrownianMotion::steps_until(double time) const {
  const auto unit_step = [&](std::uint64_t start) {
    const RandomWords words = random_words(seed, RandomUse::brownian, {start, 0, sample, 0});
    return BrownianStep{1, normal_pair(words[0], words[1])[0], start, start + 1};
  };
  const auto whole = static_cast<std::uint64_t>(time);
  std::vector<BrownianStep> steps;
  for (std::uint64_t start = 0; start < whole; ++start) steps.push_back(unit_step(start));

  // Each binary digit of the remaining time takes or leaves the first half of what lies ahead.
  double remaining = time - static_cast<double>(whole);
  for (BrownianStep ahead = unit_step(whole); remaining >= 0x1p-40;) {
    const auto [first, second] = halves(ahead);
    const bool take = remaining >= first.dt;
    if (take) {
      steps.push_back(first);
      remaining -= first.dt;
    }
    ahead = take ? second : first;
  }
  return steps;
}

std::vector<BrownianStep> BrownianMotion::growing_steps_until(double time) const {
  constexpr std::uint64_t first_long = 64;
  std::vector<BrownianStep> steps = steps_until(std::min<double>(time, first_long));
  for (std::uint64_t start = first_long; static_cast<double>(start) < time; start *= 2) {
    const RandomWords words = random_words(seed, RandomUse::brownian, {start, 0, sample, 3});
    const auto dt = static_cast<double>(start);
    steps.push_back({dt, std::sqrt(dt) * normal_pair(words[0], words[1])[0], start, 2 * start});
  }
  return steps;
}

}  // namespace isct
