#pragma once

#include <QWidget>

namespace isct {

/// The place of some controls in a layout. They can be lifted off it, to float over something else.
class Shelf : public QWidget {
 public:
  explicit Shelf(QWidget* controls);

  QWidget& controls() const { return *controls_; }
  bool is_lifted() const { return controls_->parentWidget() != this; }

  /// Makes the controls a hidden child of `over`, and gives up their room. Null puts them back.
  void lift(QWidget* over);

  /// The height that the controls need at the width of what they float over.
  int floating_height() const;

  /// Shows lifted controls from this corner to the right edge of what they float over.
  void float_at(QPoint corner);

 private:
  QWidget* controls_;
};

}  // namespace isct
