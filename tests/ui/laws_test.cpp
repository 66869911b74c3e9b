#include "tests/ui/figure_text.h"
#include "tests/ui/fixtures.h"
#include "ui/export/command_line.h"
#include "ui/views/ensemble/ensemble.h"
#include "ui/views/lattice/two_targets_figure.h"
#include "ui/views/path/followed.h"

namespace isct {
namespace {

Scene small_ensemble(EnsembleShow show = EnsembleShow::left) {
  Scene scene = small_scene();
  scene.view = View::ensemble;
  scene.curve.kappa = 3;
  scene.ensemble = {.show = show, .samples = 60};
  return scene;
}

const EnsembleTally& settled_tally(const User& user) {
  user.settle();
  return ensemble_of(*user.frame().picture).tally;
}

TEST(EnsemblePage, FollowsKappaAndKeepsItsCurvesWhenMoreAreAskedFor) {
  User user(small_ensemble());
  User::drag(user.widget("kappa.slider"), user.place_of_kappa(3), user.place_of_kappa(2));
  EXPECT_EQ(settled_tally(user).setup.kappa, 2);
  EXPECT_EQ(settled_tally(user).tolerance, 0.03);
  const auto first = settled_tally(user).curves.front();
  user.type("ensemble.samples", "90");
  user.choose("ensemble.show", 2);
  EXPECT_EQ(settled_tally(user).samples(), 90);
  EXPECT_EQ(settled_tally(user).curves.front(), first);
  user.click("Finer");
  EXPECT_EQ(settled_tally(user).tolerance, 0.015);
  user.click("One step on");
  EXPECT_EQ(settled_tally(user).samples(), 1);
}

TEST(EnsemblePage, ShowsAMapLongBeforeTheLastCurve) {
  Scene scene = small_ensemble();
  scene.ensemble.samples = 100'000;
  const User user(scene);
  wait_until([&] {
    return user.view().source().frame() && ensemble_of(*user.frame().picture).tally.samples() > 40;
  });
  EXPECT_TRUE(user.frame().picture->is_preview());
}

TEST(EnsemblePage, PointingGivesTheMeasuredAndTheExactValue) {
  Scene scene = small_ensemble();
  scene.curve.kappa = 4;
  const User user(scene);
  user.settle();
  QString said;
  const QObject listener;
  QObject::connect(&user.view(), &FigureView::pointed_at, &listener,
                   [&](const QString& text) { said = text; });
  User::move(user.view(), user.place_of(0.5));
  wait_until([&] { return !said.isEmpty(); });
  // That is 1/2 + (2/π)·arctan(1/2).
  EXPECT_THAT(said, testing::AllOf(says("measured 0."), says("exact 0.795")));
}

TEST(EnsemblePage, TheObstacleIsDraggedAsOneStepAndNeedsNoNewCurves) {
  User user(small_ensemble(EnsembleShow::obstacle));
  user.click("Take κ = 8/3");
  const auto first = settled_tally(user).curves.front();
  User::drag(user.view(), user.place_of({0.9, -0.1}), user.place_of({-0.9, -0.1}));
  EXPECT_NEAR(user.scene().ensemble.obstacle.x, -1, 0.02);
  EXPECT_EQ(user.scene().ensemble.obstacle.ratio, 0.5);
  const Domain& domain = *settled_tally(user).grid->domain();
  User::drag(user.view(), user.place_of(domain.image_of(user.scene().ensemble.obstacle.top())),
             user.place_of(domain.image_of({-1, 0.8})));
  EXPECT_NEAR(user.scene().ensemble.obstacle.ratio, 0.8, 0.02);
  EXPECT_EQ(settled_tally(user).curves.front(), first);
  user.keys("Ctrl+Z");
  user.keys("Ctrl+Z");
  EXPECT_EQ(user.scene().ensemble.obstacle, Obstacle());
}

TEST(EnsemblePage, HasThePathViewsDomainAndItsBrownianCurveOnTop) {
  Scene scene = small_ensemble(EnsembleShow::curves);
  scene.curve.driver = DriverKind::brownian;
  User user(scene);
  user.settle();
  User::drag(user.view(), user.place_of({0, 1}), user.place_of(1));
  EXPECT_LT(std::abs(settled_tally(user).grid->domain()->target() - 1.0), 0.02);
  const Points on_top = user.frame().picture->paths[0]->path.points();
  EXPECT_EQ(Sandbox().run(command_for(user.scene())).status, 0);
  user.keys("Ctrl+1");
  user.settle();
  EXPECT_EQ(user.frame().picture->paths[0]->path.points(), on_top);
}

std::vector<Pane::Role> roles_of(const User& user) {
  user.settle();
  std::vector<Pane::Role> roles;
  for (const Pane& pane : user.frame().layout) roles.push_back(pane.role);
  return roles;
}

TEST(Following, AClickFollowsAPointADragMovesItAndAnotherClickEndsThat) {
  using enum Pane::Role;
  User user(small_scene());
  user.settle();
  User::click(user.view(), user.place_of({1, 0.01}));
  EXPECT_THAT(roles_of(user), testing::ElementsAre(plane, image, driver));
  EXPECT_EQ(user.scene().path.follow.at(0).imag(), 0);
  EXPECT_EQ(user.scene().path.cursor, 0.5);

  User::drag(user.view(), user.place_of(user.scene().path.follow[0]), user.place_of({0.5, 1}));
  EXPECT_THAT(roles_of(user), testing::ElementsAre(plane, image, driver, chart));
  EXPECT_LT(std::abs(user.scene().path.follow.at(0) - Complex(0.5, 1)), 0.1);
  EXPECT_FALSE(user.scene().path.viewport);

  User::click(user.view(), user.place_of(user.scene().path.follow[0]));
  EXPECT_THAT(roles_of(user), testing::ElementsAre(plane, driver));
  for (int i = 0; i < 3; ++i) user.keys("Ctrl+Z");
  EXPECT_EQ(differences(user.scene(), small_scene()), "");
}

TEST(Following, EachComparedKappaGetsPlotsOfItsOwn) {
  using enum Pane::Role;
  Scene scene = small_scene();
  scene.compared = {2};
  scene.path = {.follow = {0.5, {0, 1}}, .seeds = 12};
  const User user(scene);
  EXPECT_THAT(roles_of(user), testing::ElementsAre(plane, plane, driver, chart, driver, chart));
  EXPECT_EQ(followed_in(*user.frame().picture, 1)->seeds->graphs.size(), 12);
}

TEST(Following, TheFigureNamesTheCapacityAndWhatIsSwallowed) {
  Scene scene = small_scene();
  scene.curve.driver = DriverKind::brownian;
  scene.path = {.cursor = 0.75, .follow = {-0.6}};
  EXPECT_THAT(figure_text(scene),
              testing::AllOf(says("capacity 2t = 1.5"), says("x swallowed at t = 0.33")));
  scene.curve.kappa = 2;
  EXPECT_THAT(figure_text(scene), says("no point is swallowed"));
}

TEST(Duality, BothViewsSayWhatTheyShow) {
  Scene scene = small_scene();
  scene.path.show_outer = true;
  EXPECT_THAT(figure_text(scene), says("too coarse to measure"));
  scene.curve.driver = DriverKind::brownian;
  EXPECT_THAT(figure_text(scene), testing::AllOf(says("dimension 1."), says("1 + 2/κ = 1.333")));
  scene.view = View::field;
  scene.field.side = 64;
  EXPECT_THAT(figure_text(scene), testing::AllOf(says("16/κ = 8/3"), says("not itself drawn")));
}

TEST(Locality, ATargetIsDraggedAlongTheRim) {
  Scene scene = small_scene();
  scene.view = View::lattice;
  scene.lattice.radius = 15;
  scene.estimate.shown_for_curves = false;
  User user(scene);
  user.click("lattice.two_targets");
  user.settle();
  const LatticeSetup setup{.radius = 15};
  User::drag(user.view(), user.place_of(place_of_target(setup, 60)),
             user.place_of(place_of_target(setup, 30)));
  EXPECT_THAT(user.scene().lattice.targets, testing::ElementsAre(120, 30));
  EXPECT_THAT(figure_text(user.scene()), says("until they separate the targets"));
}

}  // namespace
}  // namespace isct
