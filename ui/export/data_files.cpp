#include "ui/export/data_files.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <cmath>

#include "ui/scene/codecs.h"
#include "ui/scene/fields.h"

namespace isct {
namespace {

QJsonValue count_json(std::size_t count) { return codec::Count::write(count); }
QJsonValue optional_json(std::optional<double> value) {
  return value ? QJsonValue(*value) : QJsonValue();
}
QJsonArray bounds_json(const Box& box) { return {box.left, box.bottom, box.right, box.top}; }

QJsonObject settings_json(const Scene& scene, const QStringList& keys) {
  QJsonObject json;
  for (const QString& key : keys) json[key.section('.', -1)] = field(key).get(scene);
  return json;
}

QJsonObject path_json(const Scene& scene, const PathResult& result) {
  QJsonObject json =
      settings_json(scene, {"kappa", "seed", "steps", "time", "driver", "method", "unscaled"});
  const Curve& curve = scene.curve;
  if (curve.driver == DriverKind::formula) json["formula"] = QString::fromStdString(curve.formula);
  if (curve.driver == DriverKind::file) json["file"] = QString::fromStdString(curve.file.name);
  if (curve.driver == DriverKind::walk && curve.edited_steps.size() > 0) {
    json["walk"] = field("edited_steps").get(scene);
  }
  if (curve.driver == DriverKind::brownian) {
    json["tolerance"] = curve.tolerance;
    json["too_long"] = count_json(result.too_long);
  }
  if (curve.driver == DriverKind::brownian || curve.driver == DriverKind::file) {
    json["steps"] = count_json(result.driver.size());
    json["time"] = result.driver.time(result.driver.size()) - result.driver.time(0);
  }
  const Points& points = result.path.points();
  json["points"] = count_json(points.size());
  json["tip"] = codec::point.write(points.back());
  json["bounds"] = bounds_json(result.path.bounds());
  json["longest_segment"] = longest_segment(points);
  return json;
}

QJsonObject network_json(const Scene& scene, const NetworkResult& result) {
  QJsonObject json = settings_json(scene, {"kappa", "seed", "network.depth"});
  json["vertices"] = count_json(result.network.size());
  json["bounds"] = bounds_json(result.bounds);
  json["limit_height"] = std::isfinite(result.limit_height) ? result.limit_height : QJsonValue();
  return json;
}

QJsonObject measured_json(const Scene& scene, const DimensionVisit& visit,
                          const DimensionTally& tally) {
  const Levels fit = fit_levels(scene, visit.method);
  const bool by_boxes = visit.method == DimensionMethod::boxes;
  const auto scale = [](std::size_t level) { return std::exp2(-static_cast<double>(level)); };
  QJsonArray points;
  for (const auto& [level, count] : tally.scalings.back().log2_counts) {
    points.append(QJsonObject{{"scale", scale(level)},
                              {"count", std::exp2(count.mean())},
                              {"min", std::round(std::exp2(count.min()))},
                              {"max", std::round(std::exp2(count.max()))}});
  }
  QJsonObject json{{"kappa", visit.kappa},
                   {"method", codec::dimension_method().write(visit.method)},
                   {"samples", count_json(tally.samples)},
                   {"estimate", tally.estimate(fit).value},
                   {"standard_error", optional_json(tally.estimate(fit).standard_error)},
                   {"exact", exact_dimension(visit.kappa)},
                   {"fit_range", QJsonArray{scale(fit.finest), scale(fit.coarsest)}},
                   {"points", points}};
  if (!by_boxes) json["unresolved"] = count_json(tally.unresolved);
  QJsonArray by_steps;
  for (std::size_t i = 0; by_boxes && i < tally.scalings.size(); ++i) {
    const RunningStatistics& slope = tally.scalings[i].slopes.at(fit);
    by_steps.append(QJsonObject{{"steps", count_json(scene.dimension.steps[i])},
                                {"mean", slope.mean()},
                                {"min", slope.min()},
                                {"max", slope.max()}});
  }
  if (by_boxes) json["by_steps"] = by_steps;
  return json;
}

QJsonObject measured_json(const Scene& scene, const CardyVisit& visit, const CardyTally& tally) {
  QJsonArray points;
  for (std::size_t i = 0; i < cardy_s.size(); ++i) {
    const Interval interval = binomial_interval(tally.events(i), tally.samples);
    points.append(QJsonObject{{"s", cardy_s[i]},
                              {"probability", tally.probability(i)},
                              {"low", interval.low},
                              {"high", interval.high},
                              {"exact", exact_hit_probability(visit.kappa, cardy_s[i])}});
  }
  const auto law = fit_power_law(tally, fit_range(visit.method));
  QJsonObject json{
      {"kappa", visit.kappa},
      {"method", codec::cardy_method().write(visit.method)},
      {"samples", count_json(tally.samples)},
      {"hits", count_json(tally.hits())},
      {"estimate", law ? law->exponent.value : QJsonValue()},
      {"standard_error", law ? optional_json(law->exponent.standard_error) : QJsonValue()},
      {"exact", exact_hit_exponent(visit.kappa)},
      {"fit_range", law ? QJsonArray{law->range.low, law->range.high} : QJsonValue()},
      {"points", points}};
  if (!law) json["message"] = "too few hits for a fit";
  if (visit.method == CardyMethod::flow) {
    json["undecided"] = count_json(tally.samples - tally.hits());
  } else {
    json["x"] = visit.x;
    json["height"] = visit.height;
    json["steps"] = count_json(scene.cardy.steps);
    json["time"] = scene.cardy.time;
  }
  return json;
}

/// One object for each κ on the panel's chart, the present one first.
QJsonArray charted_json(const Scene& scene, const Measurements& measurements) {
  QJsonArray all;
  const auto add = [&](const auto& visits) {
    for (const auto& visit : visits) {
      if (const auto* tally = measurements.find(scene, visit))
        all.append(measured_json(scene, visit, *tally));
    }
  };
  if (scene.subject == Subject::dimension) add(charted_dimensions(scene));
  if (scene.subject == Subject::cardy) add(charted_cardies(scene));
  return all;
}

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

std::string chart_csv(const Scene& scene, const QJsonArray& measured) {
  const bool is_cardy = scene.subject == Subject::cardy;
  if (is_cardy ? scene.cardy.chart == CardyChart::by_kappa
               : scene.dimension.chart == DimensionChart::by_kappa) {
    return table_of(measured, "", {"samples", "estimate", "standard_error", "exact"});
  }
  if (is_cardy) return table_of(measured, "points", {"s", "probability", "low", "high", "exact"});
  if (scene.dimension.chart == DimensionChart::by_steps &&
      scene.dimension.method == DimensionMethod::boxes) {
    return table_of(measured, "by_steps", {"steps", "mean", "min", "max"});
  }
  return table_of(measured, "points", {"scale", "count", "min", "max"});
}

}  // namespace

void write_csv(const Scene& scene, const Results& results, const ByteSink& sink,
               const Progress& progress) {
  if (scene.subject != Subject::view)
    return sink(chart_csv(scene, charted_json(scene, results.measurements)));
  if (scene.view == View::network)
    return write_network_csv(results.picture->networks.front()->network, sink, progress);
  const PathResult& result = *results.picture->paths.front();
  std::span points(result.path.points());
  if (scene.view == View::construction) {
    points = points.first(1 + static_cast<std::size_t>(std::ceil(scene.construction.steps)));
  }
  write_path_csv(result.driver, points, sink, progress);
}

QByteArray summary_json(const Scene& scene, const Results& results) {
  QJsonObject json;
  if (scene.subject != Subject::view) {
    QJsonArray all = charted_json(scene, results.measurements);
    if (!all.empty()) json = all.takeAt(0).toObject();
    if (!all.empty()) json["others"] = all;
    json["seed"] = count_json(scene.curve.seed);
  } else if (scene.view == View::network) {
    json = network_json(scene, *results.picture->networks.front());
  } else {
    json = path_json(scene, *results.picture->paths.front());
  }
  return QJsonDocument(json).toJson();
}

}  // namespace isct
