#pragma once

#include <QMessageBox>

namespace isct {

/// Asks a question in plain text, with these answers and Cancel.
QMessageBox::StandardButton ask(QWidget* window, const QString& question,
                                QMessageBox::StandardButtons answers,
                                QMessageBox::StandardButton safest);

}  // namespace isct
