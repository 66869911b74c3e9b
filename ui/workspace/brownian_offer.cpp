#include "ui/workspace/brownian_offer.h"

#include <QEvent>
#include <QToolButton>

#include "ui/controls/bound.h"
#include "ui/kinds/source.h"
#include "ui/kinds/view.h"
#include "ui/settings/settings.h"

namespace isct {
namespace {

bool should_touch(const Scene& scene) {
  const bool needs_contact =
      scene.curve.kappa > 4 || scene.path.fill == Fill::hull || scene.path.show_outer;
  return needs_contact && source_of(scene.curve).leaves_gaps &&
         kind_of(scene.view).topic.use_of(setting_named("driver")) != nullptr;
}

class BrownianOffer : public QToolButton {
 public:
  BrownianOffer(Document& document, QTabBar& tabs) : QToolButton(&tabs), tabs_(tabs) {
    setObjectName("driver.offer");
    setFocusPolicy(Qt::TabFocus);
    setToolTip(
        "A walk only approaches SLE, so its curve keeps clear of the axis and of itself. The "
        "Brownian source refines its steps until no gap is wider than the tolerance.");
    connect(this, &QToolButton::clicked, [&document] {
      document.edit("driver", [](Scene& scene) { take_driver(scene, DriverKind::brownian); });
    });
    follow(document, this, [this](const Scene& scene) {
      const bool is_wanted = should_touch(scene);
      if (std::exchange(is_wanted_, is_wanted) != is_wanted) place();
    });
    tabs.installEventFilter(this);
    place();
  }

 private:
  bool eventFilter(QObject* /*watched*/, QEvent* event) override {
    if (event->type() == QEvent::Resize) place();
    return false;
  }

  /// Takes the longest text that fits.
  void place() {
    const int room = tabs_.width() - tabs_.tabRect(tabs_.count() - 1).right() - 6;
    for (const char* words : {"A walk only approaches SLE: show the Brownian curve",
                              "Only nearly SLE: show true SLE", "Show true SLE", "True SLE"}) {
      setText(words);
      if (sizeHint().width() <= room) break;
    }
    const int wide = sizeHint().width();
    setGeometry(tabs_.width() - wide, 0, wide, tabs_.height() - 2);
    setVisible(is_wanted_ && wide <= room);
  }

  QTabBar& tabs_;
  bool is_wanted_ = false;
};

}  // namespace

void add_brownian_offer(Document& document, QTabBar& tabs) { new BrownianOffer(document, tabs); }

}  // namespace isct
