// Figures at their size on paper, as other programs read them back.
#include <QRegularExpression>
#include <QXmlStreamReader>

#include "tests/support/checks.h"
#include "tests/support/program.h"
#include "tests/ui/figure_text.h"
#include "tests/ui/fixtures.h"
#include "ui/charts/chart.h"
#include "ui/export/figure_files.h"
#include "ui/export/sheet.h"
#include "ui/kinds/experiment.h"
#include "ui/settings/style_settings.h"

namespace isct {
namespace {

std::vector<double> numbers_after(const QString& start, const QString& text) {
  std::vector<double> numbers;
  for (const auto& match : QRegularExpression(start + "([0-9.]+)").globalMatch(text))
    numbers.push_back(match.captured(1).toDouble());
  return numbers;
}

struct Printed {
  QSizeF points;
  std::set<double> type_sizes;
};

Printed read_svg(const QByteArray& bytes) {
  Printed svg;
  double points_a_pixel = 0;
  double scale = 1;
  for (QXmlStreamReader xml(bytes); !xml.atEnd();) {
    if (xml.readNext() != QXmlStreamReader::StartElement) continue;
    const auto numbers = [&](const char* name) {
      return numbers_after("", xml.attributes().value(name).toString());
    };
    if (xml.name() == u"svg") {
      EXPECT_TRUE(xml.attributes().value("width").endsWith(u"mm"));
      svg.points = QSizeF(numbers("width").at(0), numbers("height").at(0)) * 72 / 25.4;
      points_a_pixel = svg.points.width() / numbers("viewBox").at(2);
    }
    if (const auto matrix = numbers("transform"); !matrix.empty())
      scale = std::hypot(matrix[0], matrix[1]);
    if (xml.name() == u"text")
      svg.type_sizes.insert(numbers("font-size").at(0) * scale * points_a_pixel);
  }
  return svg;
}

Printed read_pdf(const QByteArray& bytes) {
  const Sandbox sandbox;
  sandbox.write("a.pdf", bytes);
  const Outcome info = sandbox.run("pdfinfo a.pdf | grep 'Page size'");
  EXPECT_EQ(info.errors, "");
  const std::vector<double> size = numbers_after("", info.output);
  Printed pdf{{size.at(0), size.at(1)}, {}};
  for (const double thirds :
       numbers_after(" size=\"", sandbox.run("pdftohtml -xml -stdout -zoom 3 a.pdf").output))
    pdf.type_sizes.insert(thirds / 3);
  return pdf;
}

/// Whether any text of the whole figure meets another or leaves the page.
bool has_clash(const Scene& scene, const Results& results) {
  const Sheet sheet = sheet_for(scene, results);
  QImage image(sheet.pixels, QImage::Format_RGB32);
  Canvas canvas(image, sheet.ratio, Theme::light());
  canvas.margin = sheet.margin;
  if (scene.is_chart()) {
    paint_chart(canvas, kind_of(scene.subject).chart(scene, results.measurements), scene.style);
  } else {
    paint_view(canvas, scene, *results.picture, whole_of(scene, *results.picture));
  }
  return canvas.has_clash();
}

TEST(Print, EveryFigureHasItsPresetsSizeAndTypeInEveryFormat) {
  for (const auto& [preset, centimetres, type] :
       {std::tuple("column", 8.6, 8.0), {"page", 17.8, 8.0}, {"slide", 33.867, 20.0}}) {
    for (Scene scene : every_figure()) {
      SCOPED_TRACE(preset + (": " + differences(scene, small_scene())));
      scene.style = with_preset(scene.style, preset);
      const Results results = compute_results(scene);
      EXPECT_FALSE(has_clash(scene, results));
      const QImage png = QImage::fromData(figure_png(scene, results));
      const QSizeF points = QSizeF(png.size()) / png.dotsPerMeterX() * 72 / 0.0254;
      // The construction's formula has the only exponents that are not characters of their own.
      const bool has_exponents = scene.view == View::construction && scene.construction.steps == 1;
      for (const Printed& file :
           {read_svg(figure_svg(scene, results)), read_pdf(figure_pdf(scene, results))}) {
        EXPECT_NEAR(file.points.width(), centimetres * 72 / 2.54, 0.02);
        EXPECT_NEAR(file.points.width(), points.width(), 0.15);
        EXPECT_NEAR(file.points.height(), points.height(), 0.15);
        EXPECT_THAT(file.type_sizes, testing::Contains(testing::DoubleNear(type, 0.17)));
        EXPECT_LE(std::ranges::count_if(file.type_sizes, [least = 7 * type / 8](
                                                             double size) { return size < least; }),
                  has_exponents ? 1 : 0);
      }
    }
  }
}

TEST(Print, AnySizeAndTypeGivesAWholeFigureOrAMessage) {
  const std::vector<Scene> scenes = every_figure();
  std::vector<Results> results;
  results.reserve(scenes.size());
  for (const Scene& scene : scenes) results.push_back(compute_results(scene));
  int drawn = 0;
  check_property(
      [&] {
        const int which = any_int(0, static_cast<int>(scenes.size()) - 1);
        Scene scene = scenes[which];
        scene.style = {.dpi = 50,
                       .printed = PrintSize{1.0 * any_int(2, 20), any_int(2, 15)},
                       .type_size = any_int(6, 14),
                       .crop = any_int(0, 1) == 1};
        const std::string message = refusal([&] { sheet_for(scene, results[which]); });
        if (message.find("cannot hold") != std::string::npos) return;
        ++drawn;
        RC_ASSERT(!has_clash(scene, results[which]));
      },
      100);
  EXPECT_GT(drawn, 30);
}

TEST(Print, CroppingLeavesTheShapeOfTheContent) {
  Scene scene = small_scene();
  scene.curve = {.steps = 100, .driver = DriverKind::formula, .formula = "4*sqrt(t)"};
  scene.path.show_driver = false;
  scene.style = {.axes = false, .caption = false, .crop = true};
  for (const QSize room : {QSize(900, 2000), QSize(3000, 600)}) {
    scene.style.size = room;
    const Results results = compute_results(scene);
    const Box ray = results.picture->paths[0]->bounds();
    const QSize size = figure_image(scene, results).size();
    EXPECT_TRUE(size.width() == room.width() || size.height() == room.height());
    EXPECT_NEAR(1.0 * size.width() / size.height(), ray.width() / ray.height(), 0.15);
  }
}

/// The panes as the window arranges them.
Panes panes_of(const Scene& scene, QSize size) {
  QImage image(size, QImage::Format_RGB32);
  Canvas canvas(image, 1, Theme::light());
  const PicturePointer picture = compute_picture(PictureRequest(scene));
  Ranges ranges = whole_of(scene, *picture);
  ranges.is_live = true;
  return paint_view(canvas, scene, *picture, ranges);
}

TEST(Print, AComparisonTakesRowsOrColumnsByTheShapeOfItsCurves) {
  Scene scene{.curve = {.kappa = 5}, .compared = {6}};
  const auto is_in_rows = [&] {
    const Panes panes = panes_of(scene, {900, 600});
    return panes[0].rect.left() == panes[1].rect.left();
  };
  EXPECT_TRUE(is_in_rows());
  scene.curve.steps = 10'000;  // a tall curve
  EXPECT_FALSE(is_in_rows());
}

TEST(Print, ThreeComparedCurvesStandInOneRowUnlessThePageIsUpright) {
  Scene scene{.curve = {.kappa = 2}, .compared = {4, 6}};
  const Results results = compute_results(scene);
  for (const QString& preset : preset_names) {
    scene.style = with_preset({}, preset);
    const Panes panes = panes_on(scene, results);
    EXPECT_EQ(panes[0].rect.top(), panes[2].rect.top()) << preset.toStdString();
  }
  scene.style = {};
  const Panes in_window = panes_of(scene, {900, 600});
  EXPECT_EQ(in_window[0].rect.top(), in_window[2].rect.top());
  for (const bool crop : {false, true}) {
    scene.style = {.size = {800, 1200}, .crop = crop};
    const Panes panes = panes_on(scene, results);
    EXPECT_EQ(panes[0].rect.left(), panes[1].rect.left());
    EXPECT_EQ(panes[0].rect.left(), panes[2].rect.left());
  }
}

TEST(Print, ComparedPanesKeepTheirKappaWithoutTheCaption) {
  Scene scene = small_scene();
  scene.compared = {2.5, 4};
  scene.style = {.caption = false, .panel_letters = false};
  for (const View view : {View::path, View::network}) {
    scene.view = view;
    EXPECT_THAT(figure_text(scene),
                testing::AllOf(says("κ = 6"), says("κ = 2.5"), says("κ = 4"),
                               testing::Not(says("ISCT")), testing::Not(says("same"))));
  }
}

TEST(Print, TallSlitsAreNotSqueezedUnderTheirWidePreimage) {
  Scene scene{.curve = {.kappa = 4}};
  scene.view = View::construction;
  const QSize size(660, 480);
  for (const double steps : {2, 4, 8}) {
    scene.construction.steps = steps;
    const Panes panes = panes_of(scene, size);
    EXPECT_GT(panes[0].rect.height(), size.height() / 2) << steps;
  }
}

TEST(Print, TheConstructionsPanesKeepTheirPlacesWhileTheSlitsGrow) {
  Scene scene{.curve = {.kappa = 8, .seed = 7}};
  scene.view = View::construction;
  for (const QSize size : {QSize(800, 600), QSize(600, 800)}) {
    scene.construction.steps = 1;
    const Panes first = panes_of(scene, size);
    for (const double steps : {4, 8, 24, 64}) {
      scene.construction.steps = steps;
      EXPECT_TRUE(std::ranges::equal(panes_of(scene, size), first, {}, &Pane::rect, &Pane::rect))
          << steps;
    }
  }
}

TEST(Print, CroppingShrinksNoPlane) {
  Scene scene{.curve = {.kappa = 2}};
  scene.view = View::construction;
  scene.construction.steps = 12;
  const Results results = compute_results(scene);
  const auto panes = [&](QSize room, bool crop) {
    scene.style = {.size = room, .dpi = 72, .type_size = type::normal, .crop = crop};
    return panes_on(scene, results);
  };
  for (const QSize room : {QSize(900, 600), QSize(600, 900)}) {
    for (const std::size_t i : {0U, 1U})
      EXPECT_LT(panes(room, true)[i].unit(), 1.1 * panes(room, false)[i].unit()) << i;
  }
}

TEST(Print, TheDotsAtTheTipsLeaveEachShortSlitItsColour) {
  Scene scene{.curve = {.kappa = 2, .seed = 5}};
  scene.view = View::construction;
  scene.construction.steps = 16;
  constexpr double ratio = 4;
  scene.style = {.size = {1400, 1900}, .dpi = 72 * ratio, .type_size = type::normal};
  const Results results = compute_results(scene);
  const QImage image = figure_image(scene, results);
  const Pane after = panes_on(scene, results).front();
  const PathResult& path = *results.picture->paths.front();
  for (std::size_t n = 1; n <= 16; ++n) {
    const QPointF middle = after.to_page((path.point(n - 1) + path.point(n)) / 2.0) * ratio;
    const QImage near = image.copy(qRound(middle.x()) - 10, qRound(middle.y()) - 10, 20, 20);
    const QRgb colour = Theme::light().series[1 + (n - 1) % 4].rgb();
    int coloured = 0;
    for (int i = 0; i < 400; ++i) coloured += near.pixel(i % 20, i / 20) == colour ? 1 : 0;
    EXPECT_GT(coloured, 40) << n;
  }
}

TEST(Print, EachPartCanBeTurnedOffAndTheUsersCaptionStaysText) {
  Scene scene = small_scene();
  scene.compared = {2};
  scene.path.viewport = Box{0.3, 0.3, 0.33, 0.32};
  const Results results = compute_results(scene);
  const auto svg = [&] {
    return QString::fromUtf8(figure_svg(scene, results)).section("</metadata>", 1);
  };
  for (const auto& [key, mark] : {std::pair("style.axis_labels", ">Im<"),
                                  {"style.panel_letters", "(b)"},
                                  {"style.scale_bar", "×10⁻³"},
                                  {"style.colour_bar", R"(height="5"/>)"}}) {
    const QString before = svg();
    setting_named(key).set(scene, false);
    EXPECT_TRUE(before.contains(mark)) << key;
    EXPECT_FALSE(svg().contains(mark)) << key;
  }
  scene.style.text = "<b>&amp; $5 \\kappa %1";
  EXPECT_THAT(svg(), says("&lt;b&gt;&amp;amp; $5 \\kappa %1"));
  scene.style.text += " and $x$";
  EXPECT_THAT(svg(), says("&lt;b&gt;&amp;amp;"));
}

TEST(Print, OneColourHasOnlyGreysAndLightInkHasNoGround) {
  for (Scene scene : every_figure()) {
    scene.style = {
        .background = Background::transparent_dark, .size = {600, 400}, .one_colour = true};
    const QImage image = figure_image(scene, compute_results(scene));
    int coloured = 0;
    int light = 0;
    for (int y = 0; y < image.height(); ++y) {
      for (int x = 0; x < image.width(); ++x) {
        const QColor colour = image.pixelColor(x, y);
        coloured += colour.saturation() > 0 ? 1 : 0;
        light += colour.alpha() > 128 && colour.value() > 160 ? 1 : 0;
      }
    }
    EXPECT_EQ(coloured, 0);
    EXPECT_GT(light, 200);
    EXPECT_EQ(image.pixelColor(0, 0).alpha(), 0);
  }
}

}  // namespace

}  // namespace isct
