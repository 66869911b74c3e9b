#include <QAction>
#include <QToolButton>
#include <cmath>

#include "ui/panels/panel.h"
#include "ui/scene/fields.h"

namespace isct {
namespace {

bool counts_boxes(const Scene& scene) { return scene.dimension.method == DimensionMethod::boxes; }
bool refines(const Scene& scene) { return !counts_boxes(scene); }

/// The level whose scale is nearest a place on the chart's axis.
std::size_t level_at(const Scene& scene, double x) {
  const Levels levels = experiment_of(scene, present_dimension(scene)).levels();
  return static_cast<std::size_t>(std::clamp(std::round(-x), static_cast<double>(levels.coarsest),
                                             static_cast<double>(levels.finest)));
}

void connect_chart(ChartView& chart, Document& document) {
  QObject::connect(&chart, &ChartView::point_picked, [&document](double x) {
    if (!counts_boxes(document.scene())) return;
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

Panel* make_dimension_panel(Document& document) {
  auto* panel = new Panel(
      document,
      {.subject = Subject::dimension,
       .title = "Dimension",
       .key = "dimension",
       .charts = {{"counts", "counts"}, {"steps", "convergence"}, {"kappa", "d against κ"}},
       .methods = {{"boxes", "boxes"}, {"refinement", "refinement"}},
       .chart = dimension_chart,
       .samples_key = [](const Scene& scene) { return samples_key(scene.dimension.method); },
       .collect =
           [](Scene& scene, double kappa) {
             remember(scene, DimensionVisit{kappa, scene.dimension.method});
           },
       .sweep = {1, 2, 3, 4, 5, 6, 7, 8}});
  connect_chart(panel->chart(), document);
  panel->chart().setToolTip(
      "On the counts: drag an edge of the shaded fit range, or click a point to see its boxes on "
      "the path");

  auto* fit = new TextField(
      document, "fit range", 10,
      [](const Scene& scene) {
        const Levels levels = fit_levels(scene, scene.dimension.method);
        return QString("%1, %2").arg(levels.coarsest).arg(levels.finest);
      },
      [](Scene& scene, const QString& text) {
        field("dimension.fit").set(scene, text.trimmed().isEmpty() ? QJsonValue() : text);
      });
  fit->setToolTip(
      "j, k fits the scales from 2⁻ʲ to 2⁻ᵏ. The default is the same for every κ and seed: 2, 6 "
      "for boxes, and the four finest for refinement.");
  auto* restore = new QAction("Default");
  QObject::connect(restore, &QAction::triggered,
                   [&document] { edit_setting(document, "fit range", "dimension.fit", {}); });

  panel->add_setting(
      "Samples", text_field(document, "dimension.box_samples", "samples", 10, "Paths at each N"),
      counts_boxes);
  panel->add_setting("Values of N",
                     text_field(document, "dimension.steps", "values of N", 40, "Parted by commas"),
                     counts_boxes);
  panel->add_setting(
      "Samples",
      text_field(document, "dimension.refinement_samples", "samples", 10, "Brownian paths"),
      refines);
  panel->add_setting("Finest level k",
                     text_field(document, "dimension.finest_level", "finest level", 10,
                                "The last tolerance is 2⁻ᵏ"),
                     refines);
  panel->add_setting("Fitted levels", row_of({fit, tool_button(restore), nullptr}));
  return panel;
}

}  // namespace isct
