#include "ui/storage/opener.h"

#include <QMessageBox>
#include <QPushButton>

#include "ui/controls/banner.h"
#include "ui/dialogs/curve_dialog.h"
#include "ui/document/ensemble.h"
#include "ui/figures/labels.h"
#include "ui/jobs/wording.h"

namespace isct {
namespace {

/// The sums are dropped if the scene has gone on to another curve by the time they are there.
void measure_ensemble(Document& document, BackgroundTasks& tasks, const QStringList& paths,
                      Unplaceable unplaceable, const std::function<void(const QString&)>& tell) {
  const CurveFile shown = document.scene().curve.curve_file;
  const Slit slit = document.scene().curve.slit;
  tasks.run("Measuring the curves", [=, &document](const Task& task) {
    const MeasuredFiles measured =
        measure_files(paths, shown.reading, unplaceable, slit, task.progress);
    task.deliver([=, &document] {
      if (document.scene().curve.curve_file != shown) return;
      document.edit("measuring the curves",
                    [&](Scene& scene) { scene.estimate.ensemble = measured.ensemble; });
      const QString count = count_label(measured.ensemble.sums->tally.driver.curves, "curve");
      const QString notes = window_text(joined(measured.notes, "; "));
      tell(as_sentence("measured " + count + (notes.isEmpty() ? "" : "; " + notes)));
    });
  });
}

}  // namespace

void take_curves(QWidget* window, Document& document, BackgroundTasks& tasks,
                 const QStringList& paths, const std::shared_ptr<Table>& table,
                 const std::function<void(const QString&)>& tell) {
  CurveDialog dialog(window, paths, table);
  if (dialog.exec() != QDialog::Accepted) return;
  const OpenedCurve opened = dialog.opened();
  const bool is_taken = document.edit("curve", [&](Scene& scene) {
    scene.curve.curve_file = opened.file;
    // A curve is first shown as it lies in its file.
    scene.curve.domain = {opened.file.reading.placing.geometry, {}, scene.curve.domain.polygon};
    scene.estimate.ensemble = {};
    scene.estimate.forget_fit_ranges();  // they were in the units of other curves
    scene.path.cursor = 1;
    take_driver(scene, DriverKind::curve);
  });
  tell(as_sentence(window_text(joined(opened.notes, "; "))));
  if (is_taken && (paths.size() > 1 || opened.curves_in_file > 1))
    measure_ensemble(document, tasks, paths, dialog.unplaceable(), tell);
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
