#include "ui/scene/curve_files.h"

#include <QFileInfo>
#include <QRegularExpression>
#include <map>

#include "core/support/error.h"
#include "core/support/limits.h"
#include "ui/scene/files.h"

namespace isct {
namespace {

Polyline placed_curve(const CurveTable& curves, std::size_t index, const Placing& placing,
                      QStringList& notes) {
  const PlaceOf place_of = [&](std::size_t point) { return curves.place(index, point); };
  const Polyline points = curves.points(index);
  std::vector<std::string> remarks;
  Polyline curve = placed(points, placing, place_of, remarks);
  for (const auto& list : {remarks, doubts_about(points, placing, place_of)}) {
    for (const std::string& remark : list) notes << QString::fromStdString(remark);
  }
  return curve;
}

QStringList notes_on(const CurveTable& curves) {
  QStringList notes;
  for (const std::string& note : curves.notes()) notes << QString::fromStdString(note);
  return notes;
}

}  // namespace

std::shared_ptr<Table> open_table(const QString& path) {
  const QByteArray bytes = read_file(path, limits::driver_file_bytes);
  std::shared_ptr<Table> table;
  naming_file(path, [&] { table = read_curve_table({bytes.begin(), bytes.end()}); });
  return table;
}

OpenedCurve open_curve(const QString& path, const std::shared_ptr<Table>& table,
                       const CurveReading& reading, std::size_t number) {
  OpenedCurve opened{{QFileInfo(path).fileName().toStdString(), number, reading}};
  naming_file(path, [&] {
    const CurveTable curves(table, reading.columns);
    if (number > curves.size())
      throw InputError("there is no curve " + std::to_string(number) +
                       "; they are counted from 1 to " + std::to_string(curves.size()));
    opened.curves_in_file = curves.size();
    opened.notes = notes_on(curves);
    opened.file.points =
        std::make_shared<Polyline>(placed_curve(curves, number - 1, reading.placing, opened.notes));
  });
  return opened;
}

QStringList for_each_curve(const QStringList& paths, const CurveReading& reading,
                           const std::function<void(Polyline)>& take, const Progress& progress) {
  // Notes that differ only in their numbers are of one kind.
  std::map<QString, std::pair<QString, std::size_t>> kinds;
  const auto note = [&](const QString& path, const QStringList& notes) {
    static const QRegularExpression numbers("[0-9][0-9.e+ -]*");
    for (const QString& text : notes) {
      auto& [first, count] = kinds[QString(text).remove(numbers)];
      if (count++ == 0) first = QFileInfo(path).fileName() + ": " + text;
    }
  };
  for (qsizetype file = 0; file < paths.size(); ++file) {
    const std::shared_ptr<Table> table = open_table(paths[file]);
    naming_file(paths[file], [&] {
      const CurveTable curves(table, reading.columns);
      QStringList notes = notes_on(curves);
      for (std::size_t i = 0; i < curves.size(); ++i) {
        progress.advance((static_cast<double>(file) +
                          static_cast<double>(i) / static_cast<double>(curves.size())) /
                         static_cast<double>(paths.size()));
        take(measurable_part(placed_curve(curves, i, reading.placing, notes), curves.points(i),
                             reading.placing));
        note(paths[file], std::exchange(notes, {}));
      }
    });
  }
  QStringList notes;
  for (const auto& [kind, found] : kinds)
    notes << found.first +
                 (found.second > 1 ? QString(" (and %1 more like it)").arg(found.second - 1) : "");
  return notes;
}

}  // namespace isct
