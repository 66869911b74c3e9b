#include "ui/export/animation.h"

#include <QTemporaryDir>
#include <cmath>

#include "core/support/error.h"
#include "ui/document/files.h"
#include "ui/export/figure_files.h"
#include "ui/export/film.h"
#include "ui/export/frame_sequence.h"
#include "ui/export/output.h"
#include "ui/export/storyboard.h"
#include "ui/settings/unused_settings.h"

namespace isct {
namespace {

bool is_film(const QString& path) { return ending_of(path) != u"png"; }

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
    if (!file.open(QIODevice::WriteOnly | QIODevice::Unbuffered))
      fail_to_write(output_, file.errorString());
    write_all(file, {bytes.begin(), bytes.end()}, output_);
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
  Storyboard board(scene, animation, progress.stage(0, 0.1));
  for (std::size_t frame = 1; frame <= animation.frames; ++frame) {
    const double fraction =
        static_cast<double>(frame - 1) / static_cast<double>(animation.frames - 1);
    progress.advance(std::lerp(0.1, 1, fraction));
    QImage image = board.image_at(fraction, progress.silent());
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
  const FrameSequence sequence(path, animation.frames);
  check_output(is_film(path) ? path : sequence.path_of(1), animation_endings);
  if (scene.is_chart()) throw InputError("a chart cannot be animated, only a view");
  if (animation.kind == Animation::Kind::zoom && !viewport_of(scene))
    throw InputError(
        "the scene is not zoomed, so there is nowhere to fly to; zoom in the window, or set " +
        topic_of(scene).key.toStdString() + ".viewport");
  if (animation.kind == Animation::Kind::unzip && kind_of(scene.view).animations.unzip == nullptr)
    throw InputError("only a path can be unzipped");
  if (animation.kind == Animation::Kind::unzip && !is_drawn("path.unzip", scene))
    throw InputError("unzipping can be shown only for one curve in the plain half-plane");
  if (!is_film(path)) return sequence.check();
  check_encoder(ending_of(path));
}

QString write_animation(const Scene& scene, const Animation& animation, const QString& path,
                        const Progress& progress) {
  check_animation(scene, animation, path);
  const FrameStore store(path);
  draw_frames(scene, animation, ending_of(path), store, progress.stage(0, 0.9));
  if (is_film(path)) {
    write_film(store.folder(), path, animation.frames_per_second, progress);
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
