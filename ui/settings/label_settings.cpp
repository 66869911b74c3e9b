#include "ui/settings/label_settings.h"

#include <QJsonObject>
#include <QRegularExpression>

#include "ui/kinds/topic.h"
#include "ui/settings/settings.h"

namespace isct {
namespace {

QJsonValue label_json(const Label& label) {
  QJsonObject json{{"text", codec::text.write(label.text)}, {"at", codec::point.write(label.at)}};
  if (label.arrow_to) json["to"] = codec::point.write(*label.arrow_to);
  if (!label.figure.empty()) json["on"] = codec::text.write(label.figure);
  return json;
}

Label label_from_json(const QJsonValue& value) {
  QJsonObject json = value.toObject();
  const QJsonValue at = json.take("at");
  const QJsonValue to = json.take("to");
  const QJsonValue text = json.take("text");
  const QJsonValue figure = json.take("on");
  if (at.isUndefined() || !json.empty() || (to.isUndefined() && text.toString().isEmpty()))
    codec::refuse("a label", "an object with 'at', with a 'text' or a 'to', and perhaps 'on'",
                  value);
  Label label{.at = codec::point.read(at)};
  if (!text.isUndefined()) label.text = codec::text.read(text);
  if (!to.isUndefined()) label.arrow_to = codec::point.read(to);
  if (figure.isUndefined()) return label;
  QStringList keys;
  for (const Topic* topic : topics()) keys << topic->key;
  label.figure = keys[codec::Choice<int>{"a label's figure", keys}.read(figure)].toStdString();
  return label;
}

}  // namespace

Setting labels_setting() {
  const codec::Plain<Label> label{label_json, label_from_json};
  return SettingRows<>()("labels", &Scene::labels, codec::List{label, "the labels", most_labels},
                         figure_only);
}

Label typed_label(const QString& typed, bool is_arrow) {
  // As in other lists, semicolons part numbers that have decimal commas.
  static const QRegularExpression has_semicolons(R"(^[-+\d ]*[.,]?\d*;)");
  const QChar mark = typed.contains(has_semicolons) ? ';' : ',';
  const QString text = typed.section(mark, is_arrow ? 4 : 2).trimmed();
  if (is_arrow ? typed.count(mark) < 3 : text.isEmpty())
    codec::refuse(is_arrow ? "an arrow" : "a label", is_arrow ? "X,Y,X,Y,TEXT" : "X,Y,TEXT", typed);
  QJsonObject json{{"at", typed.section(mark, 0, 1)}, {"text", text}};
  if (is_arrow) json["to"] = typed.section(mark, 2, 3);
  return label_from_json(json);
}

bool is_on_figure(const Label& label, const Scene& scene, const QString& figure) {
  return figure == (label.figure.empty() ? topic_of(scene).key : label.figure.c_str());
}

std::vector<Label> labels_on(const Scene& scene, const QString& figure) {
  std::vector<Label> labels = scene.labels;
  std::erase_if(labels, [&](const Label& label) { return !is_on_figure(label, scene, figure); });
  return labels;
}

}  // namespace isct
