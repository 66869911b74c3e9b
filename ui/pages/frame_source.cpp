#include "ui/pages/frame_source.h"

#include <cmath>
#include <thread>

namespace isct {
namespace {

constexpr double glide_milliseconds = 260;

/// In a drag, what follows the first preview is mostly superseded, and would take a core from its
/// painting.
void pause_for_frame(const Progress& progress) {
  constexpr int half_milliseconds = 40;
  for (int i = 0; i < half_milliseconds; ++i) {
    progress.throw_if_cancelled();
    std::this_thread::sleep_for(std::chrono::microseconds(500));
  }
}

Box between(const Box& from, const Box& to, double fraction) {
  const double eased = fraction * fraction * (3 - 2 * fraction);
  return {std::lerp(from.left, to.left, eased), std::lerp(from.bottom, to.bottom, eased),
          std::lerp(from.right, to.right, eased), std::lerp(from.top, to.top, eased)};
}

}  // namespace

FrameSource::FrameSource(Document& document, View view) : document_(document), view_(view) {
  connect(&document, &Document::changed, this, &FrameSource::follow_scene);
  connect(&document, &Document::gesture_ended, this, [this] {
    if (!held_ || document_.in_gesture()) return;
    since_release_.start();
    glide_.start(16);
  });
  connect(&glide_, &QTimer::timeout, this, [this] {
    if (static_cast<double>(since_release_.elapsed()) >= glide_milliseconds) held_.reset();
    if (!held_ || document_.in_gesture()) glide_.stop();
    paint();
  });
  for (Job* job : {&computing_, &painting_}) {
    connect(job, &Job::failed, this, [this](const QString& message) {
      failure_ = message;
      emit updated();
    });
  }
  follow_scene();
}

void FrameSource::set_surface(const Surface& surface) {
  if (std::exchange(surface_, surface) != surface) paint();
}

void FrameSource::follow_scene() {
  if (document_.scene().view != view_) {
    computing_.cancel();
    painting_.cancel();
    requested_.reset();
    held_.reset();
    return;
  }
  if (document_.in_gesture() && frame_ && (!held_ || glide_.isActive())) {
    glide_.stop();
    held_ = {frame_->whole, frame_->second};
  }
  const PictureRequest request(document_.scene());
  if (requested_ == request) return paint();
  requested_ = request;
  failure_.clear();
  computing_.start(
      [this, request, earlier = picture_, is_dragged = document_.in_gesture()](const Task& task) {
        const auto show = [&](const PicturePointer& picture) {
          task.deliver([this, picture] {
            picture_ = picture;
            paint();
          });
        };
        bool should_pause = is_dragged;
        const auto show_preview = [&](const PicturePointer& picture) {
          show(picture);
          if (std::exchange(should_pause, false)) pause_for_frame(task.progress);
        };
        show(compute_picture(request, earlier, task.progress, show_preview));
      });
}

void FrameSource::paint() {
  if (!picture_ || surface_.pixels.isEmpty() || document_.scene().view != view_) return;
  const double glided =
      glide_.isActive()
          ? std::min(1.0, static_cast<double>(since_release_.elapsed()) / glide_milliseconds)
          : 0;
  painting_.start([this, blank = Frame{document_.scene(), picture_, surface_}, held = held_,
                   glided](const Task& task) {
    auto frame = std::make_shared<Frame>(blank);
    const Ranges own = whole_of(frame->scene, *frame->picture);
    Ranges wider = own;
    if (held) wider.include(*held);
    frame->whole = between(wider.whole, own.whole, glided);
    frame->second = own.second.empty() ? own.second : between(wider.second, own.second, glided);
    const Surface& surface = frame->surface;
    frame->image = QImage(surface.pixels, QImage::Format_RGB32);
    frame->image.fill(surface.theme->paper);
    {
      Canvas canvas(frame->image, surface.ratio, *surface.theme, task.progress);
      frame->layout = paint_view(canvas, frame->scene, *frame->picture,
                                 {.whole = frame->whole, .second = frame->second, .is_live = true});
      frame->description = canvas.description;
    }
    task.deliver([this, frame] {
      frame_ = frame;
      if (held_ && document_.in_gesture()) held_ = {frame->whole, frame->second};
      emit updated();
    });
  });
}

}  // namespace isct
