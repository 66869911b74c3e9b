#pragma once

#include <span>

#include "core/support/progress.h"
#include "ui/document/lesson.h"

namespace isct {

/// The web page of one lesson, or of the course from its lesson `first` on, with its contents.
QByteArray lesson_page(std::span<const Lesson> lessons, std::size_t first,
                       const Progress& progress);

}  // namespace isct
