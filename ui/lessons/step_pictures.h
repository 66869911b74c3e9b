// What a step shows, as images for slides and web pages.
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

/// The step's picture or chart on white. Any panels that it shows stand beside the picture. What
/// they measure is added to `known`, for the steps that follow.
QImage step_image(const Lesson::Step& step, QSize size, Measurements& known,
                  const Progress& progress);

/// Frames that stand in for a control where there is no program.
struct StepSlider {
  QString name;
  std::vector<QImage> frames{};
  QStringList values{};   ///< what the slider says at each frame
  std::size_t start = 0;  ///< the frame that is nearest to the step's own scene
};

/// One for κ if the step keeps that control on show or asks for a change of it, and likewise one
/// for playback. κ runs over the range of the scene's sweep.
std::vector<StepSlider> step_sliders(const Lesson::Step& step, QSize size,
                                     const Progress& progress);

}  // namespace isct
