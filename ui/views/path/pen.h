#pragma once

#include "ui/document/document.h"
#include "ui/figures/pane.h"

namespace isct {

/// One stroke of a drawn curve. It follows the pointer in short sides, but never crosses the curve
/// or the axis: it waits until the pointer is in reach again.
class Pen {
 public:
  Pen(Document& document, const Pane& pane) : document_(document), pane_(pane) {}

  /// Whether a press at z draws: anywhere at first, and then near the tip.
  static bool starts_at(const Curve& curve, const Pane& pane, Complex z);

  void operator()(Complex z);

 private:
  Document& document_;
  Pane pane_;
  std::optional<Complex> press_;
  bool has_begun_ = false;
};

}  // namespace isct
