#include "ui/controls/saver.h"

#include <QFileInfo>

#include "ui/controls/bound.h"
#include "ui/controls/question.h"
#include "ui/document/files.h"

namespace isct {

void commit_typed_value(const QWidget& window) {
  if (auto* field = dynamic_cast<TextField*>(window.focusWidget())) emit field->editingFinished();
}

bool Saver::defers(const Then& retry) {
  if (is_saving_) waiting_.push_back(retry);
  return is_saving_;
}

bool Saver::may_replace(const QString& path, const QDateTime& written) const {
  const QFileInfo file(path);
  return !file.exists() || file.lastModified() == written ||
         ask(window_,
             file.fileName() + " has been changed by another window or program. Replace it?",
             QMessageBox::Yes, QMessageBox::Cancel) == QMessageBox::Yes;
}

bool Saver::may_discard(bool is_modified, const QString& name,
                        const std::function<void(const Then&)>& save, const Then& retry) {
  if (defers(retry)) return false;
  if (!is_modified) return true;
  const auto answer = ask(window_, "Save the changes to " + name + "?",
                          QMessageBox::Save | QMessageBox::Discard, QMessageBox::Save);
  if (answer == QMessageBox::Save) save(retry);
  return answer == QMessageBox::Discard;
}

void Saver::write(const QString& path, const std::function<QByteArray()>& bytes,
                  const std::function<void(const QDateTime&)>& done, const Then& then) {
  is_saving_ = true;
  if (then) waiting_.push_back(then);
  const auto work = [=](const Task& task) {
    check_destination(path);
    const QByteArray content = bytes();
    task.progress.throw_if_cancelled();
    write_file(path, content);
    task.deliver([done, written = QFileInfo(path).lastModified()] { done(written); });
  };
  tasks_.run("Saving " + QFileInfo(path).fileName(), work, [this](bool is_done) {
    is_saving_ = false;
    for (const Then& call : std::exchange(waiting_, {})) {
      if (is_done) call();
    }
  });
}

}  // namespace isct
