#pragma once

class QMainWindow;

namespace isct {

class Document;
class LessonDock;
class WelcomeCard;

void add_help_menu(QMainWindow& window, const Document& document, const LessonDock& lessons,
                   WelcomeCard& welcome);

}  // namespace isct
