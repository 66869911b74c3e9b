#include "ui/window/curve_opener.h"

#include <QMessageBox>
#include <QPushButton>

#include "ui/controls/banner.h"
#include "ui/window/curve_dialog.h"

namespace isct {

void take_curves(QWidget* window, Document& document, Errands& /*errands*/,
                 const QStringList& paths, const std::shared_ptr<Table>& table,
                 const std::function<void(const QString&)>& tell) {
  CurveDialog dialog(window, paths, table);
  if (dialog.exec() != QDialog::Accepted) return;
  const OpenedCurve opened = dialog.opened();
  document.edit("curve", [&](Scene& scene) {
    scene.curve.curve_file = opened.file;
    scene.path.cursor = 1;
    scene.take_driver(DriverKind::curve);
  });
  tell(as_sentence(opened.notes.join("; ")));
}

std::optional<bool> ask_if_curve(QWidget* window, const QString& name) {
  QMessageBox box(QMessageBox::Question, "ISCT Explorer",
                  name + " could hold a driver or a curve. Which is it?", QMessageBox::Cancel,
                  window);
  box.setTextFormat(Qt::PlainText);
  QPushButton* driver = box.addButton("A &driver: t and u", QMessageBox::AcceptRole);
  QPushButton* curve = box.addButton("A &curve: x and y", QMessageBox::AcceptRole);
  driver->setObjectName("a driver");
  curve->setObjectName("a curve");
  box.exec();
  if (box.clickedButton() != driver && box.clickedButton() != curve) return std::nullopt;
  return box.clickedButton() == curve;
}

}  // namespace isct
