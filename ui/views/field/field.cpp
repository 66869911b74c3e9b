#include "ui/views/field/field.h"

#include "core/analysis/field_tally.h"
#include "core/support/error.h"
#include "ui/codecs/field_codecs.h"
#include "ui/document/files.h"
#include "ui/figures/labels.h"
#include "ui/results/data_files.h"
#include "ui/views/field/field_result.h"

namespace isct {
namespace {

void check_field(const Scene& scene) {
  const FieldSettings& field = scene.field;
  if (!field.is_free_field()) CountRange{"frame", 1, field.origin.frames}.check(field.frame);
}

std::vector<BorrowedSetting> borrowed_by_field() {
  // The subcommand takes κ = 4 unless another is given.
  return {{"kappa", {.unused = {unused_on_own_field}, .is_implied = always}},
          {"seed", {.unused = {unused_on_own_field}}}};
}

void request_field(PictureRequest& request, const Scene& scene, std::optional<QSize> /*size*/) {
  request.details = ComparableAny(FieldRequest(scene));
}

QJsonObject field_json(const Scene& scene, const Results& results) {
  const FieldResult& result = field_of(*results.picture);
  const Field& values = result.frame->values;
  const ValueSpread& spread = result.frame->spread;
  QJsonObject json = settings_json(
      scene, result.is_free_field() ? QStringList{"kappa", "seed"} : QStringList{"field.frame"});
  json["frames"] = count_json(scene.field.origin.frames);
  json["width"] = count_json(values.width);
  json["height"] = count_json(values.height);
  json["missing"] = count_json(spread.missing);
  const bool has_values = spread.missing < values.values.size();
  json["range"] = has_values ? QJsonArray{spread.least, spread.greatest} : QJsonValue();
  json["level"] = result.has_level() ? result.lines->level : QJsonValue();
  if (result.is_free_field()) {
    json["kappa_of_lines"] = kappa_of_lines(result.request.kappa);
    QJsonArray angles;
    for (const double angle : result.lines->angles) angles.append(angle);
    json["angles"] = angles;
  } else {
    json["reading"] = codec::field_reading.write(scene.field.origin.reading);
    json["preparation"] = codec::preparation.write(scene.field.preparation);
    json["aspect"] = values.aspect;
    json["filled"] = count_json(result.frame->filled.size());
  }
  json["lines"] = count_json(result.lines->all.size());
  json["points"] = count_json(result.lines->all.points.size());
  return json;
}

std::vector<DataFile> field_files() {
  const auto csv = [](const Scene& scene, const Results& results, auto& sink, auto& progress) {
    const FieldSettings& field = scene.field;
    if (!field.edge_lines || field.is_free_field())
      return write_lines_csv(field_of(*results.picture).lines->all, sink, progress);
    if (!field.has_all_frames())
      throw InputError("for the lines of all frames, " +
                       reopening_advice(field.origin).toStdString());
    write_edge_lines_csv(field.tested(), sink, progress);
  };
  const auto npy = [](const Scene&, const Results& results, auto& sink, auto&) {
    write_field_npy(field_of(*results.picture).frame->values, sink);
  };
  return {{"csv", csv}, {"npy", npy}, DataFile::json(field_json)};
}

}  // namespace

QString origin_label(const FieldOrigin& origin) {
  const FieldReading& reading = origin.reading;
  QString label = origin.files > 1 ? count_label(origin.files, "file")
                                   : printable(origin.names.front().toStdString());
  for (const auto& [name, choice] : {std::pair("array", reading.array),
                                     {"columns", reading.columns},
                                     {"channel", reading.channel},
                                     {"vorticity of", reading.vorticity}}) {
    if (!choice.empty()) label += QString(", ") + name + ' ' + printable(choice);
  }
  return label;
}

QStringList steps_label(const FieldSettings& field, double aspect, std::size_t filled) {
  QStringList phrases;
  if (const std::optional<int> axis = field.origin.reading.frame_axis)
    phrases << "frames along index " + short_label(*axis);
  for (const std::string& phrase : phrases_for(field.preparation, aspect, filled))
    phrases << QString::fromStdString(phrase);
  return phrases;
}

QString reopening_advice(const FieldOrigin& origin) {
  const QString first = printable(origin.names.front().toStdString());
  return "open " +
         (origin.files > 1 ? "the " + origin_label(origin) + " from " + first + " on"
                           : origin_label(origin)) +
         " again (on the command line, with --field)";
}

QStringList origin_words(const FieldOrigin& origin) {
  if (origin.files == 0) return {};
  QStringList words = words_for_files(origin.names, origin.files);
  const QJsonObject reading = codec::field_reading.write(origin.reading).toObject();
  for (QString key : reading.keys()) {
    const QString choice = QString::fromStdString(codec::text_of(reading[key]));
    if (!choice.isEmpty()) words << for_shell("--" + key.replace('_', '-') + '=' + choice);
  }
  return words;
}

const ViewKind field_view = {
    .topic = {.key = "field",
              .title = "Fiel&d",
              .settings = field_settings,
              .check = check_field,
              .borrowed = borrowed_by_field,
              .data = field_files()},
    .viewport = viewport_in<&Scene::field>,
    .request = request_field,
    .prepare = prepare_field,
    .ranges = field_ranges,
    .frame = frame_field,
    .paint = paint_field,
    .animations = {.grow = [](Scene& scene, double fraction) { scene.field.cursor = fraction; }},
    .page = make_field_page,
    .studied = field_curves,
    .command_words = [](const Scene& scene) { return origin_words(scene.field.origin); },
    .manual_page = [](const Scene&) { return "fields.md"; }};

}  // namespace isct
