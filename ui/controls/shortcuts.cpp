#include "ui/controls/shortcuts.h"

#include <QCoreApplication>
#include <QKeyEvent>
#include <algorithm>
#include <array>

namespace isct {
namespace {

/// Hides the event with which a field would claim a shortcut's keys.
class ShortcutFilter : public QObject {
 public:
  using QObject::QObject;

  bool eventFilter(QObject* watched, QEvent* event) override {
    if (event->type() != QEvent::ShortcutOverride || !watched->isWidgetType()) return false;
    const auto* key = static_cast<QKeyEvent*>(event);
    constexpr std::array kept = {QKeySequence::Copy, QKeySequence::Cut, QKeySequence::Paste,
                                 QKeySequence::Undo, QKeySequence::Redo};
    return key->modifiers().testFlag(Qt::ControlModifier) &&
           std::ranges::none_of(kept, [key](auto standard) { return key->matches(standard); });
  }
};

}  // namespace

void put_shortcuts_before_editing(QObject& owner) {
  QCoreApplication::instance()->installEventFilter(new ShortcutFilter(&owner));
}

}  // namespace isct
