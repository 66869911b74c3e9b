#include <QLabel>
#include <set>

#include "tests/ui/fixtures.h"
#include "ui/experiments/cardy/cardy.h"
#include "ui/experiments/dimension/dimension.h"
#include "ui/export/command_line.h"
#include "ui/export/figure_files.h"
#include "ui/figures/labels.h"
#include "ui/kinds/experiment.h"

namespace isct {
namespace {

TEST(Panels, ShowWhatTheCommandLinePrints) {
  User user(small_scene(true));
  user.settle();
  const auto printed = [](const QString& line) {
    const QJsonObject json = Sandbox().run(line + " --threads 1").json();
    return estimate_label({json["estimate"].toDouble(), json["standard_error"].toDouble()})
        .toStdString();
  };
  EXPECT_THAT(user.text("dimension.headline"),
              says(printed("isct dimension --steps 1000,2000,4000 --samples 6").c_str()));
  EXPECT_THAT(user.text("cardy.headline"),
              says(printed("isct cardy --steps 1000 --samples 200 --height 0.2").c_str()));
  EXPECT_THAT(user.text("cardy.remark"), says("% of the paths hit by T = 1"));
}

TEST(Panels, TellAScreenReaderTheirResultAndAnAudienceNothingElse) {
  User user(small_scene(true));
  user.settle();
  EXPECT_THAT(user.view().accessibleDescription(), says("κ = 6"));
  const QString result = user.text("dimension.headline").section(',', 0, 0);
  EXPECT_THAT(user.widget("dimension.plot").accessibleDescription(),
              says(result.toStdString().c_str()));
  EXPECT_TRUE(user.shows("dimension.remark"));
  user.keys("F11");
  user.settle();
  EXPECT_TRUE(user.shows("dimension.headline"));
  EXPECT_FALSE(user.shows("dimension.remark"));
}

TEST(Panels, NeverShowAnOldKappasResult) {
  User user(small_scene(true));
  user.settle();
  user.type("kappa", "5");
  EXPECT_THAT(user.text("dimension.headline"), says("Measuring the dimension"));
  EXPECT_THAT(user.text("cardy.headline"), says("Measuring the exponent"));
  EXPECT_FALSE(user.window.panel(Subject::dimension).chart().spec().measured_range());
  user.settle();
  EXPECT_THAT(user.text("dimension.headline"), says("±"));
}

TEST(Panels, PauseAndGoOnToMoreSamples) {
  User user(small_scene(true));
  const Panel& panel = user.window.panel(Subject::cardy);
  user.click("cardy.paused");
  user.type("kappa", "7");
  user.settle();
  EXPECT_EQ(panel.measurements().find(user.scene(), present_cardy(user.scene())), nullptr);
  user.click("cardy.paused");
  user.settle();
  user.click("More", &panel);
  user.settle();
  const CardyKappa visit = present_cardy(user.scene());
  EXPECT_TRUE(*panel.measurements().find(user.scene(), visit) ==
              measure(experiment_of(user.scene(), visit), 400));
}

TEST(Panels, CollectVisitedKappaAndSweepBothMethodsOntoOneChart) {
  User user(small_scene(true));
  const Panel& panel = user.window.panel(Subject::dimension);
  user.settle();
  user.type("kappa", "2.5");
  user.settle();
  user.choose("dimension.chart", 2);
  user.settle();
  EXPECT_EQ(panel.chart().spec().series[0].points.size(), 2);
  user.choose("dimension.method", 1);
  user.click("Sweep", &panel);
  user.settle();
  EXPECT_EQ(panel.chart().spec().series[0].points.size(), 2);
  EXPECT_EQ(panel.chart().spec().series[1].points.size(), 9);
}

TEST(Panels, ShowThePapersMethodAndTheFlowTogether) {
  User user(small_scene(true));
  user.choose("dimension.method", 3);
  user.choose("cardy.method", 2);
  user.settle();
  const auto printed = [](const QString& line) {
    return fixed_label(Sandbox().run(line).json()["estimate"].toDouble(), 3);
  };
  EXPECT_EQ(user.text("dimension.headline"),
            "By the flow " + printed("isct dimension --method flow --samples 5000") +
                ",  by boxes " + printed("isct dimension --steps 1000,2000,4000 --samples 6") +
                ",  exact 1.75");
  EXPECT_EQ(user.text("cardy.headline"),
            "By the flow " + printed("isct cardy --method flow --samples 500") + ",  by paths " +
                printed("isct cardy --steps 1000 --samples 200 --height 0.2") + ",  exact 0.333");
  for (const Subject subject : {Subject::dimension, Subject::cardy}) {
    const Panel& panel = user.window.panel(subject);
    std::vector<std::size_t> colours;
    for (const ChartSeries& series : panel.chart().spec().series) {
      if (series.kind == ChartSeries::Kind::points) colours.push_back(*series.colour);
    }
    EXPECT_THAT(colours, testing::ElementsAre(1, 0));
    EXPECT_EQ(Plan(user.scene(), subject).goals.front().method,
              kind_of(subject).methods.size() - 1);

    const Scene scene = panel.scene_to_export();
    const Sandbox sandbox;
    EXPECT_THAT(command_for(scene), says("--method=both"));
    EXPECT_EQ(sandbox.run(command_for(scene)).errors, "");
    EXPECT_TRUE(QImage(sandbox.path("figure.png")) == figure_image(scene, compute_results(scene)));
  }
}

TEST(Panels, MoreSweepAndTheOverlayActOnBothMethods) {
  Scene scene = small_scene(true);
  scene.dimension.with_flow = true;
  User user(scene);
  const Panel& panel = user.window.panel(Subject::dimension);
  user.click("More", &panel);
  EXPECT_EQ(user.scene().dimension.box_samples, 12);
  EXPECT_EQ(user.scene().dimension.flow_samples, 10'000);
  user.click("Sweep", &panel);
  user.settle();
  EXPECT_EQ(panel.chart().spec().series[0].points.size(), 8);
  EXPECT_EQ(panel.chart().spec().series[1].points.size(), 8);

  scene = user.scene();
  scene.dimension.chart = DimensionChart::counts;
  scene.dimension.overlay = true;
  const ChartSpec overlay = dimension_chart(scene, panel.measurements());
  std::set<std::size_t> colours;
  for (const ChartSeries& series : overlay.series) colours.insert(*series.colour);
  EXPECT_THAT(colours, testing::ElementsAre(0, 1, 2, 3, 4, 5));
  EXPECT_THAT(overlay.remark, says("Left out: κ = 1, 2, 3, 4, 5."));
}

TEST(Panels, TheFlowWritesEveryChartEvenWithTooFewSamplesForAFit) {
  const Sandbox sandbox;
  const QString flow = "isct dimension --method flow --kappa 0 --samples 2 --fit 2,8";
  EXPECT_TRUE(sandbox.run(flow).json()["estimate"].isNull());
  for (const char* chart : {"counts", "steps", "kappa"}) {
    EXPECT_EQ(sandbox.run(flow + " -o a.svg -o a.csv --chart " + chart).status, 0) << chart;
  }
}

TEST(Panels, AnOverlayNamesTheKappaThatItLeavesOut) {
  Scene scene = small_scene(true);
  scene.dimension.overlay = true;
  for (const double kappa : {1, 2, 3, 4, 5, 6, 7, 8}) scene.dimension.visited.push_back({kappa});
  User user(scene);
  EXPECT_THAT(user.text("dimension.remark"), says("Left out: κ = 1, 2."));
  EXPECT_THAT(user.window.panel(Subject::dimension).chart().spec().setting,
              says("without κ = 1, 2"));
}

TEST(Panels, TheFitRangeIsDraggedAndAPickedPointShowsItsBoxes) {
  User user(small_scene(true));
  user.settle();
  ChartView& chart = user.window.panel(Subject::dimension).chart();
  const QString before = user.text("dimension.headline");
  User::drag(chart, chart.place_of(-6, 0.9), chart.place_of(-4.1, 0.9));
  EXPECT_EQ(user.scene().dimension.fit, (Levels{2, 4}));
  EXPECT_NE(user.text("dimension.headline"), before);
  const ChartPoint point = chart.spec().series[0].points[3];
  User::click(chart, chart.place_of(point.x, point.y));
  EXPECT_EQ(user.scene().path.box_level, 3);
}

TEST(Panels, CardyExplainsItselfWhereThereIsNothingToFit) {
  Scene scene = small_scene(true);
  scene.cardy.x = 50;
  User user(scene);
  user.settle();
  EXPECT_THAT(user.text("cardy.remark"), says("too few for a fit"));
  EXPECT_THAT(user.window.panel(Subject::cardy).chart().spec().message, says("No sample"));
  user.type("kappa", "3");
  EXPECT_THAT(user.text("cardy.remark"), says("never returns"));
  user.click("Take κ = 6");
  EXPECT_EQ(user.scene().curve.kappa, 6);
}

TEST(Panels, SamplesThatTheFlowLeavesUndecidedAreShown) {
  Scene scene = small_scene(true);
  scene.cardy.method = CardyMethod::flow;
  Measurements measurements;
  measurements.put(std::make_shared<SampleRunOf<CardyExperiment>>(
      experiment_of(scene, present_cardy(scene)), CardyTally{100, {60, 33}}));
  EXPECT_THAT(cardy_chart(scene, measurements).remark, says("7 samples left undecided"));
}

TEST(Panels, CardysPresetsAndItsPointOnThePath) {
  Scene scene = small_scene(true);
  scene.path.show_hit = true;
  User user(scene);
  user.settle();
  User::drag(user.view(), user.place_of(0.5), user.place_of(1.2));
  EXPECT_NEAR(user.scene().cardy.x, 1.2, 0.021);
  user.click("Settings", &user.window.panel(Subject::cardy));
  user.click("κ = 7");
  EXPECT_EQ(experiment_of(user.scene(), present_cardy(user.scene())), paper_cardy_experiments[2]);
}

TEST(Panels, AFloatingOneIsDraggedEvenIfTheWindowSystemWillNotMoveIt) {
  User user(small_scene(true));
  Panel& panel = user.window.panel(Subject::dimension);
  user.click("Float or dock", &panel);
  QCoreApplication::processEvents();
  const QPoint before = panel.pos();
  User::press(panel, {20, 14});
  User::move(panel, {60, 44});
  QCoreApplication::processEvents();
  User::release(panel, {20, 14});
  EXPECT_EQ(panel.pos(), before + QPoint(40, 30));
}

TEST(Panels, EnlargeFloatAndClose) {
  User user(small_scene(true));
  Panel& panel = user.window.panel(Subject::dimension);
  const int width = panel.width();
  user.click("Enlarge", &panel);
  wait_until([&] { return panel.width() > 1.5 * width; });
  EXPECT_FALSE(user.window.panel(Subject::cardy).isVisible());
  user.click("Enlarge", &panel);
  EXPECT_TRUE(user.window.panel(Subject::cardy).isVisible());
  user.click("Float or dock", &panel);
  EXPECT_TRUE(panel.isFloating());
  user.click("Close", &panel);
  EXPECT_FALSE(user.scene().dimension.shown);
  EXPECT_FALSE(panel.isVisible());
}

}  // namespace
}  // namespace isct
