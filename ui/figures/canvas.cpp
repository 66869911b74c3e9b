#include "ui/figures/canvas.h"

#include <QPaintEngine>
#include <QPainterPath>

#include "ui/figures/svg_text.h"

namespace isct {
namespace {

QPen round_pen(const QColor& colour, double width) {
  return {colour, width, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin};
}

void add_to_path(QPainterPath& path, const Pane& pane, const Polyline& line) {
  for (const Complex& z : line) {
    if (&z == line.data()) {
      path.moveTo(pane.to_page(z));
    } else {
      path.lineTo(pane.to_page(z));
    }
  }
}

QFont font_of(const Run& run, int size) {
  // An index must be as legible as a tick. Only exponents are smaller.
  return figure_font(run.script == Run::Script::plain     ? size
                     : run.script == Run::Script::lowered ? type::small
                                                          : size * 3 / 4);
}

QStringList pieces_of(const Run& run) {
  return run.is_verbatim ? QStringList{run.text} : split_at_variables(run.text);
}

/// Calls `visit(text, font)` for the upright and the italic pieces of a run.
template <class Visit>
void for_pieces(const Run& run, int size, const Visit& visit) {
  QFont font = font_of(run, size);
  for (const QString& piece : pieces_of(run)) {
    QFont own = font;
    if (font.italic() && !family_of_variable(piece).isEmpty())
      own.setFamily(family_of_variable(piece));
    if (!piece.isEmpty()) visit(piece, own);
    font.setItalic(!font.italic());
  }
}

}  // namespace

Canvas::Canvas(QPaintDevice& device, QSizeF pixels, double ratio, const Theme& theme,
               Progress progress)
    : font_(theme.font),
      painter_(&device),
      page_({}, pixels / ratio),
      ratio_(ratio),
      theme_(theme),
      progress_(std::move(progress)) {
  painter_.setRenderHints(QPainter::Antialiasing | QPainter::TextAntialiasing);
  painter_.scale(ratio, ratio);
}

Canvas::Canvas(QImage& image, double ratio, const Theme& theme, Progress progress)
    : Canvas(image, image.size(), ratio, theme, std::move(progress)) {
  pixels_ = reinterpret_cast<QRgb*>(image.bits());
  stride_ = image.bytesPerLine() / 4;
  device_ = image.rect();
}

Raster Canvas::raster(const Pane& pane) const {
  const QRectF pixels(pane.rect.topLeft() * ratio_, pane.rect.size() * ratio_);
  return {pixels_,
          stride_,
          pixels.toAlignedRect() & device_,
          pane.to_world({0, 0}),
          pixels.width() / pane.world.width(),
          -pixels.height() / pane.world.height()};
}

void Canvas::strokes(const Pane& pane, std::span<const Stroke> strokes,
                     std::span<const QColor> colours, double width) {
  if (is_raster()) return raster(pane).draw(strokes, colours, width * ratio_, progress_);
  // A path for each colour, but none so long that an XML parser balks at it.
  constexpr int longest_path = 20'000;
  QPainterPath path;
  for (std::size_t i = 0; i < strokes.size(); ++i) {
    add_to_path(path, pane, strokes[i].points);
    if (i + 1 < strokes.size() && strokes[i + 1].colour == strokes[i].colour &&
        path.elementCount() < longest_path) {
      continue;
    }
    progress_.throw_if_cancelled();
    painter_.setPen(round_pen(colours[strokes[i].colour], width));
    painter_.setBrush(Qt::NoBrush);
    painter_.drawPath(std::exchange(path, {}));
  }
}

void Canvas::lines(const Pane& pane, std::span<const Polyline> lines, const QColor& colour,
                   double width) {
  std::vector<Stroke> visible;
  for (const Polyline& line : lines) {
    for (Polyline& piece : thinned(line, pane.world, 0)) visible.push_back({std::move(piece)});
  }
  strokes(pane, visible, {&colour, 1}, width);
}

void Canvas::dashes(const Pane& pane, const Polyline& line, const QColor& colour, double width) {
  QPen pen(colour, width, Qt::CustomDashLine, Qt::FlatCap, Qt::RoundJoin);
  pen.setDashPattern({5 / width, 3.5 / width});
  QPainterPath path;
  for (const Polyline& piece : thinned(line, pane.world, pane.unit() / 2))
    add_to_path(path, pane, piece);
  if (path.isEmpty()) return;
  painter_.setPen(pen);
  painter_.setBrush(Qt::NoBrush);
  painter_.drawPath(path);
}

void Canvas::hairs(const Pane& pane, const std::function<void(const Raster::HairSink&)>& edges,
                   const QColor& colour) {
  if (is_raster()) {
    const auto in_pixels = [&](const Raster::HairSink& sink) {
      edges([&](std::span<const Complex> ends, double width) { sink(ends, width * ratio_); });
    };
    return raster(pane).draw_hairs(in_pixels, colour, progress_);
  }
  // Lines of one path do not darken each other, so neighbours go into different paths. Renderers
  // draw a faint line more faithfully than a very thin one.
  edges([&](std::span<const Complex> ends, double width) {
    constexpr std::size_t paths = 8;
    const double drawn_width = std::max(width, std::min(0.5, 10 * width));
    const QColor faint = with_alpha(colour, width / drawn_width);
    for (std::size_t first = 0; first < 2 * paths; first += 2) {
      std::vector<Polyline> some;
      for (std::size_t i = first; i + 1 < ends.size(); i += 2 * paths)
        some.push_back({ends[i], ends[i + 1]});
      lines(pane, some, faint, drawn_width);
    }
  });
}

void Canvas::fill(const Pane& pane, std::span<const Polyline> polygons, const QColor& colour) {
  std::vector<Polyline> clipped;
  clipped.reserve(polygons.size());
  for (const Polyline& polygon : polygons) clipped.push_back(clip_polygon(polygon, pane.world));
  if (is_raster()) return raster(pane).fill(clipped, colour, progress_);
  QPainterPath path;
  for (const Polyline& polygon : clipped) {
    add_to_path(path, pane, polygon);
    path.closeSubpath();
  }
  if (path.isEmpty()) return;
  painter_.setPen(Qt::NoPen);
  painter_.setBrush(colour);
  painter_.drawPath(path);
}

void Canvas::fill(const Pane& pane, const Box& box, const QColor& colour) {
  if (!box.meets(pane.world)) return;
  const Box& world = pane.world;
  painter_.fillRect(
      QRectF(pane.to_page({std::max(box.left, world.left), std::min(box.top, world.top)}),
             pane.to_page({std::min(box.right, world.right), std::max(box.bottom, world.bottom)})),
      colour);
}

void Canvas::dot(const Pane& pane, Complex z, double radius, const QColor& colour) {
  if (pane.world.squared_distance(z) > 0) return;
  painter_.setPen(QPen(theme_.paper, radius / 3));
  painter_.setBrush(colour);
  painter_.drawEllipse(pane.to_page(z), radius, radius);
}

void Canvas::image(const QRect& pixels, const QImage& image) {
  painter_.save();
  painter_.setRenderHint(QPainter::Antialiasing, false);
  painter_.setRenderHint(QPainter::LosslessImageRendering);
  painter_.scale(1 / ratio_, 1 / ratio_);
  painter_.drawImage(pixels, image);
  painter_.restore();
}

void Canvas::rule(QPointF from, QPointF to, const QColor& colour) {
  // An upright or level rule is a rectangle on whole pixels, which keeps it sharp.
  const double width = std::max(1.0, std::round(ratio_));
  const QRectF span = QRectF(from * ratio_, to * ratio_).normalized();
  const QPointF corner(std::round(span.left() - width / 2), std::round(span.top() - width / 2));
  const QSizeF size(std::round(span.width()) + width, std::round(span.height()) + width);
  painter_.fillRect(QRectF(corner / ratio_, size / ratio_), colour);
}

double width_of(const std::vector<Run>& runs, int size) {
  double width = 0;
  for (const Run& run : runs) {
    for_pieces(run, size, [&](const QString& piece, const QFont& font) {
      width += QFontMetricsF(font).horizontalAdvance(piece);
    });
  }
  return width;
}

QString fitting(const QStringList& texts, double width, int size) {
  for (const QString& text : texts) {
    if (width_of(text, size) <= width) return text;
  }
  return QFontMetricsF(figure_font(size))
      .elidedText(texts.value(texts.size() - 1), Qt::ElideRight, width);
}

bool Canvas::is_free(const QRectF& place) const {
  return page_.contains(place) &&
         std::ranges::none_of(texts_, [&](const QRectF& text) { return text.intersects(place); });
}

QRectF Canvas::text(QPointF at, const std::vector<Run>& runs, const TextStyle& style) {
  QRectF place(at, QSizeF(width_of(runs, style.size), style.size));
  if (place.width() == 0) return place;
  const auto share = [&](Qt::Alignment middle, Qt::Alignment end) {
    return style.anchor & middle ? 0.5 : style.anchor & end ? 1 : 0;
  };
  QPointF pen;
  painter_.save();
  if (style.is_upright) {
    place = place.transposed();
    place.moveCenter(at);
    place.moveTop(std::max(1.0, std::min(place.top(), page_.bottom() - 1 - place.height())));
    painter_.translate(place.bottomLeft());
    painter_.rotate(-90);
  } else {
    place.translate(-place.width() * share(Qt::AlignHCenter, Qt::AlignRight),
                    -place.height() * share(Qt::AlignVCenter, Qt::AlignBottom));
    place.moveLeft(std::max(1.0, std::min(place.left(), page_.right() - 1 - place.width())));
    pen = place.topLeft();
  }
  if (style.on_paper)
    painter_.fillRect(place.adjusted(-3, -2, 3, 3), with_alpha(theme_.paper, 0.85));
  painter_.setPen(style.colour.isValid() ? style.colour : theme_.ink);
  for (const Run& run : runs) {
    const double shift = run.script == Run::Script::raised    ? -0.4
                         : run.script == Run::Script::lowered ? 0.28
                                                              : 0;
    const QPointF to_baseline(0, (0.86 + shift) * style.size);
    const bool is_svg = painter_.paintEngine()->type() == QPaintEngine::SVG;
    painter_.setFont(font_of(run, style.size));
    if (is_svg) painter_.drawText(pen + to_baseline, svg_placeholder(pieces_of(run)));
    for_pieces(run, style.size, [&](const QString& piece, const QFont& font) {
      if (!is_svg) {
        painter_.setFont(font);
        painter_.drawText(pen + to_baseline, piece);
      }
      pen.rx() += QFontMetricsF(font).horizontalAdvance(piece);
    });
  }
  painter_.restore();
  has_clash_ = has_clash_ || !is_free(place);
  texts_.push_back(place);
  return place;
}

}  // namespace isct
