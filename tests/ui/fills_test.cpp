#include "tests/support/images.h"
#include "tests/ui/fixtures.h"
#include "ui/controls/bound.h"
#include "ui/export/figure_files.h"
#include "ui/figures/canvas.h"

namespace isct {
namespace {

QColor shown_at(const User& user, Complex z) {
  const Frame& frame = user.frame();
  return frame.image.pixelColor((frame.layout[0].to_page(z) * frame.surface.ratio).toPoint());
}

Scene filled(Fill fill, DriverKind driver) {
  Scene scene = small_scene();
  scene.curve.driver = driver;
  scene.curve.brownian.tolerance = 0.02;
  scene.path.fill = fill;
  return scene;
}

TEST(Fills, CoverEachPixelByItsShareOfThePolygon) {
  QImage image(40, 40, QImage::Format_RGB32);
  image.fill(Qt::black);
  {
    Canvas canvas(image, 1, Theme::dark());
    // A triangle that leaves the pane, with a hole that turns the same way.
    const std::vector<Polyline> polygons = {{{0, 0}, {60, 0}, {0, 60}},
                                            {{5, 5}, {10.25, 5}, {10.25, 10}, {5, 10}}};
    canvas.fill({.rect = {0, 0, 40, 40}, .world = {0, 0, 40, 40}}, polygons, Qt::white);
  }
  const auto grey = [&](int x, int y) { return qGray(image.pixel(x, 39 - y)); };
  EXPECT_EQ(grey(39, 0), 255);
  EXPECT_EQ(grey(7, 7), 0);
  EXPECT_EQ(grey(35, 35), 0);
  EXPECT_NEAR(grey(10, 7), 191, 1);
  EXPECT_NEAR(grey(29, 30), 128, 1);
}

TEST(Fills, SidesFollowADragOfKappaAndDifferInGrey) {
  User user(filled(Fill::sides, DriverKind::walk));
  QWidget& slider = user.widget("kappa.slider");
  User::press(slider, user.place_of_kappa(6));
  for (const double kappa : {4.5, 2.0}) {
    User::move(slider, user.place_of_kappa(kappa));
    wait_until([&] {
      return user.frame().picture->paths[0]->request.curve.kappa == user.scene().curve.kappa;
    });
    const Pane& pane = user.frame().layout[0];
    const Box inner = pane.world.grown(-3 * pane.unit());
    const double low = 3 * pane.unit();
    const QColor left = shown_at(user, {inner.left, low});
    const QColor right = shown_at(user, {inner.right, low});
    EXPECT_GT(left.blue(), left.red());
    EXPECT_GT(right.red(), right.blue());
    EXPECT_GT(std::abs(qGray(left.rgb()) - qGray(right.rgb())), 15);
  }
  User::release(slider, user.place_of_kappa(2));
}

TEST(Fills, APocketClosesDuringPlayback) {
  // U = c − c√(1 − t) with c > 4 comes back to the axis at t = 1.
  Scene scene = filled(Fill::hull, DriverKind::formula);
  scene.curve.formula = "6-6*sqrt(abs(1-t))";
  scene.curve.steps = 50'000;
  User user(scene);
  user.settle();
  const Box bounds = user.frame().picture->paths[0]->bounds();
  const Complex pocket(bounds.centre().real(), bounds.top / 3);
  const QColor paper = user.frame().surface.theme->paper;
  EXPECT_NE(shown_at(user, pocket), paper);
  EXPECT_GT(shown_at(user, pocket).red(), shown_at(user, pocket).blue()) << "late is amber";
  EXPECT_EQ(shown_at(user, {bounds.left + 0.1, 0.9 * bounds.top}), paper);
  edit_setting(user.window.document(), "play cursor", "path.cursor", 0.9);
  wait_until([&] { return user.frame().scene.path.cursor == 0.9; });
  EXPECT_EQ(shown_at(user, pocket), paper);
}

TEST(Fills, AreVectorsThatLookLikeThePng) {
  const Sandbox sandbox;
  for (const Fill fill : {Fill::sides, Fill::hull}) {
    Scene scene = filled(fill, DriverKind::brownian);
    scene.path.viewport = Box{-2, -0.1, 0, 1};
    const Results results = compute_results(scene);
    const QImage png = figure_image(scene, results);
    sandbox.write("a.svg", figure_svg(scene, results));
    EXPECT_FALSE(sandbox.read("a.svg").contains("<image"));
    sandbox.write("b.pdf", figure_pdf(scene, results));
    ASSERT_EQ(sandbox.run("rsvg-convert -w 1200 -h 800 a.svg -o a.png").status, 0);
    ASSERT_EQ(sandbox.run("pdftocairo -png -singlefile -r 150 b.pdf b").status, 0);
    EXPECT_LT(difference(png, QImage(sandbox.path("a.png"))), 0.1);
    EXPECT_LT(difference(png, QImage(sandbox.path("b.png"))), 0.1);
    scene.path.fill = Fill::none;
    EXPECT_GT(difference(png, figure_image(scene, results)), 0.2);
  }
}

TEST(Fills, TheHullOwnsUpToItsResolutionAtColumnWidth) {
  const Sandbox sandbox;
  const auto svg = [&](const QString& flags) {
    sandbox.run("isct path --fill hull --preset column -o a.svg " + flags);
    return QString::fromUtf8(sandbox.read("a.svg"));
  };
  EXPECT_THAT(svg("--driver brownian --kappa 3"),
              AllOf(says("resolution 0.02"), says("true hull")));
  EXPECT_THAT(svg("--steps 500"), AllOf(says("at resolution"), Not(says("true hull"))));
}

TEST(Fills, LeaveAMillionStepsUnderFiveMegabytes) {
  Scene scene{.curve = {.kappa = 8, .steps = 1'000'000},
              .path = {.fill = Fill::sides},
              .style = {.size = {8000, 6000}}};
  const Results results = compute_results(scene);
  for (const Fill fill : {Fill::sides, Fill::hull}) {
    scene.path.fill = fill;
    EXPECT_LT(figure_svg(scene, results).size(), 5'000'000);
  }
}

}  // namespace
}  // namespace isct
