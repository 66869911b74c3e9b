// What the data files of views and experiments are made with.
#pragma once

#include "ui/results/results.h"
#include "ui/settings/settings.h"

namespace isct {

/// These settings, each under the last part of its key.
QJsonObject settings_json(const Scene& scene, const QStringList& keys);

/// An experiment's CSV and JSON. `measured` gives an object for each κ on its chart, the present
/// one first. `columns` names a list in those objects, and then the keys of that list's items.
std::vector<DataFile> chart_files(QJsonArray (*measured)(const Scene&, const Measurements&),
                                  QStringList (*columns)(const Scene&));

}  // namespace isct
