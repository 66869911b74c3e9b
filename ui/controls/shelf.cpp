#include "ui/controls/shelf.h"

#include <QBoxLayout>

namespace isct {

Shelf::Shelf(QWidget* controls) : controls_(controls) {
  auto* layout = new QVBoxLayout(this);
  layout->setContentsMargins(0, 0, 0, 0);
  layout->addWidget(controls);
}

void Shelf::lift(QWidget* over) {
  if (is_lifted() == (over != nullptr)) return;
  if (over != nullptr) {
    controls_->setParent(over);
  } else {
    layout()->addWidget(controls_);
    controls_->show();
  }
  controls_->setAutoFillBackground(is_lifted());
  setVisible(!is_lifted());
}

int Shelf::floating_height() const {
  return controls_->hasHeightForWidth()
             ? controls_->heightForWidth(controls_->parentWidget()->width())
             : controls_->sizeHint().height();
}

void Shelf::float_at(QPoint corner) {
  controls_->setGeometry(corner.x(), corner.y(), controls_->parentWidget()->width() - corner.x(),
                         floating_height());
  controls_->show();
  controls_->raise();
}

}  // namespace isct
