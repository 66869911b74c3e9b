#include <QAction>
#include <QToolButton>
#include <cmath>

#include "ui/experiments/estimate/findings.h"
#include "ui/pages/panel.h"

namespace isct {
namespace {

void connect_lag_band(ChartView& chart, Document& document) {
  const auto gesture = std::make_shared<std::optional<Document::Gesture>>();
  QObject::connect(&chart, &ChartView::band_grabbed,
                   [=, &document] { gesture->emplace(document); });
  QObject::connect(&chart, &ChartView::band_released, [=] { gesture->reset(); });
  QObject::connect(&chart, &ChartView::band_dragged, [&chart, &document](Interval band) {
    const Interval axis = chart.spec().x.range;
    const auto lag_at = [&](double x) {
      return std::exp2(std::round(std::clamp(x, axis.low + 0.5, axis.high - 0.5)));
    };
    const double one = lag_at(band.low);
    const double other = lag_at(band.high);
    if (one == other) return;
    document.edit("fit range", [&](Scene& scene) {
      scene.estimate.lags = {std::min(one, other), std::max(one, other)};
    });
  });
}

}  // namespace

void equip_estimate_panel(Panel& panel, Document& document) {
  connect_lag_band(panel.chart(), document);
  panel.chart().setToolTip("Against the lag: drag an edge of the shaded fit range");

  auto* lags = new TextField(
      document, "lags", 20,
      [](const Scene& scene) {
        return scene.estimate.lags ? setting_named("estimate.lags").text(scene) : QString();
      },
      [](Scene& scene, const QString& text) {
        setting_named("estimate.lags").set(scene, text.trimmed());
      });
  lags->setObjectName("estimate.lags");
  lags->setPlaceholderText("by the rule");
  lags->setToolTip(
      "Two times, rounded to powers of two. The rule takes 1/32 and 1/8 of the curves' time, "
      "whatever their source.");
  panel.add_field("Curves", "estimate.samples", "samples", "How many random curves");
  panel.add_field("Steps N", "estimate.steps", "steps", "The steps of each");
  panel.add_field("Radius", "estimate.radius", "radius",
                  "Of the measured curves. If it is empty, 200, or 128 for the spanning tree.");
  panel.findChild<QLineEdit*>("estimate.radius")->setPlaceholderText("the usual");
  panel.add_setting("Fitted lags", lags);

  // The measured rates hold for the rule's lags only, so the way back to them stays in sight.
  QToolButton* restore =
      push_button("Default lags", "Goes back to the rule's fit range",
                  [&document] { edit_setting(document, "fit range", "estimate.lags", {}); });
  panel.add_choice(restore);
  follow(document, restore,
         [restore](const Scene& scene) { restore->setVisible(scene.estimate.lags.has_value()); });
}

}  // namespace isct
