#include "ui/controls/mnemonics.h"

#include <QMenu>

namespace isct {

void complete_mnemonics(QMenu& menu) {
  QString taken;
  QList<QAction*> lacking;
  for (QAction* action : menu.actions()) {
    if (QMenu* inner = QMenu::menuInAction(action)) complete_mnemonics(*inner);
    if (action->isSeparator()) continue;
    const qsizetype mark = action->text().indexOf('&');
    const QString letter = mark < 0 ? QString() : action->text().mid(mark + 1, 1);
    if (taken.contains(letter, Qt::CaseInsensitive)) {
      lacking << action;
    } else {
      taken += letter;
    }
  }
  // A short text has few letters to choose from, so it chooses first.
  std::ranges::stable_sort(lacking, {},
                           [](const QAction* action) { return action->text().size(); });
  for (QAction* action : lacking) {
    QString text = action->text().remove('&');
    const auto free = std::find_if(text.cbegin(), text.cend(), [&](QChar letter) {
      return letter.unicode() < 128 && letter.isLetterOrNumber() &&
             !taken.contains(letter, Qt::CaseInsensitive);
    });
    if (action->shortcut().isEmpty() && free != text.cend()) {
      taken += *free;
      text.insert(free - text.cbegin(), '&');
    }
    action->setText(text);
  }
}

}  // namespace isct
