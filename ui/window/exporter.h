#pragma once

#include <QMap>
#include <QWidget>

#include "ui/controls/background_tasks.h"
#include "ui/document/document.h"
#include "ui/document/lesson.h"
#include "ui/results/results.h"

namespace isct {

class PageArea;
class Panel;
class PanelLayout;

/// Exports what the window shows: asks how and where, and writes it in the background. A `chart`
/// that is null stands for the figure that has the picture's room.
class Exporter : public QObject {
  Q_OBJECT

 public:
  Exporter(QWidget* window, Document& document, BackgroundTasks& tasks, const PageArea& pages,
           const PanelLayout& panels);

  void export_figure(const Panel* chart = nullptr);
  void export_data(const Panel* chart = nullptr);
  /// Writes the view's CSV with one setting switched on.
  void export_table(const QString& key);
  void export_animation();
  void export_paper();
  void export_lesson(const Lesson& lesson, const QString& name);
  void copy_image();
  void copy_command(const Panel* chart = nullptr);

 signals:
  void finished(const QString& message);
  void warned(const QString& message);

 private:
  /// A figure on the screen: its scene, what has been computed for it, and its size there.
  struct Shown {
    Scene scene;
    Results known;
    QSize size;
  };

  Shown shown_view() const;
  Shown shown_figure(const Panel* chart = nullptr) const;
  void tell_written(const QString& path, const QString& flaw);
  void write(const Scene& scene, const Results& known, const QString& path);
  /// The scene that a dialog starts from. A caption is remembered for each kind of figure.
  Scene with_last_choices(const Scene& shown) const;
  void remember_choices(const Scene& shown, const Scene& exported);

  QWidget* window_;
  Document& document_;
  BackgroundTasks& tasks_;
  const PageArea& pages_;
  const PanelLayout& panels_;
  QMap<QString, std::string> captions_;
};

}  // namespace isct
