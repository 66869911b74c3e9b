#include "app/placing.h"

#include <QFileInfo>
#include <QJsonObject>

#include "core/support/error.h"
#include "ui/codecs/curve_codecs.h"
#include "ui/document/curve_files.h"
#include "ui/document/files.h"
#include "ui/settings/domains.h"

namespace isct {

void add_placing(const Subcommand& command, const char* domain_flags) {
  command.add_option("--columns", "X,Y",
                     "The columns, by name or by number from 1; X,Y,VALUE for a field");
  command.add_option("--curve-column", "NAME",
                     "The column whose value says which curve a row belongs to");
  command.add_option("--split", "LENGTH",
                     "Starts a new curve wherever two points are further apart");
  command.add_flag("--reverse", "Starts each curve at its last point");
  command.add_flag("--either-end", "Reverses only the curves that fit from their last point alone");
  command.add_option("--turn", "DEGREES", "Turns the curve anticlockwise about its first point");
  command.add_flag("--mirror", "Negates y, as image coordinates need");
  command.add_option("--ends", "E",
                     "Where the curve ends: infinity (the default), or axis if it returns there");
  command.add_flag("--cut", "Ends a curve where it leaves the half-plane or its domain");
  command.add_option("--subdivide", "LENGTH", "Divides each longer segment into equal pieces");
  command.add_option("--geometry", "G",
                     "chordal; radial, in the unit disc; or dipolar, in a strip of height pi");
  command.add_option("--domain-size", "L",
                     "The disc's radius or the strip's height, if it is another");
  command.add_option("--centre", "X,Y", "The disc's centre, if it is not 0,0");
  command.add_option(
      domain_flags, "D",
      "Where the curves lie: disc, strip, square, triangle, or a polygon's file or corners");
  command.add_option("--target", "X,Y",
                     "The point they are bound for, if it is not opposite their start");
}

CurveReading curve_reading_of(const Subcommand& command) {
  QJsonObject given;
  for (QString name : {"mirror", "cut", "reverse", "either-end"}) {
    const bool is_given = command.has("--" + name.toStdString());
    given[name.replace('-', '_')] = is_given;
  }
  for (QString name : {"columns", "curve-column", "split", "turn", "ends", "subdivide", "geometry",
                       "domain-size", "centre", "in-domain", "target"}) {
    if (const auto value = command.value("--" + name.toStdString()))
      given[name.replace('-', '_')] = *value;
  }
  // A named domain goes before a file of that name.
  if (const QString path = command.value("--in-domain").value_or("");
      QFileInfo(path).isFile() && std::ranges::count(domain_names, path.toStdString()) == 0) {
    command.refuse_writing_over({path});
    given["in_domain"] = codec::points_text(open_polygon(path));
  }
  return codec::curve_reading.read(given);
}

void add_domain_option(const Subcommand& command) {
  command.add_option(
      "--domain", "D",
      "half-plane, disc, strip, square, triangle, or a file with a polygon's corners");
}

void take_domain_option(const Subcommand& command, Scene& scene) {
  const std::optional<QString> name = command.value("--domain");
  if (!name) return;
  Curve& curve = scene.curve;
  try {
    setting_named("domain").set(scene, *name);
  } catch (const InputError&) {
    if (!QFileInfo::exists(*name))
      throw InputError(
          "--domain takes half-plane, disc, strip, square, triangle or a polygon's file, and there "
          "is no file " +
          quoted_path(*name));
    command.refuse_writing_over({*name});
    curve.domain.kind = DomainKind::polygon;
    curve.domain.polygon = open_polygon(*name);
    if (!command.sets("tolerance")) curve.brownian.tolerance *= domain_unit(curve);
  }
  if (geometry_of(curve) == Geometry::whole_plane)
    throw InputError("--domain cannot be used with --geometry whole-plane");
}

}  // namespace isct
