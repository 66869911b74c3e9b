#pragma once

#include <QDialog>

#include "ui/export/results.h"
#include "ui/jobs/job.h"
#include "ui/scene/document.h"

class QComboBox;
class QFormLayout;
class QLabel;

namespace isct {

/// Lets a user set a figure's size and style while looking at a preview. It edits a copy of the
/// scene.
class ExportDialog : public QDialog {
 public:
  /// `formats` are pairs of an ending and a name. `view_size` is that of the figure on the screen.
  ExportDialog(QWidget* parent, const QString& title, const Scene& scene, Results known,
               QSize view_size, const std::vector<std::pair<QString, QString>>& formats);
  ~ExportDialog() override;

  Document& document() { return document_; }
  QString ending() const;

  /// Adds a control below the format.
  void add_row(const QString& label, QWidget* control);

 protected:
  void keyPressEvent(QKeyEvent* event) override;

 private:
  void add_size_rows(QSize view_size);
  void update_preview();
  void show_preview(const QImage& image);

  Document document_;
  Results known_;
  QFormLayout* form_;
  QComboBox* format_;
  QLabel* preview_;
  int added_rows_ = 0;
  Job job_{Job::Kind::plain};
};

}  // namespace isct
