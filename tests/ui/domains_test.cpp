#include <QApplication>
#include <QDialogButtonBox>
#include <QPushButton>
#include <QRegularExpression>
#include <QTest>

#include "core/domains/ring.h"
#include "tests/ui/figure_text.h"
#include "tests/ui/fixtures.h"
#include "ui/dialogs/curve_dialog.h"
#include "ui/export/sheet.h"
#include "ui/settings/domains.h"
#include "ui/settings/style_settings.h"

namespace isct {
namespace {

Scene scene_in(Geometry geometry, std::optional<DomainKind> kind,
               DriverKind driver = DriverKind::walk) {
  Scene scene = small_scene();
  scene.curve.driver = driver;
  scene.curve.brownian.tolerance = 0.05;
  scene.curve.domain = {geometry, kind};
  return scene;
}

const PathResult& settled_path(User& user) {
  user.settle();
  return *user.frame().picture->paths.front();
}

/// Opens the menu of domains with the mouse, and picks an item by its mnemonic.
void pick_from_domain_menu(User& user, char mnemonic) {
  QTimer poll;
  QObject::connect(&poll, &QTimer::timeout, [&] {
    if (QApplication::activePopupWidget() == nullptr) return;
    poll.stop();
    QTest::keyClick(QApplication::activePopupWidget(), mnemonic);
  });
  poll.start(10);
  user.click("domain");
  wait_until([&] { return !poll.isActive(); });
}

TEST(DomainPage, TheMenuShowsTheSameCurveInTheDiscAndUndoTakesItBack) {
  User user(small_scene());
  const Complex z = settled_path(user).point(1500);
  pick_from_domain_menu(user, 'd');
  EXPECT_TRUE(is_near(settled_path(user).point(1500),
                      Complex(0, 1) * (z - Complex(0, 1)) / (z + Complex(0, 1)), 1e-12));
  pick_from_domain_menu(user, 'r');
  EXPECT_EQ(settled_path(user).point(0), 1.0);
  EXPECT_THAT(user.text("domain"), says("radial, disc"));
  user.keys("Ctrl+Z");
  user.keys("Ctrl+Z");
  EXPECT_EQ(settled_path(user).point(1500), z);
}

/// The part of the plane that a word covers in a scene's figure.
Box place_of_word(const Scene& scene, const Results& results, const QString& word) {
  const auto text = QRegularExpression(R"re( x="([^"]*)" y="([^"]*)"[^>]*>)re" + word + '<')
                        .match(QString::fromUtf8(figure_svg(scene, results)));
  if (!text.hasMatch()) return {};
  const Pane pane = panes_on(scene, results).front();
  const QPointF foot(text.captured(1).toDouble(), text.captured(2).toDouble());
  return Box::around(
      Polyline{pane.to_world(foot),
               pane.to_world(foot + QPointF(width_of(word, type::normal), -type::normal))});
}

TEST(DomainFigure, NoBoundaryRunsThroughTheNamesOfTheEnds) {
  for (const Geometry geometry : {Geometry::chordal, Geometry::radial, Geometry::dipolar}) {
    for (const DomainKind kind :
         {DomainKind::disc, DomainKind::square, DomainKind::triangle, DomainKind::strip}) {
      Scene scene = scene_in(geometry, kind);
      const Results results = compute_results(scene);
      for (const QString& preset : preset_names) {
        scene.style = with_preset({}, preset);
        SCOPED_TRACE(
            (geometry_name(geometry) + ' ' + domain_name(kind) + ' ' + preset).toStdString());
        const Polyline boundary =
            results.picture->paths[0]->plane.boundary_in(panes_on(scene, results).front().world);
        const Box start = place_of_word(scene, results, "start");
        ASSERT_FALSE(start.empty());
        EXPECT_TRUE(thinned(boundary, start, 0).empty());
        const Box target =
            place_of_word(scene, results, geometry == Geometry::dipolar ? "target arc" : "target");
        EXPECT_TRUE(target.empty() || thinned(boundary, target, 0).empty());
      }
    }
  }
}

TEST(DomainPage, TheDriverIsPlottedAgainstTimeWhereverThatIsFinite) {
  Scene by_step = scene_in(Geometry::chordal, {}, DriverKind::brownian);
  by_step.path.clock = Clock::step;
  for (const Scene& scene :
       {by_step, scene_in(Geometry::radial, {}, DriverKind::brownian),
        scene_in(Geometry::dipolar, DomainKind::square, DriverKind::brownian)}) {
    EXPECT_THAT(figure_text(scene), says("time t"));
    // A drag on the plot plays the curve up to the time under the mouse.
    User user(scene);
    const Driver driver = settled_path(user).driver;
    User::drag(user.view(), user.place_of(0.5, Pane::Role::driver),
               user.place_of(0.25, Pane::Role::driver));
    const std::size_t played = settled_path(user).steps_at(user.scene().path.cursor, Clock::step);
    const double end = driver.time(driver.size());
    EXPECT_LT(driver.time(played), 0.255 * end);
    EXPECT_GT(driver.time(played + 1), 0.245 * end);
  }
  EXPECT_THAT(figure_text(scene_in(Geometry::chordal, DomainKind::disc, DriverKind::brownian)),
              says("step n"));
}

TEST(DomainPage, TheStartAndTheTargetFollowTheMouseAndStayWhereTheyAreAllowed) {
  User user(scene_in(Geometry::chordal, DomainKind::square, DriverKind::brownian));
  user.settle();
  User::drag(user.view(), user.place_of(0), user.place_of({-0.9, 0.8}));
  EXPECT_TRUE(is_near(settled_path(user).point(0), {-1, 0.8}, 0.01));
  User::drag(user.view(), user.place_of({0, 2}), user.place_of({1.1, 1.5}));
  EXPECT_LT(std::abs(settled_path(user).path.points().back() - Complex(1, 1.5)), 0.1);

  User radial(scene_in(Geometry::radial, {}));
  radial.settle();
  User::press(radial.view(), radial.place_of(0));
  User::move(radial.view(), radial.place_of({-0.5, 0.5}));
  User::move(radial.view(), radial.place_of({-1, 1}));
  User::release(radial.view(), radial.place_of({-1, 1}));
  EXPECT_TRUE(is_near(settled_path(radial).plane.domain()->target(), {-0.5, 0.5}, 0.01));
}

TEST(DomainPage, PointingInTheHalfPlaneBesideNamesTheSameMoment) {
  Scene scene = scene_in(Geometry::chordal, DomainKind::triangle);
  scene.path.show_half_plane = true;
  User user(scene);
  const PathResult& path = settled_path(user);
  User::move(user.view(), user.place_of(path.in_half_plane->point(2000), Pane::Role::source));
  wait_until([&] { return user.text("pointed").startsWith("step"); });
  EXPECT_THAT(user.text("pointed"), says("step 2000"));
}

TEST(DomainPage, APolygonIsDrawnByItsCornersAndRefusedWhileItCrossesItself) {
  User user(small_scene());
  user.expect<QDialog>([&](QDialog& dialog) {
    QWidget& board = user.widget("polygon.board", &dialog);
    for (const QPointF corner : {QPointF(100, 300), {400, 300}, {100, 60}, {400, 60}})
      User::click(board, corner);
    QPushButton* ok = dialog.findChild<QDialogButtonBox*>()->button(QDialogButtonBox::Ok);
    EXPECT_FALSE(ok->isEnabled());
    EXPECT_THAT(user.widget("polygon.message", &dialog).property("text").toString(),
                says("crosses itself at"));
    User::drag(board, {100, 60}, {500, 150});
    User::click(*ok, ok->rect().center());
  });
  pick_from_domain_menu(user, 'a');
  wait_until([&] { return user.scene().curve.domain.polygon.size() == 4; });
  const PathResult& path = settled_path(user);
  EXPECT_TRUE(path.plane.domain()->shape().contains(path.point(2000)));
}

TEST(DomainPage, AZoomRefinesABrownianCurveTenThousandfoldInEachGeometry) {
  for (const auto& [geometry, kind] :
       {std::pair(Geometry::chordal, std::optional(DomainKind::square)),
        {Geometry::radial, {}},
        {Geometry::dipolar, {}},
        {Geometry::whole_plane, {}}}) {
    Scene scene = scene_in(geometry, kind, DriverKind::brownian);
    scene.curve.kappa = 3;
    scene.curve.time = 3;
    const PathPointer whole = compute_picture(PictureRequest(scene))->paths.front();
    const Complex pin = whole->point(whole->driver.size() / 2);
    look_at(scene, Box{-1e-4, -1e-4, 1e-4, 1e-4}.moved(pin), pin);
    const PathPointer zoomed = compute_picture(PictureRequest(scene))->paths.front();
    std::size_t points = 0;
    for (const Polyline& piece :
         zoomed->visible(0, zoomed->driver.size(), {*scene.path.viewport, 0})) {
      points += piece.size();
      EXPECT_LT(longest_segment(piece), 1.2e-5);
    }
    EXPECT_GT(points, 30);
  }
}

TEST(DomainPage, TheHullAndTheSidesLieInTheDomainAndOnTheRightSide) {
  Scene scene = scene_in(Geometry::chordal, DomainKind::disc, DriverKind::formula);
  scene.curve.formula = "0";
  scene.path.fill = Fill::sides;
  const PathPointer upright = compute_picture(PictureRequest(scene))->paths.front();
  const Ring left(left_side_in_domain(upright->path, *upright->chain, *upright->plane.domain(),
                                      2000, {{-2, -2, 2, 2}, 0.01}));
  for (const Complex z : {Complex(0.5, 0.8), {0.05, -0.9}, {0.9, 0}})
    EXPECT_TRUE(left.contains(-std::conj(z)) && !left.contains(z) &&
                !left.contains(-3.0 * std::conj(z)));

  const auto swallowed_area = [](double kappa) {
    Scene radial = scene_in(Geometry::radial, {}, DriverKind::brownian);
    radial.curve.kappa = kappa;
    const PathPointer path = compute_picture(PictureRequest(radial))->paths.front();
    double area = 0;
    const auto parts =
        path->hull_in_domain(0.1, {})->parts(path->driver.size(), {}, {-2, -2, 2, 2});
    for (const Polyline& polygon : parts.front()) {
      for (std::size_t n = 0; n < polygon.size(); ++n)
        area += (std::conj(polygon[n]) * polygon[(n + 1) % polygon.size()]).imag() / 2;
    }
    return std::abs(area);
  };
  EXPECT_LT(swallowed_area(0.5), 0.2);
  EXPECT_NEAR(swallowed_area(7), std::numbers::pi, 0.35);
}

TEST(DomainPage, ThePreviewOffersARadialCurve) {
  const Sandbox folder;
  QByteArray rows;
  for (int x = 100; x >= 20; --x) rows += QByteArray::number(x) + ",0\n";
  User user(small_scene());
  user.expect<CurveDialog>([&](QDialog& dialog) {
    user.choose("geometry", 1, &dialog);
    wait_until([&] {
      return user.widget("message", &dialog).property("text").toString().contains("size” 100");
    });
    QTest::keyClicks(&user.widget("domain size", &dialog), "100");
    wait_until([&] { return user.widget("unzip", &dialog).isEnabled(); });
    user.click("unzip", &dialog);
  });
  user.drop(folder.write("ray.csv", "x,y\n" + rows));
  wait_until([&] { return user.scene().curve.driver == DriverKind::curve; });
  const Driver& driver = settled_path(user).driver;
  EXPECT_NEAR(driver.time(driver.size()), -std::log(4 * 0.2 / (1.2 * 1.2)), 1e-6);
}

TEST(OtherDrivers, AreInTheListAndATreeIsDrawnWithoutItsJumps) {
  User user(small_scene());
  user.window.document().edit("source",
                              [](Scene& scene) { scene.curve.driver = DriverKind::forced; });
  user.type("force_point", "0.5");
  EXPECT_EQ(settled_path(user).force_point.front(), 0.5);
  user.choose("driver", static_cast<int>(DriverKind::levy));
  const PathResult& tree = settled_path(user);
  ASSERT_GT(tree.jumps.size(), 3);
  EXPECT_EQ(tree.visible(0, tree.driver.size(), {tree.bounds().grown(1), 0}).size(),
            tree.jumps.size() + 1);
}

}  // namespace
}  // namespace isct
