#pragma once

#include <QDialog>

#include "ui/controls/bound.h"
#include "ui/document/document.h"
#include "ui/jobs/job.h"
#include "ui/results/results.h"

class QComboBox;
class QFormLayout;
class QLabel;

namespace isct {

struct ExportFormats {
  QString key;  ///< under which QSettings keeps the last choice
  std::vector<std::pair<QString, QString>> choices;  ///< an ending and a name
};

/// Lets a user set a figure's size and style while looking at a preview. It edits a copy of the
/// scene.
class ExportDialog : public QDialog {
 public:
  /// `view_size` is that of the figure on the screen.
  ExportDialog(QWidget* parent, const QString& title, const Scene& scene, Results known,
               QSize view_size, const ExportFormats& formats);
  ~ExportDialog() override;

  Document& document() { return document_; }
  /// The ending of each format, the chosen one first.
  QStringList endings() const;

 protected:
  QComboBox* format_box() const { return format_; }
  /// Adds a control below the format.
  void add_row(const QString& label, QWidget* control);

  void keyPressEvent(QKeyEvent* event) override;

 private:
  void add_size_rows(QSize view_size);
  void add_colour_rows();
  void add_style_rows();
  bool is_web_page() const;
  void update_preview();
  void show_preview(const QImage& image);

  Document document_;
  Results known_;
  QFormLayout* form_;
  QComboBox* format_;
  QLabel* preview_;
  QLabel* printed_ = quiet_label();
  QPushButton* accept_;
  int added_rows_ = 0;
  Job job_{Job::Kind::plain};
};

}  // namespace isct
