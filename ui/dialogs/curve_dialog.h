#pragma once

#include <QDialog>

#include "ui/document/curve_files.h"
#include "ui/jobs/job.h"

class QCheckBox;
class QComboBox;
class QLabel;
class QLineEdit;
class QSpinBox;

namespace isct {

/// Lets a user choose a table's columns and place its curve, while looking at a preview.
class CurveDialog : public QDialog {
 public:
  /// `table` is that of the first file.
  CurveDialog(QWidget* parent, const QStringList& paths, std::shared_ptr<Table> table);

  /// The curve in the preview. The dialog can be accepted only while there is one.
  const OpenedCurve& opened() const { return opened_; }
  Unplaceable unplaceable() const;

 private:
  QWidget* make_form();
  DomainSettings domain() const;
  CurveReading reading() const;
  void update_preview();

  QStringList paths_;
  std::shared_ptr<Table> table_;
  OpenedCurve opened_;
  QComboBox* x_;
  QComboBox* y_;
  QComboBox* curve_column_;
  QLineEdit* split_;
  QSpinBox* number_;
  std::size_t wanted_number_ = 1;  ///< a later curve is shown while this one is skipped
  QCheckBox* reverse_;
  QCheckBox* either_end_;
  QLineEdit* turn_;
  QCheckBox* mirror_;
  QComboBox* ends_;
  QComboBox* geometry_ = nullptr;
  QComboBox* domain_ = nullptr;
  QLineEdit* target_ = nullptr;
  QLineEdit* domain_size_ = nullptr;
  QLineEdit* centre_ = nullptr;
  QCheckBox* cut_;
  QLineEdit* subdivide_;
  QCheckBox* skip_;
  QLabel* preview_;
  QLabel* message_;
  QPushButton* accept_;
  Job job_{Job::Kind::plain};
};

}  // namespace isct
