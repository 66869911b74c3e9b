#include "ui/controls/wrapping_row.h"

#include <QLayout>

namespace isct {
namespace {

class WrappingLayout : public QLayout {
 public:
  using QLayout::QLayout;
  ~WrappingLayout() override { qDeleteAll(items_); }
  Q_DISABLE_COPY_MOVE(WrappingLayout)

  void addItem(QLayoutItem* item) override { items_ << item; }
  int count() const override { return static_cast<int>(items_.size()); }
  QLayoutItem* itemAt(int index) const override { return items_.value(index); }
  QLayoutItem* takeAt(int index) override {
    return itemAt(index) != nullptr ? items_.takeAt(index) : nullptr;
  }

  QSize minimumSize() const override {
    QSize largest(0, 0);
    for (const QLayoutItem* item : items_) largest = largest.expandedTo(item->sizeHint());
    return largest;
  }

  QSize sizeHint() const override { return extent(QWIDGETSIZE_MAX); }
  Qt::Orientations expandingDirections() const override { return {}; }
  bool hasHeightForWidth() const override { return true; }
  int heightForWidth(int width) const override { return extent(width).height(); }

  void setGeometry(const QRect& rect) override {
    QLayout::setGeometry(rect);
    for (const auto& [item, place] : places(rect.width()))
      item->setGeometry(place.translated(rect.topLeft()));
  }

 private:
  std::vector<std::pair<QLayoutItem*, QRect>> places(int width) const {
    const int line = minimumSize().height();
    std::vector<std::pair<QLayoutItem*, QRect>> all;
    QPoint corner;
    for (QLayoutItem* item : items_) {
      if (item->isEmpty()) continue;
      const QSize size(item->sizeHint().width(), line);
      if (corner.x() > 0 && corner.x() + size.width() > width)
        corner = {0, corner.y() + line + spacing() / 2};
      all.emplace_back(item, QRect(corner, size));
      corner.rx() += size.width() + spacing();
    }
    return all;
  }

  QSize extent(int width) const {
    QRect whole;
    for (const auto& [item, place] : places(width)) whole |= place;
    return whole.size();
  }

  QList<QLayoutItem*> items_;
};

}  // namespace

QWidget* wrapping_row_of(std::initializer_list<QWidget*> widgets) {
  auto* row = new QWidget;
  auto* layout = new WrappingLayout(row);
  layout->setContentsMargins(0, 0, 0, 0);
  layout->setSpacing(8);
  for (QWidget* widget : widgets) layout->addWidget(widget);
  return row;
}

}  // namespace isct
