#pragma once

// Reading and writing whole files, with errors that name the file and the cause.

#include <QByteArray>
#include <QFileDevice>
#include <QStringList>
#include <functional>
#include <stdexcept>

#include "core/tables/table_writer.h"

namespace isct {

/// The system would not do something, through no fault of the input: a full disk, say.
class Failure : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// A path in quotation marks, on one line.
std::string quoted_path(const QString& path);

enum class Shell { posix, windows };
#ifdef Q_OS_WIN
inline constexpr Shell own_shell = Shell::windows;
#else
inline constexpr Shell own_shell = Shell::posix;
#endif

/// The word, quoted if the shell would change it.
QString for_shell(QString word, Shell shell = own_shell);

/// The words that name `count` files to a shell, of which a scene has kept these names. If it has
/// not kept all, the files are taken to be all those with the first one's ending.
QStringList words_for_files(const QStringList& names, std::size_t count);

/// A path's ending in lower case, without the dot.
QString ending_of(const QString& path);

/// Throws InputError if the file cannot be read or is larger than `most_bytes`.
QByteArray read_file(const QString& path, std::size_t most_bytes);

/// Runs `read`, and puts the file's name before the message of any InputError that it throws.
void naming_file(const QString& path, const std::function<void()>& read);

/// Throws InputError if the path's folder is missing, or the path is a folder.
void check_destination(const QString& path);

/// Also throws Failure if something is there that must not be replaced, such as a read-only file.
void check_replaceable(const QString& path);

/// Also throws Failure if no file can be made there, or the disk has no room at all. It changes
/// nothing, and is meant to be called before a long computation.
void check_writable(const QString& path);

QStringList those_existing(QStringList paths);

[[noreturn]] void fail_to_write(const QString& path, const QString& cause);

/// Writes all the bytes to a file that was opened as Unbuffered, or throws a Failure that names
/// `path` and the cause.
void write_all(QFileDevice& file, std::string_view bytes, const QString& path);

/// Writes a file whole or not at all: if anything throws, an older file stays as it was. It writes
/// through a symbolic link, and keeps an older file's permissions.
void write_file(const QString& path, const std::function<void(const ByteSink&)>& write);
void write_file(const QString& path, const QByteArray& bytes);

/// Moves a file of our own making into place, with all the care of `write_file`.
void move_file(const QString& from, const QString& to);

}  // namespace isct
