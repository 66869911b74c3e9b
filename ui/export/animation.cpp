#include "ui/export/animation.h"

#include <QTemporaryDir>
#include <cmath>

#include "core/support/error.h"
#include "ui/export/figure_files.h"
#include "ui/export/film.h"
#include "ui/export/frame_sequence.h"
#include "ui/export/output.h"
#include "ui/scene/files.h"

namespace isct {
namespace {

bool is_film(const QString& path) { return ending_of(path) != u"png"; }

/// How far along the `number`th of `count` is, counting from 1.
double fraction_of(std::size_t number, std::size_t count) {
  return count == 1 ? 1 : static_cast<double>(number - 1) / static_cast<double>(count - 1);
}

Scene scene_at(Scene scene, Animation::Kind kind, double fraction) {
  if (kind == Animation::Kind::sweep) {
    scene.curve.kappa =
        std::round(100 * std::lerp(scene.sweep_from, scene.sweep_to, fraction)) / 100;
  } else {
    kind_of(scene.view).grow(scene, fraction);
  }
  return scene;
}

/// At how many moments to look for the extent of the whole animation.
std::size_t looks_needed(const Scene& scene, const Animation& animation) {
  if (animation.kind == Animation::Kind::growth) return 1;
  // A walk widens steadily with κ, but a formula may do anything between two values.
  return scene.curve.uses("formula") ? animation.frames : 9;
}

/// Ranges that hold every frame, so that the axes keep still.
Ranges ranges_throughout(const Scene& scene, const Animation& animation, const Progress& progress) {
  const std::size_t looks = looks_needed(scene, animation);
  Ranges held;
  Results results;
  for (std::size_t look = 1; look <= looks; ++look) {
    const Scene then = scene_at(scene, animation.kind, fraction_of(look, looks));
    results = compute_results(then, results, progress.silent());
    held.include(whole_of(then, *results.picture));
    progress.advance(fraction_of(look, looks));
  }
  return held;
}

/// A hidden folder that holds the frames until all are drawn. It lies beside the output, because
/// the system's temporary folder may be small. Its errors name the output, which the user knows.
class FrameStore {
 public:
  explicit FrameStore(const QString& output)
      : output_(output), folder_(QFileInfo(output).absoluteDir().filePath(".isct-XXXXXX")) {
    if (!folder_.isValid()) fail_to_write(output_, folder_.errorString());
  }

  QDir folder() const { return folder_.path(); }
  QString path_of(std::size_t frame) const {
    return folder_.filePath(QString::number(frame) + ".png");
  }

  void keep(std::size_t frame, const QImage& image) const {
    const QByteArray bytes = png_bytes(image);
    QFile file(path_of(frame));
    if (!file.open(QIODevice::WriteOnly) || file.write(bytes) != bytes.size() || !file.flush())
      fail_to_write(output_, file.errorString());
  }

 private:
  QString output_;
  QTemporaryDir folder_;
};

void draw_frames(Scene scene, const Animation& animation, const QString& ending,
                 const FrameStore& store, const Progress& progress) {
  Style& style = scene.style;
  const Theme& ground = style.is_dark() ? Theme::dark() : Theme::light();
  if (ending == u"mp4") style.background = style.is_dark() ? Background::dark : Background::white;
  const bool is_clear_gif = ending == u"gif" && style.is_clear();
  const Ranges held = ranges_throughout(scene, animation, progress.stage(0, 0.1));
  const Scene last = scene_at(scene, animation.kind, 1);
  Results results = compute_results(last, {}, progress.silent());
  results.held = held;
  const Sheet sheet = sheet_for(last, results);
  for (std::size_t frame = 1; frame <= animation.frames; ++frame) {
    const double fraction = fraction_of(frame, animation.frames);
    progress.advance(std::lerp(0.1, 1, fraction));
    const Scene now = scene_at(scene, animation.kind, fraction);
    results = compute_results(now, results, progress.silent());
    results.held = held;
    results.sheet = sheet;
    QImage image = figure_image(now, results, progress.silent());
    if (is_clear_gif) image = without_partial_alpha(image, ground.paper);
    mark_as_frame(image, frame);
    store.keep(frame, image);
  }
}

}  // namespace

QStringList files_replaced(const Animation& animation, const QString& path) {
  return is_film(path) ? those_existing({path}) : FrameSequence(path, animation.frames).existing();
}

void check_animation(const Scene& scene, const Animation& animation, const QString& path) {
  check_output(path, animation_endings);
  if (scene.is_chart()) throw InputError("a chart cannot be animated, only a view");
  if (!is_film(path)) return FrameSequence(path, animation.frames).check();
  check_replaceable(path);
  if (!has_ffmpeg()) {
    throw Failure(
        "MP4 and GIF need ffmpeg, which is not installed; install it, or write .png frames");
  }
}

QString write_animation(const Scene& scene, const Animation& animation, const QString& path,
                        const Progress& progress) {
  check_animation(scene, animation, path);
  const QString ending = ending_of(path);
  const FrameStore store(path);
  draw_frames(scene, animation, ending, store, progress.stage(0, 0.9));
  if (is_film(path)) {
    move_file(encode_film(store.folder(), ending, animation.frames_per_second, progress), path);
    return path;
  }

  // Stopping after this would leave a mixture of two animations.
  progress.throw_if_cancelled();
  const FrameSequence sequence(path, animation.frames);
  sequence.check();
  for (std::size_t frame = 1; frame <= animation.frames; ++frame)
    move_file(store.path_of(frame), sequence.path_of(frame));
  sequence.remove_leftovers();
  return sequence.path_of(1) + " to " + QFileInfo(sequence.path_of(animation.frames)).fileName();
}

}  // namespace isct
