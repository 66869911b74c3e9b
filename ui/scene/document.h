#pragma once

#include <QObject>
#include <QUndoStack>
#include <functional>
#include <optional>

#include "ui/scene/scene.h"

namespace isct {

/// The open scene and its history. Controls change it here, and everything else listens.
class Document : public QObject {
  Q_OBJECT

 public:
  using Change = std::function<void(Scene&)>;

  explicit Document(Scene scene = {});

  const Scene& scene() const { return scene_; }
  QUndoStack& history() { return history_; }

  /// Makes a change that can be undone. If it throws an InputError or makes a scene that is not
  /// allowed, the scene stays as it was, `rejected` tells why, and the result is false.
  bool edit(const QString& label, const Change& change);

  /// An edit that puts a whole other scene in this one's place.
  void replace(const QString& label, const Scene& other);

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
  void replaced();  ///< just before a `replace`, or an undo, so that whatever plays can stop

 private:
  class Edit;

  std::optional<Scene> changed_scene(const Change& change);
  void show(Scene scene);

  Scene scene_;
  QUndoStack history_;
  int open_gestures_ = 0;
  int gesture_ = 0;
};

}  // namespace isct
