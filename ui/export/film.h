#pragma once

// From numbered frames to MP4 or GIF, through ffmpeg.

#include <QDir>
#include <QImage>

#include "core/support/progress.h"

namespace isct {

/// Browsers play a GIF at a tenth of a second a frame if its delay is under 2/100 s.
inline constexpr std::size_t fastest_gif_rate = 50;

bool has_ffmpeg();

/// The H.264 encoder for MP4 films: "libx264" if the installed ffmpeg has it, or else
/// "libopenh264". It is empty if there is neither. ffmpeg's own fallback, MPEG-4 Part 2, does not
/// play in browsers.
QString h264_encoder();

/// Throws Failure unless a film with this ending, "mp4" or "gif", can be encoded.
void check_encoder(const QString& ending);

/// A GIF's pixel is either clear or opaque. Blending those in between with the paper keeps thin
/// lines and text whole, where rounding them would break them up.
QImage without_partial_alpha(const QImage& image, const QColor& paper);

/// Encodes the folder's 1.png, 2.png and so on into the MP4 or GIF file `path`, which is replaced
/// only when the film is whole. Throws Failure.
void write_film(const QDir& folder, const QString& path, std::size_t frames_per_second,
                const Progress& progress);

}  // namespace isct
