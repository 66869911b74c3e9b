#pragma once

#include <atomic>
#include <functional>
#include <mutex>
#include <optional>
#include <string>
#include <vector>

#include "core/support/progress.h"

namespace isct {

/// Runs work without the GIL, on a thread of its own, while the caller's thread watches for Ctrl+C.
///
/// OpenMP's threads end with that thread. So a process may fork between two calls, as
/// `multiprocessing` does, which would otherwise make the child hang.
class Interruptible {
 public:
  /// It is valid while this object lives.
  Progress progress();

  /// Throws what the work throws. After Ctrl+C it cancels the work, and raises KeyboardInterrupt.
  /// What the work reports meanwhile becomes a Python warning, or goes to `isct.set_progress`.
  void run(const std::function<void()>& work);

 private:
  void warn_of_notices();

  std::atomic<bool> is_cancelled_ = false;
  std::atomic<double> fraction_ = 0;
  std::mutex mutex_;
  std::vector<std::string> notices_;
};

/// What `work(progress)` returns, when it is run in that way.
template <class Work>
auto interruptibly(const Work& work) {
  Interruptible runner;
  std::optional<decltype(work(Progress()))> result;
  runner.run([&] { result = work(runner.progress()); });
  return std::move(*result);
}

}  // namespace isct
