#pragma once

#include "ui/controls/background_tasks.h"
#include "ui/document/curve_files.h"
#include "ui/document/document.h"

namespace isct {

/// Asks how the curves of some files are placed, and takes them into the document: the shown one at
/// once, and the sums of all when they have been measured. `table` is that of the first file.
/// `tell` gets what the status bar should say.
void take_curves(QWidget* window, Document& document, BackgroundTasks& tasks,
                 const QStringList& paths, const std::shared_ptr<Table>& table,
                 const std::function<void(const QString&)>& tell);

/// For a table that could be either. Nothing if the user cancels.
std::optional<bool> ask_if_curve(QWidget* window, const QString& name);

}  // namespace isct
