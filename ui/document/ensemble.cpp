#include "ui/document/ensemble.h"

#include <QFileInfo>
#include <QJsonObject>

#include "core/support/error.h"
#include "ui/document/curve_files.h"
#include "ui/figures/labels.h"

namespace isct {
namespace {

/// Format 2 has only the drivers' sums.
void write_tally(QJsonObject& json, const CurveTally& tally) {
  if (tally.is_of_outlines()) json["samples"] = codec::Count::write(tally.samples);
  if (!tally.is_of_outlines()) json["sums"] = codec::packed(tally.driver.numbers());
  if (tally.shapes.traits.curves > 0) json["shapes"] = codec::packed(tally.shapes.numbers());
  if (!tally.is_chordal) json["chordal"] = false;
  if (tally.copies > 0) json["copies"] = codec::Count::write(tally.copies);
  if (tally.too_small == 0) return;
  json["too_small"] = codec::Count::write(tally.too_small);
  json["least_size"] = tally.least_size;
}

CurveTally read_tally(const QJsonValue& json) {
  CurveTally tally;
  if (json["outlines"].isUndefined()) {
    tally.driver = DriverTally::from_numbers(codec::unpacked<double>(json["sums"]));
    tally.samples = tally.driver.samples;
  } else {
    tally.samples = codec::Count{{"samples", 1, 1ULL << 53}}.read(json["samples"]);
  }
  tally.is_chordal = json["chordal"].toBool(true);
  if (!json["shapes"].isUndefined())
    tally.shapes = ShapeTally::from_numbers(codec::unpacked<double>(json["shapes"]));
  if (!json["copies"].isUndefined())
    tally.copies = codec::Count{{"copies", 1, 1ULL << 53}}.read(json["copies"]);
  if (!json["too_small"].isUndefined()) {
    tally.too_small = codec::Count{{"too_small", 1, 1ULL << 53}}.read(json["too_small"]);
    tally.least_size = codec::Real{{"least_size", 0, 1e100}}.read(json["least_size"]);
  }
  return tally;
}

}  // namespace

MeasuredFiles measure_files(const QStringList& paths, const CurveReading& reading,
                            Unplaceable unplaceable, Slit slit, const Progress& progress) {
  CurveIntake intake(unplaceable, slit, progress);
  const CurveFile first = take_in_curves(paths, reading, intake, progress);
  Ensemble ensemble{
      {}, static_cast<std::size_t>(paths.size()), slit, intake.tally(), intake.skipped()};
  if (ensemble.tally.is_of_outlines()) ensemble.outlines = intake.placed();
  for (const QString& path : paths.mid(0, Ensemble::most_names))
    ensemble.names << QFileInfo(path).fileName();
  return {{std::make_shared<Ensemble>(std::move(ensemble))}, first, intake.notes()};
}

const codec::Plain<KeptEnsemble> ensemble_codec{
    [](const KeptEnsemble& value) -> QJsonValue {
      if (!value.sums) return {};
      QJsonObject json{{"names", QJsonArray::fromStringList(value.sums->names)},
                       {"files", codec::Count::write(value.sums->files)},
                       {"slit", codec::slit.write(value.sums->slit)}};
      write_tally(json, value.sums->tally);
      if (value.sums->outlines > 0) json["outlines"] = codec::Count::write(value.sums->outlines);
      if (value.sums->unplaceable > 0)
        json["unplaceable"] = codec::Count::write(value.sums->unplaceable);
      return json;
    },
    [](const QJsonValue& value) -> KeptEnsemble {
      if (value.isNull()) return {};
      Ensemble ensemble{
          {},
          codec::Count{{"an ensemble's files", 1, 1'000'000'000}}.read(value["files"]),
          codec::slit.read(value["slit"]),
          read_tally(value)};
      if (const QJsonValue count = value["outlines"]; !count.isUndefined())
        ensemble.outlines = codec::Count{{"outlines", 1, 1ULL << 53}}.read(count);
      if (const QJsonValue count = value["unplaceable"]; !count.isUndefined())
        ensemble.unplaceable = codec::Count{{"unplaceable", 0, 1ULL << 53}}.read(count);
      for (const auto name :
           codec::items_of(value["names"], "an ensemble's names", 1, Ensemble::most_names))
        ensemble.names << name.toString();
      return {std::make_shared<Ensemble>(std::move(ensemble))};
    }};

}  // namespace isct
