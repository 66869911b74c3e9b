#include "ui/lessons/step_pictures.h"

#include <QPainter>
#include <QRegularExpression>
#include <cmath>

#include "ui/export/figure_files.h"
#include "ui/export/storyboard.h"
#include "ui/figures/labels.h"
#include "ui/kinds/experiment.h"
#include "ui/lessons/scene_changes.h"
#include "ui/settings/settings.h"
#include "ui/settings/unused_settings.h"

namespace isct {
namespace {

/// The settings of a white page of this size, with type that reads from the back of a room.
QJsonObject page_settings(QSize size, double type_pixels) {
  return {{"style.size", QString("%1x%2").arg(size.width()).arg(size.height())},
          {"style.dpi", 72},
          {"style.type_size", type_pixels},
          {"style.crop", false},
          {"style.background", "white"}};
}

Scene on_page(Scene scene, QSize size, double type_pixels) {
  const QJsonObject page = page_settings(size, type_pixels);
  for (const QString& key : page.keys()) setting_named(key).set(scene, page[key]);
  return scene;
}

/// A small picture may be read on a phone, so its type is larger in proportion.
double type_pixels_for(QSize size) { return std::max(size.width() / 62.0, 22.0); }

StepSlider slider_over(const Scene& scene, Animation::Kind kind, const Progress& progress) {
  const bool is_sweep = kind == Animation::Kind::sweep;
  const Animation animation{kind, is_sweep ? std::size_t{17} : 25};
  Storyboard board(scene, animation, progress.silent());
  StepSlider slider{is_sweep ? "κ" : "playback"};
  double nearest = HUGE_VAL;
  for (std::size_t i = 0; i < animation.frames; ++i) {
    const double fraction = static_cast<double>(i) / static_cast<double>(animation.frames - 1);
    slider.frames.push_back(board.image_at(fraction, progress.silent()));
    const double kappa = board.scene_at(fraction).curve.kappa;
    slider.values << (is_sweep ? kappa_label(kappa) : fixed_label(100 * fraction, 0) + " %");
    const double gap = std::abs(is_sweep ? kappa - scene.curve.kappa
                                         : fraction - kind_of(scene.view).animations.grown(scene));
    if (gap < nearest) slider.start = i;
    nearest = std::min(nearest, gap);
    progress.advance(fraction);
  }
  return slider;
}

}  // namespace

QString why_unused_in_lesson(const QString& key) {
  return page_settings({}, 0).contains(key) ? "on a lesson" : "";
}

bool leaves_panels_out(const Lesson::Step& step) {
  return !step.scene.is_chart() && shown_panel_count(step.scene) > 1 && has_untouched_panels(step);
}

QImage step_image(const Lesson::Step& step, QSize size, Measurements& known,
                  const Progress& progress) {
  const bool is_alone = step.scene.is_chart() || leaves_panels_out(step);
  std::vector<Subject> panels;
  for (std::size_t i = 0; i < experiments.size() && !is_alone; ++i) {
    if (experiments[i]->is_shown(step.scene)) panels.push_back(static_cast<Subject>(i + 1));
  }
  QImage image(size, QImage::Format_RGB32);
  image.fill(Qt::white);
  QPainter painter(&image);
  const auto draw = [&](const Scene& shown, const QRect& place, double type_pixels) {
    const Scene scene = on_page(shown, place.size(), type_pixels);
    const Results results = compute_results(scene, {.measurements = known}, progress.silent());
    for (const SampleRun::Pointer& run : results.measurements.runs()) known.put(run);
    painter.drawImage(place.topLeft(), figure_image(scene, results, progress.silent()));
  };
  const int picture_width = panels.empty() ? size.width() : size.width() * 58 / 100;
  draw(step.scene, {0, 0, picture_width, size.height()}, type_pixels_for(size));
  const int count = static_cast<int>(panels.size());
  const int height = size.height() / std::max(2, count);
  for (int i = 0; i < count; ++i) {
    Scene chart = step.scene;
    chart.subject = panels[i];
    chart.style.text.clear();  // it is the picture's
    const int top = (size.height() - count * height) / 2 + i * height;
    draw(chart, {picture_width, top, size.width() - picture_width, height},
         (count > 2 ? 0.55 : 0.8) * type_pixels_for(size));
  }
  return image;
}

std::vector<StepSlider> step_sliders(const Lesson::Step& step, QSize size,
                                     const Progress& progress) {
  static const QRegularExpression asks_for_kappa(
      R"(\b(drag|raise|lower|change|vary|move) (κ|kappa|\$\\kappa))",
      QRegularExpression::CaseInsensitiveOption);
  static const QRegularExpression asks_for_playback(R"(\bplay)",
                                                    QRegularExpression::CaseInsensitiveOption);
  std::vector<StepSlider> sliders;
  if (step.scene.is_chart()) return sliders;
  const Scene scene = on_page(step.scene, size, type_pixels_for(size));
  if ((step.needs.strip || step.to_try.contains(asks_for_kappa)) && is_drawn("kappa", scene))
    sliders.push_back(slider_over(scene, Animation::Kind::sweep, progress.stage(0, 0.5)));
  if (step.needs.bar || step.to_try.contains(asks_for_playback))
    sliders.push_back(slider_over(scene, Animation::Kind::growth, progress.stage(0.5, 1)));
  return sliders;
}

}  // namespace isct
