#include "ui/document/curve_files.h"

#include <QDir>
#include <QFileInfo>

#include "core/curves/polygon_shape.h"
#include "core/support/error.h"
#include "core/support/limits.h"
#include "ui/document/files.h"

namespace isct {
namespace {

PlaceOf places_in(const CurveTable& curves, std::size_t index) {
  return [&curves, index](std::size_t point) { return curves.place(index, point); };
}

/// What to add to the refusal of a curve, if other curves can be placed as they are.
Message remedy_for_some(const CurveTable& curves, std::size_t refused, Placing placing,
                        bool has_placed_one) {
  if (!has_placed_one && !first_placeable(curves, placing)) return {};
  placing.either_end = true;
  return can_be_placed(curves.points(refused), placing)
             ? "; other curves fit as they are, and " + Remedy{"either-end", true} +
                   " reverses only those that need it"
             : "; " + Remedy{"skip-unplaceable", true} + " leaves out such curves";
}

}  // namespace

FileList with_folders_expanded(const QStringList& paths) {
  FileList list;
  for (const QString& path : paths) {
    if (!QFileInfo(path).isDir()) {
      list.paths << path;
      continue;
    }
    const QDir folder(path);
    const QStringList all = folder.entryList(QDir::Files, QDir::Name);
    QStringList tables = folder.entryList(table_file_patterns, QDir::Files, QDir::Name);
    if (all.empty())
      throw InputError("cannot open " + quoted_path(path) + ": the folder has no files in it");
    if (tables.empty()) tables = all;
    for (const QString& name : tables) list.paths << folder.filePath(name);
    if (const qsizetype others = all.size() - tables.size(); others > 0) {
      const QString& example = *std::ranges::mismatch(all, tables).in1;
      list.notes << path + ": ignored " + example +
                        (others > 1 ? QString(" and %1 more").arg(others - 1) : "") +
                        ", whose ending is not that of a table";
    }
  }
  return list;
}

std::shared_ptr<Table> open_table(const QString& path) {
  const QByteArray bytes = read_file(path, limits::driver_file_bytes);
  std::shared_ptr<Table> table;
  naming_file(path, [&] {
    table = read_curve_table({bytes.begin(), bytes.end()}, path.toStdString());
  });
  return table;
}

CurveTable curves_in(const std::shared_ptr<Table>& table, const CurveReading& reading) {
  return CurveTable::selected(table,
                              {reading.columns, reading.curve_column, reading.placing.split});
}

OpenedCurve open_curve(const QString& path, const std::shared_ptr<Table>& table,
                       const CurveReading& reading, std::size_t number) {
  OpenedCurve opened{{QFileInfo(path).fileName().toStdString(), number, reading}};
  naming_file(path, [&] {
    const CurveTable curves = curves_in(table, reading);
    if (number > curves.size())
      throw InputError("there is no curve " + std::to_string(number) +
                       "; they are counted from 1 to " + std::to_string(curves.size()));
    opened.curves_in_file = curves.size();
    PlacedCurve curve = placed_with_notes(curves.points(number - 1), reading.placing,
                                          places_in(curves, number - 1));
    opened.notes.assign(curves.notes().begin(), curves.notes().end());
    std::ranges::move(curve.notes, std::back_inserter(opened.notes));
    opened.file.points = std::make_shared<Polyline>(std::move(curve.points));
  });
  return opened;
}

OpenedCurve open_outline(const QString& path, const CurveTable& curves, const CurveReading& reading,
                         std::size_t number) {
  return {{QFileInfo(path).fileName().toStdString(), number, reading,
           std::make_shared<Polyline>(stood_on_axis(curves.points(number - 1), reading.placing))},
          curves.size(),
          {{MessageKind::closed_loop,
            "this is a closed outline, so only its dimension and its winding can be tested; it is "
            "shown from its lowest point on"}}};
}

Polyline open_polygon(const QString& path) {
  const std::shared_ptr<Table> table = open_table(path);
  Polyline corners;
  naming_file(path, [&] {
    const CurveTable curves = curves_in(table, {});
    if (curves.size() != 1) {
      throw InputError("it holds " + std::to_string(curves.size()) +
                       " curves, but a domain is one polygon without holes");
    }
    corners = checked_polygon(curves.points(0));
  });
  return corners;
}

std::optional<std::size_t> first_placeable(const CurveTable& curves, const Placing& placing,
                                           std::size_t from) {
  for (std::size_t i = 0; i < curves.size(); ++i) {
    const std::size_t index = (from + i) % curves.size();
    if (can_be_placed(curves.points(index), placing)) return index;
  }
  return std::nullopt;
}

CurveFile first_placeable_curve(const QStringList& paths, const CurveReading& reading) {
  for (const QString& path : paths) {
    const std::shared_ptr<Table> table = open_table(path);
    std::optional<std::size_t> index;
    naming_file(path, [&] { index = first_placeable(curves_in(table, reading), reading.placing); });
    if (index) return open_curve(path, table, reading, *index + 1).file;
  }
  throw InputError("no curve of these files can be placed in the half-plane");
}

CurveFile take_in_curves(const QStringList& paths, const CurveReading& reading, CurveIntake& intake,
                         const Progress& progress) {
  CurveFile first;
  const auto take_file = [&](qsizetype file, const CurveTable& curves) {
    const std::string name = QFileInfo(paths[file]).fileName().toStdString();
    for (const std::string& note : curves.notes()) intake.add_note(name, note);
    for (std::size_t i = 0; i < curves.size(); ++i) {
      progress.throw_if_cancelled();
      const double of_file = static_cast<double>(i + 1) / static_cast<double>(curves.size());
      const double fraction =
          (static_cast<double>(file) + of_file) / static_cast<double>(paths.size());
      try {
        auto curve =
            intake.add(name, curves.points(i), reading.placing, places_in(curves, i), fraction);
        if (curve && !first.points)
          first = {name, i + 1, reading, std::make_shared<Polyline>(std::move(*curve))};
      } catch (const InputError& error) {
        throw InputError(error.message() +
                         remedy_for_some(curves, i, reading.placing, intake.placed() > 0));
      }
    }
  };
  for (qsizetype file = 0; file < paths.size(); ++file) {
    const std::shared_ptr<Table> table = open_table(paths[file]);
    naming_file(paths[file], [&] { take_file(file, curves_in(table, reading)); });
  }
  return first;
}

}  // namespace isct
