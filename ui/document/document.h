#pragma once

#include <QDateTime>
#include <QObject>
#include <QUndoGroup>
#include <QUndoStack>
#include <functional>
#include <optional>

#include "ui/scene/scene.h"

namespace isct {

/// The .isct file that a scene belongs to. It goes back and forth in the history with the scene, so
/// that undoing an Open cannot make Save write one file's scene into another.
struct Origin {
  QString path{};  ///< empty for a scene that has no name yet
  Scene saved{};
  QDateTime written{};  ///< the file's time when `saved` was read or written
};

/// The open scene and its history. Controls change it here, and everything else listens.
class Document : public QObject {
  Q_OBJECT

 public:
  using Change = std::function<void(Scene&)>;

  explicit Document(Scene scene = {});

  const Scene& scene() const { return scene_; }
  QUndoGroup& history() { return history_; }
  const std::shared_ptr<Origin>& origin() const { return origin_; }
  /// Whether a named scene differs from its file.
  bool is_modified() const { return !origin_->path.isEmpty() && scene_ != origin_->saved; }

  /// Makes a change that can be undone. If it throws an InputError or makes a scene that is not
  /// allowed, the scene stays as it was, `rejected` tells why, and the result is false.
  bool edit(const QString& label, const Change& change);

  /// An edit that puts a whole other scene in this one's place.
  void replace(const QString& label, const Scene& other, Origin origin = {});

  /// Shows a scene that is not the user's, as a lesson does. It has no file, and its own history.
  void borrow(const Scene& other);
  /// Brings back the user's scene with its file and history, if another has been borrowed.
  void give_back();
  bool is_borrowing() const { return set_aside_.has_value(); }

  /// Makes a change that is not the user's own, and so is no step in the history.
  void amend(const Change& change);

  /// While one of these lives, as it does during a drag, all edits are one step in the history.
  class Gesture {
   public:
    explicit Gesture(Document& document);
    ~Gesture();
    Gesture(const Gesture&) = delete;
    Gesture& operator=(const Gesture&) = delete;

   private:
    Document& document_;
  };
  bool in_gesture() const { return open_gestures_ > 0; }

 signals:
  void changed();
  void rejected(const QString& message);
  void gesture_ended();
  void replaced();  ///< just before the whole scene changes, so that whatever plays can stop
  void given_back();

 private:
  class Edit;

  std::optional<Scene> changed_scene(const Change& change);
  void show(Scene scene, std::shared_ptr<Origin> origin);

  Scene scene_;
  std::shared_ptr<Origin> origin_ = std::make_shared<Origin>();
  std::optional<std::pair<Scene, std::shared_ptr<Origin>>> set_aside_;
  QUndoGroup history_;
  QUndoStack* own_history_ = new QUndoStack(&history_);
  QUndoStack* borrowed_history_ = new QUndoStack(&history_);
  int open_gestures_ = 0;
  int gesture_ = 0;
};

}  // namespace isct
