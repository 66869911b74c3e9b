#include "ui/kinds/topic.h"

#include <QJsonDocument>
#include <map>
#include <stdexcept>

#include "ui/kinds/experiment.h"
#include "ui/kinds/view.h"

namespace isct {

DataFile DataFile::json(const std::function<QJsonObject(const Scene&, const Results&)>& summary) {
  return {"json", [=](const Scene& scene, const Results& results, const ByteSink& sink, auto&) {
            sink(QJsonDocument(summary(scene, results)).toJson().toStdString());
          }};
}

QJsonValue Topic::value(const Scene& scene, const QString& name) const {
  for (const Setting& row : settings()) {
    if (row.key == key + '.' + name) return row.get(scene);
  }
  throw std::logic_error((key + " has no setting " + name).toStdString());
}

const SettingTraits* Topic::use_of(const Setting& setting) const {
  if (setting.topic == this) return &setting.traits;
  static const auto borrowed_by_topic = [] {
    std::map<std::pair<const Topic*, QString>, SettingTraits> all;
    for (const Topic* topic : topics()) {
      if (topic->borrowed == nullptr) continue;
      for (BorrowedSetting& each : topic->borrowed())
        all[{topic, each.key}] = std::move(each.traits);
    }
    return all;
  }();
  const auto found = borrowed_by_topic.find({this, setting.key});
  return found == borrowed_by_topic.end() ? nullptr : &found->second;
}

std::vector<const Topic*> topics() {
  std::vector<const Topic*> all;
  all.reserve(views.size() + experiments.size());
  for (const ViewKind* view : views) all.push_back(&view->topic);
  for (const Experiment* experiment : experiments) all.push_back(&experiment->topic);
  return all;
}

const Topic& topic_of(const Scene& scene) {
  return scene.is_chart() ? kind_of(scene.subject).topic : kind_of(scene.view).topic;
}

}  // namespace isct
