#include <QApplication>
#include <QClipboard>
#include <QComboBox>
#include <QLabel>
#include <QMenuBar>
#include <QProgressDialog>
#include <QPushButton>

#include "tests/support/images.h"
#include "tests/ui/fixtures.h"
#include "ui/controls/appearance.h"
#include "ui/dialogs/export_dialog.h"

namespace isct {
namespace {

void press_export(QDialog& dialog) {
  QPushButton* button = dialog.findChild<QPushButton*>("export");
  User::click(*button, button->rect().center());
}

TEST(Window, ExportsThroughTheDialogAndReopensTheExport) {
  const Sandbox sandbox;
  User user(small_scene());
  User::wheel(user.view(), {400, 250}, 2);
  user.settle();
  user.expect<ExportDialog>([&](QDialog& dialog) {
    user.type("style.size", "3000x1500");
    user.choose("style.background", 2);
    wait_until([&] { return !dynamic_cast<QLabel&>(user.widget("preview")).pixmap().isNull(); });
    press_export(dialog);
  });
  user.answer_with(sandbox.path("figure.png"));
  user.keys("Ctrl+E");
  user.settle();
  const QImage image(sandbox.path("figure.png"));
  EXPECT_EQ(image.size(), QSize(3000, 1500));
  EXPECT_EQ(image.pixelColor(0, 0).alpha(), 0);

  Scene exported = user.scene();
  exported.style.size = image.size();
  exported.style.background = Background::transparent;
  user.type("kappa", "1");
  user.drop(sandbox.path("figure.png"));
  EXPECT_EQ(differences(user.scene(), exported), "");
}

TEST(Window, ExportsAnAnimationAndLeavesNothingWhenCancelled) {
  const Sandbox sandbox;
  User user(small_scene());
  const auto animate = [&](const char* frames) {
    user.expect<ExportDialog>([=, &user](QDialog& dialog) {
      user.choose("format", 2);
      user.type("style.size", "300x200");
      user.type("frames", frames);
      press_export(dialog);
    });
    user.answer_with(sandbox.path("f.png"));
    user.menu("fn");
  };
  animate("100000");
  auto* progress = user.window.findChild<QProgressDialog*>();
  wait_until([&] { return progress->isVisible(); });
  User::click(*progress->findChild<QPushButton*>(), {8, 8});
  user.settle();
  EXPECT_EQ(sandbox.files(), QStringList());
  user.window.activateWindow();
  wait_until([&] { return user.window.isActiveWindow(); });
  animate("2");
  user.settle();
  EXPECT_EQ(sandbox.files(), (QStringList{"f-0001.png", "f-0002.png"}));
}

TEST(Window, CopiesTheFigureAndACommandThatDrawsIt) {
  const Sandbox sandbox;
  User user(small_scene());
  user.choose("driver", 2);
  user.type("formula", "kappa * sin(7*t) * (t < 0.8)");
  user.settle();
  User::wheel(user.view(), {400, 250}, 1);
  user.view().setFocus();
  user.keys("Ctrl+C");
  user.settle();
  const QImage copied = QApplication::clipboard()->image();
  user.keys("Ctrl+Shift+C");
  const Outcome outcome = sandbox.run(QApplication::clipboard()->text());
  ASSERT_EQ(outcome.status, 0);
  EXPECT_EQ(outcome.errors, "");
  ASSERT_EQ(copied.size(), user.scene().style.size);
  EXPECT_EQ(difference(copied, QImage(sandbox.path("figure.png"))), 0);
}

TEST(Window, SavesResetsAndOpensARecentScene) {
  const Sandbox sandbox;
  User user(small_scene());
  user.type("seed", "77");
  const Scene saved = user.scene();
  user.answer_with(sandbox.path("a scene.isct"));
  user.keys("Ctrl+S");
  user.settle();
  user.window.activateWindow();
  wait_until([&] { return user.window.isActiveWindow(); });
  user.menu("et");
  EXPECT_EQ(differences(user.scene(), first_launch_scene()), "");
  user.menu("fr1");
  user.settle();
  EXPECT_EQ(differences(user.scene(), saved), "");
}

TEST(Window, ADamagedFileLeavesTheSceneAlone) {
  const Sandbox sandbox;
  User user(small_scene());
  user.drop(sandbox.write("cut.isct", scene_bytes({}).left(500)));
  EXPECT_THAT(user.window.banner().message(), says("cut short"));
  EXPECT_EQ(differences(user.scene(), small_scene()), "");
}

TEST(Window, TheLastStateComesBack) {
  Scene last = small_scene();
  last.curve.seed = 12;
  last.view = View::network;
  User(last).window.close();
  MainWindow window;
  window.restore_last_state();
  EXPECT_EQ(differences(window.document().scene(), last), "");
}

TEST(Window, AFloatingPanelLetsTheProgramEndAndComesBackToItsPlace) {
  const QRect place(40, 50, 500, 400);
  {
    User user(small_scene(true));
    Panel& panel = user.window.panel(Subject::cardy);
    user.click("Float or dock", &panel);
    panel.setGeometry(place);
    user.click("Float or dock", &panel);
    user.click("Float or dock", &panel);
    EXPECT_EQ(panel.geometry(), place);
    EXPECT_TRUE(user.window.close());
    EXPECT_TRUE(panel.close());
  }
  MainWindow window;
  window.restore_last_state();
  window.show();
  const Panel& panel = window.panel(Subject::cardy);
  wait_until([&] { return panel.isFloating(); });
  EXPECT_TRUE(panel.isVisible());
  EXPECT_EQ(panel.geometry(), place);
}

TEST(Window, AfterReturnInAFieldTheKeysAreThePictures) {
  User user(small_scene());
  user.type("kappa", "many");
  EXPECT_TRUE(user.widget("kappa").hasFocus());
  user.type("kappa", "3");
  user.keys("Ctrl+C");
  user.settle();
  EXPECT_EQ(QApplication::clipboard()->image().size(), user.scene().style.size);
  user.keys("Space");
  EXPECT_TRUE(user.window.page().transport().play->isChecked());
}

TEST(Window, OffersNoComparisonWhereKappaDoesNotAct) {
  User user(small_scene());
  user.click("compare");
  user.choose("driver", 2);
  user.type("formula", "sin(5*t)");
  user.settle();
  EXPECT_EQ(user.frame().picture->paths.size(), 1);
  EXPECT_THROW(user.widget("compare"), std::runtime_error);
  EXPECT_THAT(user.text("kappa.idle"), says("does not act"));
  user.type("formula", "sin(k*t)");
  user.settle();
  EXPECT_EQ(user.frame().picture->paths.size(), 2);
}

TEST(Window, KeepsTheSlidersLengthAndHidesWhatAViewIgnores) {
  User user(small_scene());
  const int length = user.widget("kappa.slider").width();
  for (const DriverKind kind : {DriverKind::brownian, DriverKind::formula, DriverKind::drawn}) {
    auto& box = dynamic_cast<QComboBox&>(user.widget("driver"));
    emit box.activated(box.findData(static_cast<int>(kind)));
    user.settle();
    EXPECT_EQ(user.widget("kappa.slider").width(), length);
    EXPECT_EQ(user.shows("seed"), kind == DriverKind::brownian);
  }
  for (const char* view : {"Ctrl+2", "Ctrl+3", "Ctrl+4"}) {
    user.keys(view);
    QCoreApplication::processEvents();
    EXPECT_EQ(user.widget("kappa.slider").width(), length);
    EXPECT_FALSE(user.shows("driver"));
    EXPECT_TRUE(user.shows("seed"));
  }
}

TEST(Window, DoesNotGrowWhenPanelsTakeEachOthersPlace) {
  Scene scene = small_scene(true);
  scene.estimate.paused = true;
  User user(scene);
  for (const char* view : {"Ctrl+4", "Ctrl+1"}) {
    user.keys(view);
    user.settle();
    EXPECT_EQ(user.window.size(), QSize(1280, 720));
  }
}

TEST(Window, SweepsKappaToAndFroAsOneStep) {
  Scene scene = small_scene();
  scene.curve.kappa = 7.9;
  User user(scene);
  user.keys("Ctrl+K");
  wait_until([&] { return user.scene().curve.kappa > 7.92; });
  wait_until([&] { return user.scene().curve.kappa < 7.9; });
  user.keys("Ctrl+Z");
  user.settle();
  EXPECT_EQ(user.scene().curve.kappa, 7.9);
}

TEST(Window, FollowsTheTheme) {
  User user(small_scene());
  user.menu("vtd");
  user.settle();
  EXPECT_EQ(user.frame().image.pixelColor(0, 0), Theme::dark().paper);
  user.menu("vts");
  user.settle();
  EXPECT_EQ(user.frame().image.pixelColor(0, 0), Theme::light().paper);
}

TEST(Window, FitsASmallScreenAndReachesEveryControlByTab) {
  Scene scene = small_scene(true);
  scene.curve.driver = DriverKind::formula;
  scene.estimate.paused = true;
  for (const View view : {View::path, View::network, View::construction, View::lattice}) {
    scene.view = view;
    User user(scene);
    EXPECT_LE(user.window.minimumSizeHint().width(), 960);
    EXPECT_LE(user.window.minimumSizeHint().height(), 680);
    std::set<QWidget*> reached;
    for (int i = 0; i < 80; ++i) {
      user.keys("Tab");
      reached.insert(QApplication::focusWidget());
    }
    for (QWidget* control : user.window.findChildren<QWidget*>()) {
      const bool takes_input = control->inherits("QAbstractButton") ||
                               control->inherits("QAbstractSlider") ||
                               control->inherits("QLineEdit") || control->inherits("QComboBox");
      if (!takes_input || !control->isVisible() || !control->isEnabled()) continue;
      EXPECT_TRUE(reached.contains(control)) << control->objectName().toStdString();
      EXPECT_NE(control->toolTip(), "") << control->objectName().toStdString();
    }
  }
}

}  // namespace
}  // namespace isct
