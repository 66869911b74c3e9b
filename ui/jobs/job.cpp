#include "ui/jobs/job.h"

#include <chrono>
#include <new>
#include <utility>

#ifdef __linux__
#include <sys/resource.h>
#endif

#include "ui/jobs/wording.h"

namespace isct {

Job::Job(Kind kind) : kind_(kind), thread_([this] { serve(); }) {}

Job::~Job() {
  {
    const std::scoped_lock lock(mutex_);
    cancelled_ = newest_.load();
    closing_ = true;
  }
  wake_.notify_one();
  thread_.join();
}

void Job::start(Work work) {
  {
    const std::scoped_lock lock(mutex_);
    waiting_ = std::move(work);
    ++newest_;
  }
  wake_.notify_one();
  busy_ = true;
  fraction_ = 0;
  notice_.clear();
  emit progressed();
}

void Job::cancel() {
  cancelled_ = newest_.load();
  if (std::exchange(busy_, false)) emit progressed();
}

void Job::serve() {
#ifdef __linux__
  // On Linux this is the niceness of one thread, and of the OpenMP threads that it starts. The idle
  // class would be lower still, but would starve the panels whenever another program is busy.
  constexpr int background_niceness = 10;
  if (kind_ == Kind::background)
    setpriority(PRIO_PROCESS, 0, getpriority(PRIO_PROCESS, 0) + background_niceness);
#endif
  for (;;) {
    std::unique_lock lock(mutex_);
    wake_.wait(lock, [this] { return closing_ || waiting_; });
    if (closing_) return;
    const Work work = std::exchange(waiting_, nullptr);
    const std::uint64_t ticket = newest_;
    lock.unlock();
    run(work, ticket);
  }
}

void Job::post(std::uint64_t ticket, bool may_be_superseded, std::function<void()> call) {
  const auto unless_stale = [=, this, call = std::move(call)] {
    if (ticket > cancelled_ && (may_be_superseded || ticket == newest_)) call();
  };
  QMetaObject::invokeMethod(this, unless_stale, Qt::QueuedConnection);
}

void Job::run(const Work& work, std::uint64_t ticket) {
  using namespace std::chrono;
  std::atomic<bool> owes_result = kind_ == Kind::interactive;
  std::atomic<steady_clock::time_point> reported = steady_clock::now();

  const auto is_cancelled = [&] {
    return ticket <= cancelled_ || (ticket != newest_ && !owes_result);
  };
  const auto report = [&](double fraction) {
    const auto now = steady_clock::now();
    if (now - reported.load() < 100ms) return;
    reported = now;
    post(ticket, false, [=, this] {
      fraction_ = fraction;
      emit progressed();
    });
  };
  const auto notify = [&](const std::string& notice) {
    post(ticket, false, [this, text = QString::fromStdString(notice)] {
      notice_ = text;
      emit progressed();
    });
  };
  const auto deliver = [&](std::function<void()> call) {
    post(ticket, owes_result.exchange(false), std::move(call));
  };

  QString failure;
  try {
    if (!is_cancelled()) work({{is_cancelled, report, notify}, deliver});
  } catch (const Cancelled&) {
    return;
  } catch (const std::exception& error) {
    failure = window_text(error);
  }
  post(ticket, false, [=, this] {
    busy_ = false;
    emit progressed();
    if (!failure.isEmpty()) emit failed(failure);
  });
}

}  // namespace isct
