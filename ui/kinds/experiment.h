#pragma once

#include "ui/charts/chart_spec.h"
#include "ui/kinds/topic.h"

namespace isct {

class Document;
class Measurements;
class Panel;
struct Goal;

/// The value of the setting `method` that shows two methods together.
inline constexpr const char* both_methods = "both";

/// How many values of κ a chart against κ keeps.
inline constexpr std::size_t most_visits = 64;

struct Method {
  QString key;
  QString name;
  QString samples_key;  ///< of the setting that says how many samples it takes
};

/// A panel: something that is sampled and charted. Its settings include `shown`, and `paused`;
/// `chart` and `method` if it has several; and `overlay` and `visited` if it collects.
struct Experiment {
  Topic topic;
  QString question;             ///< what it measures, in one plain line
  Options charts;               ///< empty if it has only one chart
  std::vector<Method> methods;  ///< in the order of their enumeration
  std::vector<Goal> (*goals)(const Scene&);
  /// Builds the chart, including the one-line result shown under it.
  ChartSpec (*chart)(const Scene&, const Measurements&);
  /// Puts a κ on the chart against κ, with the present settings, if there is such a chart.
  void (*collect)(Scene&, double kappa) = nullptr;
  std::vector<double> sweep{};
  /// Adds its own controls to its panel.
  void (*equip)(Panel&, Document&);
  /// The name of the choice "both", which shows the first method, the paper's, with the last, a
  /// flow. It is empty if there is no such choice.
  QString both{};
  /// Whether it measures the curves under study (see StudiedCurves). Then it has the setting
  /// `shown_for_curves` too. The other experiments are hidden unless those curves are the control.
  bool takes_studied_curves = false;

  /// The key of the setting that shows its panel. There is none while it has nothing to say of the
  /// scene's curves.
  std::optional<QString> shown_key(const Scene& scene) const;
  bool is_shown(const Scene& scene) const;

  /// The one or two methods that the scene shows, the paper's first.
  std::vector<const Method*> chosen(const Scene& scene) const;
  const Method& method(const Scene& scene) const { return *chosen(scene).front(); }
};

/// Whether neither the view nor the source has curves of its own to study.
bool studies_control(const Scene& scene);

/// The rules for the settings `visited` and `chart` of an experiment that collects values of κ.
QString unused_without_chart_of_kappas(const Usage& usage);
QString unused_on_json_of_one_kappa(const Usage& usage);

}  // namespace isct
