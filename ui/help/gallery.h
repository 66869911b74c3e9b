#pragma once

#include <optional>

#include "ui/document/lesson.h"

class QWidget;

namespace isct {

/// Scenes that show the program's range, each with a title and a sentence.
std::vector<Lesson::Step> gallery_scenes();

/// Shows their thumbnails in a dialog, and returns the one that is clicked.
std::optional<Lesson::Step> choose_from_gallery(QWidget* window);

}  // namespace isct
