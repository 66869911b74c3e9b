#include "ui/kinds/experiment.h"

#include "ui/kinds/source.h"
#include "ui/kinds/view.h"

namespace isct {

bool studies_control(const Scene& scene) {
  return kind_of(scene.view).studied == nullptr && source_of(scene.curve).studied == nullptr;
}

std::optional<QString> Experiment::shown_key(const Scene& scene) const {
  if (studies_control(scene)) return topic.key + ".shown";
  return takes_studied_curves ? std::optional(topic.key + ".shown_for_curves") : std::nullopt;
}

bool Experiment::is_shown(const Scene& scene) const {
  const auto key = shown_key(scene);
  return key && topic.value(scene, key->section('.', 1)).toBool();
}

std::vector<const Method*> Experiment::chosen(const Scene& scene) const {
  if (methods.size() == 1) return {&methods.front()};
  const QString key = topic.value(scene, "method").toString();
  if (key == both_methods) return {&methods.front(), &methods.back()};
  return {&*std::ranges::find(methods, key, &Method::key)};
}

QString unused_without_chart_of_kappas(const Usage& usage) {
  const Topic& topic = topic_of(usage.scene);
  return topic.value(usage.scene, "overlay") == false &&
                 topic.value(usage.scene, "chart") != "kappa"
             ? "without the overlay or the chart against kappa"
             : "";
}

QString unused_on_json_of_one_kappa(const Usage& usage) {
  const QJsonValue visited = topic_of(usage.scene).value(usage.scene, "visited");
  return !usage.has_figure && !usage.has_chart_data && visited.toArray().empty() ? "on JSON" : "";
}

}  // namespace isct
