#pragma once

#include <QPainter>
#include <optional>

#include "ui/figures/lettering.h"
#include "ui/figures/pane.h"
#include "ui/figures/raster.h"
#include "ui/figures/theme.h"

namespace isct {

/// The sizes of type in page units. A figure's type size in points is that of `normal`.
namespace type {
inline constexpr int small = 11;
inline constexpr int normal = 12;
inline constexpr int large = 14;
}  // namespace type

/// A piece of a line of text.
struct Run {
  enum class Script { plain, raised, lowered };
  QString text;
  Script script = Script::plain;
  bool is_verbatim = false;  ///< it is the user's own, so no letter is taken for a variable
};

struct TextStyle {
  Qt::Alignment anchor = Qt::AlignLeft | Qt::AlignVCenter;
  QColor colour{};  ///< the theme's ink unless set
  int size = type::normal;
  bool on_paper = false;    ///< clears the picture behind the text
  bool is_upright = false;  ///< reads from the bottom up, and is centred
};

double width_of(const std::vector<Run>& runs, int size);
inline double width_of(const QString& text, int size) {
  return width_of(std::vector<Run>{{text}}, size);
}

/// The first of these texts that fits a width, or else the last, cut short.
QString fitting(const QStringList& texts, double width, int size);

/// The page that a figure is painted on, be it the screen, an image, SVG or PDF. Lengths are in
/// page units, which on a screen are its logical pixels. All that is given in a pane's own
/// coordinates is clipped here as geometry, because Qt's SVG does not clip.
class Canvas {
 public:
  /// For a 32-bit image, which has `ratio` pixels to a unit.
  Canvas(QImage& image, double ratio, const Theme& theme, Progress progress = {});
  /// For any device of this many pixels.
  Canvas(QPaintDevice& device, QSizeF pixels, double ratio, const Theme& theme,
         Progress progress = {});

  QPainter& painter() { return painter_; }
  const Theme& theme() const { return theme_; }
  const Progress& progress() const { return progress_; }
  QRectF page() const { return page_; }
  double ratio() const { return ratio_; }
  bool is_raster() const { return pixels_ != nullptr; }

  /// A pane's part of the plane, and the size there of the finest detail that shows.
  Sight sight(const Pane& pane) const { return {pane.world, pane.unit() / ratio_}; }

  /// Many solid lines, which must have been clipped to the pane.
  void strokes(const Pane& pane, std::span<const Stroke> strokes, std::span<const QColor> colours,
               double width);
  /// Solid lines of one colour.
  void lines(const Pane& pane, std::span<const Polyline> lines, const QColor& colour, double width);
  void line(const Pane& pane, const Polyline& line, const QColor& colour, double width) {
    lines(pane, {&line, 1}, colour, width);
  }
  void dashes(const Pane& pane, const Polyline& line, const QColor& colour, double width);
  /// As Raster::draw_hairs, with widths in page units.
  void hairs(const Pane& pane, const std::function<void(const Raster::HairSink&)>& edges,
             const QColor& colour);
  /// Fills by the even-odd rule.
  void fill(const Pane& pane, std::span<const Polyline> polygons, const QColor& colour);
  void fill(const Pane& pane, const Box& box, const QColor& colour);
  /// A disc with a rim of paper, if it is in the pane.
  void dot(const Pane& pane, Complex z, double radius, const QColor& colour);

  /// Fills a rectangle of the device's own pixels with an image. A PDF keeps it without loss.
  void image(const QRect& pixels, const QImage& image);

  /// A thin line between two points of the page.
  void rule(QPointF from, QPointF to, const QColor& colour);
  /// Returns the text's place.
  QRectF text(QPointF at, const std::vector<Run>& runs, const TextStyle& style);
  QRectF text(QPointF at, const QString& text, const TextStyle& style) {
    return this->text(at, std::vector<Run>{{text}}, style);
  }

  /// Whether a place is on the page, and no text has been put there.
  bool is_free(const QRectF& place) const;
  /// Whether any text has met another, or the page's edge.
  bool has_clash() const { return has_clash_; }

  /// The room left of a pane, for its ticks and their axis's name. On a screen it holds any ticks,
  /// so that a zoom moves nothing. An export takes what it needs.
  double margin = 60;
  /// The automatic caption in full, even if it is not painted.
  QString description;

 private:
  Raster raster(const Pane& pane) const;

  QRgb* pixels_ = nullptr;
  qsizetype stride_ = 0;
  QRect device_;
  ScopedFigureFont font_;
  QPainter painter_;
  QRectF page_;
  double ratio_;
  const Theme& theme_;
  Progress progress_;
  std::vector<QRectF> texts_;
  bool has_clash_ = false;
};

}  // namespace isct
