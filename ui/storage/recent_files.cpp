#include "ui/storage/recent_files.h"

#include <QFileInfo>
#include <QSettings>

namespace isct {

QStringList recent_files() { return QSettings().value("recent").toStringList(); }

void add_to_recent(const QString& path) {
  constexpr qsizetype most = 9;
  QStringList recent = recent_files();
  recent.prepend(QFileInfo(path).absoluteFilePath());
  recent.removeDuplicates();
  QSettings().setValue("recent", recent.mid(0, most));
}

}  // namespace isct
