#include "core/support/parallel.h"

#include <omp.h>

#include <algorithm>
#include <atomic>

namespace isct {
namespace {

// OpenMP's own setting holds only for the thread that makes it.
std::atomic<int> chosen_thread_count = 0;

}  // namespace

void set_thread_count(int threads) { chosen_thread_count = threads; }

int thread_count() {
  const int chosen = chosen_thread_count;
  return chosen > 0 ? chosen : omp_get_max_threads();
}

void parallel_for(std::size_t count, const std::function<void(std::size_t)>& work,
                  const Progress& progress) {
  std::atomic<std::size_t> next = 0;
  std::atomic<std::size_t> done = 0;
  std::atomic_flag failed;
  std::exception_ptr failure;

  const auto take_work = [&]() noexcept {
    try {
      progress.throw_if_cancelled();
      for (std::size_t i = next++; i < count && !failed.test(); i = next++) {
        work(i);
        progress.advance(static_cast<double>(++done) / static_cast<double>(count));
      }
    } catch (...) {
      if (!failed.test_and_set()) failure = std::current_exception();
    }
  };

  if (count < 2 || omp_in_parallel() != 0) {
    take_work();
  } else {
#pragma omp parallel num_threads(thread_count()) default(none) shared(take_work)
    take_work();
  }
  if (failure) std::rethrow_exception(failure);
}

void parallel_chunks(std::size_t count, std::size_t chunk,
                     const std::function<void(std::size_t, std::size_t)>& work,
                     const Progress& progress) {
  parallel_for((count + chunk - 1) / chunk,
               [&](std::size_t i) { work(i * chunk, std::min(count, (i + 1) * chunk)); }, progress);
}

}  // namespace isct
