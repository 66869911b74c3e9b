#include "ui/pages/page.h"

#include <QAction>
#include <QBoxLayout>
#include <QSlider>
#include <QToolButton>

#include "ui/controls/bound.h"

namespace isct {

Page::Page(Document& document, FigureView* view, QWidget* controls, Transport transport)
    : view_(view), transport_(transport) {
  QToolButton* fit = tool_button(Icon::fit, "Fit to view", [view] { view->fit_to_view(); });
  const auto enable_fit = [=] { fit->defaultAction()->setEnabled(!view->is_fitted()); };
  follow(document, fit, [=](const Scene&) { enable_fit(); });
  connect(&view->source(), &FrameSource::updated, fit, enable_fit);
  QWidget* bar = row_of({controls, fit});
  bar->layout()->setAlignment(fit, Qt::AlignBottom);
  bar->layout()->setContentsMargins(6, 3, 6, 3);
  auto* layout = new QVBoxLayout(this);
  layout->setContentsMargins(0, 0, 0, 0);
  layout->setSpacing(0);
  layout->addWidget(view, 1);
  bar_ = new Shelf(bar);
  layout->addWidget(bar_);
  if (transport.play != nullptr)
    connect(view, &FigureView::space_pressed, transport.play, &QAction::trigger);
}

QToolButton* step_button(QAction* play, int by, const std::function<void(int)>& step) {
  QToolButton* button = tool_button(by < 0 ? Icon::step_back : Icon::step_on,
                                    by < 0 ? "One step back" : "One step on", [=] {
                                      play->setChecked(false);
                                      step(by);
                                    });
  button->setAutoRepeat(true);
  return button;
}

QSlider* scrubber_for(QAction* play, const QString& tip) {
  constexpr int notches = 10'000;
  auto* scrubber = new QSlider(Qt::Horizontal);
  scrubber->setRange(0, notches);
  scrubber->setSingleStep(notches / 200);
  scrubber->setPageStep(notches / 10);
  scrubber->setToolTip(tip);
  QObject::connect(scrubber, &QSlider::sliderPressed, play, [play] { play->setChecked(false); });
  return scrubber;
}

Page* page_with_playback(Document& document, FigureView* view, QWidget* explanation,
                         QWidget* controls, const CursorPlayback& playback) {
  QAction* play = view->make_player("Play", [=, &document](double seconds) {
    const double before = setting_named(playback.key).get(document.scene()).toDouble();
    const double cursor =
        std::min(1.0, (before == 1 ? 0 : before) + seconds / playback.seconds_for_all());
    return edit_setting(document, "playback", playback.key, cursor) && cursor < 1;
  });
  QToolButton* back = step_button(play, -1, playback.step);
  QToolButton* on = step_button(play, 1, playback.step);
  QSlider* scrubber = scrubber_for(play, playback.tip);
  bind_slider(scrubber, document, playback.key, "play cursor", scrubber->maximum());
  QWidget* buttons = row_of({tool_button(play), back, on}, 0);
  return new Page(document, view, column_of({explanation, controls, row_of({buttons, scrubber})}),
                  {play, back->defaultAction(), on->defaultAction()});
}

}  // namespace isct
