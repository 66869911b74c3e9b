#include "ui/export/film.h"

#include <QImageReader>
#include <QPainter>
#include <QProcess>
#include <QStandardPaths>

#include "ui/document/files.h"

namespace isct {
namespace {

/// Each frame has a palette of its own, so that ffmpeg need not hold them all in memory.
constexpr const char* gif_options =
    "-vf split[a][b];[a]palettegen=stats_mode=single[p];[b][p]paletteuse=new=1:dither=none";

/// Players want 4:2:0, and that wants even sides. They take a large film to be BT.709, whereas
/// ffmpeg converts to BT.601 unless it is told otherwise. Some versions of ffmpeg take the film's
/// colour tags from the filters and others from the output options, so both are given.
constexpr const char* mp4_options =
    "-vf crop=trunc(iw/2)*2:trunc(ih/2)*2,"
    "scale=out_color_matrix=bt709:out_range=tv:flags=accurate_rnd+full_chroma_inp,format=yuv420p,"
    "setparams=colorspace=bt709:color_primaries=bt709:color_trc=bt709:range=tv "
    "-colorspace bt709 -color_primaries bt709 -color_trc bt709 -color_range tv "
    "-movflags +faststart";

/// Chooses the encoder and its quality.
QString h264_options(QSize frame, std::size_t frames_per_second) {
  if (h264_encoder() != u"libopenh264") return "-c:v libx264 -crf 18";
  // OpenH264 has no constant-quality mode, and its default bit rate blurs thin lines.
  constexpr double bits_per_pixel = 0.4;
  const double bit_rate =
      bits_per_pixel * frame.width() * frame.height() * static_cast<double>(frames_per_second);
  return "-c:v libopenh264 -b:v " + QString::number(qRound(std::clamp(bit_rate, 2e6, 1e8)));
}

}  // namespace

bool has_ffmpeg() { return !QStandardPaths::findExecutable("ffmpeg").isEmpty(); }

QString h264_encoder() {
  if (!has_ffmpeg()) return {};
  QProcess ffmpeg;
  ffmpeg.start(QStandardPaths::findExecutable("ffmpeg"), {"-nostdin", "-v", "error", "-encoders"});
  ffmpeg.waitForFinished();
  // Each line holds an encoder's flags, its name and a description, which may name other encoders.
  QStringList names;
  for (const QString& line : QString::fromUtf8(ffmpeg.readAllStandardOutput()).split('\n'))
    names << line.simplified().section(' ', 1, 1);
  for (const char* name : {"libx264", "libopenh264"}) {
    if (names.contains(name)) return name;
  }
  return {};
}

void check_encoder(const QString& ending) {
  if (!has_ffmpeg()) {
    throw Failure(
        "MP4 and GIF need ffmpeg, which is not installed; install it, or write .png frames");
  }
  if (ending == u"mp4" && h264_encoder().isEmpty()) {
    throw Failure(
        "MP4 needs the H.264 encoder libx264 or libopenh264, and the installed ffmpeg lists "
        "neither; install an ffmpeg that has one, or write a .gif or .png frames");
  }
}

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

void write_film(const QDir& folder, const QString& path, std::size_t frames_per_second,
                const Progress& progress) {
  const QString ending = ending_of(path);
  const bool is_gif = ending == u"gif";
  const QString film = "film." + ending;
  const std::size_t rate =
      is_gif ? std::min(frames_per_second, fastest_gif_rate) : frames_per_second;
  const QString options =
      is_gif
          ? gif_options
          : h264_options(QImageReader(folder.filePath("1.png")).size(), rate) + ' ' + mp4_options;
  // Without -xerror, ffmpeg reports success when the disk fills up at the end of the film.
  const QString arguments = "-nostdin -v error -xerror -framerate " + QString::number(rate) +
                            " -i %d.png " + options + ' ' + film;
  QProcess ffmpeg;
  ffmpeg.setWorkingDirectory(folder.path());
  ffmpeg.start(QStandardPaths::findExecutable("ffmpeg"), arguments.split(' '));
  while (ffmpeg.state() != QProcess::NotRunning && !ffmpeg.waitForFinished(50)) {
    if (progress.cancelled && progress.cancelled()) ffmpeg.kill();
  }
  progress.throw_if_cancelled();
  if (ffmpeg.exitStatus() != QProcess::NormalExit || ffmpeg.exitCode() != 0 ||
      !folder.exists(film)) {
    fail_to_write(path,
                  "ffmpeg failed: " +
                      QString::fromUtf8(ffmpeg.readAllStandardError()).simplified().left(200));
  }
  move_file(folder.filePath(film), path);
}

}  // namespace isct
