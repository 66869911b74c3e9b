#include "ui/views/ensemble/map_figure.h"

#include "core/fields/level_lines.h"
#include "core/support/parallel.h"
#include "ui/figures/labels.h"

namespace isct {
namespace {

constexpr std::size_t bands = 10;

/// Gives the points just outside the domain their neighbours' mean, so that colours reach its edge.
Field with_margin(Field field) {
  for (int round = 0; round < 3; ++round) {
    const Field before = field;
    for (std::size_t y = 0; y < field.height; ++y) {
      for (std::size_t x = 0; x < field.width; ++x) {
        if (!std::isnan(before.at(x, y))) continue;
        double sum = 0;
        double count = 0;
        for (const auto& [i, j] : {std::pair(x - 1, y), {x + 1, y}, {x, y - 1}, {x, y + 1}}) {
          if (i >= field.width || j >= field.height || std::isnan(before.at(i, j))) continue;
          sum += before.at(i, j);
          ++count;
        }
        if (count > 0) field.at(x, y) = sum / count;
      }
    }
  }
  return field;
}

double interpolated(const Field& field, Complex place) {
  const auto split = [](double at, std::size_t count) {
    at = std::clamp(at, 0.0, static_cast<double>(count - 1));
    const std::size_t before = std::min(static_cast<std::size_t>(at), count - 2);
    return std::pair(before, at - static_cast<double>(before));
  };
  const auto [x, across] = split(place.real(), field.width);
  const auto [y, up] = split(place.imag(), field.height);
  const double below = field.at(x, y) + across * (field.at(x + 1, y) - field.at(x, y));
  const double above = field.at(x, y + 1) + across * (field.at(x + 1, y + 1) - field.at(x, y + 1));
  return below + up * (above - below);
}

void paint_bands(Canvas& canvas, const Pane& pane, const DomainGrid& grid, const Field& measured,
                 const std::vector<QColor>& colours) {
  constexpr double longest_embedded_side = 1600;
  const Box frame = grid.domain()->shape().frame();
  const QRectF place = pane.rect & QRectF(pane.to_page({frame.left, frame.top}),
                                          pane.to_page({frame.right, frame.bottom}));
  const double ratio = canvas.ratio();
  const QRect pixels = QRectF(place.topLeft() * ratio, place.size() * ratio).toRect();
  if (pixels.isEmpty()) return;
  const double scale =
      canvas.is_raster() ? 1 : longest_embedded_side / std::max(pixels.width(), pixels.height());
  QImage image((pixels.size() * scale).expandedTo({1, 1}), QImage::Format_ARGB32_Premultiplied);
  if (image.isNull()) throw std::bad_alloc();
  const Complex corner = pane.to_world(QPointF(pixels.topLeft()) / ratio);
  const double step = pane.unit() / ratio / scale;

  // The domain's shape is drawn first, and its pixels then get their colours.
  image.fill(0);
  auto* bits = reinterpret_cast<QRgb*>(image.bits());
  const Box window{corner.real(), corner.imag() - step * image.height(),
                   corner.real() + step * image.width(), corner.imag()};
  Raster{bits, image.width(), image.rect(), corner, 1 / step, -1 / step}.fill(
      std::array{clip_polygon(grid.domain()->shape().boundary(window), window)}, Qt::white, {});
  const Field values = with_margin(measured);
  const auto width = static_cast<std::size_t>(image.width());
  const auto paint_rows = [&](std::size_t begin, std::size_t end) {
    for (std::size_t y = begin; y < end; ++y) {
      for (std::size_t x = 0; x < width; ++x) {
        QRgb& pixel = bits[y * width + x];
        if (pixel == 0) continue;
        const Complex offset(static_cast<double>(x) + 0.5, -static_cast<double>(y) - 0.5);
        const double value = interpolated(values, grid.to_grid(corner + step * offset));
        if (std::isnan(value)) {
          pixel = 0;
          continue;
        }
        const QRgb colour =
            colours[std::min(bands - 1, static_cast<std::size_t>(value * bands + 1e-9))].rgb();
        pixel = qPremultiply(qRgba(qRed(colour), qGreen(colour), qBlue(colour), qAlpha(pixel)));
      }
    }
  };
  parallel_chunks(image.height(), 32, paint_rows, canvas.progress().silent());
  canvas.image(pixels, image);
}

/// Each level is named at the middle of its longest line, if there is room.
void paint_exact_lines(Canvas& canvas, const Style& style, const Pane& pane, const DomainGrid& grid,
                       const Field& exact) {
  const QColor& ink = canvas.theme().ink;
  std::vector<std::pair<Complex, QString>> labels;
  for (const std::size_t edge : {5U, 1U, 9U, 3U, 7U, 2U, 8U, 4U, 6U}) {
    const double level = static_cast<double>(edge) / bands;
    const Lines lines = level_lines(Heights(exact, level));
    Polyline longest;
    for (std::size_t i = 0; i < lines.size(); ++i) {
      Polyline line;
      for (const Complex z : lines[i]) line.push_back(grid.from_grid(z));
      if (line.size() < 4) continue;
      canvas.dashes(pane, line, ink, 0.9 * style.line_width);
      if (line.size() > longest.size()) longest = line;
    }
    if (longest.size() > 24)
      labels.emplace_back(longest[longest.size() / 2], fixed_label(level, 1));
  }
  for (const auto& [z, label] : labels) {
    QRectF place(0, 0, width_of(label, type::small) + 14, type::small + 8);
    place.moveCenter(pane.to_page(z));
    if (style.axis_labels && pane.rect.contains(place) && canvas.is_free(place))
      canvas.text(place.center(), label, {Qt::AlignCenter, ink, type::small, true});
  }
}

}  // namespace

std::vector<QColor> band_colours(const Theme& theme, EnsembleShow show) {
  std::vector<QColor> colours;
  for (std::size_t i = 0; i < bands; ++i) {
    const double share = (static_cast<double>(i) + 0.5) / bands;
    // The dashes must show on the darkest band. A density takes the blue half of the scale.
    const double place = theme.is_one_colour             ? 0.65 * share
                         : show == EnsembleShow::density ? 0.5 - 0.5 * share
                                                         : share;
    const auto last = static_cast<double>(theme.diverging_scale.size() - 1);
    colours.push_back(theme.diverging_scale[static_cast<std::size_t>(place * last)]);
  }
  return colours;
}

void paint_map(Canvas& canvas, const Scene& scene, const Pane& pane, const EnsembleResult& result) {
  const DomainGrid& grid = *result.tally.grid;
  const EnsembleMap& map = result.map_for(scene.ensemble.show);
  paint_bands(canvas, pane, grid, map.measured, band_colours(canvas.theme(), scene.ensemble.show));
  if (map.gaps) paint_exact_lines(canvas, scene.style, pane, grid, map.exact);
}

}  // namespace isct
