// Reads the user's curves. All throw InputError, with the file's name.
#pragma once

#include <QStringList>

#include "core/tables/curve_table.h"
#include "ui/scene/scene.h"

namespace isct {

std::shared_ptr<Table> open_table(const QString& path);

struct OpenedCurve {
  CurveFile file;
  std::size_t curves_in_file = 1;
  QStringList notes{};  ///< what was interpreted, and what is in doubt
};

/// Curve `number`, counted from 1, of a file's table.
OpenedCurve open_curve(const QString& path, const std::shared_ptr<Table>& table,
                       const CurveReading& reading, std::size_t number);

/// Hands the measurable part of each curve of these files to `take`, with one file in memory at a
/// time. Returns notes on what was interpreted or is in doubt, each kind once.
QStringList for_each_curve(const QStringList& paths, const CurveReading& reading,
                           const std::function<void(Polyline)>& take, const Progress& progress);

}  // namespace isct
