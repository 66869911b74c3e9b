// A lesson or a talk for those who do not have the program.
#pragma once

#include <span>

#include "core/support/progress.h"
#include "ui/document/lesson.h"

namespace isct {

inline const QStringList slide_endings = {"pdf", "html"};

/// Clauses that say what files with these endings will not show as it was meant.
QStringList slide_warnings(const Lesson& lesson, const QStringList& endings);

/// Writes a PDF of slides or a web page, whichever the path's ending names. Several lessons are the
/// course from its lesson `first` on, and get a table of contents. Throws InputError or Failure,
/// and leaves an older file as it was.
void write_slides(std::span<const Lesson> lessons, const QString& path,
                  const Progress& progress = {}, std::size_t first = 0);

}  // namespace isct
