#pragma once

#include <cstddef>
#include <functional>

#include "core/support/progress.h"

namespace isct {

/// Sets how many threads computations use from now on. Zero, the default, leaves it to OpenMP.
/// No result depends on it.
void set_thread_count(int threads);
int thread_count();

/// Calls `work(i)` for each i below `count` on OpenMP threads, handing the i out in rising order.
/// The first exception stops the loop and is thrown on. Inside another such loop it runs serially.
void parallel_for(std::size_t count, const std::function<void(std::size_t)>& work,
                  const Progress& progress = {});

/// Calls `work(begin, end)` for consecutive ranges of `chunk` items that cover [0, count).
void parallel_chunks(std::size_t count, std::size_t chunk,
                     const std::function<void(std::size_t, std::size_t)>& work,
                     const Progress& progress = {});

}  // namespace isct
