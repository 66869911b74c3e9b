#include "core/analysis/frame_sieve.h"

#include <algorithm>

#include "core/fields/heights.h"

namespace isct {

FrameSieve::Kind FrameSieve::sort(const Field& frame) {
  const auto first =
      std::ranges::find_if(frame.values, [](double value) { return !std::isnan(value); });
  if (std::none_of(first, frame.values.end(),
                   [&](double value) { return value < *first || value > *first; }))
    return Kind::constant;

  Slopes slopes(4096);
  for (std::size_t i = 0; i < slopes.size(); ++i) {
    const std::size_t cell = scrambled(i) % (frame.values.size() - 1);
    const double rise = frame.values[cell + 1] - frame.values[cell];
    slopes[i] = static_cast<signed char>((rise > 0 ? 1 : 0) - (rise < 0 ? 1 : 0));
  }
  // Independent frames agree at half of the places where either has a slope.
  const auto is_alike = [&](const Slopes& earlier) {
    std::size_t sloping = 0;
    std::size_t agreeing = 0;
    for (std::size_t i = 0; i < slopes.size(); ++i) {
      sloping += (slopes[i] | earlier[i]) != 0 ? 1 : 0;
      agreeing += slopes[i] * earlier[i] > 0 ? 1 : 0;
    }
    return sloping >= 50 && 5 * agreeing > 4 * sloping;
  };
  if (std::ranges::any_of(latest_, is_alike)) return Kind::repeated;
  constexpr std::size_t most_remembered = 100;
  if (latest_.size() == most_remembered) latest_.pop_front();
  latest_.push_back(std::move(slopes));
  return Kind::fresh;
}

}  // namespace isct
