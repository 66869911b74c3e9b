#pragma once

#include "ui/charts/chart_spec.h"
#include "ui/experiments/measurements.h"
#include "ui/scene/topic.h"

namespace isct {

struct Method {
  QString key;
  QString name;
  QStringList settings;  ///< those that no other method uses; the first counts its samples
};

/// A panel: something that is sampled and charted. Its settings include `shown`, `paused`, `chart`,
/// `method`, `overlay` and `visited`.
struct Experiment {
  Topic topic;
  Options charts;
  std::vector<Method> methods;  ///< in the order of their enumeration
  QStringList implied{};  ///< settings that its subcommand takes from κ unless they are given
  std::vector<Goal> (*goals)(const Scene&);
  ChartSpec (*chart)(
      const Scene&,
      const Measurements&);  ///< with the headline
                             /// Puts a κ on the chart against κ, with the present settings.
  void (*collect)(Scene&, double kappa);
  std::vector<double> sweep;
  /// Adds its own controls to its panel.
  void (*equip)(Panel&, Document&);

  const Method& method(const Scene& scene) const {
    return *std::ranges::find(methods, field(topic.key + ".method").text(scene), &Method::key);
  }
};

/// The rules that follow from an experiment's methods and charts.
std::vector<Idle> idle_on_chart(const Scene& scene, bool has_figure);

}  // namespace isct
