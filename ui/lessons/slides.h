// A lesson or a talk for those who do not have the program.
#pragma once

#include "core/support/progress.h"
#include "ui/document/lesson.h"

namespace isct {

inline const QStringList slide_endings = {"pdf", "html"};

/// One file that loads nothing else.
QByteArray web_page(const Lesson& lesson, const Progress& progress = {});

/// Clauses that say what files with these endings will not show as it was meant.
QStringList slide_warnings(const Lesson& lesson, const QStringList& endings);

/// Writes a PDF of slides or a web page, whichever the path's ending names. Throws InputError or
/// Failure, and leaves an older file as it was.
void write_slides(const Lesson& lesson, const QString& path, const Progress& progress = {});

}  // namespace isct
