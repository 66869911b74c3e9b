#include "ui/document/driver_file.h"

#include <QFileInfo>

#include "core/support/limits.h"
#include "ui/document/files.h"

namespace isct {

OpenedDriver open_driver_file(const QString& path, const QString& columns) {
  const QByteArray bytes = read_file(path, limits::driver_file_bytes);
  DriverReading read;
  naming_file(path, [&] {
    read = read_driver({bytes.begin(), bytes.end()}, columns.toStdString());
  });
  static const QStringList kinds = {
      "columns t and u", "a column of u, spread evenly over the time T", "a walk of ± steps"};
  QString reading = QString("read %1 steps, as %2")
                        .arg(read.table.steps.size())
                        .arg(kinds[static_cast<int>(read.table.kind)]);
  for (const std::string& note : read.notes) reading += "; " + QString::fromStdString(note);
  const bool is_interpreted = !read.notes.empty() || read.table.kind == DriverTable::Kind::walk;

  DriverFile file{QFileInfo(path).fileName().toStdString()};
  file.table = std::make_shared<DriverTable>(std::move(read.table));
  return {file, reading, is_interpreted};
}

}  // namespace isct
