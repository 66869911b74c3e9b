#pragma once

#include <QMap>
#include <QWidget>

#include "ui/controls/background_tasks.h"
#include "ui/controls/file_dialogs.h"
#include "ui/document/document.h"
#include "ui/document/lesson.h"
#include "ui/results/results.h"

namespace isct {

/// A figure on the screen: its scene, what has been computed for it, and its size there.
struct Shown {
  Scene scene;
  Results known;
  QSize size;
};

/// Asks what to export and where, and writes it in the background.
class Exporter : public QObject {
  Q_OBJECT

 public:
  Exporter(QWidget* window, Document& document, BackgroundTasks& tasks);

  void export_figure(const Shown& shown);
  void export_data(const Shown& shown);
  void export_animation(const Shown& shown);
  void export_paper();
  void export_lesson(const Lesson& lesson, const QString& name);
  void copy_image(const Shown& shown);
  void copy_command(const Shown& shown);

 signals:
  void finished(const QString& message);
  void warned(const QString& message);

 private:
  void tell_written(const QString& path, const QString& flaw);
  void write(const Scene& scene, const Results& known, const QString& path);
  /// The scene that a dialog starts from. A caption is remembered for each kind of figure.
  Scene with_last_choices(const Scene& shown) const;
  void remember_choices(const Scene& shown, const Scene& exported);

  QWidget* window_;
  Document& document_;
  BackgroundTasks& tasks_;
  QMap<QString, std::string> captions_;
};

}  // namespace isct
