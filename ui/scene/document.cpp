#include "ui/scene/document.h"

#include "core/support/error.h"
#include "ui/scene/fields.h"

namespace isct {

class Document::Edit : public QUndoCommand {
 public:
  Edit(Document& document, const QString& label, Scene after)
      : QUndoCommand(label),
        document_(document),
        gesture_(document.in_gesture() ? document.gesture_ : -1),
        before_(document.scene_),
        after_(std::move(after)) {}

  void undo() override {
    emit document_.replaced();
    document_.show(before_);
  }
  void redo() override { document_.show(after_); }

  int id() const override { return gesture_; }
  bool mergeWith(const QUndoCommand* later) override {
    after_ = static_cast<const Edit*>(later)->after_;
    return true;
  }

 private:
  Document& document_;
  int gesture_;
  Scene before_;
  Scene after_;
};

Document::Document(Scene scene) : scene_(std::move(scene)) { history_.setUndoLimit(1000); }

std::optional<Scene> Document::changed_scene(const Change& change) {
  Scene next = scene_;
  try {
    change(next);
    check(next, scene_);
  } catch (const InputError& error) {
    emit rejected(QString::fromUtf8(error.what()));
    return std::nullopt;
  }
  return next;
}

bool Document::edit(const QString& label, const Change& change) {
  std::optional<Scene> next = changed_scene(change);
  if (next && *next != scene_) history_.push(new Edit(*this, label, std::move(*next)));
  return next.has_value();
}

void Document::replace(const QString& label, const Scene& other) {
  emit replaced();
  edit(label, [&](Scene& scene) { scene = other; });
}

void Document::amend(const Change& change) {
  if (auto next = changed_scene(change); next && *next != scene_) show(std::move(*next));
}

Document::Gesture::Gesture(Document& document) : document_(document) {
  if (document_.open_gestures_++ == 0) ++document_.gesture_;
}

Document::Gesture::~Gesture() {
  if (--document_.open_gestures_ > 0) return;
  // Queued, because a gesture also ends when its widget is destroyed.
  QMetaObject::invokeMethod(&document_, &Document::gesture_ended, Qt::QueuedConnection);
}

void Document::show(Scene scene) {
  scene_ = std::move(scene);
  emit changed();
}

}  // namespace isct
