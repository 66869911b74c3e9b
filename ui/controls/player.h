#pragma once

#include <QAction>
#include <QElapsedTimer>
#include <QTimer>

#include "ui/document/document.h"

namespace isct {

/// A play-and-pause action. While it is checked it calls `advance` for each frame with the seconds
/// since the last, until that returns false. All edits meanwhile are one step in the history.
class Player : public QAction {
 public:
  Player(Document& document, const QString& label, QObject* parent,
         std::function<bool(double seconds)> advance);

 private:
  QTimer timer_;
  QElapsedTimer clock_;
  std::optional<Document::Gesture> gesture_;
};

}  // namespace isct
