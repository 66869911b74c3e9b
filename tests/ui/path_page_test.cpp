#include <QApplication>
#include <QKeyEvent>

#include "core/paths/trace.h"
#include "tests/ui/fixtures.h"
#include "ui/workspace/kappa_slider.h"

namespace isct {
namespace {

const PathResult& shown_path(const User& user, std::size_t pane = 0) {
  return *user.frame().picture->paths[pane];
}

TEST(PathPage, FollowsADragOfKappaWhichIsOneStepToUndo) {
  User user(small_scene());
  QWidget& slider = user.widget("kappa.slider");
  const auto is_shown = [&] {
    return shown_path(user).request.curve.kappa == user.scene().curve.kappa;
  };
  User::press(slider, user.place_of_kappa(6));
  wait_until(is_shown);  // the press moves κ to the value of its pixel
  Box held = user.frame().whole;
  const Box driver_axis = user.frame().layout.back().world;
  for (const double kappa : {5.0, 3.5, 2.0}) {
    User::move(slider, user.place_of_kappa(kappa));
    wait_until(is_shown);
    EXPECT_NEAR(user.scene().curve.kappa, kappa, 0.02);
    held.include(user.frame().whole);
    EXPECT_EQ(user.frame().whole, held) << "the view may only grow during a drag";
    EXPECT_EQ(user.frame().layout.back().world, driver_axis);
  }
  User::release(slider, user.place_of_kappa(2));
  user.settle();
  EXPECT_TRUE(shown_path(user).path.points() ==
              trace(Driver(Walk::random(1, 2000), user.scene().curve.kappa, 2000)));
  user.keys("Ctrl+Z");
  EXPECT_EQ(user.scene().curve.kappa, 6);
  EXPECT_FALSE(user.window.document().history().canUndo());
  user.keys("Ctrl+Shift+Z");
  EXPECT_NEAR(user.scene().curve.kappa, 2, 0.02);
}

TEST(PathPage, TakesKappaFromMarksKeysAndText) {
  User user(small_scene());
  auto& slider = dynamic_cast<KappaSlider&>(user.widget("kappa.slider"));
  for (const NamedModel& model : named_models) {
    User::click(slider, slider.mark_of(model).center());
    EXPECT_EQ(user.scene().curve.kappa, model.kappa);
  }
  user.keys("Left");
  EXPECT_EQ(user.scene().curve.kappa, 7.95);
  user.type("kappa", "2,5");
  EXPECT_EQ(user.scene().curve.kappa, 2.5);
  user.type("kappa", "20");
  EXPECT_EQ(user.scene().curve.kappa, 20);
}

TEST(PathPage, RefusesBadValuesAndKeepsTheScene) {
  User user(small_scene());
  const std::vector<std::array<const char*, 3>> cases = {
      {"kappa", "nan", "from 0 to 64, not 'nan'"},
      {"kappa", "-1", "'-1'"},
      {"steps", "0", "'0'"},
      {"steps", "1e12", "20 000 000"},
      {"time", "1e5", "× time"},
      {"seed", "<b>x", "'<b>x'"}};
  for (const auto& [name, text, message] : cases) {
    user.type(name, text);
    EXPECT_THAT(user.window.banner().message(), says(message));
    EXPECT_EQ(differences(user.scene(), small_scene()), "");
    user.keys("Esc");
    EXPECT_NE(user.text(name), text);
    EXPECT_EQ(user.window.banner().message(), "");
  }
}

TEST(PathPage, StepsThroughSeeds) {
  User user(small_scene());
  user.click("Next seed");
  user.keys("Ctrl+]");
  user.click("Previous seed");
  user.settle();
  EXPECT_EQ(shown_path(user).driver.walk(), Walk::random(2, 2000));
}

TEST(PathPage, ZoomsAboutTheCursorPansAndFits) {
  User user(small_scene());
  user.settle();
  const Pane before = user.frame().layout[0];
  const QPointF cursor(400, 200);
  for (int i = 0; i < 5; ++i) User::wheel(user.view(), cursor, 1);
  user.settle();
  const Pane after = user.frame().layout[0];
  EXPECT_NEAR(before.unit() / after.unit(), 4, 1e-9);
  EXPECT_NEAR(after.world.height() / after.rect.height(), after.unit(), 1e-12);
  EXPECT_TRUE(is_near(after.to_world(cursor), before.to_world(cursor), 1e-12));

  User::drag(user.view(), cursor, cursor + QPointF(80, -40));
  user.settle();
  EXPECT_TRUE(is_near(user.frame().layout[0].to_world(cursor + QPointF(80, -40)),
                      before.to_world(cursor), 1e-12));

  QNativeGestureEvent pinch(Qt::ZoomNativeGesture, QPointingDevice::primaryPointingDevice(), 2,
                            cursor, cursor, cursor, 1, {});
  QApplication::sendEvent(&user.view(), &pinch);
  user.settle();
  EXPECT_NEAR(before.unit() / user.frame().layout[0].unit(), 8, 1e-9);

  user.keys("Ctrl+0");
  user.settle();
  EXPECT_EQ(user.frame().layout[0].world, before.world);
}

TEST(PathPage, PlaysStepsAndScrubs) {
  User user(small_scene());
  const auto steps_shown = [&] {
    return shown_path(user).steps_at(user.scene().path.cursor, Clock::time);
  };
  user.click("One step back");
  EXPECT_EQ(steps_shown(), 1999);
  User::click(user.view(), user.place_of({0.25, 0}, Pane::Role::driver));
  EXPECT_NEAR(user.scene().path.cursor, 0.25, 0.002);
  const std::size_t before = steps_shown();
  user.keys(".");
  EXPECT_EQ(steps_shown(), before + 1);
  user.keys("Space");
  wait_until([&] { return user.scene().path.cursor > 0.27; });
  user.keys("Space");
  user.settle();
  EXPECT_LT(user.scene().path.cursor, 1);
  user.keys("Ctrl+Z");
  EXPECT_EQ(steps_shown(), before + 1);
}

TEST(PathPage, PointingAtTheDriverMarksTheMomentOnThePath) {
  Scene scene = small_scene();
  scene.curve.steps = 20;
  User user(scene);
  user.settle();
  User::move(user.view(), user.place_of({0.37, 0}, Pane::Role::driver));
  wait_until([&] { return user.text("pointed").startsWith("step 7 "); });
  EXPECT_EQ(
      user.view().grab().toImage().pixelColor(user.place_of(shown_path(user).point(7)).toPoint()),
      Theme::light().series[2]);
  User::move(user.view(), user.place_of(shown_path(user).point(1)));
  wait_until([&] { return user.text("pointed").startsWith("step 1 "); });
}

TEST(PathPage, ComparesOneWalkAtSeveralKappa) {
  User user(small_scene());
  user.click("compare");
  user.type("compared", "2, 8/3, 4, 6");
  user.settle();
  ASSERT_EQ(user.frame().picture->paths.size(), 4);
  EXPECT_EQ(shown_path(user, 1).request.curve.kappa, 8.0 / 3);
  EXPECT_EQ(shown_path(user, 3).driver.walk(), shown_path(user, 0).driver.walk());
  user.type("compared", "1,2,3,4,5");
  EXPECT_THAT(user.window.banner().message(), says("2 to 4"));
}

TEST(PathPage, PreviewsALongPathAndDropsItForTheNextChange) {
  User user(small_scene());
  user.type("steps", "2e7");
  wait_until([&] { return shown_path(user).request.curve.steps == 20'000'000; });
  EXPECT_TRUE(shown_path(user).is_preview);
  user.type("steps", "300");
  user.settle();
  EXPECT_EQ(shown_path(user).driver.size(), 300);
}

TEST(PathPage, ClosesInTheMiddleOfHoursOfWork) {
  Scene scene = small_scene(true);
  scene.curve = {.steps = 1'000'000, .method = TraceMethod::direct};
  scene.cardy.path_samples = 1'000'000'000;
  User user(scene);
  wait_until([&] { return user.text("status").startsWith("Tracing"); });
  EXPECT_TRUE(user.window.close());
}

TEST(PathPage, RefinesABrownianPathUnderTheCursor) {
  Scene scene = small_scene();
  scene.curve = {.kappa = 3, .driver = DriverKind::brownian, .brownian = {0.02}};
  User user(scene);
  user.settle();
  const QPointF cursor = user.place_of(shown_path(user).point(shown_path(user).driver.size() / 2));
  for (int i = 0; i < 7; ++i) {
    User::wheel(user.view(), cursor, 8);
    user.settle();
  }
  const Pane& pane = user.frame().layout[0];
  const PathResult& result = shown_path(user);
  EXPECT_GT(magnification(pane.world, 1), 1e6);
  EXPECT_TRUE(result.path.nearest(result.plane.to_path(pane.to_world(cursor)), 15 * pane.unit(),
                                  result.driver.size()));
  const std::vector<Polyline> pieces = result.visible(0, result.driver.size(), {pane.world, 0});
  ASSERT_FALSE(pieces.empty());
  for (const Polyline& piece : pieces) EXPECT_LT(longest_segment(piece), 20 * pane.unit());

  User::wheel(user.view(), cursor, 40);
  user.settle();
  EXPECT_THAT(user.text("status"), says("precision"));
}

TEST(PathPage, TakesAFormulaAndPointsAtItsMistakes) {
  User user(small_scene(true));
  user.choose("driver", 2);
  user.type("formula", "1 + 0*kappa");
  user.settle();
  EXPECT_TRUE(is_near(shown_path(user).path.points().back(), {1, 2}, 1e-9));
  EXPECT_THAT(user.text("dimension.remark"), says("not of your own driver"));
  user.type("formula", "2*sqr(t)");
  EXPECT_THAT(user.window.banner().message(), says("position 3"));
  EXPECT_EQ(user.widget("formula").property("selectedText").toString(), "s");
  user.type("formula", "1/(t-0.5)");
  user.settle();
  EXPECT_THAT(user.view().source().failure(), says("t = 0.5"));
}

TEST(PathPage, AWalkOffersTheBrownianCurveWhereItShouldTouch) {
  Scene scene = small_scene();
  scene.curve.brownian.tolerance = 0.05;
  User user(scene);
  user.type("kappa", "3");
  EXPECT_FALSE(user.shows("driver.offer"));
  user.type("kappa", "6");
  user.click("driver.offer");
  EXPECT_EQ(user.scene().curve.driver, DriverKind::brownian);
  EXPECT_FALSE(user.shows("driver.offer"));
}

TEST(PathPage, TakesADroppedDriverFile) {
  const Sandbox sandbox;
  User user(small_scene());
  user.drop(sandbox.write("bad.csv", "t,u\n0,0\n1,1\n0.5,2\n"));
  EXPECT_THAT(user.window.banner().message(), says("line 4"));
  EXPECT_EQ(differences(user.scene(), small_scene()), "");
  user.drop(sandbox.write("good.csv", "t;u\n0;0,5\n4;0,5\n"));
  EXPECT_TRUE(is_near(shown_path(user).path.points().back(), {0.5, 4}, 1e-12));
}

}  // namespace
}  // namespace isct
