#pragma once

#include <atomic>
#include <cstddef>
#include <functional>

namespace isct {

/// A second thread for a computation that can share out only a few microseconds of work at a time,
/// which is too little for `parallel_for`. The helper polls for work, so it answers at once. The
/// main thread never waits for work that the helper has not begun, so a busy machine costs little.
class HelperThread {
 public:
  /// Calls `work` with a helper, and throws what it throws. With one thread, or inside a
  /// `parallel_for`, there is no second thread, and `share` is a plain loop.
  static void run(const std::function<void(HelperThread&)>& work);

  /// Whether a second thread has joined. No result may depend on it.
  bool is_present() const { return is_present_.load(std::memory_order_relaxed); }

  /// Calls `task(i)` for each i below `count`, on both threads. The task must not throw.
  template <class Task>
  void share(std::size_t count, const Task& task) {
    if (count < 2 || !is_present()) {
      for (std::size_t i = 0; i < count; ++i) task(i);
      return;
    }
    task_ = &task;
    call_ = [](const void* shared, std::size_t i) { (*static_cast<const Task*>(shared))(i); };
    finish(count);
  }

 private:
  void finish(std::size_t count);
  /// Does one item if any is left, and says whether it did.
  bool take_item();
  void serve();

  // The two threads write these in turn, so they share one cache line.
  alignas(64) std::atomic<std::size_t> unclaimed_ = 0;
  std::size_t count_ = 0;
  const void* task_ = nullptr;
  void (*call_)(const void*, std::size_t) = nullptr;
  std::atomic<bool> is_over_ = false;
  std::atomic<bool> is_present_ = false;
  alignas(64) std::atomic<std::size_t> helped_ = 0;  // items that the helper has finished
};

}  // namespace isct
