// The window's shortcuts, and the round of Tab.

#include <QAbstractButton>
#include <QApplication>
#include <QMenuBar>
#include <QShortcut>

#include "tests/ui/fixtures.h"

namespace isct {
namespace {

/// The keys that more than one action, button or menu would answer just now.
QString shared_keys(const QMainWindow& window) {
  QList<QKeySequence> keys;
  for (const QAction* action : window.findChildren<QAction*>()) {
    if (action->isEnabled()) keys << action->shortcuts();
  }
  for (const QShortcut* shortcut : window.findChildren<QShortcut*>()) {
    if (shortcut->isEnabled()) keys << shortcut->keys();
  }
  for (const QAbstractButton* button : window.findChildren<QAbstractButton*>()) {
    if (button->isVisible()) keys << button->shortcut();
  }
  for (const QAction* title : window.menuBar()->actions()) {
    if (window.menuBar()->isVisible()) keys << QKeySequence::mnemonic(title->text());
  }
  keys.removeIf(
      [&, all = keys](const QKeySequence& key) { return key.isEmpty() || all.count(key) == 1; });
  return QKeySequence::listToString(keys);
}

TEST(Keys, NoTwoActionsShareOne) {
  User user(small_scene());
  const auto check_each_view = [&] {
    for (const char* view : {"Ctrl+6", "Ctrl+5", "Ctrl+4", "Ctrl+3", "Ctrl+2", "Ctrl+1"}) {
      user.keys(view);
      EXPECT_EQ(shared_keys(user.window), "") << view;
    }
  };
  check_each_view();
  user.menu("l2");
  user.keys("PgUp");  // an exercise, with its button for the answer
  for (const char* next : {"F11", "Esc", "Ctrl+T"}) {
    check_each_view();
    user.keys(next);
  }
  check_each_view();
}

TEST(Keys, F5OpensTheFirstPanel) {
  User user(small_scene());
  user.keys("F5");
  EXPECT_TRUE(user.scene().dimension.shown);
}

TEST(Keys, TabGoesFromThePictureToKappaAndAlongTheStrip) {
  Scene scene = small_scene(true);
  scene.estimate.paused = true;
  for (const View view : {View::path, View::network, View::construction, View::lattice}) {
    scene.view = view;
    const User user(scene);
    for (const char* stop : {"kappa", "Sweep κ", "kappa.slider", "seed"}) {
      user.keys("Tab");
      EXPECT_EQ(QApplication::focusWidget()->objectName(), stop);
    }
  }
}

}  // namespace
}  // namespace isct
