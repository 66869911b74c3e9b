#include "ui/controls/question.h"

namespace isct {

QMessageBox::StandardButton ask(QWidget* window, const QString& question,
                                QMessageBox::StandardButtons answers,
                                QMessageBox::StandardButton safest) {
  QMessageBox box(QMessageBox::Question, "ISCT Explorer", question, answers | QMessageBox::Cancel,
                  window);
  box.setTextFormat(Qt::PlainText);
  box.setDefaultButton(safest);
  return static_cast<QMessageBox::StandardButton>(box.exec());
}

}  // namespace isct
