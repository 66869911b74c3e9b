#include "ui/results/data_files.h"

namespace isct {
namespace {

/// A row for each κ, or, with a `list`, for each item of that list of each κ.
std::string table_of(const QJsonArray& measured, const QString& list, const QStringList& columns) {
  std::string text = "kappa,method," + columns.join(',').toStdString() + '\n';
  for (const auto each : measured) {
    const QJsonObject one = each.toObject();
    for (const auto item : list.isEmpty() ? QJsonArray{one} : one[list].toArray()) {
      const QJsonObject row = item.toObject();
      text += codec::text_of(one["kappa"]) + ',' + codec::text_of(one["method"]);
      for (const QString& column : columns)
        text += ',' + (row[column].isNull() ? "" : codec::text_of(row[column]));
      text += '\n';
    }
  }
  return text;
}

}  // namespace

QJsonObject settings_json(const Scene& scene, const QStringList& keys) {
  QJsonObject json;
  for (const QString& key : keys) json[key.section('.', -1)] = setting_named(key).get(scene);
  return json;
}

std::vector<DataFile> chart_files(QJsonArray (*measured)(const Scene&, const Measurements&),
                                  QStringList (*columns)(const Scene&)) {
  const auto csv = [=](const Scene& scene, const Results& results, const ByteSink& sink, auto&) {
    const bool by_kappa = topic_of(scene).value(scene, "chart") == "kappa";
    const QStringList keys = by_kappa
                                 ? QStringList{"", "samples", "estimate", "standard_error", "exact"}
                                 : columns(scene);
    sink(table_of(measured(scene, results.measurements), keys.front(), keys.mid(1)));
  };
  const auto summary = [=](const Scene& scene, const Results& results) {
    QJsonArray all = measured(scene, results.measurements);
    QJsonObject json = all.empty() ? QJsonObject() : all.takeAt(0).toObject();
    if (!all.empty()) json["others"] = all;
    json["seed"] = count_json(scene.curve.seed);
    return json;
  };
  return {{"csv", csv}, DataFile::json(summary)};
}

}  // namespace isct
