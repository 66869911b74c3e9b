#include <QAction>
#include <QCheckBox>
#include <QToolButton>

#include "ui/experiments/cardy/cardy.h"
#include "ui/figures/labels.h"
#include "ui/pages/panel.h"
#include "ui/settings/settings.h"

namespace isct {
namespace {

QToolButton* edit_button(Document& document, const QString& label, const QString& tip,
                         const Document::Change& change) {
  return push_button(label, tip, [=, &document] { document.edit(label, change); });
}

QToolButton* preset_button(Document& document, const CardyExperiment& paper) {
  const QString tip = "x = " + short_label(paper.x) + ", h = " + short_label(paper.height) +
                      ", N = 10 000, T = 1, M = 1000";
  return edit_button(document, "κ = " + kappa_label(paper.kappa), tip, [paper](Scene& scene) {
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

void equip_cardy_panel(Panel& panel, Document& document) {
  QToolButton* offer =
      edit_button(document, "Take κ = 6",
                  "Sets κ to 6, the value of percolation, for which Cardy found the formula",
                  [](Scene& scene) { scene.curve.kappa = 6; });
  panel.add_offer(offer);
  follow(document, offer,
         [offer](const Scene& scene) { offer->setVisible(!cardy_applies(scene.curve.kappa)); });

  const auto& paper = paper_cardy_experiments;
  panel.add_setting("Sato and Katori's",
                    row_of({preset_button(document, paper[0]), preset_button(document, paper[1]),
                            preset_button(document, paper[2])},
                           3));
  panel.add_field("Point x", "cardy.x", "x",
                  "A hit is the first point of a path with Re ≥ x and Im < h");
  panel.add_field("Height h", "cardy.height", "h",
                  "A path counts as hitting the real axis once it comes closer than this");
  panel.add_field("Steps N", "cardy.steps", "steps", "Steps per unit time of each path");
  panel.add_field("Time T", "cardy.time", "time", "How long each path runs");
  panel.add_field("Paths M", "cardy.path_samples", "samples", "How many paths");
  panel.add_field("Flow samples", "cardy.flow_samples", "samples",
                  "The number of samples that the flow takes");
  panel.add_setting("", check_box(document, "path.show_hit", "Show x and the hit on the path",
                                  "x and x + ε can be dragged there"));
}

}  // namespace isct
