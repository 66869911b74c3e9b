#pragma once

#include <QWidget>

#include "ui/lessons/math_layout.h"

namespace isct {

/// Shows a formula in the size of its font, or as much smaller as its width asks.
class MathLabel : public QWidget {
 public:
  MathLabel();

  /// It hides while there is no formula. Throws InputError.
  void set_formula(const QString& tex);

  int heightForWidth(int width) const override;

 protected:
  void paintEvent(QPaintEvent* event) override;

 private:
  double scale_for(int width) const;

  MathBox box_;
};

}  // namespace isct
