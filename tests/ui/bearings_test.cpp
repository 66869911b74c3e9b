// Refining a walk, and finding one's way in a deep zoom.
#include "core/paths/construction.h"
#include "tests/support/checks.h"
#include "tests/support/images.h"
#include "tests/support/program.h"
#include "tests/support/user.h"
#include "tests/ui/fixtures.h"
#include "ui/controls/banner.h"
#include "ui/document/scene_file.h"
#include "ui/views/path/path.h"

namespace isct {
namespace {

/// The farthest that a point of one path is from the other.
double farthest(const PathResult& from, const PathResult& to) {
  double most = 0;
  for (const Complex z : from.path.points())
    most = std::max(most, std::abs(z - to.point(*to.path.nearest(z, 10, to.driver.size()))));
  return most;
}

TEST(Refining, SharpensOneCurveInAFrameThatHoldsStill) {
  Scene scene = small_scene();
  scene.curve = {.kappa = 3, .steps = 64, .walk = {.refine = 0}};
  User user(scene);
  user.settle();
  const Box world = user.frame().layout[0].world;
  std::vector<PathPointer> levels;
  for (int level = 1; level <= 5; ++level) {
    user.click("Finer walk");
    user.settle();
    levels.push_back(user.frame().picture->paths[0]);
    EXPECT_EQ(user.frame().layout[0].world, world);
    EXPECT_EQ(levels.back()->driver.right_step().dt, std::ldexp(1.0 / 64, -2 * level));
    EXPECT_TRUE(levels.back()->driver.walk());
  }
  EXPECT_LT(farthest(*levels[3], *levels[4]), farthest(*levels[0], *levels[4]) / 3);
  user.click("Coarser walk");
  user.settle();
  EXPECT_TRUE(user.frame().picture->paths[0]->path.points() == levels[3]->path.points());
  user.type("refine", "10");
  EXPECT_THAT(user.window.banner().message(), says("the most is 20 000 000"));
}

TEST(Refining, TakesATypedWalkOnTheCommandLine) {
  const Outcome outcome =
      Sandbox().run("isct path --walk=++-+ --refine 2 --seed 1 -o a.json && cat a.json");
  EXPECT_EQ(outcome.errors, "");
  EXPECT_EQ(outcome.json()["points"].toInt(),
            Walk::parse("++-+").refined(1, 1).refined(1, 2).size() + 1);
}

Scene deep_scene() {
  Scene scene = small_scene();
  scene.curve = {.kappa = 2, .driver = DriverKind::brownian, .brownian = {0.03}};
  const PathPointer whole = compute_path({{scene.curve}});
  const Complex centre = whole->point(whole->driver.size() / 2);
  look_at(scene, Box{-3e-7, -2e-7, 3e-7, 2e-7}.moved(centre), centre);
  return scene;
}

TEST(DeepZoom, SpreadsColoursAndPlaybackOverWhatIsInView) {
  User user(deep_scene());
  user.settle();
  const PathResult& path = *user.frame().picture->paths[0];
  const Pane pane = user.frame().layout[0];
  const Stretch stretch = stretch_in(user.scene(), path, pane);
  EXPECT_LT(stretch.length(), 1e-5);
  for (std::size_t n = 0; n <= path.driver.size(); ++n) {
    if (pane.world.squared_distance(path.point(n)) > 0) continue;
    ASSERT_TRUE(n >= stretch.first() && n <= stretch.last());
  }
  std::set<QRgb> colours;
  for (int y = qCeil(pane.rect.top()); y < pane.rect.bottom(); ++y) {
    for (int x = qCeil(pane.rect.left()); x < pane.rect.right(); ++x)
      colours.insert(user.frame().image.pixel(x, y));
  }
  EXPECT_GT(
      std::ranges::count_if(Theme::light().time_scale,
                            [&](const QColor& colour) { return colours.contains(colour.rgb()); }),
      64);

  user.keys("Space");
  const auto share = [&] {
    return stretch.share_at(path.steps_at(user.scene().path.cursor, user.scene().path.clock));
  };
  wait_until([&] { return share() > 0.03 && share() < 1; });
  user.keys("Space");
  EXPECT_LT(share(), 0.5);
}

TEST(DeepZoom, TheFlightBeginsWithTheWholeCurveAndNeverLosesIt) {
  const Sandbox sandbox;
  Scene scene = deep_scene();
  scene.path.show_overview = scene.path.show_driver = scene.style.axes = scene.style.caption =
      false;
  sandbox.write("a.isct", scene_bytes(scene));
  ASSERT_EQ(
      sandbox.run("isct render a.isct --animate zoom --frames 6 --size 300x200 -o f.png").status,
      0);
  ASSERT_EQ(sandbox
                .run("isct render a.isct --set path.viewport=null --set path.foci=[] --size "
                     "300x200 -o whole.png")
                .status,
            0);
  EXPECT_LT(difference(QImage(sandbox.path("whole.png")), QImage(sandbox.path("f-0001.png"))), 0.2);
  for (int frame = 2; frame <= 6; ++frame)
    EXPECT_GT(sandbox.read(QString("f-000%1.png").arg(frame)).size(), 3000) << frame;
  EXPECT_THAT(sandbox.run("isct render whole.png --animate zoom -o g.png").errors,
              says("not zoomed"));
}

TEST(ConstructionPage, TheLeftPaneFollowsAZoomToItsPreimage) {
  Scene scene = small_scene();
  scene.view = View::construction;
  scene.curve.kappa = 0;
  User user(scene);
  user.settle();
  // The map is √(z² − 4), and sends 0 to the tip 2i.
  for (int i = 0; i < 4; ++i) User::wheel(user.view(), user.place_of({0, 2}), 5);
  user.settle();
  const Box view = *viewport_of(user.scene());
  const Box source = user.frame().layout[1].world;
  EXPECT_LT(source.width(), 1);
  for (const Complex w : {Complex(view.left, view.bottom), Complex(view.right, view.top)}) {
    const Complex z = Complex(0, 1) * std::sqrt(-w * w - 4.0);
    EXPECT_EQ(source.squared_distance(z), 0);
  }
}

}  // namespace

}  // namespace isct
