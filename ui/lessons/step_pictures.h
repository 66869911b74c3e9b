// What a step shows, on slides and web pages.
#pragma once

#include <QImage>

#include "core/support/progress.h"
#include "ui/document/lesson.h"
#include "ui/sampling/measurements.h"

namespace isct {

/// As `why_unused`, for the settings that a slide or a web page chooses itself.
QString why_unused_in_lesson(const QString& key);

/// Whether the step's image leaves out the two panels that the window starts with. It does if no
/// one has asked for them, since they take far longer than a picture.
bool leaves_panels_out(const Lesson::Step& step);

std::vector<Subject> panels_beside(const Lesson::Step& step);

/// The step's picture or chart on white. Any panels that it shows stand beside the picture. What
/// they measure is added to `known`, for the steps that follow.
QImage step_image(const Lesson::Step& step, QSize size, Measurements& known,
                  const Progress& progress);

}  // namespace isct
