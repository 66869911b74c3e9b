#pragma once

#include <QFileInfo>
#include <future>

#include "ui/document/document.h"

namespace isct {

/// The scene that comes back at launch.
class LastState {
 public:
  explicit LastState(Document& document) : document_(document) {}

  /// Throws if the file cannot be read, as when it is a newer version's. Since no scene then goes
  /// on from it, it will not be written over.
  void restore();
  /// Writes the document's scene in the background. The destructor waits for that.
  void keep();

 private:
  Document& document_;
  Origin restored_;
  std::shared_ptr<Origin> first_origin_;  ///< of all scenes that go on from the restored one
  std::future<void> keeping_;
};

QString last_state_path();

/// The states that the last one took the place of, the newest first.
QFileInfoList earlier_states();

}  // namespace isct
