#include "python/bindings/interruptible.h"

#include <chrono>
#include <future>
#include <utility>

#include "python/bindings/conversions.h"

namespace isct {
namespace {

bool finishes_soon(const std::future<void>& work) {
  const py::gil_scoped_release released;
  return work.wait_for(std::chrono::milliseconds(50)) == std::future_status::ready;
}

}  // namespace

Progress Interruptible::progress() {
  return {.cancelled = [this] { return is_cancelled_.load(); },
          .on_advance = [this](double fraction) { fraction_ = fraction; },
          .on_notice =
              [this](const std::string& notice) {
                const std::scoped_lock lock(mutex_);
                notices_.push_back(notice);
              }};
}

void Interruptible::run(const std::function<void()>& work) {
  std::future<void> running = std::async(std::launch::async, work);
  try {
    bool has_lasted = false;
    for (bool is_done = false; !is_done;) {
      is_done = finishes_soon(running);
      if (PyErr_CheckSignals() != 0) throw py::error_already_set();
      warn_of_notices();
      if (!is_done) py::module_::import("isct._messages").attr("advance")(fraction_.load());
      has_lasted = has_lasted || !is_done;
    }
    if (has_lasted) py::module_::import("isct._messages").attr("advance")(py::none());
  } catch (...) {
    is_cancelled_ = true;
    const py::gil_scoped_release released;  // the work may need the GIL to come to an end
    running.wait();
    throw;
  }
  running.get();
}

void Interruptible::warn_of_notices() {
  std::unique_lock lock(mutex_);
  const std::vector<std::string> notices = std::exchange(notices_, {});
  lock.unlock();
  for (const std::string& notice : notices)
    py::module_::import("isct._messages").attr("warn")(notice);
}

}  // namespace isct
