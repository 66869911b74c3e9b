#include "ui/export/storyboard.h"

#include "ui/export/figure_files.h"
#include "ui/export/sheet.h"
#include "ui/kinds/source.h"

namespace isct {

Storyboard::Storyboard(Scene scene, const Animation& animation, const Progress& progress)
    : scene_(std::move(scene)), kind_(animation.kind), view_(kind_of(scene_.view).animations) {
  if (kind_ == Animation::Kind::zoom) {
    if (view_.begin_flight != nullptr) view_.begin_flight(scene_);
    Scene start = scene_;
    look_at(start, std::nullopt);
    compute(start, progress);
    results_.held = whole_of(start, *results_.picture);
    results_.sheet = sheet_for(start, results_);
    results_.sheet->margin = Sheet().margin;  // the ticks change on the way
    take_off_ = panes_on(start, results_).front().world;
    return;
  }
  // A walk widens steadily with κ, but a formula may do anything between two values.
  const std::size_t looks = kind_ != Animation::Kind::sweep            ? 1
                            : !source_of(scene_.curve).widens_steadily ? animation.frames
                                                                       : 9;
  Ranges held;
  for (std::size_t look = 0; look < looks; ++look) {
    const double fraction =
        looks == 1 ? 1 : static_cast<double>(look) / static_cast<double>(looks - 1);
    const Scene then = scene_at(fraction);
    compute(then, progress.silent());
    held.include(whole_of(then, *results_.picture));
    progress.advance(fraction);
  }
  results_.held = held;
  results_.sheet = sheet_for(scene_at(1), results_);
}

void Storyboard::compute(const Scene& scene, const Progress& progress) {
  results_.picture = compute_results(scene, results_, progress).picture;
}

Scene Storyboard::scene_at(double fraction) const {
  Scene scene = scene_;
  switch (kind_) {
    case Animation::Kind::growth:
      view_.grow(scene, fraction);
      break;
    case Animation::Kind::sweep:
      scene.curve.kappa =
          std::round(100 * std::lerp(scene.sweep_from, scene.sweep_to, fraction)) / 100;
      break;
    case Animation::Kind::unzip:
      view_.unzip(scene, fraction);
      break;
    case Animation::Kind::zoom:
      if (fraction < 1) fly(scene, fraction * fraction * (3 - 2 * fraction));
      break;
  }
  return scene;
}

/// The view shrinks by equal factors, and its centre covers the way as its size does.
void Storyboard::fly(Scene& scene, double fraction) const {
  const Box goal = *viewport_of(scene);
  const auto between = [=](double from, double to) { return from * std::pow(to / from, fraction); };
  const double width = between(take_off_.width(), goal.width());
  const double height = between(take_off_.height(), goal.height());
  const double gap = take_off_.width() - goal.width();
  const double left = std::abs(gap) > 1e-3 * width ? (width - goal.width()) / gap : 1 - fraction;
  const Box view = Box{-width / 2, -height / 2, width / 2, height / 2}.moved(
      goal.centre() + left * (take_off_.centre() - goal.centre()));
  viewport_of(scene) = view;
  if (view_.follow_flight != nullptr) view_.follow_flight(scene);
}

QImage Storyboard::image_at(double fraction, const Progress& progress) {
  Scene scene = scene_at(fraction);
  compute(scene, progress);
  if (kind_ == Animation::Kind::growth && view_.grow_in_view != nullptr && fraction < 1)
    view_.grow_in_view(scene, *results_.picture, panes_on(scene, results_), fraction);
  return figure_image(scene, results_, progress);
}

}  // namespace isct
