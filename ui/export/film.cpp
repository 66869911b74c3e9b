#include "ui/export/film.h"

#include <QPainter>
#include <QProcess>
#include <QStandardPaths>

#include "ui/scene/files.h"

namespace isct {
namespace {

/// Each frame has a palette of its own, so that ffmpeg need not hold them all in memory.
constexpr const char* gif_options =
    "-vf split[a][b];[a]palettegen=stats_mode=single[p];[b][p]paletteuse=new=1:dither=none";

/// Players want 4:2:0, and that wants even sides. They take a large film to be BT.709, whereas
/// ffmpeg converts to BT.601 unless it is told otherwise.
constexpr const char* mp4_options =
    "-vf crop=trunc(iw/2)*2:trunc(ih/2)*2,"
    "scale=out_color_matrix=bt709:out_range=tv:flags=accurate_rnd+full_chroma_inp,format=yuv420p,"
    "setparams=colorspace=bt709:color_primaries=bt709:color_trc=bt709:range=tv "
    "-crf 18 -movflags +faststart";

}  // namespace

bool has_ffmpeg() { return !QStandardPaths::findExecutable("ffmpeg").isEmpty(); }

QImage without_partial_alpha(const QImage& image, const QColor& paper) {
  QImage blended(image.size(), QImage::Format_ARGB32);
  if (blended.isNull()) throw std::bad_alloc();
  blended.fill(paper);
  QPainter(&blended).drawImage(0, 0, image);
  for (int y = 0; y < image.height(); ++y) {
    for (int x = 0; x < image.width(); ++x) {
      if (qAlpha(image.pixel(x, y)) == 0) blended.setPixel(x, y, 0);
    }
  }
  return blended;
}

QString encode_film(const QDir& folder, const QString& ending, std::size_t frames_per_second,
                    const Progress& progress) {
  const bool is_gif = ending == u"gif";
  const QString film = "film." + ending;
  const std::size_t rate =
      is_gif ? std::min(frames_per_second, fastest_gif_rate) : frames_per_second;
  const QString arguments = "-nostdin -v error -framerate " + QString::number(rate) +
                            " -i %d.png " + (is_gif ? gif_options : mp4_options) + ' ' + film;
  QProcess ffmpeg;
  ffmpeg.setWorkingDirectory(folder.path());
  ffmpeg.start(QStandardPaths::findExecutable("ffmpeg"), arguments.split(' '));
  while (ffmpeg.state() != QProcess::NotRunning && !ffmpeg.waitForFinished(50)) {
    if (progress.cancelled && progress.cancelled()) ffmpeg.kill();
  }
  progress.throw_if_cancelled();
  if (ffmpeg.exitStatus() != QProcess::NormalExit || ffmpeg.exitCode() != 0 ||
      !folder.exists(film)) {
    throw Failure("ffmpeg failed: " +
                  ffmpeg.readAllStandardError().simplified().left(200).toStdString());
  }
  return folder.filePath(film);
}

}  // namespace isct
