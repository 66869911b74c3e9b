#include <QAction>
#include <QCheckBox>
#include <QToolButton>

#include "ui/figures/labels.h"
#include "ui/panels/panel.h"
#include "ui/scene/fields.h"

namespace isct {
namespace {

bool traces_paths(const Scene& scene) { return scene.cardy.method == CardyMethod::path; }
bool follows_flow(const Scene& scene) { return !traces_paths(scene); }

QToolButton* push_button(Document& document, const QString& label, const QString& tip,
                         const Document::Change& change) {
  auto* action = new QAction(label);
  action->setToolTip(tip);
  QObject::connect(action, &QAction::triggered, [=, &document] { document.edit(label, change); });
  QToolButton* button = tool_button(action);
  button->setAutoRaise(false);
  return button;
}

QToolButton* preset_button(Document& document, const CardyExperiment& paper) {
  const QString tip = "x = " + short_label(paper.x) + ", h = " + short_label(paper.height) +
                      ", N = 10 000, T = 1, M = 1000";
  return push_button(document, "κ = " + kappa_label(paper.kappa), tip, [paper](Scene& scene) {
    scene.curve.kappa = paper.kappa;
    scene.cardy.method = paper.method;
    scene.cardy.x = paper.x;
    scene.cardy.height = paper.height;
    scene.cardy.steps = paper.steps;
    scene.cardy.time = paper.time;
    scene.cardy.path_samples = CardySettings().path_samples;
  });
}

}  // namespace

Panel* make_cardy_panel(Document& document) {
  auto* panel = new Panel(
      document, {.subject = Subject::cardy,
                 .title = "Cardy",
                 .key = "cardy",
                 .charts = {{"probability", "probability"}, {"kappa", "δ against κ"}},
                 .methods = {{"path", "paths"}, {"flow", "boundary flow"}},
                 .chart = cardy_chart,
                 .samples_key = [](const Scene& scene) { return samples_key(scene.cardy.method); },
                 .collect =
                     [](Scene& scene, double kappa) {
                       remember(scene, CardyVisit{kappa, scene.cardy.method, scene.cardy.x,
                                                  scene.cardy.height});
                     },
                 .sweep = {4.5, 5, 5.5, 6, 6.5, 7, 7.5}});

  QToolButton* offer =
      push_button(document, "Take κ = 6", "Percolation, where Cardy found the formula",
                  [](Scene& scene) { scene.curve.kappa = 6; });
  panel->add_offer(offer);
  follow(document, offer,
         [offer](const Scene& scene) { offer->setVisible(!cardy_applies(scene.curve.kappa)); });

  const auto& paper = paper_cardy_experiments;
  panel->add_setting("The paper's",
                     row_of({preset_button(document, paper[0]), preset_button(document, paper[1]),
                             preset_button(document, paper[2])},
                            3));
  panel->add_setting("Point x",
                     text_field(document, "cardy.x", "x", 10,
                                "A hit is the first point of a path with Re ≥ x and Im < h"),
                     traces_paths);
  panel->add_setting(
      "Height h",
      text_field(document, "cardy.height", "h", 10, "How near the real axis counts as a hit"),
      traces_paths);
  panel->add_setting(
      "Steps N",
      text_field(document, "cardy.steps", "steps", 10, "Steps per unit time of each path"),
      traces_paths);
  panel->add_setting("Time T",
                     text_field(document, "cardy.time", "time", 10, "How long each path runs"),
                     traces_paths);
  panel->add_setting("Paths M",
                     text_field(document, "cardy.path_samples", "samples", 10, "How many paths"),
                     traces_paths);
  panel->add_setting(
      "Samples",
      text_field(document, "cardy.flow_samples", "samples", 10, "How many samples of the flow"),
      follows_flow);
  panel->add_setting("", check_box(document, "path.show_hit", "Show x and the hit on the path",
                                   "x and x + ε can be dragged there"));
  return panel;
}

}  // namespace isct
