#pragma once

#include <QStringList>

namespace isct {

/// The files that were last opened or saved, the newest first.
QStringList recent_files();
void add_to_recent(const QString& path);

}  // namespace isct
