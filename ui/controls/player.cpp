#include "ui/controls/player.h"

#include "ui/controls/icons.h"

namespace isct {

Player::Player(Document& document, const QString& label, QObject* parent,
               std::function<bool(double)> advance)
    : QAction(isct::icon(Icon::play), label, parent) {
  setCheckable(true);
  setIconVisibleInMenu(false);
  timer_.setTimerType(Qt::PreciseTimer);
  connect(&timer_, &QTimer::timeout, this, [this, advance = std::move(advance)] {
    constexpr double longest_frame = 0.1;
    if (!advance(std::min(longest_frame, static_cast<double>(clock_.restart()) / 1000)))
      setChecked(false);
  });
  connect(this, &QAction::toggled, this, [this, &document](bool on) {
    setIcon(isct::icon(on ? Icon::pause : Icon::play));
    gesture_.reset();
    timer_.stop();
    if (!on) return;
    gesture_.emplace(document);
    clock_.start();
    timer_.start(16);
  });
  connect(&document, &Document::replaced, this, [this] { setChecked(false); });
}

}  // namespace isct
