#include "core/support/error.h"
#include "ui/experiments/estimate/findings.h"
#include "ui/experiments/estimate/test_charts.h"
#include "ui/results/data_files.h"
#include "ui/settings/unused_settings.h"

namespace isct {
namespace {

Findings findings_to_write(const Scene& scene, const Results& results) {
  Findings found = findings_of(scene, results.measurements);
  if (found.tally == nullptr)
    throw InputError("there is no curve to measure: " +
                     measured_curves(scene).absence(scene).toStdString());
  return found;
}

QJsonValue value_json(const std::optional<Estimate>& estimate) {
  return estimate ? QJsonValue(estimate->value) : QJsonValue();
}

QJsonValue error_json(const std::optional<Estimate>& estimate) {
  return estimate ? optional_json(estimate->standard_error) : QJsonValue();
}

QJsonArray models_json(const Scene& scene, const Results& results) {
  QJsonArray all;
  for (std::size_t i = 0; i < model_count; ++i) {
    const Findings found = findings_of(scene, static_cast<Model>(i), results.measurements);
    all.append(QJsonObject{
        {"model", facts_of(static_cast<Model>(i)).key},
        {"exact", optional_json(found.exact)},
        {"estimate", value_json(found.verdict.driver.kappa)},
        {"standard_error", error_json(found.verdict.driver.kappa)},
        {"systematic_error", found.verdict.tests[number_of(test_driver)].systematic_error}});
  }
  return all;
}

QJsonValue interval_json(const std::optional<Interval>& range) {
  return range ? QJsonArray{range->low, range->high} : QJsonValue();
}

QJsonObject tests_json(std::span<const TestResult> results) {
  QJsonObject all;
  for (std::size_t i = 0; i < sle_tests.size(); ++i) {
    const TestResult& result = results[i];
    QJsonArray by_scale;
    for (const auto& [distance, kappa] : result.kappas) {
      by_scale.append(QJsonObject{
          {"distance", distance}, {"kappa", kappa.value}, {"standard_error", error_json(kappa)}});
    }
    QJsonObject json{{"kappa", value_json(result.kappa)},
                     {"standard_error", error_json(result.kappa)},
                     {"systematic_error", result.systematic_error},
                     {"rough", result.is_rough},
                     {"plateau", !result.unsettled},
                     {"kappa_range", interval_json(result.unsettled)},
                     {"by_scale", by_scale},
                     {"fit_range", interval_json(result.fit_range)}};
    if (result.radius > 0) json["radius"] = result.radius;
    all[sle_tests[i].key] = result.kappa ? QJsonValue(json) : QJsonValue();
  }
  return all;
}

/// Every setting that the measurement uses, under the name of its flag.
QJsonObject options_json(const Scene& scene) {
  QJsonObject options;
  for (const Setting& setting : all_settings()) {
    const SettingTraits* use = topic_of(scene).use_of(setting);
    if (use == nullptr) continue;
    if (use->flag.name == nullptr && setting.scope == Setting::Scope::common) use = &setting.traits;
    if (use->flag.name != nullptr && why_unused(setting.key, scene, {{"json"}}).isEmpty())
      options[QString(use->flag.name).mid(2).replace('-', '_')] = setting.get(scene);
  }
  return options;
}

/// What a paper needs: the verdict with its strength, and how to repeat it.
void add_verdict_json(QJsonObject& json, const Scene& scene, const Findings& findings) {
  const Verdict& verdict = findings.verdict;
  const std::optional<Estimate> headline = verdict.headline();
  json["verdict"] = key_of(verdict.outcome);
  json["p_value"] = optional_json(verdict.p_value);
  json["fine_tests"] = count_json(verdict.fine_tests.size());
  json["agreement"] = optional_json(verdict.agreement);
  json["headline"] = headline
                         ? QJsonObject{{"kappa", headline->value}, {"error", error_json(headline)}}
                         : QJsonValue();
  json["control"] = verdict.control ? QJsonObject{{"agrees", verdict.control->agrees},
                                                  {"p_value", verdict.control->p_value},
                                                  {"tests", tests_json(verdict.control->tests)}}
                                    : QJsonValue();
  json["methods"] = methods_text(scene, findings);
  json["version"] = ISCT_VERSION;
  const StudiedCurves::Inputs inputs = measured_curves(scene).inputs(scene);
  json["inputs"] = QJsonArray::fromStringList(inputs.names);
  json["input_files"] = count_json(inputs.files);
  QJsonObject options = options_json(scene);
  for (const QString& key : inputs.reading.keys()) options[key] = inputs.reading[key];
  json["options"] = options;
}

QJsonObject estimate_json(const Scene& scene, const Results& results) {
  const Findings findings = findings_to_write(scene, results);
  const Verdict& verdict = findings.verdict;
  const Assessment& found = verdict.driver;
  QJsonArray points;
  for (const LagPoint& point : found.points) {
    points.append(QJsonObject{{"lag", point.lag},
                              {"kappa", point.kappa.value},
                              {"standard_error", error_json(point.kappa)},
                              {"correlation", value_json(point.correlation)},
                              {"correlation_error", error_json(point.correlation)}});
  }
  QJsonArray reasons;
  for (const std::string& reason : verdict.reasons) reasons.append(QString::fromStdString(reason));
  const StudiedCurves& curves = measured_curves(scene);
  QJsonObject json{
      {"curves", count_json(findings.tally->driver.curves)},
      {"estimate", value_json(found.kappa)},
      {"standard_error", error_json(found.kappa)},
      {"exact", optional_json(findings.exact)},
      {"fit_range", QJsonArray{found.lags.low, found.lags.high}},
      {"points", points},
      {"consistent", verdict.consistent ? QJsonValue(*verdict.consistent) : QJsonValue()},
      {"weak", verdict.is_weak},
      {"tests", tests_json(verdict.tests)},
      {"reasons", reasons},
      {"time", found.time},
      {"kurtosis", value_json(found.kurtosis)},
      {"kurtosis_error", error_json(found.kurtosis)},
      {"drift", value_json(found.drift)},
      {"drift_error", error_json(found.drift)},
      {"slit", codec::slit.write(curves.slit(scene))}};
  add_verdict_json(json, scene, findings);
  curves.describe(json, scene, *findings.tally);
  if (found.points.empty()) json["fit_range"] = json["time"] = QJsonValue();
  if (findings.tally->shapes.is_of_field()) {
    json["elongation"] = value_json(verdict.elongation);
    json["elongation_error"] = error_json(verdict.elongation);
  }
  if (scene.estimate.chart == EstimateChart::models) json["models"] = models_json(scene, results);
  return json;
}

std::string csv_row(std::initializer_list<QJsonValue> cells) {
  std::string row;
  for (const QJsonValue& cell : cells) row += (cell.isNull() ? "" : codec::text_of(cell)) + ',';
  row.back() = '\n';
  return row;
}

std::string four_kappas_csv(const Verdict& verdict) {
  std::string text = "test,kappa,standard_error\n";
  for (std::size_t i = 0; i < sle_tests.size(); ++i)
    text += csv_row(
        {sle_tests[i].key, value_json(verdict.tests[i].kappa), error_json(verdict.tests[i].kappa)});
  return text;
}

std::string test_csv(EstimateChart chart, const TestResult& result) {
  std::string text = chart == EstimateChart::dimension ? "distance,dimension"
                     : chart == EstimateChart::winding ? "distance,variance"
                                                       : "angle,probability";
  text += ",standard_error\n";
  for (const TestPoint& point : result.points)
    text += csv_row({point.x, point.y.value, error_json(point.y)});
  return text;
}

std::string scales_csv(const Findings& findings) {
  std::string text = "test,distance,kappa,standard_error,control\n";
  for (const auto& side : findings.sides()) {
    for (std::size_t i = 0; i < sle_tests.size(); ++i) {
      for (const auto& [distance, kappa] : side.tests[i].kappas) {
        text += csv_row({sle_tests[i].key, distance, kappa.value, error_json(kappa),
                         &side.tally == findings.tally ? 0 : 1});
      }
    }
  }
  return text;
}

std::string variance_csv(const Findings& findings) {
  std::string text = "t,mean_square,standard_error,control\n";
  for (const auto& side : findings.sides()) {
    for (const auto& [time, mean] : spread_of(side.tally.driver).points)
      text += csv_row({time, mean.value, error_json(mean), &side.tally == findings.tally ? 0 : 1});
  }
  return text;
}

/// The numbers of the chosen chart.
std::string estimate_csv(const Scene& scene, const Results& results) {
  const Findings found = findings_to_write(scene, results);
  if (scene.estimate.chart == EstimateChart::tests) return four_kappas_csv(found.verdict);
  if (scene.estimate.chart == EstimateChart::scales) return scales_csv(found);
  if (scene.estimate.chart == EstimateChart::variance) return variance_csv(found);
  if (const TestResult* result = charted_test(scene.estimate.chart, found.verdict))
    return test_csv(scene.estimate.chart, *result);
  std::string text;
  if (scene.estimate.chart == EstimateChart::distribution) {
    text = "low,high,density,standard_error\n";
    for (const DensityPoint& point : found.verdict.driver.distribution)
      text +=
          csv_row({point.bin.low, point.bin.high, point.density.value, error_json(point.density)});
  } else if (scene.estimate.chart == EstimateChart::models) {
    text = "model,exact,estimate,standard_error\n";
    for (const auto item : models_json(scene, results)) {
      const QJsonObject row = item.toObject();
      text += csv_row({row["model"], row["exact"], row["estimate"], row["standard_error"]});
    }
  } else if (scene.estimate.chart == EstimateChart::drivers) {
    text = "curve,t,u\n";
    for (std::size_t i = 0; i < found.tally->driver.sheaf.size(); ++i) {
      for (const Complex point : found.tally->driver.sheaf[i])
        text += csv_row({count_json(i + 1), point.real(), point.imag()});
    }
  } else {
    text = "lag,kappa,standard_error,correlation,correlation_error\n";
    for (const LagPoint& point : found.verdict.driver.points) {
      text += csv_row({point.lag, point.kappa.value, error_json(point.kappa),
                       value_json(point.correlation), error_json(point.correlation)});
    }
  }
  return text;
}

}  // namespace

std::vector<DataFile> estimate_files() {
  const auto csv = [](const Scene& scene, const Results& results, const ByteSink& sink, auto&) {
    sink(estimate_csv(scene, results));
  };
  return {{"csv", csv}, DataFile::json(estimate_json)};
}

}  // namespace isct
