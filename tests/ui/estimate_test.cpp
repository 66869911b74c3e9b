#include <QClipboard>
#include <QMenu>
#include <QTest>

#include "tests/support/curve_tables.h"
#include "tests/ui/fixtures.h"
#include "ui/dialogs/curve_dialog.h"
#include "ui/export/command_line.h"
#include "ui/settings/unused_settings.h"

namespace isct {
namespace {

Scene with_estimate_panel(bool with_others) {
  Scene scene = small_scene(with_others);
  scene.estimate = {.shown = true, .samples = 80, .steps = 200};
  return scene;
}

TEST(EstimatePanel, StreamsTheControlAndHasItsLagsDragged) {
  User user(with_estimate_panel(false));
  const Panel& panel = user.window.panel(Subject::estimate);
  user.settle();
  EXPECT_THAT(user.text("estimate.headline"), says(",  consistent with SLE"));
  EXPECT_THROW(user.widget("Sweep", &panel), std::exception);
  user.click("More", &panel);
  user.settle();
  EXPECT_THAT(panel.chart().spec().setting, says("160 random curves"));

  // The edge is grabbed right on a point.
  ChartView& chart = panel.chart();
  chart.repaint();
  const double y = chart.spec().series.front().points.at(3).y;
  User::drag(chart, chart.place_of(-5, y), chart.place_of(-6.2, y));
  EXPECT_EQ(user.scene().estimate.lags, (Interval{1.0 / 64, 1.0 / 8}));
  user.click("Default ranges");
  EXPECT_FALSE(user.scene().estimate.lags);
  user.choose("estimate.chart", 9);
  EXPECT_EQ(chart.spec().series.size(), 13U);
  user.type("kappa", "2");
  EXPECT_EQ(user.text("estimate.headline"), "κ = …");
}

TEST(EstimatePanel, DrawsTheControlInEveryChartAndExportsForAPaper) {
  const Sandbox folder;
  ASSERT_EQ(folder.run("cp " ISCT_TEST_DATA "/../../examples/data/frames.npy .").status, 0);
  User user(small_scene(false));
  user.drop(folder.path("frames.npy"));
  wait_until([&] { return user.scene().field.sums.tally != nullptr; });
  Panel& panel = user.window.panel(Subject::estimate);
  for (int chart = 0; chart < 10; ++chart) {
    user.choose("estimate.chart", chart);
    EXPECT_TRUE(std::ranges::any_of(panel.chart().spec().series, [](const ChartSeries& series) {
      return series.name.contains("control") && !series.points.empty();
    })) << chart;
  }
  EXPECT_THAT(user.text("estimate.headline"), says("cannot be told from κ = 6"));

  const auto pick = [&](Qt::Key mnemonic) {
    panel.export_menu().popup(user.window.geometry().center());
    QTest::keyClick(&panel.export_menu(), mnemonic);
  };
  pick(Qt::Key_M);
  EXPECT_THAT(QGuiApplication::clipboard()->text(), says("Gaussian fields with the same size"));
  user.answer_with(folder.path("lines.csv"));
  pick(Qt::Key_L);
  wait_until([&] { return QFile::exists(folder.path("lines.csv")); });
  EXPECT_EQ(folder.run("isct field frames.npy --edge-lines | cmp - lines.csv").status, 0);
}

TEST(EstimatePanel, ShowsFourValuesAndHasEachFitRangeDragged) {
  Scene scene = small_scene(false);
  scene.view = View::lattice;
  scene.lattice.radius = 10;
  scene.estimate = {.chart = EstimateChart::tests, .samples = 100, .radius = 120};
  User user(scene);
  user.settle();
  ChartView& chart = user.window.panel(Subject::estimate).chart();
  const std::vector<ChartPoint> kappas = chart.spec().series.front().points;
  ASSERT_EQ(kappas.size(), 4);
  for (const ChartPoint& point : kappas) EXPECT_NEAR(point.y, 6, 1.2);
  EXPECT_THAT(user.text("estimate.remark"), says("the winding and left passage agree"));

  const auto drag_lower_edge = [&](int chart_index, double to) {
    user.choose("estimate.chart", chart_index);
    chart.repaint();
    const double y = std::midpoint(chart.spec().y.range.low, chart.spec().y.range.high);
    User::drag(chart, chart.place_of(chart.spec().band->low, y), chart.place_of(to, y));
  };
  drag_lower_edge(4, 1);
  EXPECT_NEAR(user.scene().estimate.dimension_range->low, 2, 0.1);
  drag_lower_edge(5, 3);
  EXPECT_NEAR(user.scene().estimate.winding_range->low, 8, 0.4);
  drag_lower_edge(6, 47);
  EXPECT_EQ(user.scene().estimate.angles, (Interval{45, 165}));
  user.choose("estimate.chart", 0);
  for (std::size_t i = 0; i < 4; ++i)
    EXPECT_EQ(chart.spec().series.front().points[i].y == kappas[i].y, i == 0);
  user.click("Default ranges");
  EXPECT_EQ(chart.spec().series.front().points, kappas);
}

TEST(EstimatePanel, StandsInForTheOtherTwoWhileTheCurvesAreTheUsers) {
  User user(small_scene(true));
  const auto shown = [&] {
    std::string marks;
    for (const Subject subject : {Subject::dimension, Subject::cardy, Subject::estimate})
      marks += user.window.panel(subject).isHidden() ? '-' : '+';
    return marks;
  };
  EXPECT_EQ(shown(), "++-");
  user.choose("driver", static_cast<int>(DriverKind::formula));
  EXPECT_EQ(shown(), "++-");
  user.window.document().edit("source",
                              [](Scene& scene) { take_driver(scene, DriverKind::drawn); });
  user.settle();
  EXPECT_EQ(shown(), "--+");
  EXPECT_EQ(user.window.panel(Subject::estimate).chart().spec().message, "Draw a curve.");
  User::drag(user.view(), user.place_of({0, 0}), user.place_of({0.5, 1}));
  user.settle();
  EXPECT_THAT(user.text("estimate.remark"), says("your drawing"));
  user.click("Close", &user.window.panel(Subject::estimate));
  EXPECT_EQ(shown(), "---");
  user.window.document().edit("source", [](Scene& scene) { take_driver(scene, DriverKind::walk); });
  EXPECT_EQ(shown(), "++-");
}

TEST(EstimatePanel, IsAThirdTabWhereThreeWouldNotFit) {
  User user(small_scene(true));
  user.window.resize(1280, 720);
  user.settle();
  const QSize before = user.window.size();
  user.window.document().edit("panel", [](Scene& scene) { scene = with_estimate_panel(true); });
  user.settle();
  EXPECT_EQ(user.window.size(), before);
  EXPECT_GT(user.window.panel(Subject::estimate).chart().visibleRegion().boundingRect().height(),
            250);
}

TEST(EstimatePanel, MeasuresAllOfAFileAndKeepsOnlyItsSums) {
  const Sandbox sandbox;
  const QString path = sandbox.write("my curves.csv", control_table({3, 1, 200}, 0, 80));
  User user(small_scene());
  user.expect<CurveDialog>([&](QDialog& dialog) {
    wait_until([&] { return user.widget("unzip", &dialog).isEnabled(); });
    user.click("unzip", &dialog);
  });
  user.drop(path);
  wait_until([&] { return user.scene().estimate.ensemble.sums != nullptr; });
  user.settle();
  const QString headline = user.text("estimate.headline");
  EXPECT_THAT(headline, says(",  consistent with SLE"));
  EXPECT_THAT(user.text("estimate.remark"), says("80 curves of my curves.csv. The scene holds"));
  user.window.activateWindow();
  wait_until([&] { return user.window.isActiveWindow(); });
  user.keys("Ctrl+Z");
  user.settle();
  EXPECT_THAT(user.text("estimate.remark"), says("Only the shown curve"));
  user.keys("Ctrl+Y");
  EXPECT_EQ(user.text("estimate.headline"), headline);

  const Scene chart = user.window.panel(Subject::estimate).scene_to_export();
  EXPECT_EQ(differences(scene_from_bytes(scene_bytes(chart)), chart), "");
  EXPECT_EQ(differences(as_drawn(chart), chart), "");
  EXPECT_EQ(as_drawn(user.scene()).estimate.ensemble.sums, nullptr);
  EXPECT_EQ(command_for(chart), "isct estimate './my curves.csv' --chart=lags -o figure.png");
}

}  // namespace
}  // namespace isct
