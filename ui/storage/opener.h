#pragma once

#include "ui/document/ensemble.h"
#include "ui/document/opened_field.h"
#include "ui/document/opened_file.h"
#include "ui/storage/scene_store.h"

class QMenu;

namespace isct {

/// Reads scenes, lessons, drivers, curves and fields in the background, asks whatever their files
/// leave open, and takes them into a document.
class Opener : public QObject {
  Q_OBJECT

 public:
  Opener(QWidget* window, Document& document, SceneStore& store, BackgroundTasks& tasks);

  /// Reads a file, and takes it if it is sound.
  void open(const QString& path);
  void take(const OpenedFile& file);
  /// Opens several files or a folder as curves or as fields, whichever they hold.
  void open_many(const QStringList& paths);

  void ask_and_open(const QString& title, const QString& filters);
  void ask_for_driver();
  void ask_for_curves();
  void ask_for_fields();
  /// Lets the user change what the scene's field is read as, and how it is prepared.
  void prepare_field();

  void list_recent_in(QMenu& menu);

 signals:
  void lesson_opened(const isct::OpenedFile& file);
  void finished(const QString& message);

 private:
  /// Does nothing without a path, as after a question that was cancelled.
  void read(const QStringList& paths, const Job::Work& work);
  void open_curves(const QStringList& paths);
  void open_fields(const QStringList& paths);
  void ask_about_field(const Scene& scene, const FileList& files, const FieldContents& contents);
  void take_field(const OpenedField& opened);
  void take_curves(const FileList& files, const std::shared_ptr<Table>& table);
  void measure_curves(const FileList& files, Unplaceable unplaceable);
  void tell_of(const FileList& files, const QString& news);

  QWidget* window_;
  Document& document_;
  SceneStore& store_;
  BackgroundTasks& tasks_;
};

}  // namespace isct
