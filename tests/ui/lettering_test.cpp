#include "ui/figures/lettering.h"

#include <QFontDatabase>

#include "tests/ui/figure_text.h"
#include "tests/ui/fixtures.h"

namespace isct {
namespace {

/// The label with its italic pieces in brackets.
QString with_variables_marked(const QString& label) {
  QString marked;
  bool is_italic = false;
  for (const QString& piece : split_at_variables(label)) {
    marked += is_italic ? '[' + piece + ']' : piece;
    is_italic = !is_italic;
  }
  return marked;
}

TEST(Lettering, VariablesAreItalicAndWordsAndNamesAreNot) {
  EXPECT_EQ(with_variables_marked("κ = 6, N = 50 000"), "[κ] = 6, [N] = 50 000");
  EXPECT_EQ(with_variables_marked("time t of a walk"), "time [t] of a walk");
  for (const char* upright : {"Re", "(b)", "x.csv", "Cardy's", "run_b"})
    EXPECT_EQ(with_variables_marked(upright), upright);
  EXPECT_THAT(QString(figure_svg(small_scene(), compute_results(small_scene()))), says("italic"));
}

TEST(Lettering, APrintPresetLeavesOutTheSeedButTheFigureKeepsIt) {
  const Sandbox sandbox;
  const QString command = "isct path --driver brownian --tolerance 0.05 --seed 4711 -o a.svg";
  ASSERT_EQ(sandbox.run(command + " --preset page").status, 0);
  Scene scene = open_scene(sandbox.path("a.svg"));
  EXPECT_EQ(scene.curve.seed, 4711);
  EXPECT_THAT(figure_text(scene), Not(AnyOf(says("4711"), says("0.05"))));
  scene.style.parameters = true;
  EXPECT_THAT(figure_text(scene), AllOf(says("4711"), says("0.05")));
}

TEST(Lettering, ANetworkIsStretchedOnlyInAColumnAndItsAxisSaysSo) {
  const Sandbox sandbox;
  const QString command = "isct network --set network.panes=network --dpi 254 -o a.png --preset ";
  ASSERT_EQ(sandbox.run(command + "column").status, 0);
  EXPECT_GT(QImage(sandbox.path("a.png")).height(), 380);  // tenths of a millimetre
  EXPECT_THAT(figure_text(open_scene(sandbox.path("a.png"))), says("Im (stretched)"));
  ASSERT_EQ(sandbox.run(command + "page").status, 0);
  EXPECT_THAT(figure_text(open_scene(sandbox.path("a.png"))), Not(says("stretched")));
}

TEST(Lettering, AFormulaInACaptionIsSetAndAPriceIsNot) {
  Scene scene = small_scene();
  scene.style.text = R"(Curve $\gamma$ for $5)";
  EXPECT_THAT(figure_text(scene), AllOf(says("Curve"), says("$5"), Not(says("gamma"))));
}

TEST(Lettering, TheChosenFontIsInThePdfAndAMissingOneIsNamed) {
  const Sandbox sandbox;
  const Outcome missing = sandbox.run("isct path --steps 100 --font 'No Such Type' -o a.pdf");
  EXPECT_EQ(missing.status, 2);
  EXPECT_THAT(missing.errors, says("No Such Type"));
  if (!QFontDatabase::hasFamily("CMU Serif")) GTEST_SKIP() << "Computer Modern is not installed";
  const Outcome fonts = sandbox.run("isct path --steps 100 --font latex -o a.pdf; pdffonts a.pdf");
  EXPECT_EQ(sandbox.run("isct path --steps 100 --font latex -o a.svg; rsvg-convert a.svg -o a.png")
                .errors,
            "");
  EXPECT_THAT(fonts.output, AllOf(says("CMUSerif-Roman"), says("CMUClassicalSerif-Italic")));
}

TEST(Lettering, ASceneOpensInTheWindowThoughItsFontIsMissing) {
  Scene scene = small_scene();
  scene.style.font = "No Such Type";
  const User user(scene);
  EXPECT_EQ(user.view().source().failure(), "");
}

}  // namespace
}  // namespace isct
