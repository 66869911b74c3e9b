#include <QRegularExpression>
#include <QXmlStreamReader>

#include "tests/support/images.h"
#include "tests/ui/fixtures.h"
#include "ui/charts/chart_spec.h"
#include "ui/export/figure_files.h"
#include "ui/figures/ticks.h"

namespace isct {
namespace {

TEST(Figures, SvgLooksLikePngInAnotherRenderer) {
  const Sandbox sandbox;
  for (const Scene& scene : every_figure()) {
    const Results results = compute_results(scene);
    const QByteArray svg = figure_svg(scene, results);
    const bool has_map =
        scene.view == View::ensemble &&
        (scene.ensemble.show == EnsembleShow::left || scene.ensemble.show == EnsembleShow::density);
    EXPECT_EQ(svg.contains("<image"), scene.view == View::field || has_map);
    sandbox.write("figure.svg", svg);
    ASSERT_EQ(sandbox.run("rsvg-convert -w 1200 -h 800 figure.svg -o figure.png").status, 0);
    const QImage rendered(sandbox.path("figure.png"));
    EXPECT_LT(difference(figure_image(scene, results), rendered), 0.2)
        << differences(scene, small_scene());
  }
}

TEST(Figures, PdfLooksLikePng) {
  const Sandbox sandbox;
  for (const Scene& scene : every_figure()) {
    const Results results = compute_results(scene);
    sandbox.write("figure.pdf", figure_pdf(scene, results));
    ASSERT_EQ(sandbox.run("pdftocairo -png -singlefile -r 150 figure.pdf figure").status, 0);
    EXPECT_LT(difference(figure_image(scene, results), QImage(sandbox.path("figure.png"))), 0.2)
        << differences(scene, small_scene());
  }
}

TEST(Figures, ALargerExportIsTheSameFigure) {
  for (Scene scene : every_figure()) {
    const Results results = compute_results(scene);
    const QImage small = figure_image(scene, results);
    scene.style.size *= 3;
    EXPECT_LT(difference(small, figure_image(scene, results)), 0.3)
        << differences(scene, small_scene());
  }
}

TEST(Figures, AMillionStepsMakeAnSvgOfUnderFiveMegabytes) {
  for (const QSize size : {QSize(1200, 800), QSize(8000, 6000)}) {
    const Scene scene{.curve = {.kappa = 8, .steps = 1'000'000}, .style = {.size = size}};
    const qsizetype bytes = figure_svg(scene, compute_results(scene)).size();
    EXPECT_GT(bytes, 500'000);
    EXPECT_LT(bytes, 5'000'000);
  }
}

TEST(Figures, AUsersTextStaysText) {
  Scene scene = small_scene();
  scene.curve.driver = DriverKind::file;
  scene.curve.file = {"<b>&amp;]]>\x01.csv",
                      std::make_shared<DriverTable>(DriverTable{.steps = {{1, 1}}})};
  QXmlStreamReader xml(figure_svg(scene, compute_results(scene)));
  QString text;
  while (!xml.atEnd()) {
    if (xml.readNext() == QXmlStreamReader::Characters) text += xml.text();
  }
  EXPECT_FALSE(xml.hasError());
  EXPECT_THAT(text, says("<b>&amp;]]> .csv"));
}

TEST(Figures, AChartsGridLinesAndItsSeriesShareOneScale) {
  ChartSpec spec{ChartAxis::linear("x", {0, 10}, 2), ChartAxis::linear("y", {0, 10}, 2)};
  const auto painted = [&] {
    QImage image(960, 640, QImage::Format_RGB32);
    image.fill(Qt::white);
    Canvas canvas(image, 1, Theme::light());
    paint_chart(canvas, spec, {.caption = false});
    return image;
  };
  const auto darkest_column = [](const QImage& image) {
    std::pair darkest(255, 0);
    for (int x = 300; x < 700; ++x) darkest = std::min(darkest, {qGray(image.pixel(x, 150)), x});
    return darkest.second;
  };
  const int grid_line = darkest_column(painted());
  spec.series.push_back({ChartSeries::Kind::fit, "", {}, {{5, 0}, {5, 10}}});
  EXPECT_NEAR(darkest_column(painted()), grid_line, 1);
}

TEST(Figures, AZoomedBrownianPathIsRefinedForTheExportsSize) {
  Scene scene{.curve = {.kappa = 2, .driver = DriverKind::brownian}};
  const PathPointer whole = compute_results(scene).picture->paths[0];
  const Complex centre = whole->point(whole->driver.size() / 2);
  look_at(scene, Box{-0.015, -0.01, 0.015, 0.01}.moved(centre), centre);
  const auto points_in_view = [&] {
    const PathPointer result = compute_results(scene).picture->paths[0];
    std::size_t count = 0;
    for (const Polyline& piece :
         result->visible(0, result->driver.size(), {*scene.path.viewport, 0}))
      count += piece.size();
    return count;
  };
  const std::size_t few = points_in_view();
  scene.style.size *= 4;
  EXPECT_GT(points_in_view(), 3 * few);
}

TEST(Ticks, AreRoundAndStayShortInADeepZoom) {
  const Ticks plain = ticks_between(-0.25, 0.45, round_step(0.13));
  ASSERT_EQ(plain.marks.size(), 4);
  EXPECT_EQ(plain.marks[0].label, "−0.2");
  EXPECT_EQ(plain.marks[1].label, "0.0");
  const Ticks large = ticks_between(-2e5, 2e5, 2e5, 8);
  EXPECT_EQ(large.marks[0].label, "−" + large.marks[2].label);
  const Ticks deep = ticks_between(1.2345671, 1.2345679, 2e-7);
  EXPECT_EQ(deep.marks[0].label, "−28");
  EXPECT_EQ(deep.title("Re"), "(Re − 1.23457)/10⁻⁷");
}

TEST(Ticks, AChartsTitleNamesTheUnitThatTheyCount) {
  const ChartAxis tiny = ChartAxis::linear("U(t) − U(0)", {0, 1e-12}, 5);
  EXPECT_EQ(tiny.ticks.back().label, "10");
  EXPECT_EQ(tiny.title, "(U(t) − U(0))/10⁻¹³");
  EXPECT_EQ(ChartAxis::linear("time t", {0, 100}).title, "time t");
}

}  // namespace
}  // namespace isct
