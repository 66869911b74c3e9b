#pragma once

class QMenu;

namespace isct {

/// Gives each item of a menu and its submenus a letter of its own to underline, so that the
/// keyboard reaches it. An item keeps the letter that it has, unless an earlier item has that too.
void complete_mnemonics(QMenu& menu);

}  // namespace isct
