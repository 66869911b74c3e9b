#include "ui/codecs/curve_codecs.h"

#include <QJsonObject>

#include "core/curves/polygon_shape.h"
#include "core/support/error.h"
#include "core/support/text.h"

namespace isct::codec {
namespace {

const Choice<CurveEnd> curve_end{"ends", {"infinity", "axis"}};
const Choice<Geometry> placed_geometry{"geometry", {"chordal", "radial", "dipolar"}};
const Optional<Real> domain_size{{allowed::length("domain-size")}};
const Optional<Real> longest_side{{allowed::length("subdivide")}};
const Optional<Real> split_length{{allowed::length("split")}};

/// A domain's name, or a polygon's corners as "X,Y X,Y X,Y".
QString domain_text(DomainKind kind, const Polyline& polygon) {
  return kind == DomainKind::polygon ? points_text(polygon)
                                     : domain_names.at(static_cast<std::size_t>(kind));
}

void read_domain(const QString& given, Placing& placing) {
  const auto names = std::span(domain_names).first(static_cast<std::size_t>(DomainKind::polygon));
  placing.domain =
      static_cast<DomainKind>(std::ranges::find(names, given.toStdString()) - names.begin());
  if (placing.domain != DomainKind::polygon) return;
  if (!given.contains(',')) {
    throw InputError(
        "the domain must be half-plane, disc, strip, square, triangle, a polygon's "
        "file, or its corners as 'X,Y X,Y X,Y', not " +
        in_quotes(given.toStdString()));
  }
  for (const QString& corner : given.split(' ', Qt::SkipEmptyParts))
    placing.polygon.push_back(point.read(corner));
  placing.polygon = checked_polygon(placing.polygon);
}

Polyline unpacked_points(const QJsonValue& value, bool starts_curve, bool is_radial = false) {
  Polyline points = unpacked<Complex>(value);
  if (points.empty()) throw InputError("the points of its curve are damaged");
  if (points.size() > limits::curve_points) {
    throw InputError("its curve has " + grouped_text(points.size()) + " points, and at most " +
                     grouped_text(limits::curve_points - 1) + " are allowed");
  }
  if (!std::ranges::all_of(points, [](Complex z) { return squared_length(z) <= 1e50; }))
    throw InputError("a point of its curve is not a number, or is beyond 1e25");
  if (is_radial) {
    if (std::abs(std::abs(points[0]) - 1) > 1e-9)
      throw InputError("its curve does not start on the unit circle");
    return points;
  }
  if (Box::around(points).bottom < 0) throw InputError("its curve goes below the axis");
  if (starts_curve && points[0].imag() != 0)
    throw InputError("its curve does not start on the axis");
  return points;
}

}  // namespace

QString points_text(std::span<const Complex> points) {
  QStringList pairs;
  for (const Complex z : points)
    pairs << QString::fromStdString(exact_text(z.real()) + ',' + exact_text(z.imag()));
  return pairs.join(' ');
}

const Plain<std::vector<Polyline>> strokes{
    [](const std::vector<Polyline>& value) -> QJsonValue {
      QJsonArray array;
      for (const Polyline& stroke : value) array.append(packed(stroke));
      return array;
    },
    [](const QJsonValue& value) -> std::vector<Polyline> {
      std::vector<Polyline> read;
      for (const auto item : items_of(value, "strokes", 0, 1000))
        read.push_back(unpacked_points(item, read.empty()));
      return read;
    }};

const Plain<CurveReading> curve_reading{
    [](const CurveReading& value) -> QJsonValue {
      const Placing& placing = value.placing;
      QJsonObject json{{"columns", text.write(value.columns)},
                       {"turn", placing.turn},
                       {"mirror", placing.mirror},
                       {"ends", curve_end.write(placing.ends)},
                       {"cut", placing.cut},
                       {"subdivide", longest_side.write(placing.subdivide)}};
      // The members that formats 3 and 4 added are written only where they are used.
      if (!value.curve_column.empty()) json["curve_column"] = text.write(value.curve_column);
      if (placing.split) json["split"] = *placing.split;
      if (placing.reverse) json["reverse"] = true;
      if (placing.either_end) json["either_end"] = true;
      if (placing.geometry != Geometry::chordal)
        json["geometry"] = placed_geometry.write(placing.geometry);
      if (placing.domain_size) json["domain_size"] = *placing.domain_size;
      if (placing.centre != 0.0) json["centre"] = point.write(placing.centre);
      if (placing.domain) json["in_domain"] = domain_text(*placing.domain, placing.polygon);
      if (placing.target) json["target"] = point.write(*placing.target);
      return json;
    },
    [](const QJsonValue& value) -> CurveReading {
      const auto member = [&](const char* name, const QJsonValue& otherwise) {
        return value[name].isUndefined() ? otherwise : value[name];
      };
      CurveReading reading{text.read(member("columns", "")),
                           {.turn = Real{allowed::turn}.read(member("turn", 0)),
                            .mirror = Flag{"mirror"}.read(member("mirror", false)),
                            .ends = curve_end.read(member("ends", "infinity")),
                            .cut = Flag{"cut"}.read(member("cut", false)),
                            .subdivide = longest_side.read(member("subdivide", {})),
                            .reverse = Flag{"reverse"}.read(member("reverse", false)),
                            .split = split_length.read(member("split", {})),
                            .either_end = Flag{"either_end"}.read(member("either_end", false)),
                            .geometry = placed_geometry.read(member("geometry", "chordal")),
                            .domain_size = domain_size.read(member("domain_size", {})),
                            .centre = point.read(member("centre", "0,0"))},
                           text.read(member("curve_column", ""))};
      if (!value["in_domain"].isUndefined())
        read_domain(value["in_domain"].toString(), reading.placing);
      if (!value["target"].isUndefined()) reading.placing.target = point.read(value["target"]);
      check_placing(reading.placing);
      return reading;
    }};

const Plain<CurveFile> curve_file{
    [](const CurveFile& value) -> QJsonValue {
      if (!value.points) return {};
      QJsonObject json = curve_reading.write(value.reading).toObject();
      json["name"] = text.write(value.name);
      json["curve"] = Count::write(value.number);
      json["points"] = packed(*value.points);
      return json;
    },
    [](const QJsonValue& value) -> CurveFile {
      if (value.isNull()) return {};
      return {text.read(value["name"]),
              Count{{"curve", 1, limits::table_rows}}.read(value["curve"]),
              curve_reading.read(value),
              std::make_shared<Polyline>(
                  unpacked_points(value["points"], true,
                                  curve_reading.read(value).placing.geometry == Geometry::radial))};
    }};

}  // namespace isct::codec
