#pragma once
// Internal. It is installed only because released programs may include it.

#include <map>
#include <mutex>
#include <utility>

#include "core/support/parallel.h"

namespace isct {

/// Computes `sample(i)` for i from `begin` to `end` on all threads, and hands the results to
/// `merge` one at a time in the order of i, so that sums do not depend on the thread count. Only
/// results that have overtaken an earlier one are held in memory.
template <class Sample, class Merge>
void run_ensemble(std::size_t begin, std::size_t end, const Sample& sample, const Merge& merge,
                  const Progress& progress) {
  std::mutex mutex;
  std::map<std::size_t, decltype(sample(begin))> early;
  std::size_t next = begin;
  const auto run_one = [&](std::size_t offset) {
    auto result = sample(begin + offset);
    const std::scoped_lock lock(mutex);
    early.emplace(begin + offset, std::move(result));
    for (; early.contains(next); ++next) merge(early.extract(next).mapped());
  };
  parallel_for(end > begin ? end - begin : 0, run_one, progress);
}

}  // namespace isct
