#include <QAction>
#include <QToolButton>
#include <cmath>

#include "ui/experiments/dimension/dimension.h"
#include "ui/pages/panel.h"
#include "ui/settings/settings.h"

namespace isct {
namespace {

/// The level whose scale is nearest a place on the chart's axis.
std::size_t level_at(const Scene& scene, double x) {
  const Levels levels = experiment_of(scene, present_dimension(scene)).levels();
  return static_cast<std::size_t>(std::clamp(std::round(-x), static_cast<double>(levels.coarsest),
                                             static_cast<double>(levels.finest)));
}

void connect_chart(ChartView& chart, Document& document) {
  QObject::connect(&chart, &ChartView::point_picked, [&document](double x) {
    if (document.scene().dimension.method != DimensionMethod::boxes) return;
    document.edit("boxes", [x](Scene& scene) {
      const std::size_t level = level_at(scene, x);
      scene.path.box_level = scene.path.box_level == level ? std::nullopt : std::optional(level);
      scene.view = View::path;
    });
  });
  const auto gesture = std::make_shared<std::optional<Document::Gesture>>();
  QObject::connect(&chart, &ChartView::band_grabbed,
                   [=, &document] { gesture->emplace(document); });
  QObject::connect(&chart, &ChartView::band_released, [=] { gesture->reset(); });
  QObject::connect(&chart, &ChartView::band_dragged, [&document](Interval band) {
    document.edit("fit range", [band](Scene& scene) {
      const std::size_t one = level_at(scene, band.low);
      const std::size_t other = level_at(scene, band.high);
      if (one != other) scene.dimension.fit = {std::min(one, other), std::max(one, other)};
    });
  });
}

}  // namespace

void equip_dimension_panel(Panel& panel, Document& document) {
  connect_chart(panel.chart(), document);
  panel.chart().setToolTip(
      "In the chart of the counts, you can drag an edge of the shaded fit range, or click a point "
      "to see its boxes on the path");

  auto* fit = new TextField(
      document, "fit range", 10,
      [](const Scene& scene) {
        const Levels levels = fit_levels(scene, scene.dimension.method);
        return QString("%1, %2").arg(levels.coarsest).arg(levels.finest);
      },
      [](Scene& scene, const QString& text) {
        setting_named("dimension.fit").set(scene, text.trimmed().isEmpty() ? QJsonValue() : text);
      });
  fit->setToolTip(
      "j, k fits the scales from 2⁻ʲ to 2⁻ᵏ. The default is the same for every κ and seed: 2, 6 "
      "for boxes and the flow, and the four finest for refinement.");
  auto* restore = new QAction("Default");
  QObject::connect(restore, &QAction::triggered,
                   [&document] { edit_setting(document, "fit range", "dimension.fit", {}); });

  panel.add_field("Samples", "dimension.box_samples", "samples", "Paths at each N");
  panel.add_field("Values of N", "dimension.steps", "values of N", "Parted by commas");
  panel.add_field("Samples", "dimension.refinement_samples", "samples", "Brownian paths");
  panel.add_field("Finest level k", "dimension.finest_level", "finest level",
                  "The last tolerance is 2⁻ᵏ");
  panel.add_field("Flow samples", "dimension.flow_samples", "samples", "Points that are followed");
  panel.add_setting("Fitted levels", row_of({fit, tool_button(restore), nullptr}));
}

}  // namespace isct
