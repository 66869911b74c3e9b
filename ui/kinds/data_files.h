// What the data files of views and experiments are made with.
#pragma once

#include <QJsonArray>

#include "ui/kinds/results.h"
#include "ui/kinds/topic.h"

namespace isct {

inline QJsonValue count_json(std::size_t count) { return codec::Count::write(count); }
inline QJsonValue optional_json(std::optional<double> value) {
  return value ? QJsonValue(*value) : QJsonValue();
}

/// These settings, each under the last part of its key.
QJsonObject settings_json(const Scene& scene, const QStringList& keys);

/// An experiment's CSV and JSON. `measured` gives an object for each κ on its chart, the present
/// one first. `columns` names a list in those objects, and then the keys of that list's items.
std::vector<DataFile> chart_files(QJsonArray (*measured)(const Scene&, const Measurements&),
                                  QStringList (*columns)(const Scene&));

}  // namespace isct
