#pragma once

#include "app/subcommand.h"
#include "ui/document/course.h"

namespace isct {

/// Writes one lesson, or the course, to each output. The flags change the scene of every step.
void write_lessons(const Subcommand& command, std::vector<Lesson> lessons, std::size_t first = 0);

}  // namespace isct
