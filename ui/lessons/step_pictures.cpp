#include "ui/lessons/step_pictures.h"

#include <QPainter>

#include "core/support/error.h"
#include "ui/export/figure_files.h"
#include "ui/export/sheet.h"
#include "ui/kinds/experiment.h"
#include "ui/lessons/scene_changes.h"
#include "ui/settings/style_settings.h"

namespace isct {
namespace {

bool holds_figure(const Scene& scene, const Results& results) {
  try {
    sheet_for(scene, results);
  } catch (const InputError&) {
    return false;
  }
  return true;
}

}  // namespace

QString why_unused_in_lesson(const QString& key) {
  return is_set_by_white_page(key) ? "on a lesson" : "";
}

bool leaves_panels_out(const Lesson::Step& step) {
  return !step.scene.is_chart() && shown_panel_count(step.scene) > 1 && has_untouched_panels(step);
}

std::vector<Subject> panels_beside(const Lesson::Step& step) {
  std::vector<Subject> panels;
  if (step.scene.is_chart() || leaves_panels_out(step)) return panels;
  for (std::size_t i = 0; i < experiments.size(); ++i) {
    if (experiments[i]->is_shown(step.scene)) panels.push_back(static_cast<Subject>(i + 1));
  }
  return panels;
}

QImage step_image(const Lesson::Step& step, QSize size, Measurements& known,
                  const Progress& progress) {
  const std::vector<Subject> panels = panels_beside(step);
  // On a slide these are 17 and 14 points, which can be read from the back of a room.
  const double type_size = size.width() / (step.scene.is_chart() ? 37.0 : 45.0);
  QImage image(size, QImage::Format_RGB32);
  image.fill(Qt::white);
  QPainter painter(&image);
  const auto draw = [&](const Scene& shown, const QRect& place, double type_pixels) {
    Scene scene = on_white_page(shown, place.size(), type_pixels);
    const Results results = compute_results(scene, {.measurements = known}, progress.silent());
    for (const SampleRun::Pointer& run : results.measurements.runs()) known.put(run);
    for (int tries = 4; tries > 0 && !holds_figure(scene, results); --tries)
      scene = on_white_page(shown, place.size(), type_pixels *= 0.88);
    painter.drawImage(place.topLeft(), figure_image(scene, results, progress.silent()));
  };
  const int picture_width = panels.empty() ? size.width() : size.width() * 54 / 100;
  draw(step.scene, {0, 0, picture_width, size.height()}, type_size);
  const int count = static_cast<int>(panels.size());
  const int height = count == 1 ? size.height() * 2 / 3 : size.height() / std::max(1, count);
  for (int i = 0; i < count; ++i) {
    const int top = (size.height() - count * height) / 2 + i * height;
    draw(panel_scene(step.scene, panels[i]),
         {picture_width, top, size.width() - picture_width, height},
         (count > 2 ? 0.55 : 0.88) * type_size);
  }
  return image;
}

}  // namespace isct
