#include "app/wildcards.h"

#include <QDir>
#include <QFileInfo>

namespace isct {

std::vector<std::string> files_matching(const std::string& name) {
  const QString given = QString::fromStdString(name);
  const QFileInfo info(given);
  QString pattern = info.fileName();
  if (!(pattern.contains('*') || pattern.contains('?')) || info.exists()) return {name};
  const QString folder = given.chopped(pattern.size());
  pattern.replace('[', "[[]");  // brackets are ordinary letters in Windows's names
  std::vector<std::string> files;
  for (const QString& file : info.dir().entryList({pattern}, QDir::Files, QDir::Name))
    files.push_back(((folder.isEmpty() ? "./" : folder) + file).toStdString());
  if (files.empty()) return {name};
  return files;
}

}  // namespace isct
