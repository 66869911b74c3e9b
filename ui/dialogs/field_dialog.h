#pragma once

#include <QDialog>

#include "ui/document/opened_field.h"
#include "ui/jobs/job.h"

class QCheckBox;
class QComboBox;
class QFormLayout;
class QLabel;
class QLineEdit;

namespace isct {

/// Lets a user say what a field's files hold and how its frames are prepared, while looking at a
/// preview.
class FieldDialog : public QDialog {
 public:
  /// It starts with the choices of the scene's field. Without files, it prepares that field's
  /// values.
  FieldDialog(QWidget* parent, Scene scene, FileList files, FieldContents contents);

  /// The field in the preview. The dialog can be accepted only while there is one.
  const OpenedField& opened() const { return opened_; }

 private:
  QComboBox* add_list(const QString& label, const char* name);
  void add_reading_rows(const FieldReading& reading);
  void add_preparation_rows(const Preparation& steps);
  FieldReading reading() const;
  Preparation preparation() const;
  void update_preview();

  Scene scene_;
  FileList files_;
  FieldContents contents_;
  OpenedField opened_;
  QFormLayout* form_;
  QComboBox* x_ = nullptr;
  QComboBox* y_ = nullptr;
  QComboBox* quantity_ = nullptr;
  QComboBox* second_ = nullptr;  ///< the other component of a velocity
  QComboBox* frame_axis_ = nullptr;
  QLineEdit* missing_ = nullptr;
  QComboBox* trend_ = nullptr;
  QCheckBox* rows_ = nullptr;
  QCheckBox* fill_ = nullptr;
  QLineEdit* aspect_ = nullptr;
  QComboBox* plateau_ = nullptr;
  QLabel* preview_;
  QLabel* message_;
  QPushButton* accept_;
  Job job_{Job::Kind::plain};
};

}  // namespace isct
