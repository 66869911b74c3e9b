#include "app/placing.h"

#include <QJsonObject>

#include "ui/kinds/curve_codecs.h"

namespace isct {

void add_placing(const Subcommand& command) {
  command.add_option("--columns", "X,Y", "The columns, by name or by number from 1");
  command.add_option("--curve-column", "NAME", "The column that numbers the curves of a file");
  command.add_option("--split", "LENGTH", "Starts a new curve after each longer side");
  command.add_flag("--reverse", "Starts each curve at its last point");
  command.add_flag("--either-end", "Reverses only the curves that fit from their last point alone");
  command.add_option("--turn", "DEGREES", "Turns the curve anticlockwise about its first point");
  command.add_flag("--mirror", "Negates y, as image coordinates need");
  command.add_option("--ends", "E", "infinity, or axis for a curve that returns to the axis");
  command.add_flag("--cut", "Ends a curve where it leaves the half-plane");
  command.add_option("--subdivide", "LENGTH", "Parts longer sides into equal pieces");
}

CurveReading curve_reading_of(const Subcommand& command) {
  QJsonObject given;
  for (QString name : {"mirror", "cut", "reverse", "either-end"}) {
    const bool is_given = command.has("--" + name.toStdString());
    given[name.replace('-', '_')] = is_given;
  }
  for (QString name : {"columns", "curve-column", "split", "turn", "ends", "subdivide"}) {
    if (const auto value = command.value("--" + name.toStdString()))
      given[name.replace('-', '_')] = *value;
  }
  return codec::curve_reading.read(given);
}

}  // namespace isct
