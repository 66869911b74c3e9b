#include "ui/codecs/field_codecs.h"

#include "core/support/allowed.h"

namespace isct::codec {

const Plain<FieldReading> field_reading{
    [](const FieldReading& value) -> QJsonValue {
      QJsonObject json{{"array", text.write(value.array)}};
      for (const auto& [key, choice] : {std::pair("columns", value.columns),
                                        {"vorticity", value.vorticity},
                                        {"channel", value.channel}}) {
        if (!choice.empty()) json[key] = text.write(choice);
      }
      if (value.frame_axis) json["frame_axis"] = *value.frame_axis;
      return json;
    },
    [](const QJsonValue& value) -> FieldReading {
      const auto choice = [&](const char* key) {
        return value[key].isUndefined() ? std::string() : text.read(value[key]);
      };
      FieldReading reading{choice("array"), choice("columns"), choice("vorticity"),
                           choice("channel")};
      if (const QJsonValue given = value["frame_axis"]; !given.isUndefined()) {
        const double axis = Real{{"frame-axis", -32, 31}}.read(given);
        if (axis != std::round(axis)) refuse("frame-axis", "a whole number", given);
        reading.frame_axis = static_cast<int>(axis);
      }
      return reading;
    }};

const List<Real> missing_values{{{"a missing value", std::numeric_limits<double>::lowest(),
                                  std::numeric_limits<double>::max()}},
                                "missing",
                                64};

const Plain<std::vector<Flattening>> flattening{
    [](const std::vector<Flattening>& parts) -> QJsonValue {
      QJsonArray names;
      for (const Flattening part : parts)
        names.append(flattening_names.at(static_cast<std::size_t>(part)));
      return names;
    },
    [](const QJsonValue& value) {
      const Choice<Flattening> part{"flatten", {flattening_names.begin(), flattening_names.end()}};
      std::vector<Flattening> parts = List{part, "flatten", 16}.read(value);
      std::ranges::sort(parts);
      parts.erase(std::unique(parts.begin(), parts.end()), parts.end());
      return parts;
    }};

const Optional<Real> aspect{{allowed::aspect}};
const Choice<Plateau> plateau{"plateau", {"automatic", "low", "high"}};

const Plain<Preparation> preparation{
    [](const Preparation& value) -> QJsonValue {
      return QJsonObject{{"missing", missing_values.write(value.missing)},
                         {"flatten", flattening.write(value.flatten)},
                         {"fill_holes", value.fill_holes},
                         {"aspect", aspect.write(value.aspect)},
                         {"plateau", plateau.write(value.plateau)}};
    },
    [](const QJsonValue& value) -> Preparation {
      return {missing_values.read(value["missing"]), flattening.read(value["flatten"]),
              Flag{"fill_holes"}.read(value["fill_holes"]), aspect.read(value["aspect"]),
              plateau.read(value["plateau"])};
    }};

}  // namespace isct::codec
