// What figures and legends say about themselves.
#include "tests/ui/figure_text.h"
#include "tests/ui/fixtures.h"
#include "ui/kinds/experiment.h"
#include "ui/results/results.h"
#include "ui/settings/style_settings.h"

namespace isct {
namespace {

ChartSpec chart_of(const Scene& scene) {
  return kind_of(scene.subject).chart(scene, compute_results(scene).measurements);
}

QString legend_of(const ChartSpec& chart) {
  QString names;
  for (const ChartSeries& series : chart.series) names += series.name + '\n';
  return names;
}

TEST(Captions, NameWhatIsDrawnAndMentionAModelOnlyAsAnAside) {
  Scene scene = small_scene();
  EXPECT_THAT(figure_text(scene), says("ISCT path, κ = 6"));
  EXPECT_THAT(figure_text(scene), says("same κ as percolation"));
  scene.compared = {2};
  EXPECT_THAT(figure_text(scene), says("ISCT paths"));
  EXPECT_THAT(figure_text(scene), says("κ = 2 (same κ as the loop-erased random walk)"));
  scene.view = View::network;
  EXPECT_THAT(figure_text(scene), says("ISCT networks"));
  EXPECT_THAT(figure_text(scene), says("κ = 6 (same κ as percolation)"));

  scene = small_scene();
  scene.curve.driver = DriverKind::formula;
  EXPECT_THAT(figure_text(scene), says("Loewner curve, κ = 6"));
  EXPECT_FALSE(figure_text(scene).contains("percolation"));
  scene.curve = {.driver = DriverKind::brownian, .brownian = {0.1}};
  scene.style = with_preset(scene.style, "column");
  EXPECT_THAT(figure_text(scene), says("SLE curve, κ = 6"));
}

TEST(Legends, NameTheQuantityOfEachResult) {
  Scene scene = small_scene();
  scene.cardy.with_flow = scene.dimension.with_flow = true;
  scene.cardy.flow_samples = 5000;
  scene.subject = Subject::cardy;
  EXPECT_THAT(legend_of(chart_of(scene)), says("flow: δ = 0."));
  scene.subject = Subject::dimension;
  const QString legend = legend_of(chart_of(scene));
  EXPECT_THAT(legend, says("boxes: d = 1."));
  EXPECT_THAT(legend, says("exact: d = 1.75"));
}

TEST(DriversChart, StopsWhileMostCurvesStillRunAndSaysWhy) {
  Scene scene = small_scene();
  scene.view = View::lattice;
  scene.subject = Subject::estimate;
  scene.estimate.chart = EstimateChart::drivers;
  scene.estimate.samples = 12;
  scene.estimate.radius = 40;
  const ChartSpec chart = chart_of(scene);
  int running = 0;
  std::size_t marked = 0;
  for (const ChartSeries& series : chart.series) {
    if (series.kind == ChartSeries::Kind::points) marked += series.points.size();
    if (series.kind == ChartSeries::Kind::sample && series.points.back().x >= chart.x.range.high)
      ++running;
  }
  EXPECT_EQ(running, 9);
  EXPECT_THAT(marked, testing::AllOf(testing::Ge(1U), testing::Le(3U)));
  EXPECT_THAT(legend_of(chart), says("wide ones end first"));
  EXPECT_THAT(chart.remark, says("the widest drivers reach the radius first"));

  // The control's curves all have one length.
  scene.view = View::path;
  EXPECT_FALSE(legend_of(chart_of(scene)).contains("ends"));
}

}  // namespace
}  // namespace isct
