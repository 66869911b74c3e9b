#pragma once

#include <QObject>
#include <atomic>
#include <condition_variable>
#include <functional>
#include <mutex>
#include <thread>

#include "core/support/progress.h"

namespace isct {

/// What a job's work is given. The work must not point into its owner: all that it has to say goes
/// through `deliver`, whose argument runs on the GUI thread unless it is stale by then.
struct Task {
  Progress progress;
  std::function<void(std::function<void()>)> deliver;
};

/// Runs one piece of work at a time on a thread of its own. Newer work supersedes older.
class Job : public QObject {
  Q_OBJECT

 public:
  enum class Kind {
    /// Superseded work may still deliver its first result, which must come quickly. So a drag
    /// that never pauses still gets frames.
    interactive,
    /// Superseded work stops at once, and nothing more of it is heard.
    plain,
    /// As `plain`, and it yields the processor to the other kinds.
    background,
  };
  using Work = std::function<void(const Task&)>;

  explicit Job(Kind kind);
  ~Job() override;

  void start(Work work);
  void cancel();

  /// Whether the newest work has yet to end, as far as the GUI thread has heard.
  bool busy() const { return busy_; }
  double fraction() const { return fraction_; }
  /// The latest notice of the newest work, such as how long it will take. Usually empty.
  const QString& notice() const { return notice_; }

 signals:
  void progressed();  ///< `busy`, `fraction` or `notice` has changed
  void failed(const QString& message);

 private:
  void serve();
  void run(const Work& work, std::uint64_t ticket);
  void post(std::uint64_t ticket, bool may_be_superseded, std::function<void()> call);

  const Kind kind_;
  std::atomic<std::uint64_t> newest_ = 0;     // the ticket of the work last started
  std::atomic<std::uint64_t> cancelled_ = 0;  // all tickets up to this one
  bool busy_ = false;
  double fraction_ = 0;
  QString notice_;

  std::mutex mutex_;
  std::condition_variable wake_;
  Work waiting_;
  bool closing_ = false;
  std::thread thread_;
};

}  // namespace isct
