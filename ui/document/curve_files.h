// Reads the user's curves. All throw InputError, with the file's name.
#pragma once

#include <QStringList>

#include "core/analysis/curve_intake.h"
#include "core/tables/curve_table.h"
#include "ui/scene/scene.h"

namespace isct {

/// The patterns of the files that may hold a table, for a file dialog or a folder.
inline const QStringList table_file_patterns = {"*.csv", "*.tsv",  "*.txt",     "*.dat", "*.npy",
                                                "*.npz", "*.json", "*.geojson", "*.wkt", "*.bln",
                                                "*.gmt", "*.xy",   "*.gz"};

struct FileList {
  QStringList paths{};
  QStringList notes{};  ///< which files of a folder were left out
};

/// Replaces each folder by its files, in the order of their names. If some have the ending of a
/// table, only those are taken. Folders within it are not searched.
FileList with_folders_expanded(const QStringList& paths);

std::shared_ptr<Table> open_table(const QString& path);

CurveTable curves_in(const std::shared_ptr<Table>& table, const CurveReading& reading);

struct OpenedCurve {
  CurveFile file;
  std::size_t curves_in_file = 1;
  std::vector<Message> notes{};  ///< what was interpreted, and what is in doubt
};

/// Curve `number`, counted from 1, of a file's table.
OpenedCurve open_curve(const QString& path, const std::shared_ptr<Table>& table,
                       const CurveReading& reading, std::size_t number);

/// The same for a closed outline, which is shown from its lowest point on.
OpenedCurve open_outline(const QString& path, const CurveTable& curves, const CurveReading& reading,
                         std::size_t number);

/// The corners of the one polygon in a file.
Polyline open_polygon(const QString& path);

/// The index of the first curve that can be placed. The search starts at `from`, and wraps round.
std::optional<std::size_t> first_placeable(const CurveTable& curves, const Placing& placing,
                                           std::size_t from = 0);

/// The first curve of some files that can be placed.
CurveFile first_placeable_curve(const QStringList& paths, const CurveReading& reading);

/// Hands each curve of these files to `intake`, and returns the first that could be placed. One
/// file is in memory at a time.
CurveFile take_in_curves(const QStringList& paths, const CurveReading& reading, CurveIntake& intake,
                         const Progress& progress);

}  // namespace isct
