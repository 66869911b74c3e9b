#pragma once

#include <QStatusBar>

class QLabel;
class QProgressBar;

namespace isct {

class Document;
class PageArea;

/// Shows the view's progress or its notice, and what the cursor points at.
class StatusBar : public QStatusBar {
 public:
  StatusBar(const Document& document, const PageArea& pages);

  /// Shows a message for some seconds. The tool tip has all of it, if it does not fit.
  void announce(const QString& message);

 private:
  void show_pointed(const QString& text);
  void show_status(const Document& document, const PageArea& pages);

  QProgressBar* progress_;
  QLabel* status_;
  QLabel* pointed_;
};

}  // namespace isct
