#include "ui/scene/curve_codecs.h"

#include <QJsonObject>
#include <QtEndian>

#include "core/support/error.h"
#include "core/support/limits.h"

namespace isct::codec {
namespace {

const Choice<CurveEnd> curve_end{"ends", {"infinity", "axis"}};
const Optional<Real> longest_side{{{"subdivide", 1e-30, limits::driver_value}}};

/// Little-endian doubles in base 64, as a driver's steps are.
QString packed_points(const Polyline& points) {
  QByteArray bytes(static_cast<qsizetype>(points.size() * sizeof(Complex)), 0);
  qToLittleEndian<quint64>(points.data(), bytes.size() / 8, bytes.data());
  return QString::fromLatin1(bytes.toBase64());
}

Polyline unpacked_points(const QJsonValue& value, bool starts_curve) {
  const auto bytes = QByteArray::fromBase64Encoding(value.toString().toLatin1(),
                                                    QByteArray::AbortOnBase64DecodingErrors);
  Polyline points(bytes ? static_cast<std::size_t>(bytes.decoded.size()) / sizeof(Complex) : 0);
  if (!points.empty())
    qFromLittleEndian<quint64>(bytes.decoded.data(), 2 * std::ssize(points), points.data());
  const auto is_sound = [](Complex z) { return z.imag() >= 0 && squared_length(z) <= 1e50; };
  if (points.empty() || bytes.decoded.size() % sizeof(Complex) != 0 ||
      points.size() > limits::curve_points || !std::ranges::all_of(points, is_sound) ||
      (starts_curve && points[0].imag() != 0))
    throw InputError("the points of its curve are damaged");
  return points;
}

}  // namespace

const Plain<std::vector<Polyline>> strokes{
    [](const std::vector<Polyline>& value) -> QJsonValue {
      QJsonArray array;
      for (const Polyline& stroke : value) array.append(packed_points(stroke));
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
      return QJsonObject{{"columns", text.write(value.columns)},
                         {"turn", placing.turn},
                         {"mirror", placing.mirror},
                         {"ends", curve_end.write(placing.ends)},
                         {"cut", placing.cut},
                         {"subdivide", longest_side.write(placing.subdivide)}};
    },
    [](const QJsonValue& value) -> CurveReading {
      const auto member = [&](const char* name) {
        return value[name].isUndefined() ? curve_reading.write({})[name] : value[name];
      };
      return {text.read(member("columns")),
              {Real{{"turn", -720, 720}}.read(member("turn")),
               Flag{"mirror"}.read(member("mirror")), curve_end.read(member("ends")),
               Flag{"cut"}.read(member("cut")), longest_side.read(member("subdivide"))}};
    }};

const Plain<CurveFile> curve_file{
    [](const CurveFile& value) -> QJsonValue {
      if (!value.points) return {};
      QJsonObject json = curve_reading.write(value.reading).toObject();
      json["name"] = text.write(value.name);
      json["curve"] = Count::write(value.number);
      json["points"] = packed_points(*value.points);
      return json;
    },
    [](const QJsonValue& value) -> CurveFile {
      if (value.isNull()) return {};
      return {text.read(value["name"]),
              Count{{"curve", 1, limits::table_rows}}.read(value["curve"]),
              curve_reading.read(value),
              std::make_shared<Polyline>(unpacked_points(value["points"], true))};
    }};

}  // namespace isct::codec
