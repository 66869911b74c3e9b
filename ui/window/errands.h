#pragma once

#include <QObject>

#include "ui/jobs/job.h"

namespace isct {

/// Runs the longer things that a user asks for, such as exports, each as a job of its own. One that
/// takes a while shows its progress and can be cancelled, and the window stays live meanwhile.
class Errands : public QObject {
  Q_OBJECT

 public:
  explicit Errands(QWidget* window);

  /// What the work delivers may throw too, which counts as its failure.
  void run(const QString& label, const Job::Work& work);

  bool is_idle() const { return children().empty(); }

 signals:
  void failed(const QString& message);

 private:
  QWidget* window_;
};

}  // namespace isct
