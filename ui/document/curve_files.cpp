#include "ui/document/curve_files.h"

#include <QDir>
#include <QFileInfo>
#include <QRegularExpression>
#include <map>

#include "core/curves/polygon_shape.h"
#include "core/support/error.h"
#include "core/support/limits.h"
#include "core/support/numbers.h"
#include "ui/document/files.h"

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

/// Keeps the first note of each kind, and counts the others. Notes that differ only in their
/// numbers are of one kind.
class NoteSummary {
 public:
  void add(const QString& path, const QStringList& notes) {
    static const QRegularExpression numbers("[0-9][0-9.e+ -]*");
    for (const QString& text : notes) {
      auto& [first, count] = kinds_[QString(text).remove(numbers)];
      if (count++ == 0) first = QFileInfo(path).fileName() + ": " + text;
    }
  }

  QStringList notes() const {
    QStringList all;
    for (const auto& [kind, found] : kinds_) {
      const auto& [first, count] = found;
      all << first + (count > 1 ? QString(" (and %1 more like it)").arg(count - 1) : "");
    }
    return all;
  }

 private:
  std::map<QString, std::pair<QString, std::size_t>> kinds_;
};

/// What to add to the refusal of a curve, if other curves can be placed as they are.
std::string remedy_for_some(const CurveTable& curves, std::size_t refused, Placing placing,
                            bool has_placed_one) {
  if (!has_placed_one && !first_placeable(curves, placing)) return {};
  placing.either_end = true;
  return can_be_placed(curves.points(refused), placing)
             ? "; other curves fit as they are, and --either-end reverses only those that need it"
             : "; --skip-unplaceable leaves out such curves";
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
    opened.notes = notes_on(curves);
    opened.file.points =
        std::make_shared<Polyline>(placed_curve(curves, number - 1, reading.placing, opened.notes));
  });
  return opened;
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

ReadCurves for_each_curve(const QStringList& paths, const CurveReading& reading,
                          Unplaceable unplaceable,
                          const std::function<void(TestedCurve, double fraction)>& take) {
  ReadCurves read;
  NoteSummary summary;
  std::size_t count = 0;
  std::string first_refusal;
  const auto read_file_at = [&](qsizetype file, const CurveTable& curves) {
    const QString name = QFileInfo(paths[file]).fileName();
    summary.add(name, notes_on(curves));
    for (std::size_t i = 0; i < curves.size(); ++i, ++count) {
      QStringList notes;
      Polyline curve;
      try {
        curve = placed_curve(curves, i, reading.placing, notes);
      } catch (const InputError& error) {
        if (unplaceable == Unplaceable::refuse)
          throw InputError(error.what() + remedy_for_some(curves, i, reading.placing, count > 0));
        if (read.skipped++ == 0) first_refusal = name.toStdString() + ", " + error.what();
        continue;
      }
      summary.add(name, notes);
      if (!read.first.points)
        read.first = {name.toStdString(), i + 1, reading, std::make_shared<Polyline>(curve)};
      const double of_file = static_cast<double>(i + 1) / static_cast<double>(curves.size());
      take(tested_curve(std::move(curve), curves.points(i), reading.placing),
           (static_cast<double>(file) + of_file) / static_cast<double>(paths.size()));
    }
  };
  for (qsizetype file = 0; file < paths.size(); ++file) {
    const std::shared_ptr<Table> table = open_table(paths[file]);
    naming_file(paths[file], [&] { read_file_at(file, curves_in(table, reading)); });
  }
  if (!read.first.points) throw InputError("no curve can be placed; in " + first_refusal);
  read.notes = summary.notes();
  if (read.skipped > 0) {
    read.notes << QString::fromStdString(
        "skipped " + grouped_text(read.skipped) + " of " + grouped_text(count) +
        " curves that cannot be placed; that selects curves by their shape, which can bias κ. The "
        "first is in " +
        first_refusal);
  }
  return read;
}

}  // namespace isct
