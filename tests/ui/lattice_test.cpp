#include <QJsonArray>

#include "tests/support/checks.h"
#include "tests/support/images.h"
#include "tests/support/program.h"
#include "tests/support/user.h"
#include "tests/ui/figure_text.h"
#include "tests/ui/fixtures.h"
#include "ui/controls/banner.h"
#include "ui/export/figure_files.h"
#include "ui/export/sheet.h"
#include "ui/settings/style_settings.h"
#include "ui/views/lattice/lattice.h"
#include "ui/views/lattice/lattice_result.h"
#include "ui/workspace/kappa_slider.h"

namespace isct {
namespace {

Scene lattice_scene(Model model, std::size_t radius) {
  Scene scene = small_scene();
  scene.view = View::lattice;
  scene.lattice = {.model = model, .radius = radius};
  scene.estimate.shown_for_curves = false;
  return scene;
}

TEST(LatticePage, AClickFlipsAHexagonAndTheInterfaceAndItsDriverFollow) {
  User user(lattice_scene(Model::percolation, 8));
  user.settle();
  const auto second_turn = [&] {
    return lattice_of(*user.frame().picture).unzipped->driver.position(2);
  };
  const double before = second_turn();
  User::click(user.view(), user.place_of(Hexagon{-1, 1}.centre()));
  user.settle();
  EXPECT_NEAR(second_turn(), -before, 1e-9);
  EXPECT_NE(before, 0);
  user.keys("Ctrl+Z");
  user.settle();
  EXPECT_EQ(second_turn(), before);
}

TEST(LatticePage, AMarkPicksItsModelAndStepsExploreIt) {
  User user(lattice_scene(Model::percolation, 6));
  auto& slider = dynamic_cast<KappaSlider&>(user.widget("kappa.slider"));
  for (const NamedModel& mark : named_models) {
    User::click(slider, slider.mark_of(mark).center());
    user.settle();
    const LatticeResult& result = lattice_of(*user.frame().picture);
    EXPECT_EQ(facts_of(result.setup.model).kappa, mark.kappa);
    EXPECT_THAT(user.text("lattice.rule"), says(mark.kappa == 8.0 / 3 ? "conjectured" : "proved"));
  }
  user.keys(".");
  user.keys(".");
  EXPECT_EQ(lattice_of(*user.frame().picture).steps_at(user.scene().lattice.cursor), 2);
  user.click("lattice.show_sle");
  user.settle();
  EXPECT_EQ(user.frame().layout[0].world, user.frame().layout[1].world);
  user.type("lattice.radius", "5000");
  EXPECT_THAT(user.window.banner().message(), says("from 2 to 400, not 5000"));
}

TEST(LatticePage, TheTestForSleComesForwardAndItsVerdictFollowsP) {
  Scene scene = small_scene(true);
  scene.estimate.samples = 400;
  scene.estimate.radius = 100;
  scene.lattice.radius = 10;
  User user(scene);
  user.keys("Ctrl+4");
  user.settle();
  EXPECT_FALSE(user.window.panel(Subject::cardy).isVisible());
  EXPECT_THAT(user.text("estimate.headline"), says("  consistent with"));
  user.type("lattice.p", "0.55");
  user.settle();
  EXPECT_THAT(user.text("estimate.headline"), says("not consistent"));
  user.keys("Ctrl+1");
  EXPECT_TRUE(user.window.panel(Subject::cardy).isVisible());
}

TEST(LatticePage, SaysWhenTheStripsKappaIsNotTheModels) {
  User user(lattice_scene(Model::percolation, 6));
  EXPECT_FALSE(user.shows("kappa.not_the_models"));
  user.type("kappa", "2");
  user.settle();
  EXPECT_THAT(user.text("kappa.not_the_models"), says("κ = 2 does not act"));
  user.click("Use the model's κ");
  EXPECT_EQ(user.scene().curve.kappa, 6);
  EXPECT_FALSE(user.shows("kappa.not_the_models"));
}

TEST(LatticeFigures, SayThatTheDriverIsOfAMappedCurveExactlyWhenItIs) {
  for (std::size_t i = 0; i < model_count; ++i) {
    Scene scene = lattice_scene(static_cast<Model>(i), 20);
    const LatticeSample sample = sampler_of(lattice_setup(scene), 0)(false, {});
    for (const char* preset : {"screen", "column"}) {
      scene.style = with_preset(scene.style, preset);
      EXPECT_EQ(figure_text(scene).contains("half-plane"), sample.in_half_plane != sample.curve)
          << i;
    }
  }
}

TEST(LatticeFigures, KeepBothColoursAtALargeRadius) {
  for (const Model model : {Model::percolation, Model::ising, Model::fk_ising}) {
    Scene scene = lattice_scene(model, 300);
    scene.style.size = {720, 480};
    const QImage image = figure_image(scene, compute_results(scene));
    int blue = 0;
    int yellow = 0;
    for (int y = 0; y < image.height(); ++y) {
      for (int x = 0; x < image.width(); ++x) {
        const int blueness = qBlue(image.pixel(x, y)) - qRed(image.pixel(x, y));
        blue += blueness > 50 ? 1 : 0;
        yellow += blueness < -50 ? 1 : 0;
      }
    }
    EXPECT_GT(std::min(blue, yellow), 10'000) << facts_of(model).key;
  }
}

TEST(LatticeFigures, TheDistantTreeHasNoSeamsToMakeMoire) {
  Scene scene = lattice_scene(Model::spanning_tree, 150);
  scene.style.background = Background::transparent;
  const Results results = compute_results(scene);
  const QPoint middle =
      (panes_on(scene, results).front().to_page({0, 70}) * sheet_for(scene, results).ratio)
          .toPoint();
  const QImage patch = figure_image(scene, results).copy(QRect(middle, QSize(100, 100)));
  int least_alpha = 255;
  for (int i = 0; i < 100 * 100; ++i)
    least_alpha = std::min(least_alpha, qAlpha(patch.pixel(i % 100, i / 100)));
  EXPECT_EQ(least_alpha, 255);
}

TEST(LatticeCommand, EstimatesAChainAndChartsAllSevenModels) {
  const Sandbox sandbox;
  const QJsonObject json =
      sandbox.run("isct estimate --model fk-ising --radius 40 --samples 490").json();
  EXPECT_EQ(json["curves"], 500);
  EXPECT_EQ(json["exact"], 16.0 / 3);
  EXPECT_NEAR(json["estimate"].toDouble(), 16.0 / 3, 0.8);
  const Outcome all = sandbox.run(
      "isct estimate --chart models --radius 16 --samples 100 -o a.csv -o a.png && cat a.csv");
  EXPECT_EQ(all.errors, "");
  EXPECT_EQ(all.output.count('\n'), 8);
}

TEST(LatticeFigures, AnSvgLooksLikeThePngAndStaysUnderFiveMegabytes) {
  const Sandbox sandbox;
  for (std::size_t i = 0; i < model_count; ++i) {
    const auto model = static_cast<Model>(i);
    Scene scene = lattice_scene(model, 20);
    Results results = compute_results(scene);
    sandbox.write("a.svg", figure_svg(scene, results));
    ASSERT_EQ(sandbox.run("rsvg-convert -w 1200 -h 800 a.svg -o a.png").status, 0);
    EXPECT_LT(difference(figure_image(scene, results), QImage(sandbox.path("a.png"))), 0.2) << i;
    if (model != Model::percolation && model != Model::spanning_tree) continue;
    scene.style = with_preset(scene.style, "page");
    for (const std::size_t radius : {std::size_t{204}, facts_of(model).most_radius}) {
      scene.lattice.radius = radius;
      EXPECT_LT(figure_svg(scene, compute_results(scene)).size(), 5'000'000) << i << ' ' << radius;
    }
  }
}

TEST(LatticeCommand, PrintsACurveThatUnzipsToItsOwnDriverAndRefusesWhatIsNotAllowed) {
  const Sandbox sandbox;
  const Outcome same = sandbox.run(
      "isct lattice --model ising --radius 30 -o a.csv -o a.json && isct unzip a.csv -o b.csv && "
      "cmp a.csv b.csv && cat a.json");
  EXPECT_EQ(same.json()["model"], "ising");
  EXPECT_EQ(same.json()["mapped_from_half_disc"], true);
  EXPECT_LT(same.json()["unzipped_steps"].toInt(), same.json()["lattice_steps"].toInt());
  EXPECT_GE(std::hypot(same.json()["tip"][0].toDouble(), same.json()["tip"][1].toDouble()), 30);
  EXPECT_THAT(sandbox.run("isct lattice --model potts").errors,
              says("loop-erased or self-avoiding"));
  EXPECT_THAT(sandbox.run("isct lattice --model ising --radius 501").errors, says("from 2 to 500"));
  EXPECT_THAT(sandbox.run("isct lattice --model harmonic --radius 5 --p 0.6").errors,
              says("--p has no effect"));
}

}  // namespace

}  // namespace isct
