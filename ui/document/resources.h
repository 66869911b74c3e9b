#pragma once

#include "ui/document/files.h"

namespace isct {

/// A text file that is compiled into the program, such as ":/README.md".
inline QString text_of_resource(const QString& path) {
  return QString::fromUtf8(read_file(path, 1 << 20));
}

}  // namespace isct
