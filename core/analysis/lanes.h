#pragma once
// Internal. It is installed only because released programs may include it.

// Runs many short random processes side by side, one in each lane of the vector code.

#include <algorithm>
#include <array>
#include <cstdint>
#include <optional>
#include <vector>

#include "core/analysis/ensemble.h"

namespace isct {

/// Takes the samples from `begin` to `end` through a flow's lanes, and returns the outcomes of
/// those that have one, in no particular order. A lane whose sample ends takes the next at once.
///
/// `flow.start(lane, sample)` begins a sample, `flow.advance()` moves all lanes by one stride, and
/// `flow.has_ended(lane)` and `flow.outcome(lane)` look at one afterwards.
template <class Flow>
std::vector<std::size_t> run_lanes(Flow flow, std::size_t begin, std::size_t end,
                                   const Progress& progress) {
  std::vector<std::size_t> outcomes;
  std::array<std::size_t, Flow::lanes> samples{};
  std::size_t next = begin;
  // Spare lanes run samples beyond the end, which are not counted.
  const auto start = [&](std::size_t lane) { flow.start(lane, samples[lane] = next++); };
  for (std::size_t lane = 0; lane < Flow::lanes; ++lane) start(lane);
  for (std::size_t left = end - begin, stride = 0; left > 0; ++stride) {
    if (stride % 64 == 0) progress.throw_if_cancelled();
    flow.advance();
    for (std::size_t lane = 0; lane < Flow::lanes; ++lane) {
      if (!flow.has_ended(lane)) continue;
      if (samples[lane] < end) {
        --left;
        if (const std::optional<std::size_t> outcome = flow.outcome(lane))
          outcomes.push_back(*outcome);
      }
      start(lane);
    }
  }
  return outcomes;
}

/// Hears of so many more samples, and of the outcomes of those that have one.
using OnOutcomes = std::function<void(std::size_t samples, const std::vector<std::size_t>&)>;

/// The same on all threads, in chunks that `merge` gets in order.
template <class Flow>
void run_flow(const Flow& flow, std::size_t begin, std::size_t end, const OnOutcomes& merge,
              const Progress& progress) {
  if (end <= begin) return;
  const auto run_chunk = [&](std::size_t i) {
    const std::size_t from = begin + i * Flow::chunk;
    const std::size_t to = std::min(end, from + Flow::chunk);
    return std::pair(to - from, run_lanes(flow, from, to, progress));
  };
  run_ensemble(
      0, (end - begin + Flow::chunk - 1) / Flow::chunk, run_chunk,
      [&](const auto& chunk) { merge(chunk.first, chunk.second); }, progress);
}

}  // namespace isct
