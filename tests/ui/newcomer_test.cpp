#include <QListWidget>
#include <QMenuBar>
#include <QSettings>
#include <QTest>
#include <QTextBrowser>

#include "tests/ui/fixtures.h"
#include "ui/help/gallery.h"
#include "ui/kinds/source.h"
#include "ui/kinds/view.h"

namespace isct {
namespace {

TEST(WelcomeCard, ComesAtTheFirstLaunchOnlyAndFromTheHelpMenu) {
  QSettings().remove("welcomed");
  for (const bool is_first : {true, false}) {
    User user(small_scene());
    user.window.restore_last_state();
    QCoreApplication::processEvents();
    EXPECT_EQ(user.shows("welcome"), is_first);
    user.menu("hf");
    EXPECT_THAT(user.text("welcome.text"), says("(SLE)"));
  }
}

TEST(WelcomeCard, EachOfferLeadsWhereItSays) {
  User user(small_scene());
  user.menu("hf");
  user.click("Zoom without end");
  EXPECT_EQ(user.scene().curve.driver, DriverKind::brownian);
  user.click("Draw a curve");
  EXPECT_EQ(user.scene().curve.driver, DriverKind::drawn);
  user.click("Drag κ");
  EXPECT_EQ(user.scene().curve.driver, DriverKind::walk);
  EXPECT_TRUE(user.widget("kappa.slider").hasFocus());
  user.click("Take the course");
  EXPECT_EQ(user.text("lesson.title"), "A fractal from coin tosses");
  EXPECT_FALSE(user.shows("welcome"));
}

TEST(Gallery, DrawsEveryThumbnailAndOneClickOpensASceneThatUndoTakesBack) {
  User user(small_scene());
  user.expect<QDialog>([&](QDialog& dialog) {
    auto& list = dynamic_cast<QListWidget&>(user.widget("gallery", &dialog));
    EXPECT_EQ(list.count(), 16);
    const auto is_blank = [&](int row) {
      const QImage image = list.item(row)->icon().pixmap(200).toImage();
      return image.convertToFormat(QImage::Format_Indexed8).colorCount() < 3;
    };
    for (int row = 0; row < list.count(); ++row) wait_until([&] { return !is_blank(row); });
    User::click(*list.viewport(), list.visualItemRect(list.item(1)).center());
  });
  user.keys("Ctrl+G");
  EXPECT_EQ(differences(user.scene(), gallery_scenes()[1].scene), "");
  user.window.activateWindow();
  wait_until([&] { return user.window.isActiveWindow(); });
  user.keys("Ctrl+Z");
  EXPECT_EQ(differences(user.scene(), small_scene()), "");
}

TEST(Manual, OpensAtThePageOfThePresentViewAndSearchesTheOthers) {
  Scene scene = small_scene();
  scene.view = View::lattice;
  scene.estimate.radius = scene.lattice.radius = 8;
  User user(scene);
  user.keys("F1");
  const auto& text = dynamic_cast<QTextBrowser&>(user.widget("manual.text"));
  EXPECT_TRUE(text.toPlainText().startsWith("Lattice models"));
  user.type("manual.find", "vcpkg is not in the manual");
  EXPECT_TRUE(text.toPlainText().startsWith("Lattice models"));
  user.type("manual.find", "includegraphics");
  EXPECT_TRUE(text.toPlainText().startsWith("Figures"));
  EXPECT_EQ(text.textCursor().selectedText(), "includegraphics");
}

TEST(Manual, HasThePageOfEveryViewAndSource) {
  QStringList pages;
  for (const ViewKind* view : views) pages << view->manual_page({});
  for (const Source* source : sources) pages << source->manual_page;
  for (const QString& page : pages)
    EXPECT_TRUE(QFileInfo(":/docs/" + page.section('#', 0, 0)).isFile()) << page.toStdString();
}

TEST(Keys, SetKappaAndTheSeed) {
  User user(small_scene());
  for (const char* keys : {"Ctrl+Up", "Ctrl+Up", "Ctrl+Down"}) user.keys(keys);
  EXPECT_EQ(user.scene().curve.kappa, 6.1);
  for (const char* keys : {"Ctrl+L", "3", "Return", "Ctrl+Shift+L", "7", "Return"}) user.keys(keys);
  EXPECT_EQ(user.scene().curve.kappa, 3);
  EXPECT_EQ(user.scene().curve.seed, 7);
}

void expect_a_key_for_each_item(const QMenu& menu) {
  QSet<QKeySequence> taken;
  for (QAction* action : menu.actions()) {
    if (action->isSeparator()) continue;
    const QKeySequence letter = QKeySequence::mnemonic(action->text());
    EXPECT_FALSE(letter.isEmpty() && action->shortcut().isEmpty()) << action->text().toStdString();
    EXPECT_FALSE(taken.contains(letter)) << action->text().toStdString();
    if (!letter.isEmpty()) taken << letter;
    if (const QMenu* submenu = QMenu::menuInAction(action)) expect_a_key_for_each_item(*submenu);
  }
}

TEST(Keys, ReachEveryItemOfTheMenus) {
  User user(small_scene());
  for (QAction* title : user.window.menuBar()->actions())
    expect_a_key_for_each_item(*QMenu::menuInAction(title));
}

}  // namespace
}  // namespace isct
