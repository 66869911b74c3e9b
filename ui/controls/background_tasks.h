#pragma once

#include <QObject>

#include "ui/jobs/job.h"

namespace isct {

/// Runs the longer things that a user asks for, such as exports, each as a job of its own. One that
/// takes a while shows its progress and can be cancelled, and the window stays live meanwhile.
class BackgroundTasks : public QObject {
  Q_OBJECT

 public:
  explicit BackgroundTasks(QWidget* window);

  /// What the work delivers may throw too, which counts as its failure.
  /// `ended` hears at last whether the work was done, and neither failed nor was cancelled.
  void run(const QString& label, const Job::Work& work,
           const std::function<void(bool is_done)>& ended = {});

  bool is_idle() const { return running_ == 0; }

 signals:
  void failed(const QString& message);

 private:
  void later(const std::function<void()>& call);

  QWidget* window_;
  int running_ = 0;
};

}  // namespace isct
