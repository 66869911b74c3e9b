#include "ui/views/field/field_image.h"

#include "core/support/parallel.h"

namespace isct {
namespace {

/// Where a row or a column of samples lies among the cells.
struct CellPlace {
  bool is_inside;
  std::size_t before;  ///< it is between this cell and the next
  double share;        ///< of the way to the next
};

std::vector<CellPlace> cell_places(double from, double to, std::size_t count, std::size_t cells) {
  std::vector<CellPlace> places;
  const auto last = static_cast<double>(cells - 1);
  for (std::size_t i = 0; i < count; ++i) {
    const double at =
        std::lerp(from, to, (static_cast<double>(i) + 0.5) / static_cast<double>(count));
    const double within = std::clamp(at, 0.0, last);
    const std::size_t before = std::min(static_cast<std::size_t>(within), cells - 2);
    places.push_back({std::abs(at - within) <= 0.5, before, within - static_cast<double>(before)});
  }
  return places;
}

/// Bilinear, as the lines are. Beside a missing value it is the nearest cell's.
double value_at(const Field& field, const CellPlace& x, const CellPlace& y) {
  const double* lower = &field.values[y.before * field.width + x.before];
  const double* upper = lower + field.width;
  const double below = lower[0] + x.share * (lower[1] - lower[0]);
  const double value = below + y.share * (upper[0] + x.share * (upper[1] - upper[0]) - below);
  return std::isnan(value) ? (y.share < 0.5 ? lower : upper)[x.share < 0.5 ? 0 : 1] : value;
}

}  // namespace

Interval coloured_values(const FieldResult& result) {
  constexpr double largest = std::numeric_limits<double>::max() / 16;  // leaves room for the ticks
  const double level = std::clamp(result.lines->level, -largest, largest);
  const ValueSpread& spread = result.frame->spread;
  const double reach = std::min(largest, std::max(spread.high - level, level - spread.low));
  const double least = std::max(1e-12 * std::abs(level), reach > 0 ? 1e-290 : 1);
  return {level - std::max(reach, least), level + std::max(reach, least)};
}

std::vector<QColor> field_colours(const Theme& theme, const FieldResult& result) {
  const double strength = result.has_fan()                       ? 0.22
                          : theme.is_one_colour || result.chosen ? 0.5
                                                                 : 0.8;
  const int grey = theme.paper.lightness();
  const QColor ground = theme.is_one_colour ? QColor(grey, grey, grey) : theme.paper;
  std::vector<QColor> colours;
  for (const QColor& colour : theme.diverging_scale) {
    const auto mixed = [&](int own, int paper) { return qRound(std::lerp(paper, own, strength)); };
    colours.emplace_back(mixed(colour.red(), ground.red()), mixed(colour.green(), ground.green()),
                         mixed(colour.blue(), ground.blue()));
  }
  return colours;
}

void paint_values(Canvas& canvas, const Pane& pane, const FieldResult& result) {
  constexpr int longest_embedded_side = 2000;
  const Field& field = result.frame->values;
  const double ratio = canvas.ratio();
  const QRect pixels = QRectF(pane.rect.topLeft() * ratio, pane.rect.size() * ratio).toRect();
  const int longest = std::max(pixels.width(), pixels.height());
  const double scale =
      canvas.is_raster() ? 1 : std::min(1.0, 1.0 * longest_embedded_side / longest);
  QImage image((pixels.size() * scale).expandedTo({1, 1}), QImage::Format_ARGB32_Premultiplied);
  if (image.isNull()) throw std::bad_alloc();

  // A pixel that covers several cells shows the mean of a few samples.
  const auto samples = static_cast<std::size_t>(
      std::clamp(std::round(pane.world.width() / image.width()), 1.0, 3.0));
  const Complex first = result.to_cells(pane.to_world(QPointF(pixels.topLeft()) / ratio));
  const Complex last = result.to_cells(pane.to_world(QRectF(pixels).bottomRight() / ratio));
  const auto columns = cell_places(first.real(), last.real(), samples * image.width(), field.width);
  const auto rows = cell_places(first.imag(), last.imag(), samples * image.height(), field.height);
  std::vector<QRgb> palette;
  for (const QColor& colour : field_colours(canvas.theme(), result))
    palette.push_back(colour.rgb());
  const Interval range = coloured_values(result);
  const auto colours = static_cast<double>(palette.size());
  const double colours_per_value = colours / (range.high - range.low);
  const std::array hatching = {canvas.theme().rule.rgb(),
                               qPremultiply(canvas.theme().paper.rgba())};
  const auto stripe = static_cast<std::size_t>(std::max(1.0, 2 * ratio * scale));

  const auto colour_of = [&](std::size_t x, std::size_t y) -> QRgb {
    if (!columns[x * samples].is_inside || !rows[y * samples].is_inside) return 0;
    double sum = 0;
    double count = 0;
    for (const CellPlace& row : std::span(rows).subspan(y * samples, samples)) {
      for (const CellPlace& column : std::span(columns).subspan(x * samples, samples)) {
        const double place = (value_at(field, column, row) - range.low) * colours_per_value;
        if (std::isnan(place)) continue;
        sum += std::clamp(place, 0.0, colours - 1);
        ++count;
      }
    }
    return count > 0 ? palette[static_cast<std::size_t>(sum / count)]
                     : hatching[(x + y) / stripe % 2];
  };
  auto* bits = reinterpret_cast<QRgb*>(image.bits());
  const auto width = static_cast<std::size_t>(image.width());
  // An enlarged frame is quicker interpolated between two rows first, and then along the result.
  const auto paint_enlarged_row = [&](std::size_t y, std::vector<double>& places) {
    const double* lower = &field.values[rows[y].before * field.width];
    const double* upper = lower + field.width;
    for (std::size_t i = columns.front().before; i <= columns.back().before + 1; ++i)
      places[i] =
          (lower[i] + rows[y].share * (upper[i] - lower[i]) - range.low) * colours_per_value;
    for (std::size_t x = 0; x < width; ++x) {
      const auto& [is_inside, before, share] = columns[x];
      const double place = places[before] + share * (places[before + 1] - places[before]);
      bits[y * width + x] =
          is_inside && std::isfinite(place)
              ? palette[static_cast<int>(std::min(std::max(place, 0.0), colours - 1))]
              : colour_of(x, y);
    }
  };
  const auto paint_rows = [&](std::size_t begin, std::size_t end) {
    std::vector<double> places(field.width);
    for (std::size_t y = begin; y < end; ++y) {
      if (samples == 1 && rows[y].is_inside) {
        paint_enlarged_row(y, places);
      } else {
        for (std::size_t x = 0; x < width; ++x) bits[y * width + x] = colour_of(x, y);
      }
    }
  };
  parallel_chunks(image.height(), 32, paint_rows, canvas.progress().silent());
  canvas.image(pixels, image);
}

}  // namespace isct
