#include "ui/recovery/recovery_bar.h"

#include <QBoxLayout>
#include <QLabel>
#include <QMenu>
#include <QToolButton>

#include "core/support/error.h"
#include "ui/controls/bound.h"
#include "ui/lessons/lesson_dock.h"

namespace isct {
namespace {

QString time_of(const QFileInfo& file) {
  return file.lastModified().toString("yyyy-MM-dd 'at' HH:mm:ss");
}

}  // namespace

RecoveryBar::RecoveryBar(Autosave& autosave, Document& document, SceneStore& store,
                         LessonDock& lessons, BackgroundTasks& tasks)
    : autosave_(autosave),
      document_(document),
      store_(store),
      lessons_(lessons),
      tasks_(tasks),
      text_(plain_label()) {
  setFrameShape(QFrame::StyledPanel);
  setBackgroundRole(QPalette::Highlight);
  setAutoFillBackground(true);
  text_->setObjectName("recovery.offer");
  text_->setForegroundRole(QPalette::HighlightedText);
  text_->setWordWrap(true);
  text_->setMinimumWidth(1);
  auto* layout = new QHBoxLayout(this);
  layout->setContentsMargins(10, 6, 8, 6);
  layout->addWidget(text_, 1);
  layout->addWidget(push_button("Restore", "Reopens the work as it was",
                                [this] { restore(RecoveredFile(offered_)); }));
  layout->addWidget(push_button("Not now", "The work stays under File > Recover unsaved work",
                                [this] { decline(); }));
  hide();
}

void RecoveryBar::offer_abandoned() {
  waiting_ = autosave_.abandoned_files();
  offer_next();
}

/// A file that cannot be read is reported and archived, so that it is not reported at every launch.
void RecoveryBar::read(const QString& path, const std::function<void(const RecoveredFile&)>& take) {
  tasks_.run("Reading unsaved work", [=, this](const Task& task) {
    try {
      task.deliver([take, file = RecoveredFile{path, open_recovery_file(path)}] { take(file); });
    } catch (const InputError& error) {
      task.deliver([=, this, cause = QString(error.what())] {
        const QString kept = autosave_.archive(path);
        if (isHidden()) offer_next();
        throw InputError(
            ("unsaved work could not be recovered: " + QString(cause).replace(path, kept))
                .toStdString());
      });
    }
  });
}

void RecoveryBar::offer_next() {
  hide();
  offered_ = {};
  // Another window, or the menu, may have dealt with a file meanwhile.
  waiting_.removeIf([](const QFileInfo& file) { return !QFileInfo::exists(file.filePath()); });
  if (waiting_.empty()) return;
  const QFileInfo next = waiting_.takeFirst();
  read(next.filePath(), [this, time = time_of(next)](const RecoveredFile& file) {
    offered_ = file;
    text_->setText("ISCT Explorer did not close properly. Restore " + file.work.description() +
                   ", from " + time + "?");
    show();
  });
}

void RecoveryBar::restore(const RecoveredFile& file) {
  const UnsavedWork& work = file.work;
  const auto retry = [=, this] { restore(file); };
  if (work.lessons.talk && !lessons_.talk().may_discard(retry)) return;
  if (!(work.scene ? store_.may_leave(retry) : store_.may_leave_step(retry))) return;
  if (work.scene) {
    // No real scene has zero steps, so this one counts as unsaved until it is saved.
    const Scene unknown{.curve = {.steps = 0}};
    document_.replace("recovery", *work.scene, {work.scene_path, unknown, work.scene_written});
  }
  lessons_.restore(work.lessons);
  autosave_.archive(file.path);
  emit finished("Restored " + work.description() + ".");
  if (file.path == offered_.path) offer_next();
}

void RecoveryBar::decline() {
  autosave_.archive(offered_.path);
  emit finished("The work is kept under File > Recover unsaved work.");
  offer_next();
}

void RecoveryBar::list_in(QMenu& menu) {
  menu.clear();
  for (const QFileInfo& file : autosave_.abandoned_files() + autosave_.archived_files()) {
    const QString number =
        QString(menu.actions().size() < 9 ? "&%1  " : "%1  ").arg(menu.actions().size() + 1);
    menu.addAction(number + "The work of " + time_of(file), this, [=, this] {
      read(file.filePath(), [this](const RecoveredFile& found) { restore(found); });
    });
  }
  if (menu.isEmpty()) menu.addAction("There is nothing to recover")->setEnabled(false);
}

}  // namespace isct
