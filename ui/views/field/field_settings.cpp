// The Field view's rows of the settings table.
#include <QJsonObject>

#include "core/support/error.h"
#include "core/support/text.h"
#include "ui/codecs/field_codecs.h"
#include "ui/views/field/field.h"

namespace isct {
namespace {

const codec::Count frame_count{{"frame", 1, 1'000'000'000}};
const codec::Choice<EdgeRule> edge_codec{"edge", {"forced", "own"}};

const codec::Plain<LevelRule> level_codec{
    [](const LevelRule& value) -> QJsonValue {
      if (value.kind == LevelRule::Kind::number) return value.number;
      return value.kind == LevelRule::Kind::median ? "median" : "mean";
    },
    [](const QJsonValue& value) -> LevelRule {
      const std::string text = in_lower_case(trimmed(codec::text_of(value)));
      if (text == "median") return {LevelRule::Kind::median};
      if (text == "mean") return {LevelRule::Kind::mean};
      const std::optional<double> number = read_number(text);
      if (!number) codec::refuse("level", "a number, median or mean", value);
      return {LevelRule::Kind::number, *number};
    }};

const codec::Plain<FieldOrigin> origin_codec{
    [](const FieldOrigin& value) -> QJsonValue {
      if (value.files == 0) return {};
      QJsonObject json = codec::field_reading.write(value.reading).toObject();
      json["names"] = QJsonArray::fromStringList(value.names);
      json["files"] = codec::Count::write(value.files);
      json["frames"] = codec::Count::write(value.frames);
      json["image"] = value.is_image;
      return json;
    },
    [](const QJsonValue& value) -> FieldOrigin {
      if (value.isNull()) return {};
      FieldOrigin origin{{},
                         codec::Count{{"a field's files", 1, 1'000'000'000}}.read(value["files"]),
                         codec::field_reading.read(value),
                         frame_count.read(value["frames"]),
                         codec::Flag{"image"}.read(value["image"])};
      for (const auto name :
           codec::items_of(value["names"], "a field's names", 1, FieldOrigin::most_names))
        origin.names << name.toString();
      return origin;
    }};

QJsonObject lines_json(const CurveTally& tally) {
  QJsonObject json{
      {"samples", codec::Count::write(tally.samples)},
      {"shapes", codec::packed(tally.shapes.numbers())},
      {"drivers", tally.driver.curves > 0 ? codec::packed(tally.driver.numbers()) : QJsonValue()}};
  if (!tally.control.empty()) json["control"] = lines_json(tally.control.front());
  if (tally.filled_cells > 0) json["filled"] = codec::Count::write(tally.filled_cells);
  if (tally.aspect != 1) json["aspect"] = tally.aspect;
  return json;
}

double aspect_in(const QJsonValue& value) {
  return value["aspect"].isUndefined() ? 1 : codec::aspect.read(value["aspect"]).value_or(1);
}

/// Without its control.
CurveTally lines_from(const QJsonValue& value) {
  CurveTally tally{.samples = codec::Count{{"a field's samples", 1, 1000}}.read(value["samples"]),
                   .shapes = ShapeTally::from_numbers(codec::unpacked<double>(value["shapes"])),
                   .cell = 1};
  tally.aspect = aspect_in(value);
  if (!value["filled"].isUndefined())
    tally.filled_cells = codec::Count{{"filled", 1, 1ULL << 53}}.read(value["filled"]);
  if (!value["drivers"].isNull())
    tally.driver = DriverTally::from_numbers(codec::unpacked<double>(value["drivers"]));
  if (!tally.shapes.is_of_field() ||
      tally.shapes.traits.curves != static_cast<double>(tally.driver.curves))
    throw InputError("the sums of its field are damaged");
  return tally;
}

const codec::Plain<FieldSums> sums_codec{
    [](const FieldSums& value) -> QJsonValue {
      if (!value.tally) return {};
      QJsonObject json = lines_json(*value.tally);
      json["level"] = level_codec.write(value.level);
      json["edge"] = edge_codec.write(value.edge);
      if (value.preparation != Preparation())
        json["preparation"] = codec::preparation.write(value.preparation);
      return json;
    },
    [](const QJsonValue& value) -> FieldSums {
      if (value.isNull()) return {};
      CurveTally tally = lines_from(value);
      if (!value["control"].isUndefined()) tally.control = {lines_from(value["control"])};
      return {level_codec.read(value["level"]), edge_codec.read(value["edge"]),
              std::make_shared<CurveTally>(std::move(tally)),
              value["preparation"].isUndefined() ? Preparation()
                                                 : codec::preparation.read(value["preparation"])};
    }};

class KeptFrame final : public Frames {
 public:
  explicit KeptFrame(Field field) : field_(std::move(field)) {}

  std::size_t count() const override { return 1; }
  Field read(std::size_t /*index*/) const override { return field_; }

 private:
  Field field_;
};

QJsonValue shown_frame_json(const Scene& scene) {
  const FieldValues& values = scene.field.values;
  if (!values.is_small) return {};
  const std::size_t number = values.kept_number.value_or(scene.field.frame);
  try {
    const std::optional<Field> field = values.read(number);
    if (!field || field->values.size() > FieldValues::most_kept_cells) return {};
    QJsonObject json{{"frame", codec::Count::write(number)},
                     {"width", codec::Count::write(field->width)},
                     {"cells", codec::packed(field->values)}};
    if (field->aspect != 1) json["aspect"] = field->aspect;
    return json;
  } catch (const InputError&) {
    return {};  // the file has gone, which must not keep the rest of the scene from being saved
  }
}

void take_shown_frame(Scene& scene, const QJsonValue& value) {
  scene.field.values = {};
  if (value.isNull()) return;
  const std::size_t width =
      codec::Count{{"a frame's width", 2, FieldValues::most_kept_cells}}.read(value["width"]);
  const std::vector<double> cells = codec::unpacked<double>(value["cells"]);
  if (cells.size() % width != 0 || cells.size() < 2 * width ||
      cells.size() > FieldValues::most_kept_cells ||
      std::ranges::any_of(cells, [](double cell) { return std::isinf(cell); }))
    throw InputError("the values of its field are damaged");
  Field field(width, cells.size() / width);
  std::ranges::copy(cells, field.values.begin());
  field.aspect = aspect_in(value);
  scene.field.values = {std::make_shared<KeptFrame>(std::move(field)),
                        frame_count.read(value["frame"]), true};
}

}  // namespace

QString unused_on_free_field(const Usage& usage) {
  return usage.scene.field.is_free_field() ? "on the free field" : "";
}

QString unused_on_own_field(const Usage& usage) {
  return usage.scene.field.is_free_field() ? "" : "on your own field";
}

std::vector<Setting> field_settings() {
  const SettingRows<&Scene::field> row{"field."};
  const SettingRows<&Scene::field, &FieldSettings::preparation> step{"field."};
  const SettingTraits of_own_field{.unused = {unused_on_free_field}};
  const SettingTraits from_files{.is_bulky = true, .holds_file = true, .is_named_by_command = true};
  SettingTraits for_charts = from_files;
  for_charts.unused = {unused_if(always, "on 'field'")};
  const auto has_no_fan = [](const Scene& scene) { return scene.curve.kappa >= 4; };
  const auto unused_without_edge_lines = [](const Usage& usage) {
    return usage.scene.field.edge_lines ? QString() : unused_without_figure(usage);
  };
  const auto shows_all_lines = [](const Scene& scene) { return !scene.field.line; };
  return {
      row("viewport", &FieldSettings::viewport, codec::viewport, figure_only),
      row("line", &FieldSettings::line, codec::Optional{codec::point}, figure_only),
      row("cursor", &FieldSettings::cursor, codec::cursor, play_cursor),
      row("show_driver", &FieldSettings::show_driver,
          {.unused = {unused_without_figure,
                      unused_if(shows_all_lines, "unless field.line chooses a line")}}),
      row("side", &FieldSettings::side, codec::Count{allowed::free_field_side},
          {.flag = {"--side", "N", "The free field's width and height in cells (512)"},
           .unused = {unused_on_own_field}}),
      row("angles", &FieldSettings::angles, codec::Count{allowed::flow_lines},
          {.flag = {"--angles", "n", "How many flow lines the free field shows (25)"},
           .unused = {unused_on_own_field, unused_if(has_no_fan, "unless kappa is below 4")}}),
      row("frame", &FieldSettings::frame, frame_count,
          {.flag = {"--frame", "i", "Which frame of a stack is shown, counted from 1"},
           .unused = {unused_on_free_field}}),
      row("level", &FieldSettings::level, level_codec,
          {.flag = {"--level", "L", "A number, or each frame's median (the default) or mean"},
           .unused = {unused_on_free_field}}),
      row("edge", &FieldSettings::edge, edge_codec,
          {.flag = {"--edge", "E",
                    "forced (the default), or own if the data have a boundary condition"},
           .unused = {unused_on_free_field, unused_without_edge_lines}}),
      row("edge_lines", &FieldSettings::edge_lines, {.unused = {unused_on_free_field}}),
      step("missing", &Preparation::missing, codec::missing_values, of_own_field),
      step("flatten", &Preparation::flatten, codec::flattening, of_own_field),
      step("fill_holes", &Preparation::fill_holes, of_own_field),
      step("aspect", &Preparation::aspect, codec::aspect,
           {.flag = {"--aspect", "R", "A cell's height over its width, in place of the file's"},
            .unused = {unused_on_free_field}}),
      step("plateau", &Preparation::plateau, codec::plateau,
           {.flag = {"--plateau", "P", "low or high: the side of the cells that equal the level"},
            .unused = {unused_on_free_field}}),
      row("origin", &FieldSettings::origin, origin_codec, from_files),
      {"field.values", shown_frame_json, take_shown_frame,
       [](const Scene& a, const Scene& b) { return a.field.values == b.field.values; }, from_files},
      row("sums", &FieldSettings::sums, sums_codec, for_charts),
  };
}

}  // namespace isct
