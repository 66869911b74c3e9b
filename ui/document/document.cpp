#include "ui/document/document.h"

#include "core/support/error.h"
#include "ui/settings/settings.h"

namespace isct {

class Document::Edit : public QUndoCommand {
 public:
  Edit(Document& document, const QString& label, Scene after, std::shared_ptr<Origin> origin)
      : QUndoCommand(label),
        document_(document),
        gesture_(document.in_gesture() && origin == document.origin_ ? document.gesture_ : -1),
        before_(document.scene_),
        after_(std::move(after)),
        origin_before_(document.origin_),
        origin_after_(std::move(origin)) {}

  void undo() override {
    emit document_.replaced();
    document_.show(before_, origin_before_);
  }
  void redo() override { document_.show(after_, origin_after_); }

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
  std::shared_ptr<Origin> origin_before_;
  std::shared_ptr<Origin> origin_after_;
};

Document::Document(Scene scene) : scene_(std::move(scene)) {
  for (QUndoStack* stack : history_.stacks()) stack->setUndoLimit(1000);
  own_history_->setActive();
}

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
  if (next && *next != scene_)
    history_.activeStack()->push(new Edit(*this, label, std::move(*next), origin_));
  return next.has_value();
}

void Document::replace(const QString& label, const Scene& other, Origin origin) {
  give_back();
  emit replaced();
  own_history_->push(new Edit(*this, label, other, std::make_shared<Origin>(std::move(origin))));
}

void Document::borrow(const Scene& other) {
  emit replaced();
  if (!set_aside_) set_aside_ = {scene_, origin_};
  borrowed_history_->clear();
  borrowed_history_->setActive();
  show(other, std::make_shared<Origin>());
}

void Document::give_back() {
  if (!set_aside_) return;
  emit replaced();
  auto own = *std::exchange(set_aside_, std::nullopt);
  own_history_->setActive();
  show(std::move(own.first), std::move(own.second));
  emit given_back();
}

void Document::amend(const Change& change) {
  std::optional<Scene> next = changed_scene(change);
  if (!next || *next == scene_) return;
  if (origin_->saved == scene_) origin_->saved = *next;
  show(std::move(*next), origin_);
}

Document::Gesture::Gesture(Document& document) : document_(document) {
  if (document_.open_gestures_++ == 0) ++document_.gesture_;
}

Document::Gesture::~Gesture() {
  if (--document_.open_gestures_ > 0) return;
  // Queued, because a gesture also ends when its widget is destroyed.
  QMetaObject::invokeMethod(&document_, &Document::gesture_ended, Qt::QueuedConnection);
}

void Document::show(Scene scene, std::shared_ptr<Origin> origin) {
  origin_ = std::move(origin);
  scene_ = std::move(scene);
  emit changed();
}

}  // namespace isct
