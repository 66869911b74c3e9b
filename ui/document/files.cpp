#include "ui/document/files.h"

#include <QDir>
#include <QFileInfo>
#include <QRegularExpression>
#include <QSaveFile>
#include <filesystem>

#include "core/support/error.h"

namespace isct {
namespace {

/// The file takes the place of `path` only if it is committed.
void open_replacement(QSaveFile& file, const QString& path) {
  check_replaceable(path);
  file.setFileName(path);
  if (!file.open(QIODevice::WriteOnly | QIODevice::Unbuffered))
    fail_to_write(path, file.errorString() + "; choose a folder in which you can make files");
}

}  // namespace

std::string quoted_path(const QString& path) {
  QString shown = path;
  for (QChar& c : shown) {
    if (c.category() == QChar::Other_Control) c = '?';
  }
  return "'" + shown.toStdString() + "'";
}

QString for_shell(QString word, Shell shell) {
  static const QRegularExpression harmless(R"(\A[A-Za-z0-9_.,=+/-]+\z)");
  if (harmless.match(word).hasMatch()) return word;
  if (shell == Shell::posix) return "'" + word.replace("'", R"('\'')") + "'";
  // Windows takes backslashes literally except before a quote, and two quotes for one.
  static const QRegularExpression before_quote(R"((\\+)(?="|\z))");
  return '"' + word.replace(before_quote, R"(\1\1)").replace('"', R"("")") + '"';
}

QStringList words_for_files(const QStringList& names, std::size_t count) {
  if (count > static_cast<std::size_t>(names.size())) {
    const QString ending = QFileInfo(names.front()).suffix();
    return {ending.isEmpty() ? "./*" : "./*" + for_shell('.' + ending)};
  }
  QStringList words;
  for (const QString& name : names) words << for_shell("./" + name);
  return words;
}

QString ending_of(const QString& path) { return QFileInfo(path).suffix().toLower(); }

QByteArray read_file(const QString& path, std::size_t most_bytes) {
  const auto refuse = [&](const std::string& cause) {
    throw InputError("cannot open " + quoted_path(path) + ": " + cause);
  };
  const QFileInfo info(path);
  if (!info.exists()) refuse("there is no such file");
  if (info.isDir()) refuse("it is a folder");
  const std::string too_large = "it is larger than " + std::to_string(most_bytes >> 20) + " MB";
  if (static_cast<std::size_t>(info.size()) > most_bytes) refuse(too_large);
  QFile file(path);
  if (!file.open(QIODevice::ReadOnly)) refuse(file.errorString().toStdString());

  QByteArray bytes;  // read in pieces, since a pipe has no size to go by
  bytes.reserve(info.size());
  for (QByteArray piece; !(piece = file.read(1 << 20)).isEmpty();) {
    bytes += piece;
    if (static_cast<std::size_t>(bytes.size()) > most_bytes) refuse(too_large);
  }
  if (file.error() != QFile::NoError) refuse(file.errorString().toStdString());
  if (bytes.isEmpty()) refuse("it is empty");
  return bytes;
}

void naming_file(const QString& path, const std::function<void()>& read) {
  try {
    read();
  } catch (const InputError& error) {
    throw InputError("cannot open " + quoted_path(path) + ": " + error.message());
  }
}

void check_destination(const QString& path) {
  const QFileInfo info(path);
  if (info.isDir()) throw InputError("cannot write " + quoted_path(path) + ": it is a folder");
  if (!QFileInfo(info.path()).isDir()) {
    throw InputError("cannot write " + quoted_path(path) + ": the folder " +
                     quoted_path(info.path()) + " does not exist");
  }
}

void check_replaceable(const QString& path) {
  check_destination(path);
  const QFileInfo info(path);
  std::error_code error;  // such as a name that is too long
  if (std::filesystem::status(info.filesystemFilePath(), error).type() ==
      std::filesystem::file_type::none)
    fail_to_write(path, QString::fromStdString(error.message()));
  if (!info.exists()) return;
  // QSaveFile would follow a link to a device, and put its new file in the device's place.
  if (!info.isFile()) fail_to_write(path, "it is not a regular file");
  if (!info.isWritable()) fail_to_write(path, "it is read-only");
}

void check_writable(const QString& path) {
  QSaveFile trial;
  open_replacement(trial, path);
  write_all(trial, "\n", path);
}

QStringList those_existing(QStringList paths) {
  paths.removeIf([](const QString& path) { return !QFileInfo::exists(path); });
  return paths;
}

void fail_to_write(const QString& path, const QString& cause) {
  throw Failure("cannot write " + quoted_path(path) + ": " + cause.toStdString());
}

void write_all(QFileDevice& file, std::string_view bytes, const QString& path) {
  // Qt gives no cause for a write that stops part of the way, but it does when the next one fails.
  while (!bytes.empty()) {
    const qint64 written = file.write(bytes.data(), static_cast<qint64>(bytes.size()));
    if (written <= 0)
      fail_to_write(path, file.errorString() + "; make room, or write somewhere else");
    bytes.remove_prefix(static_cast<std::size_t>(written));
  }
}

void write_file(const QString& path, const std::function<void(const ByteSink&)>& write) {
  QSaveFile file;
  open_replacement(file, path);
  write([&](std::string_view bytes) { write_all(file, bytes, path); });
  if (!file.commit()) fail_to_write(path, file.errorString());
}

void write_file(const QString& path, const QByteArray& bytes) {
  write_file(path, [&](const ByteSink& sink) { sink({bytes.begin(), bytes.end()}); });
}

void move_file(const QString& from, const QString& to) {
  QFile source(from);
  if (!source.open(QIODevice::ReadOnly)) fail_to_write(to, source.errorString());
  write_file(to, [&](const ByteSink& sink) {
    for (QByteArray piece; !(piece = source.read(1 << 20)).isEmpty();)
      sink({piece.begin(), piece.end()});
    if (source.error() != QFile::NoError) fail_to_write(to, source.errorString());
  });
  source.remove();
}

}  // namespace isct
