#include "tests/support/program.h"

#include <QJsonDocument>
#include <QProcess>
#include <stdexcept>

#include "ui/document/files.h"

namespace isct {

QJsonObject Outcome::json() const {
  const QJsonDocument document = QJsonDocument::fromJson(output.toUtf8());
  if (!document.isObject()) {
    throw std::runtime_error("no JSON object was printed: " + (output + errors).toStdString());
  }
  return document.object();
}

Outcome Sandbox::run(const QString& shell_line) const {
  QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
  for (const char* name : {"DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"})
    environment.remove(name);
  environment.insert("PATH", QFileInfo(ISCT_PROGRAM).path() + ':' + environment.value("PATH"));
  QProcess process;
  process.setProcessEnvironment(environment);
  process.setWorkingDirectory(folder_.path());
  process.start("bash", {"-c", shell_line});
  process.waitForFinished(-1);
  return {process.exitStatus() == QProcess::NormalExit ? process.exitCode() : -1,
          QString::fromUtf8(process.readAllStandardOutput()),
          QString::fromUtf8(process.readAllStandardError())};
}

QByteArray Sandbox::read(const QString& name) const { return read_file(path(name), 1U << 30); }

QString Sandbox::write(const QString& name, const QByteArray& bytes) const {
  write_file(path(name), bytes);
  return path(name);
}

QStringList Sandbox::files() const {
  return QDir(folder_.path()).entryList(QDir::AllEntries | QDir::Hidden | QDir::NoDotAndDotDot);
}

}  // namespace isct
