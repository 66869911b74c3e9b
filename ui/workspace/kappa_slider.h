#pragma once

#include <QAbstractSlider>

#include "ui/document/document.h"
#include "ui/figures/labels.h"

namespace isct {

/// κ from 0 to 10, with the three phases as bands and the named models as marks to click.
class KappaSlider : public QAbstractSlider {
 public:
  explicit KappaSlider(Document& document);

  /// Where a value lies on the track, and where a model's mark is.
  QPointF place_of(double kappa) const;
  QRectF mark_of(const NamedModel& model) const;

  QSize sizeHint() const override;
  QSize minimumSizeHint() const override;

 protected:
  bool event(QEvent* event) override;
  void paintEvent(QPaintEvent* event) override;
  void mousePressEvent(QMouseEvent* event) override;
  void mouseMoveEvent(QMouseEvent* event) override;
  void mouseReleaseEvent(QMouseEvent* event) override;

 private:
  QFont small_font() const;
  double row() const;
  const NamedModel* model_at(QPointF place) const;
  void move_to(double x);

  Document& document_;
  const NamedModel* hovered_ = nullptr;
};

}  // namespace isct
