#pragma once

// Draws very many short segments straight into an image, on all threads. QPainter takes a hundred
// times as long over them once the pen is wider than a pixel.

#include <QColor>
#include <QImage>
#include <functional>
#include <span>

#include "core/paths/thinning.h"
#include "core/support/progress.h"

namespace isct {

/// A polyline, and its place in a list of at most 256 colours.
struct Stroke {
  Polyline points;
  std::size_t colour = 0;
};

/// The pixels of a 32-bit image, premultiplied or opaque, and the way to them from a plane.
struct Raster {
  QRgb* pixels;
  qsizetype stride;
  QRect clip;
  Complex origin;  ///< the point of the plane at the corner of pixel (0, 0)
  double scale_x;
  double scale_y;

  /// Antialiased, with round ends and joins. Where strokes cross, the later colour wins.
  void draw(std::span<const Stroke> strokes, std::span<const QColor> colours, double width,
            const Progress& progress) const;

  /// Antialiased, by the even-odd rule. The polygons must have been clipped.
  void fill(std::span<const Polyline> polygons, const QColor& colour,
            const Progress& progress) const;

  /// Lines that are thinner than a pixel, and darken each other where they cross. `edges` is given
  /// a function to call with each run of them, as pairs of ends, and their width in pixels.
  using HairSink = std::function<void(std::span<const Complex> ends, double width)>;
  void draw_hairs(const std::function<void(const HairSink&)>& edges, const QColor& colour,
                  const Progress& progress) const;
};

}  // namespace isct
