#include "ui/figures/raster.h"

#include <cmath>
#include <cstdint>

#include "core/support/parallel.h"
#include "core/support/simd_loop.h"
#include "ui/figures/blend.h"

namespace isct {
namespace {

struct Dot {
  float x;
  float y;
};

/// The pixel edge nearest a coordinate. Below 0, where all is clipped, it may be one too high;
/// lround would be a call into the library in the innermost loops.
int nearest_edge(float coordinate) {
  return static_cast<int>(coordinate + 0.5F);  // NOLINT(bugprone-incorrect-roundings)
}

/// A short piece of a stroke, in pixels, so that a band can pass over it at a glance.
struct Piece {
  const Dot* dots;
  std::size_t count;
  float top;
  float bottom;
  int colour;
};

/// Some rows of the clip. Each pixel holds the greatest coverage so far, and below it that colour.
class Band {
 public:
  static constexpr int rows = 32;
  static constexpr int lanes = 4;

  Band(int width, int top, int bottom, float line_width)
      : width_(width),
        top_(top),
        bottom_(bottom),
        reach_(std::max(line_width, 1.0F) / 2 + 0.5F),
        strength_(255 * std::min(line_width, 1.0F)) {}

  void add(const Piece& piece) {
    if (piece.bottom + reach_ < static_cast<float>(top_) ||
        piece.top - reach_ > static_cast<float>(bottom_))
      return;
    cells_.resize(static_cast<std::size_t>(width_ + lanes) * rows);
    for (std::size_t i = 1; i < piece.count; ++i)
      add(piece.dots[i - 1], piece.dots[i], piece.colour);
  }

  bool is_empty() const { return cells_.empty(); }
  const std::int32_t* row(int y) const {
    return &cells_[static_cast<std::size_t>(y - top_) * (width_ + lanes)];
  }

 private:
  /// A pixel's coverage falls from 1 to 0 as its centre's distance from the segment nears `reach_`.
  void add(Dot a, Dot b, int colour) {
    const int first_row = std::max(top_, nearest_edge(std::min(a.y, b.y) - reach_));
    const int end_row = std::min(bottom_, nearest_edge(std::max(a.y, b.y) + reach_));
    const Dot along{b.x - a.x, b.y - a.y};
    const float inverse = 1 / (along.x * along.x + along.y * along.y + 1e-12F);
    const bool is_slanted = std::abs(along.x) > 6 && std::abs(along.y) > 1;
    const float reach = reach_;
    const float strength = strength_;

    for (int y = first_row; y < end_row; ++y) {
      const float dy = static_cast<float>(y) + 0.5F - a.y;
      // The part of the segment, as x from a, that can reach this row.
      const float from = is_slanted ? along.x * std::clamp((dy - reach) / along.y, 0.0F, 1.0F) : 0;
      const float to =
          is_slanted ? along.x * std::clamp((dy + reach) / along.y, 0.0F, 1.0F) : along.x;
      const int first = std::max(0, nearest_edge(a.x + std::min(from, to) - reach));
      const int end = std::min(width_, nearest_edge(a.x + std::max(from, to) + reach));
      std::int32_t* cells = &cells_[static_cast<std::size_t>(y - top_) * (width_ + lanes)];
      for (int x = first; x < end; x += lanes) {
        ISCT_SIMD_LOOP
        for (int lane = 0; lane < lanes; ++lane) {
          const float dx = static_cast<float>(x + lane) + 0.5F - a.x;
          const float t = unit_range((dx * along.x + dy * along.y) * inverse);
          const float off_x = dx - t * along.x;
          const float off_y = dy - t * along.y;
          const float coverage = unit_range(reach - std::sqrt(off_x * off_x + off_y * off_y));
          const std::int32_t cell = static_cast<std::int32_t>(coverage * strength) << 8 | colour;
          cells[x + lane] = cell > cells[x + lane] ? cell : cells[x + lane];
        }
      }
    }
  }

  /// Clamps to [0, 1] without a branch, so that the loop becomes vector code.
  static float unit_range(float value) { return (std::abs(value) - std::abs(value - 1) + 1) / 2; }

