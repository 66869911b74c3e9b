// The user's own curves in the window.
#include <QApplication>
#include <QClipboard>
#include <QMessageBox>

#include "core/curves/crossings.h"
#include "tests/support/checks.h"
#include "tests/support/program.h"
#include "tests/support/user.h"
#include "tests/ui/fixtures.h"
#include "ui/dialogs/curve_dialog.h"
#include "ui/document/scene_file.h"

namespace isct {
namespace {

const PathResult& curve_shown(const User& user) { return *user.frame().picture->paths[0]; }

Scene drawing_scene() {
  Scene scene = small_scene();
  scene.curve.driver = DriverKind::drawn;
  return scene;
}

void draw(User& user, const Polyline& corners) {
  User::press(user.view(), user.place_of(corners.front()));
  for (const Complex corner : corners) User::move(user.view(), user.place_of(corner));
  User::release(user.view(), user.place_of(corners.back()));
  user.settle();
}

TEST(Drawing, ARayHasASquareRootForItsDriverAndStrokesComeOffOneByOne) {
  User user(drawing_scene());
  user.settle();
  ASSERT_TRUE(curve_shown(user).is_blank);
  const Box paper = user.frame().layout[0].world;
  draw(user, {0, {1, 1}});
  const Driver ray = curve_shown(user).driver;
  // The angle απ has U = 2(1 − 2α)√(t/(α(1 − α))).
  EXPECT_NEAR((ray.position(ray.size()) - ray.position(0)) / std::sqrt(ray.time(ray.size())),
              4 / std::sqrt(3), 0.05);
  EXPECT_NEAR(user.frame().layout[0].world.left, paper.left, 1e-9);

  draw(user, {{1, 1}, {0.5, 1.5}});
  EXPECT_TRUE(is_near(curve_shown(user).path.points().back(), {0.5, 1.5}, 0.03));
  EXPECT_EQ(differences(scene_from_bytes(scene_bytes(user.scene())), user.scene()), "");
  user.click("Undo stroke");
  user.settle();
  EXPECT_EQ(curve_shown(user).driver.size(), ray.size());
  user.click("Clear");
  user.keys("Ctrl+Z");
  EXPECT_EQ(user.scene().curve.strokes.size(), 1);
}

TEST(Drawing, APressBesideTheTipGoesOnFromTheTip) {
  User user(drawing_scene());
  user.settle();
  draw(user, {0, {0, 1}});
  draw(user, {{8 * user.frame().layout[0].unit(), 1}, {-0.8, 1.05}});
  EXPECT_TRUE(is_near(curve_shown(user).path.points().back(), {-0.8, 1.05}, 0.03));
}

TEST(Drawing, TheStrokeCrossesNeitherItselfNorTheAxis) {
  User user(drawing_scene());
  user.settle();
  draw(user, {0, {0, 1}, {0.5, 1}, {0.5, 0.5}, {-0.5, 0.5}, {0.3, 0.3}, {0.3, -0.03}, {1, 0.5}});
  const Polyline& stroke = user.scene().curve.strokes.at(0);
  EXPECT_FALSE(first_crossing(stroke));
  EXPECT_GT(Box::around(std::span(stroke).subspan(1)).bottom, 0);
  EXPECT_GT(Box::around(stroke).left, -0.02);
  EXPECT_TRUE(is_near(stroke.back(), {1, 0.5}, 0.03));
}

TEST(Unzipping, TheRestOfAnUprightSlitIsAShorterOne) {
  const Scene scene{.curve = {.kappa = 0, .steps = 100}};
  const Points rest = compute_path({{scene.curve}})->rest_after(75, {});
  EXPECT_EQ(rest.size(), 26);
  EXPECT_TRUE(is_near(rest.back(), std::sqrt(Complex(0, 2) * Complex(0, 2) + 4 * 0.75), 1e-9));
}

TEST(CurveFiles, AnAmbiguousFileIsAskedAboutAndPlacedWithAPreview) {
  const Sandbox sandbox;
  User user(small_scene());
  const QString file = sandbox.write("either.txt", "0 0\n1 -1\n2 -3\n");
  const auto answer = [&](const char* button) {
    user.expect<QMessageBox>([=, &user](QDialog& box) { user.click(button, &box); });
  };
  answer("a driver");
  user.drop(file);
  EXPECT_EQ(user.scene().curve.driver, DriverKind::file);

  answer("a curve");
  user.expect<CurveDialog>([&](QDialog& dialog) {
    wait_until([&] { return user.text("message").contains("line 2: the curve leaves"); });
    EXPECT_FALSE(user.widget("unzip", &dialog).isEnabled());
    user.click("mirror", &dialog);
    wait_until([&] { return user.widget("unzip", &dialog).isEnabled(); });
    user.click("unzip", &dialog);
  });
  user.drop(file);
  EXPECT_EQ(curve_shown(user).path.points().back(), Complex(2, 3));

  user.window.activateWindow();
  wait_until([&] { return user.window.isActiveWindow(); });
  user.keys("Ctrl+Shift+C");
  EXPECT_THAT(QApplication::clipboard()->text(), says("isct unzip ./either.txt --mirror"));
  EXPECT_EQ(sandbox.run(QApplication::clipboard()->text()).status, 0);
  user.keys("Ctrl+Z");
  EXPECT_EQ(user.scene().curve.driver, DriverKind::file);
}

TEST(CurveFiles, ThePreviewTakesACurveInADisc) {
  const Sandbox sandbox;
  User user(small_scene());
  const QString file = sandbox.write("chord.csv", "x,y\n1,0\n0.5,0\n0,0\n-0.5,0\n");
  user.expect<CurveDialog>([&](QDialog& dialog) {
    user.choose("domain", 2, &dialog);
    wait_until([&] { return user.widget("unzip", &dialog).isEnabled(); });
    EXPECT_TRUE(user.widget("target", &dialog).isVisible());
    user.click("unzip", &dialog);
  });
  user.drop(file);
  EXPECT_LT(std::abs(user.scene().curve.curve_file.points->back() - Complex(0, 3)), 1e-12);

  user.window.activateWindow();
  wait_until([&] { return user.window.isActiveWindow(); });
  user.keys("Ctrl+Shift+C");
  EXPECT_THAT(QApplication::clipboard()->text(), says("--in-domain=disc"));
  EXPECT_EQ(sandbox.run(QApplication::clipboard()->text()).status, 0);
}

TEST(CurveFiles, ThePreviewSeparatesReversesAndSkipsCurves) {
  const Sandbox sandbox;
  User user(small_scene());
  const QString file = sandbox.write("runs.json", R"({"run": [1, 1, 1, 2, 2, 2],
      "x": [1, 0, 0, 8, 9, 9], "y": [-2, 1, 0, 2, 1, 0]})");
  const auto message_has = [&](const char* part) {
    wait_until([&] { return user.text("message").contains(part); });
  };
  user.expect<CurveDialog>([&](QDialog& dialog) {
    message_has("“Curve column” run");
    user.choose("curve column", 1, &dialog);
    user.click("reverse", &dialog);
    message_has("leaves the half-plane");
    user.click("skip", &dialog);
    wait_until([&] { return user.widget("unzip", &dialog).isEnabled(); });
    user.click("unzip", &dialog);
  });
  user.drop(file);
  EXPECT_EQ(*user.scene().curve.curve_file.points, (Polyline{9, {9, 1}, {8, 2}}));

  user.window.activateWindow();
  wait_until([&] { return user.window.isActiveWindow(); });
  user.keys("Ctrl+Shift+C");
  EXPECT_THAT(QApplication::clipboard()->text(), says("--curve=2 --curve-column=1 --reverse"));
  EXPECT_EQ(sandbox.run(QApplication::clipboard()->text()).status, 0);
}

}  // namespace

}  // namespace isct
