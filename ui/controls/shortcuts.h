#pragma once

#include <QObject>

namespace isct {

/// While the owner lives, a shortcut with Ctrl works in text fields too, although the platform may
/// give the same keys to editing, as X11 does with Ctrl+E. A field keeps those of the clipboard and
/// of its history, and all keys that are no shortcut.
void put_shortcuts_before_editing(QObject& owner);

}  // namespace isct
