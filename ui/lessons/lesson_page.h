#pragma once

#include <span>

#include "core/support/progress.h"
#include "ui/document/lesson.h"

namespace isct {

/// The web page of one lesson, or of several with a table of contents.
QByteArray lesson_page(std::span<const Lesson> lessons, const Progress& progress);

}  // namespace isct
