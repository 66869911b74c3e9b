#include "ui/controls/file_dialogs.h"

#include <QFileDialog>
#include <QSettings>

#include "ui/controls/question.h"

namespace isct {
namespace {

QString last_folder() { return QSettings().value("folder").toString(); }

QString remembering_folder(const QString& path) {
  if (!path.isEmpty()) QSettings().setValue("folder", QFileInfo(path).absolutePath());
  return path;
}

bool may_replace(QWidget* window, const QStringList& files) {
  if (files.empty()) return true;
  const QString first = QFileInfo(files.front()).fileName();
  const QString question =
      files.size() == 1
          ? first + " already exists. Replace it?"
          : QString("%1 files already exist, from %2 to %3. Replace them?")
                .arg(QString::number(files.size()), first, QFileInfo(files.back()).fileName());
  return ask(window, question, QMessageBox::Yes, QMessageBox::Cancel) == QMessageBox::Yes;
}

}  // namespace

QString ask_where_to_write(QWidget* window, const QString& title, const QString& stem,
                           const QStringList& endings, const FilesReplaced& replaced) {
  QFileDialog dialog(window, title, last_folder());
  QStringList filters;
  for (const QString& ending : endings) filters << ending.toUpper() + " (*." + ending + ")";
  dialog.setNameFilters(filters);
  dialog.setAcceptMode(QFileDialog::AcceptSave);
  // Qt takes the 5 of "kappa2.5" for an ending, and so would ask about the wrong file.
  dialog.setOption(QFileDialog::DontConfirmOverwrite);
  dialog.selectFile(stem + '.' + endings.front());
  while (dialog.exec() == QDialog::Accepted) {
    QString path = dialog.selectedFiles().front();
    if (!endings.contains(ending_of(path))) {
      if (!path.endsWith('.')) path += '.';
      path += endings.value(filters.indexOf(dialog.selectedNameFilter()), endings.front());
    }
    if (may_replace(window, replaced(path))) return remembering_folder(path);
  }
  return {};
}

QString ask_for_folder(QWidget* window, const QString& title, const FilesReplaced& replaced) {
  for (;;) {
    QString folder = QFileDialog::getExistingDirectory(window, title, last_folder());
    if (folder.isEmpty() || may_replace(window, replaced(folder))) return folder;
  }
}

QString ask_what_to_open(QWidget* window, const QString& title, const QString& filters) {
  return remembering_folder(
      QFileDialog::getOpenFileName(window, title, last_folder(), filters + ";;All files (*)"));
}

QStringList ask_which_to_open(QWidget* window, const QString& title, const QString& filters) {
  QStringList paths =
      QFileDialog::getOpenFileNames(window, title, last_folder(), filters + ";;All files (*)");
  remembering_folder(paths.value(0));
  return paths;
}

}  // namespace isct
