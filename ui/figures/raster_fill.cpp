// Raster::fill. Each edge leaves in the pixels that it crosses the change of signed area from one
// pixel to the next, so a running sum along a row is the winding number, averaged over a pixel.

#include <cmath>

#include "core/support/parallel.h"
#include "ui/figures/blend.h"
#include "ui/figures/raster.h"

namespace isct {
namespace {

/// In pixels, from its upper end to its lower.
struct FillEdge {
  float x;
  float top;
  float bottom;
  float slope;
  float sign;
};

class AreaRows {
 public:
  static constexpr int rows = 32;

  AreaRows(int width, int top, int bottom)
      : width_(width), top_(top), bottom_(bottom), changes_(pitch() * (bottom - top)) {}

  void add(const FillEdge& edge) {
    const float top = std::max(edge.top, static_cast<float>(top_));
    const float bottom = std::min(edge.bottom, static_cast<float>(bottom_));
    const auto x_at = [&](float y) {
      return std::clamp(edge.x + (y - edge.top) * edge.slope, 0.0F, static_cast<float>(width_));
    };
    for (int y = static_cast<int>(top); static_cast<float>(y) < bottom; ++y) {
      const float from = std::max(top, static_cast<float>(y));
      const float to = std::min(bottom, static_cast<float>(y + 1));
      const float a = x_at(from);
      const float b = x_at(to);
      add_to_row(row(y), std::min(a, b), std::max(a, b), edge.sign * (to - from));
    }
  }

  void paint(int y, QRgb* line, QRgb colour) {
    const float* changes = row(y);
    float winding = 0;
    for (int x = 0; x < width_;) {
      winding += changes[x];
      int end = x + 1;
      while (end < width_ && changes[end] == 0) ++end;
      const int folded = static_cast<int>(std::abs(winding) * 256) & 511;
      const auto opacity =
          static_cast<unsigned>((std::min(folded, 512 - folded) * qAlpha(colour) + 128) >> 8);
      if (opacity > 0) paint_run({line + x, line + end}, colour, opacity);
      x = end;
    }
  }

 private:
  std::size_t pitch() const { return static_cast<std::size_t>(width_) + 2; }
  float* row(int y) { return &changes_[pitch() * (y - top_)]; }

  static void add_to_row(float* changes, float left, float right, float height) {
    const auto first = static_cast<int>(left);
    const auto last = static_cast<int>(right);
    for (int x = first; x <= last; ++x) {
      const float from = std::max(left, static_cast<float>(x));
      const float to = std::min(right, static_cast<float>(x + 1));
      const float part = first == last ? height : height * (to - from) / (right - left);
      const float beyond = part * ((from + to) / 2 - static_cast<float>(x));
      changes[x] += part - beyond;
      changes[x + 1] += beyond;
    }
  }

  /// What is under a fill is mostly of one colour, which is blended once.
  static void paint_run(std::span<QRgb> run, QRgb colour, unsigned opacity) {
    QRgb under = run.front();
    QRgb over = blended(under, colour, opacity);
    for (QRgb& pixel : run) {
      if (pixel != under) {
        under = pixel;
        over = blended(under, colour, opacity);
      }
      pixel = over;
    }
  }

  int width_;
  int top_;
  int bottom_;
  std::vector<float> changes_;
};

}  // namespace

void Raster::fill(std::span<const Polyline> polygons, const QColor& colour,
                  const Progress& progress) const {
  const auto in_pixels = [&](Complex z) {
    return QPointF((z.real() - origin.real()) * scale_x, (z.imag() - origin.imag()) * scale_y);
  };
  Box bounds;
  for (const Polyline& polygon : polygons) bounds.include(Box::around(polygon));
  if (bounds.empty()) return;
  const QRect area =
      clip & QRectF(in_pixels({bounds.left, bounds.top}), in_pixels({bounds.right, bounds.bottom}))
                 .toAlignedRect();
  if (area.isEmpty()) return;

  const int height = area.height();
  std::vector<std::vector<FillEdge>> bands((height + AreaRows::rows - 1) / AreaRows::rows);
  const auto band_at = [&](double y) {
    return std::clamp(static_cast<int>(y), 0, height - 1) / AreaRows::rows;
  };
  const QPointF corner = area.topLeft();
  for (const Polyline& polygon : polygons) {
    for (std::size_t i = 0; i < polygon.size(); ++i) {
      QPointF from = in_pixels(polygon[i > 0 ? i - 1 : polygon.size() - 1]) - corner;
      QPointF to = in_pixels(polygon[i]) - corner;
      const float sign = from.y() < to.y() ? 1 : -1;
      if (sign < 0) std::swap(from, to);
      const auto top = static_cast<float>(from.y());
      const auto bottom = static_cast<float>(to.y());
      if (bottom - top < 1e-6F) continue;
      const FillEdge edge{static_cast<float>(from.x()), top, bottom,
                          static_cast<float>(to.x() - from.x()) / (bottom - top), sign};
      for (int band = band_at(top); band <= band_at(bottom); ++band) bands[band].push_back(edge);
    }
  }

  const QRgb ink = colour.rgba();
  const auto fill_band = [&](std::size_t band) {
    if (bands[band].empty()) return;
    const int top = static_cast<int>(band) * AreaRows::rows;
    const int bottom = std::min(height, top + AreaRows::rows);
    AreaRows rows(area.width(), top, bottom);
    for (const FillEdge& edge : bands[band]) rows.add(edge);
    for (int y = top; y < bottom; ++y)
      rows.paint(y, pixels + (area.top() + y) * stride + area.left(), ink);
  };
  parallel_for(bands.size(), fill_band, progress.silent());
}

}  // namespace isct
