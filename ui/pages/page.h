#pragma once

#include <QWidget>

#include "ui/controls/shelf.h"
#include "ui/pages/figure_view.h"

class QSlider;
class QToolButton;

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
  Shelf& bar() const { return *bar_; }
  const Transport& transport() const { return transport_; }

 private:
  FigureView* view_;
  Shelf* bar_;
  Transport transport_;
};

/// A button that stops the playback and takes a step, again and again while it is held.
QToolButton* step_button(QAction* play, int by, const std::function<void(int)>& step);

/// A slider over the playback, from 0 to its maximum, that stops the playback when it is pressed.
QSlider* scrubber_for(QAction* play, const QString& tip);

/// Playback by a setting that runs from 0 to 1.
struct CursorPlayback {
  const char* key;
  QString tip;
  std::function<double()> seconds_for_all;
  std::function<void(int by)> step;
};

/// A page that has an explanation, the view's own controls, and then those of the playback.
Page* page_with_playback(Document& document, FigureView* view, QWidget* explanation,
                         QWidget* controls, const CursorPlayback& playback);

}  // namespace isct
