#include "ui/controls/background_tasks.h"

#include <QLabel>
#include <QProgressDialog>
#include <QTimer>

#include "ui/controls/banner.h"
#include "ui/controls/bound.h"

#include "ui/jobs/wording.h"

namespace isct {

BackgroundTasks::BackgroundTasks(QWidget* window) : window_(window) {}

/// Calls that follow from a job wait their turn here. One may ask a question, and outlive the job.
void BackgroundTasks::later(const std::function<void()>& call) {
  QMetaObject::invokeMethod(this, call, Qt::QueuedConnection);
}

void BackgroundTasks::run(const QString& label, const Job::Work& work,
                          const std::function<void(bool)>& ended) {
  ++running_;
  auto* job = new Job(Job::Kind::plain);
  job->setParent(this);
  auto* dialog = new QProgressDialog({}, "Cancel", 0, 1000, window_);
  QLabel* text = plain_label(label);
  text->setWordWrap(true);
  dialog->setLabel(text);
  dialog->setWindowTitle("ISCT Explorer");
  dialog->setMinimumWidth(340);
  dialog->setAutoReset(false);
  QTimer::singleShot(500, dialog, &QWidget::show);

  // The work is left to end by itself, so that the GUI thread never waits for it.
  const auto stopped = std::make_shared<std::atomic<bool>>(false);
  connect(dialog, &QProgressDialog::canceled, job, [stopped] { *stopped = true; });
  connect(job, &Job::failed, this, [=, this](const QString& message) {
    *stopped = true;
    emit failed(message);
  });
  connect(job, &Job::progressed, dialog, [=, this] {
    if (!job->notice().isEmpty()) dialog->setLabelText(label + "\n\n" + as_sentence(job->notice()));
    if (job->busy()) return dialog->setValue(static_cast<int>(999 * job->fraction()));
    dialog->deleteLater();
    later([=, this] {
      job->deleteLater();
      --running_;
      if (ended) ended(!*stopped);
    });
  });
  const auto guarded = [this, stopped](const std::function<void()>& call) {
    try {
      if (!*stopped) call();
    } catch (const std::exception& error) {
      *stopped = true;
      emit failed(window_text(error));
    }
  };
  job->start([=, this](const Task& task) {
    const Progress progress{[&] { return *stopped || task.progress.cancelled(); },
                            task.progress.on_advance, task.progress.on_notice};
    try {
      work({progress, [&](const std::function<void()>& call) {
              task.deliver([=, this] { later([=] { guarded(call); }); });
            }});
    } catch (const Cancelled&) {
      return;
    }
  });
}

}  // namespace isct
