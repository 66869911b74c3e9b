#include "ui/export/animation.h"

#include <QDir>
#include <QProcess>
#include <QStandardPaths>
#include <QTemporaryDir>
#include <cmath>
#include <filesystem>

#include "core/support/error.h"
#include "ui/export/figure_files.h"
#include "ui/export/output.h"
#include "ui/figures/view_figure.h"
#include "ui/scene/files.h"

namespace isct {
namespace {

Scene scene_at(Scene scene, Animation::Kind kind, double fraction) {
  if (kind == Animation::Kind::sweep) {
    scene.curve.kappa =
        std::round(100 * std::lerp(scene.sweep_from, scene.sweep_to, fraction)) / 100;
    return scene;
  }
  scene.path.cursor = fraction;
  scene.construction.steps *= fraction;
  scene.network.walk_steps = std::llround(fraction * static_cast<double>(scene.network.walk_steps));
  return scene;
}

/// A part of the plane that holds every frame, so that the view keeps still.
Box whole_throughout(const Scene& scene, Animation::Kind kind, const Progress& progress) {
  const int looks = kind == Animation::Kind::sweep ? 8 : 0;
  Box whole;
  for (int look = 0; look <= looks; ++look) {
    const Scene then = scene_at(scene, kind, looks == 0 ? 1 : 1.0 * look / looks);
    whole.include(whole_of(then, *compute_results(then, {}, progress.silent()).picture));
  }
  return whole;
}

void encode(const QDir& folder, const QString& result, std::size_t frames_per_second,
            const Progress& progress) {
  QStringList arguments = {
      "-nostdin", "-v", "error", "-framerate", QString::number(frames_per_second), "-i", "%d.png"};
  if (ending_of(result) == u"gif") {
    arguments
        << "-vf"
        << "split[a][b];[a]palettegen=stats_mode=single[p];[b][p]paletteuse=new=1:dither=none";
  } else {
    // Players want 4:2:0, and that wants even sides.
    arguments << "-vf"
              << "crop=trunc(iw/2)*2:trunc(ih/2)*2"
              << "-pix_fmt"
              << "yuv420p"
              << "-crf"
              << "18"
              << "-movflags"
              << "+faststart";
  }
  QProcess ffmpeg;
  ffmpeg.setWorkingDirectory(folder.path());
  ffmpeg.start(QStandardPaths::findExecutable("ffmpeg"), arguments << result);
  while (ffmpeg.state() != QProcess::NotRunning && !ffmpeg.waitForFinished(50)) {
    if (progress.cancelled && progress.cancelled()) ffmpeg.kill();
  }
  progress.throw_if_cancelled();
  if (ffmpeg.exitStatus() != QProcess::NormalExit || ffmpeg.exitCode() != 0 ||
      !folder.exists(result)) {
    throw Failure("ffmpeg failed: " +
                  ffmpeg.readAllStandardError().simplified().left(200).toStdString());
  }
}

void move_into_place(const QString& from, const QString& to) {
  std::error_code error;
  std::filesystem::rename(QFileInfo(from).filesystemFilePath(), QFileInfo(to).filesystemFilePath(),
                          error);
  if (error) throw Failure("cannot write " + quoted_path(to) + ": " + error.message());
}

}  // namespace

bool has_ffmpeg() { return !QStandardPaths::findExecutable("ffmpeg").isEmpty(); }

void write_animation(const Scene& scene, const Animation& animation, const QString& path,
                     const Progress& progress) {
  check_output(path, animation_endings);
  if (scene.subject != Subject::view) throw InputError("a chart cannot be animated, only a view");
  const QString ending = ending_of(path);
  const bool is_video = ending != u"png";
  if (is_video && !has_ffmpeg()) {
    throw Failure(
        "MP4 and GIF need ffmpeg, which is not installed; install it, or write .png frames");
  }
  const QFileInfo target(path);
  const QTemporaryDir scratch(target.absoluteDir().filePath(".isct-XXXXXX"));
  if (!scratch.isValid())
    throw Failure("cannot write " + quoted_path(path) + ": " + scratch.errorString().toStdString());
  const auto frame_file = [&](std::size_t frame) {
    return scratch.filePath(QString::number(frame + 1) + ".png");
  };

  Scene base = scene;
  if (ending == u"mp4" && base.style.background == Background::transparent)
    base.style.background = Background::white;
  const Box whole = whole_throughout(base, animation.kind, progress);
  Results results;
  for (std::size_t frame = 0; frame < animation.frames; ++frame) {
    const double fraction = static_cast<double>(frame) / static_cast<double>(animation.frames - 1);
    progress.advance(0.9 * fraction);
    const Scene now = scene_at(base, animation.kind, fraction);
    results = compute_results(now, results, progress.silent());
    results.whole = whole;
    write_file(frame_file(frame), png_bytes(figure_image(now, results, progress.silent())));
  }

  if (is_video) {
    encode(QDir(scratch.path()), "film." + ending, animation.frames_per_second, progress);
    return move_into_place(scratch.filePath("film." + ending), path);
  }
  const auto digits = std::max<qsizetype>(4, QString::number(animation.frames).size());
  for (std::size_t frame = 0; frame < animation.frames; ++frame) {
    const QString number = QString::number(frame + 1).rightJustified(digits, '0');
    move_into_place(frame_file(frame),
                    target.dir().filePath(target.completeBaseName() + '-' + number + ".png"));
  }
}

}  // namespace isct
