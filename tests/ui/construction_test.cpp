// The Construction view's patterns, its point z and the arrangement of its panes.
#include "core/paths/grid.h"
#include "tests/ui/figure_text.h"
#include "tests/ui/fixtures.h"
#include "ui/export/sheet.h"
#include "ui/settings/style_settings.h"

namespace isct {
namespace {

Scene construction_scene(double kappa, double steps) {
  Scene scene = small_scene();
  scene.view = View::construction;
  scene.curve.kappa = kappa;
  scene.construction.steps = steps;
  return scene;
}

TEST(ConstructionFigure, ACheckerboardStaysWithinItsRegion) {
  for (const Box region : {Box{0.3, 0, 4.4, 3.5}, Box{-5.6, 2.4, -1.2, 5.1}}) {
    Box covered;
    for (const Polyline& strip : checkerboard(region, 1)) covered.include(Box::around(strip));
    EXPECT_EQ(covered, region);
  }
}

TEST(ConstructionFigure, AZoomOnBothSidesOfASlitExplainsItsTwoPatches) {
  Scene scene = construction_scene(0, 1);
  EXPECT_FALSE(figure_text(scene).contains("patches"));
  scene.construction.viewport = Box{-0.1, 0.9, 0.1, 1.1};
  EXPECT_THAT(figure_text(scene), says("both sides of a slit"));
  scene.style = with_preset(scene.style, "column");
  EXPECT_THAT(figure_text(scene), says("patches"));
}

TEST(ConstructionFigure, AWideCurveGetsWidePanesAndATallOneTallPanes) {
  const auto is_in_rows = [](Scene scene, QSize size) {
    scene.style.size = size;
    const Panes panes = panes_on(scene, compute_results(scene));
    return panes[0].rect.top() != panes[1].rect.top();
  };
  for (const QSize size : {QSize(900, 800), QSize(1200, 800)}) {
    EXPECT_TRUE(is_in_rows(construction_scene(6, 24), size));
    EXPECT_FALSE(is_in_rows(construction_scene(0.5, 24), size));
  }
}

TEST(ConstructionPage, AWideWalkKeepsWidePanesFromItsFirstSlitOn) {
  Scene scene = construction_scene(8, 1);
  setting_named("edited_steps").set(scene, "+++++++-------------++++");
  User user(scene);
  user.window.resize(900, 860);
  user.settle();
  const Panes first = user.frame().layout;
  EXPECT_NE(first[0].rect.top(), first[1].rect.top());
  for (const char* steps : {"7.5", "24", "64"}) {
    user.type("construction.steps", steps);
    user.settle();
    EXPECT_EQ(user.frame().layout[0].rect, first[0].rect) << steps;
  }
}

TEST(ConstructionPage, APointOutOfViewIsPointedAtAndFittingBringsItBack) {
  User user(construction_scene(2, 1));
  user.settle();
  const Complex start = user.scene().construction.point;
  user.type("construction.point", "1, 1");
  user.settle();
  user.keys("Ctrl+0");
  EXPECT_EQ(user.scene().construction.point, Complex(1, 1));
  EXPECT_FALSE(user.widget("Fit to view").isEnabled());

  user.type("construction.point", "40, 2");
  user.settle();
  const Pane& before = user.frame().layout[1];
  const QPointF arrowhead(before.rect.right() - 8, before.to_page({0, 2}).y());
  EXPECT_EQ(user.frame().image.pixelColor(arrowhead.toPoint()), Theme::light().primary());
  EXPECT_THAT(user.view().notice(), says("Ctrl+0"));
  EXPECT_TRUE(user.widget("Fit to view").isEnabled());
  user.keys("Ctrl+0");
  user.settle();
  EXPECT_EQ(user.scene().construction.point, start);
  EXPECT_EQ(user.view().notice(), "");
}

}  // namespace
}  // namespace isct
