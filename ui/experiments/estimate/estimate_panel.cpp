#include <QAction>
#include <QClipboard>
#include <QGuiApplication>
#include <QMenu>
#include <QToolButton>
#include <cmath>

#include "ui/experiments/estimate/findings.h"
#include "ui/pages/panel.h"

namespace isct {
namespace {

/// The fit range that the band of the scene's chart stands for.
auto& range_on_chart(auto& settings) {
  switch (settings.chart) {
    case EstimateChart::dimension:
      return settings.dimension_range;
    case EstimateChart::winding:
      return settings.winding_range;
    case EstimateChart::left_passage:
      return settings.angles;
    default:
      return settings.lags;
  }
}

/// The round value that a place on a chart's axis stands for.
double value_on_axis(EstimateChart chart, Interval axis, double x) {
  x = std::clamp(x, axis.low, axis.high);
  if (chart == EstimateChart::left_passage) return 15 * std::round(x / 15);
  if (chart == EstimateChart::dimension || chart == EstimateChart::winding)
    return QString::number(std::exp2(x), 'g', 3).toDouble();
  return std::exp2(std::round(std::clamp(x, axis.low + 0.5, axis.high - 0.5)));
}

void connect_fit_band(ChartView& chart, Document& document) {
  const auto gesture = std::make_shared<std::optional<Document::Gesture>>();
  QObject::connect(&chart, &ChartView::band_grabbed,
                   [=, &document] { gesture->emplace(document); });
  QObject::connect(&chart, &ChartView::band_released, [=] { gesture->reset(); });
  QObject::connect(&chart, &ChartView::band_dragged, [&chart, &document](Interval band) {
    const EstimateChart shown = document.scene().estimate.chart;
    const double one = value_on_axis(shown, chart.spec().x.range, band.low);
    const double other = value_on_axis(shown, chart.spec().x.range, band.high);
    if (one == other) return;
    document.edit("fit range", [&](Scene& scene) {
      range_on_chart(scene.estimate) = {std::min(one, other), std::max(one, other)};
    });
  });
}

void add_exports_for_papers(Panel& panel, Document& document) {
  QMenu& menu = panel.export_menu();
  QAction* methods = menu.addAction("Copy &methods", &panel, [&] {
    const Scene& scene = document.scene();
    const Findings findings = findings_of(scene, panel.measurements());
    if (findings.tally == nullptr) return;
    QGuiApplication::clipboard()->setText(methods_text(scene, findings));
    emit panel.copied("a paragraph on the methods, with its references");
  });
  QAction* lines = menu.addAction("Export edge &lines and drivers…", &panel,
                                  [&] { emit panel.table_wanted("field.edge_lines"); });
  QObject::connect(&menu, &QMenu::aboutToShow, [=, &panel, &document] {
    const StudiedCurves& curves = measured_curves(document.scene());
    methods->setEnabled(findings_of(document.scene(), panel.measurements()).tally != nullptr);
    lines->setVisible(curves.origin() == StudiedCurves::Origin::field && curves.are_users_own());
  });
}

}  // namespace

void equip_estimate_panel(Panel& panel, Document& document) {
  connect_fit_band(panel.chart(), document);
  add_exports_for_papers(panel, document);
  panel.chart().setToolTip("Where a fit range is shaded, you can drag its edges");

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
      "The shortest and the longest lag of the fit, which are rounded to powers of two. By default "
      "they are 1/32 and 1/8 of the curves' duration.");
  panel.add_field("Curves", "estimate.samples", "samples", "How many random curves");
  panel.add_field("Steps N", "estimate.steps", "steps", "The steps of each");
  panel.add_field("Tolerance", "estimate.tolerance", "tolerance",
                  "The longest segment that a curve may have, such as 0.02. The dimension, the "
                  "winding and left passage need such evenly resolved curves.");
  panel.findChild<QLineEdit*>("estimate.tolerance")->setPlaceholderText("equal steps");
  panel.add_field("Radius", "estimate.radius", "radius",
                  "The radius of the measured curves, in lattice spacings. The default is 200, or "
                  "128 for the spanning tree.");
  panel.findChild<QLineEdit*>("estimate.radius")->setPlaceholderText("the usual");
  panel.add_setting("Fitted lags", lags);

  // The measured rates hold for the rule's ranges only, so the way back to them stays in sight.
  QToolButton* restore =
      push_button("Default ranges", "Restores the default fit ranges", [&document] {
        document.edit("fit range", [](Scene& scene) { scene.estimate.forget_fit_ranges(); });
      });
  panel.add_choice(restore);
  follow(document, restore, [restore](const Scene& scene) {
    restore->setVisible(scene.estimate.fit_ranges() != FitRanges());
  });
}

}  // namespace isct
