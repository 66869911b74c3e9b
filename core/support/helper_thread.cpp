#include "core/support/helper_thread.h"

#include <thread>

#include "core/support/parallel.h"

namespace isct {
namespace {

/// Polls until something holds. After some microseconds it offers the core to other threads.
template <class Condition>
void poll_until(const Condition& holds) {
  constexpr int patience = 20'000;
  for (int polls = 0; !holds();) {
    if (polls < patience) {
      ++polls;
    } else {
      std::this_thread::yield();
    }
  }
}

}  // namespace

void HelperThread::run(const std::function<void(HelperThread&)>& work) {
  HelperThread helper;
  // Items are handed out in rising order, so on one thread the helper starts when all is over.
  parallel_for(2, [&](std::size_t role) {
    if (role == 1) return helper.serve();
    try {
      work(helper);
    } catch (...) {
      helper.is_over_ = true;
      throw;
    }
    helper.is_over_ = true;
  });
}

bool HelperThread::take_item() {
  std::size_t left = unclaimed_.load(std::memory_order_relaxed);
  do {
    if (left == 0) return false;
  } while (!unclaimed_.compare_exchange_weak(left, left - 1, std::memory_order_acquire));
  call_(task_, count_ - left);
  return true;
}

void HelperThread::finish(std::size_t count) {
  std::size_t due = helped_.load(std::memory_order_relaxed) + count - 1;
  count_ = count;
  unclaimed_.store(count - 1, std::memory_order_release);
  call_(task_, 0);
  while (take_item()) --due;
  poll_until([&] { return helped_.load(std::memory_order_acquire) == due; });
}

void HelperThread::serve() {
  is_present_ = true;
  while (!is_over_) {
    poll_until([&] { return unclaimed_.load(std::memory_order_relaxed) > 0 || is_over_; });
    while (take_item()) helped_.fetch_add(1, std::memory_order_release);
  }
}

}  // namespace isct