  int width_;
  int top_;
  int bottom_;
  float reach_;
  float strength_;
  std::vector<std::int32_t> cells_;
};

/// Multiplies what shines through each pixel along a line, which spends its ink on the two pixels
/// nearest to it in each column or row (after Wu, 1991). `light` has a spare pixel all round.
void darken_along(Complex from, Complex to, float width, float* light, std::ptrdiff_t stride) {
  const bool is_steep = std::abs((to - from).imag()) > std::abs((to - from).real());
  const auto turned = [&](Complex z) {
    const Dot dot{static_cast<float>(z.real()), static_cast<float>(z.imag())};
    return is_steep ? Dot{dot.y, dot.x} : dot;
  };
  Dot a = turned(from);
  Dot b = turned(to);
  if (a.x > b.x) std::swap(a, b);
  const auto first = nearest_edge(a.x);
  const auto end = nearest_edge(b.x);
  if (first >= end) return;
  const float slope = (b.y - a.y) / (b.x - a.x);
  const float ink = std::min(1.0F, width * std::sqrt(1 + slope * slope));
  const std::ptrdiff_t onward = is_steep ? stride : 1;
  const std::ptrdiff_t across = is_steep ? 1 : stride;
  for (int x = first; x < end; ++x) {
    const float y = a.y + slope * (static_cast<float>(x) + 0.5F - a.x) + 0.5F;
    const auto upper = static_cast<int>(y);
    const float share = ink * (y - static_cast<float>(upper));
    float* pixel = light + (x + 1) * onward + upper * across;
    pixel[0] *= 1 - (ink - share);
    pixel[across] *= 1 - share;
  }
}

}  // namespace

void Raster::draw(std::span<const Stroke> strokes, std::span<const QColor> colours, double width,
                  const Progress& progress) const {
  if (clip.isEmpty()) return;
  std::size_t total = 0;
  for (const Stroke& stroke : strokes) total += stroke.points.size();
  Buffer<Dot> dots(total);
  std::vector<Piece> pieces;
  Dot* next = dots.data();
  for (const Stroke& stroke : strokes) {
    const Dot* start = next;
    for (const Complex z : stroke.points) {
      *next++ = {static_cast<float>((z.real() - origin.real()) * scale_x - clip.left()),
                 static_cast<float>((z.imag() - origin.imag()) * scale_y)};
    }
    constexpr std::size_t piece_segments = 32;
    for (std::size_t i = 0; i + 1 < stroke.points.size(); i += piece_segments) {
      const std::span part(start + i, std::min(piece_segments + 1, stroke.points.size() - i));
      const auto [top, bottom] = std::ranges::minmax(part, {}, &Dot::y);
      pieces.push_back(
          {part.data(), part.size(), top.y, bottom.y, static_cast<int>(stroke.colour)});
    }
  }
  std::vector<QRgb> palette;
  for (const QColor& colour : colours) palette.push_back(colour.rgba());

  const auto draw_band = [&](std::size_t begin, std::size_t end) {
    const int top = clip.top() + static_cast<int>(begin);
    const int bottom = clip.top() + static_cast<int>(end);
    const int columns = clip.width();
    Band band(columns, top, bottom, static_cast<float>(width));
    for (const Piece& piece : pieces) band.add(piece);
    for (int y = top; y < bottom && !band.is_empty(); ++y) {
      const std::int32_t* cells = band.row(y);
      QRgb* line = pixels + y * stride + clip.left();
      for (int x = 0; x < columns; ++x) {
        if (cells[x] < 256) continue;
        const QRgb colour = palette[cells[x] & 0xFF];
        line[x] = blended(line[x], colour, (cells[x] >> 8) * qAlpha(colour) / 255);
      }
    }
  };
  parallel_chunks(clip.height(), Band::rows, draw_band, progress.silent());
}

void Raster::draw_hairs(const std::function<void(const HairSink&)>& edges, const QColor& colour,
                        const Progress& progress) const {
  if (clip.isEmpty()) return;
  // Upright strips share the work evenly, since a network is symmetric. Each is clipped a little
  // wider than it is drawn, so that no seam shows.
  constexpr int overlap = 2;
  const auto draw_strip = [&](std::size_t begin, std::size_t end) {
    const int columns = static_cast<int>(end - begin);
    const int left = clip.left() + static_cast<int>(begin);
    const Box window{0, 0, columns + 2.0 * overlap, static_cast<double>(clip.height())};
    const std::ptrdiff_t pitch = columns + 2 * overlap + 3;
    std::vector<float> light(pitch * (clip.height() + 3), 1);
    const auto in_strip = [&](Complex z) {
      return Complex((z.real() - origin.real()) * scale_x - (left - overlap),
                     (z.imag() - origin.imag()) * scale_y - clip.top());
    };
    edges([&](std::span<const Complex> ends, double width) {
      progress.throw_if_cancelled();
      for (std::size_t i = 0; i + 1 < ends.size(); i += 2) {
        Complex from = in_strip(ends[i]);
        Complex to = in_strip(ends[i + 1]);
        if (clip_segment(from, to, window)) {
          darken_along(from, to, static_cast<float>(width), light.data(), pitch);
        }
      }
    });
    const QRgb ink = colour.rgba();
    for (int y = 0; y < clip.height(); ++y) {
      const float* shining = &light[(y + 1) * pitch + 1 + overlap];
      QRgb* line = pixels + (clip.top() + y) * stride + left;
      for (int x = 0; x < columns; ++x) {
        if (shining[x] == 1) continue;
        line[x] = blended(line[x], ink, static_cast<unsigned>((1 - shining[x]) * 255));
      }
    }
  };
  parallel_chunks(clip.width(), std::min(2048, (clip.width() + 1) / 2), draw_strip,
                  progress.silent());
}

}  // namespace isct
