#pragma once

#include <QWidget>

#include "ui/pages/figure_view.h"

namespace isct {

/// One of the window's tabs: a view above its own controls.
class Page : public QWidget {
 public:
  /// `play`, `back` and `on` are what playing and stepping mean on this page.
  struct Transport {
    QAction* play = nullptr;
    QAction* back = nullptr;
    QAction* on = nullptr;
  };

  Page(Document& document, FigureView* view, QWidget* controls, Transport transport);

  FigureView& view() const { return *view_; }
  const Transport& transport() const { return transport_; }

 private:
  FigureView* view_;
  Transport transport_;
};

/// Shows the whole picture again.
void fit_to_view(Document& document);

}  // namespace isct
