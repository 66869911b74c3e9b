#pragma once

#include "ui/document/lesson.h"

class QAction;
class QMainWindow;

namespace isct {

class Document;
class PageArea;

/// Scenes that show the program's range, each with a title and a sentence.
std::vector<Lesson::Step> gallery_scenes();

/// An action that shows their thumbnails in a dialog, and takes the scene that is clicked.
QAction* gallery_action(QMainWindow& window, Document& document, const PageArea& pages);

}  // namespace isct
