#pragma once

// Reading and writing whole files, with errors that name the file and the cause.

#include <QByteArray>
#include <QString>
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

/// A path's ending in lower case, without the dot.
QString ending_of(const QString& path);

/// Throws InputError if the file cannot be read or is larger than `most_bytes`.
QByteArray read_file(const QString& path, std::size_t most_bytes);

/// Runs `read`, and puts the file's name before the message of any InputError that it throws.
void naming_file(const QString& path, const std::function<void()>& read);

/// Throws InputError if the path's folder is missing, or the path is a folder.
void check_destination(const QString& path);

/// Writes a file whole or not at all: if anything throws, an older file stays as it was.
void write_file(const QString& path, const std::function<void(const ByteSink&)>& write);
void write_file(const QString& path, const QByteArray& bytes);

}  // namespace isct
