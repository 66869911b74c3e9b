#include "ui/scene/driver_file.h"

#include <QFileInfo>

#include "core/support/limits.h"
#include "ui/scene/files.h"

namespace isct {

OpenedDriver open_driver_file(const QString& path) {
  const QByteArray bytes = read_file(path, limits::driver_file_bytes);
  DriverFile file{QFileInfo(path).fileName().toStdString()};
  naming_file(path, [&] {
    file.table = std::make_shared<DriverTable>(read_driver_table({bytes.begin(), bytes.end()}));
  });
  static const QStringList readings = {
      "columns t and u", "a column of u, spread evenly over the time T", "a walk of ± steps"};
  return {file, QString("read %1 steps, as %2")
                    .arg(file.table->steps.size())
                    .arg(readings[static_cast<int>(file.table->kind)])};
}

}  // namespace isct
