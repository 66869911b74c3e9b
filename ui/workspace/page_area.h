#pragma once

#include "ui/pages/page.h"

namespace isct {

/// The middle of the window: a page for each view, under a row of tabs.
class PageArea : public QWidget {
  Q_OBJECT

 public:
  explicit PageArea(Document& document);

  const QList<Page*>& pages() const { return pages_; }
  /// The page of the scene's view.
  Page& page() const { return *pages_.at(static_cast<int>(document_.scene().view)); }
  FigureView& view() const { return page().view(); }
  Shelf& tab_row() const { return *tab_row_; }

  void add_on_top(QWidget* bar);

 signals:
  /// Says what the cursor points at, in whichever view.
  void pointed_at(const QString& text);

 private:
  Document& document_;
  QList<Page*> pages_;
  Shelf* tab_row_;
};

}  // namespace isct
