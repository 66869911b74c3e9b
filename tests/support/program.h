#pragma once

#include <QJsonObject>
#include <QStringList>
#include <QTemporaryDir>

namespace isct {

struct Outcome {
  int status;  ///< −1 if the process crashed
  QString output;
  QString errors;

  /// Throws if the output is not a JSON object, since an empty one would pass many a check.
  QJsonObject json() const;
};

/// A scratch folder in which commands run with `isct` on the path, and with no display.
class Sandbox {
 public:
  Outcome run(const QString& shell_line) const;

  QString path(const QString& name) const { return folder_.filePath(name); }
  QByteArray read(const QString& name) const;
  /// Returns the file's path.
  QString write(const QString& name, const QByteArray& bytes) const;
  /// All that is in the folder, hidden files too.
  QStringList files() const;

 private:
  QTemporaryDir folder_;
};

}  // namespace isct
