#pragma once

#include <QWidget>

#include "ui/scene/scene.h"

class QLineEdit;
class QListWidget;
class QTextBrowser;

namespace isct {

/// The pages of docs/, which are built into the program, in a window of their own.
class Manual : public QWidget {
  Q_OBJECT

 public:
  explicit Manual(QWidget* window);

  /// Takes a page's file name, which may end in # and the anchor of a heading.
  void open_at(const QString& place);

 private:
  void list_pages();
  void follow_link(const QUrl& link);
  void find_next();

  QListWidget* pages_;
  QTextBrowser* text_;
  QLineEdit* sought_;
};

/// The place in the manual that explains what a scene shows.
QString manual_page_for(const Scene& scene);

}  // namespace isct
