// What will not be shown as a lesson's author meant it. Each function gives a clause for the user,
// or an empty string.
#pragma once

#include "ui/document/lesson.h"

namespace isct {

/// The first mistake in a step's formulas, wherever they stand.
QString formula_mistake(const Lesson::Step& step);

/// Names the first step that has such a mistake.
QString formula_mistake(const Lesson& lesson);

/// Names the first step with letters that no font has.
QString missing_letters(const Lesson& lesson);

/// Names the first step whose picture has a flaw in its own caption.
QString caption_flaw(const Lesson& lesson);

}  // namespace isct
