#pragma once

// Questions about files. Each starts in the folder used last, and returns nothing if the user
// cancels.

#include <QStringList>
#include <functional>

#include "ui/document/files.h"

class QWidget;

namespace isct {

/// The files that would be lost by writing to a path.
using FilesReplaced = std::function<QStringList(const QString& path)>;

/// A name that has none of the endings gets that of the chosen format, which starts as the first.
/// The user is asked before anything is replaced: by default, the file of that final name.
QString ask_where_to_write(
    QWidget* window, const QString& title, const QString& stem, const QStringList& endings,
    const FilesReplaced& replaced = [](const QString& path) { return those_existing({path}); });

QString ask_for_folder(QWidget* window, const QString& title, const FilesReplaced& replaced);

QString ask_what_to_open(QWidget* window, const QString& title, const QString& filters);
QStringList ask_which_to_open(QWidget* window, const QString& title, const QString& filters);

}  // namespace isct
