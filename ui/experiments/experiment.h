#pragma once

#include "ui/charts/chart_spec.h"
#include "ui/experiments/measurements.h"
#include "ui/scene/topic.h"

namespace isct {

/// The value of the setting `method` that shows two methods together.
inline constexpr const char* both_methods = "both";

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
  /// The name of the choice "both", which shows the first method, the paper's, with the last, a
  /// flow. It is empty if there is no such choice.
  QString both{};

  /// The one or two methods that the scene shows, the paper's first.
  std::vector<const Method*> chosen(const Scene& scene) const;
  const Method& method(const Scene& scene) const { return *chosen(scene).front(); }
};

/// The rules that follow from an experiment's methods and charts.
std::vector<Idle> idle_on_chart(const Scene& scene, bool has_figure);

}  // namespace isct
