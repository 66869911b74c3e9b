#pragma once

#include <QWidget>

#include "ui/figures/math_layout.h"

namespace isct {

/// Shows a formula in the size of its font, or as much smaller as its width asks. A formula that
/// cannot be read is shown as its TeX source, after a warning sign.
class MathLabel : public QWidget {
 public:
  MathLabel();

  /// It hides while there is no formula.
  void set_formula(const QString& tex);

  int heightForWidth(int width) const override;

 protected:
  void paintEvent(QPaintEvent* event) override;

 private:
  double scale_for(int width) const;
  QFont source_font() const;

  MathBox box_;
  QString marked_source_;  ///< empty unless the formula cannot be read
};

}  // namespace isct
