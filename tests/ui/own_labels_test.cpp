// The user's own labels and arrows.

#include <QApplication>
#include <QContextMenuEvent>
#include <QInputDialog>
#include <QMenu>
#include <QTest>

#include "tests/support/checks.h"
#include "tests/support/program.h"
#include "tests/support/user.h"
#include "tests/ui/figure_text.h"
#include "tests/ui/fixtures.h"
#include "ui/document/scene_file.h"

namespace isct {
namespace {

/// Picks an item of the picture's context menu by its letter.
void use_menu(User& user, QPointF place, char letter) {
  QContextMenuEvent event(QContextMenuEvent::Mouse, place.toPoint(),
                          user.view().mapToGlobal(place.toPoint()));
  QApplication::sendEvent(&user.view(), &event);
  ASSERT_NE(QApplication::activePopupWidget(), nullptr);
  QTest::keyClick(QApplication::activePopupWidget(), letter);
}

TEST(OwnLabels, AreAddedDraggedAndRemovedWithTheMouse) {
  User user(small_scene());
  user.settle();
  user.expect<QInputDialog>([](QDialog& dialog) {
    dynamic_cast<QInputDialog&>(dialog).setTextValue("the start");
    dialog.accept();
  });
  use_menu(user, user.place_of({0, 0.5}), 'a');
  user.settle();
  ASSERT_EQ(user.scene().labels.size(), 1);
  const Label added = user.scene().labels[0];
  EXPECT_EQ(added.text, "the start");
  EXPECT_TRUE(is_near(added.arrow_to.value_or(9), {0, 0.5}, 0.02));

  User::drag(user.view(), user.place_of({0, 0.5}), user.place_of({0.2, 0.3}));
  user.settle();
  EXPECT_TRUE(is_near(user.scene().labels[0].arrow_to.value_or(9), {0.2, 0.3}, 0.02));
  EXPECT_FALSE(user.scene().path.viewport);
  use_menu(user, user.place_of(added.at), 'r');
  EXPECT_TRUE(user.scene().labels.empty());
  user.window.activateWindow();
  wait_until([&] { return user.window.isActiveWindow(); });
  user.keys("Ctrl+Z");
  user.keys("Ctrl+Z");
  EXPECT_EQ(user.scene().labels, std::vector{added});
}

TEST(OwnLabels, FromFlagsStayTextAndAreOnTheirOwnFigureAlone) {
  const Sandbox sandbox;
  const Outcome outcome = sandbox.run(
      "isct path --steps 100 --label '0,0.5,<b>one, two</b>' --arrow '0;0,2;0,1;0,4' -o a.svg");
  ASSERT_EQ(outcome.errors, "");
  Scene scene = open_scene(sandbox.path("a.svg"));
  EXPECT_EQ(scene.labels, (std::vector<Label>{{"<b>one, two</b>", {0, 0.5}, {}, "path"},
                                              {"", {0, 0.2}, Complex(0.1, 0.4), "path"}}));
  EXPECT_THAT(figure_text(scene), says("<b>one, two</b>"));
  scene.view = View::network;
  EXPECT_THAT(figure_text(scene), testing::Not(says("one, two")));
}

TEST(OwnLabels, AMistakeIsNamed) {
  const Sandbox sandbox;
  for (const auto& [flag, message] : {std::pair("--label 0,1", "X,Y,TEXT"),
                                      {"--label 0,1,", "X,Y,TEXT"},
                                      {"--label a,1,text", "not 'a'"},
                                      {"--arrow 0,1,2", "X,Y,X,Y"}}) {
    const Outcome outcome = sandbox.run(QString("isct path -o a.png ") + flag);
    EXPECT_EQ(outcome.status, 2);
    EXPECT_THAT(outcome.errors, says(message));
  }
  const auto said = [&](const QString& flags) {
    return sandbox.run("isct path --steps 9 -o a.png " + flags).errors;
  };
  EXPECT_THAT(said("--set path.viewport=0,0,1,1 --label 0,99,far"), says("0,99 is not all within"));
  EXPECT_THAT(said(R"(--label '0,1,$\foo$')"), says("shows a formula as typed"));
}

TEST(OwnLabels, AnExportMakesRoomForThem) {
  Scene scene = small_scene();
  scene.style.crop = true;
  scene.labels = {{"in the margin", {-6, 3}}};
  EXPECT_THAT(figure_text(scene), says("in the margin"));
}

}  // namespace
}  // namespace isct
