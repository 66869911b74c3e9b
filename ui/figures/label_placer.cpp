#include "ui/figures/label_placer.h"

#include <numbers>

namespace isct {

void LabelPlacer::avoid(std::span<const Polyline> lines) {
  avoided_.insert(avoided_.end(), lines.begin(), lines.end());
}

bool LabelPlacer::is_clear(const QRectF& place, std::span<const Polyline> lines) const {
  const QRectF room = place.adjusted(-2, -2, 2, 3);
  const Complex low = pane_.to_world(room.bottomLeft());
  const Complex high = pane_.to_world(room.topRight());
  const Box box{low.real(), low.imag(), high.real(), high.imag()};
  return std::ranges::all_of(lines, [&](const Polyline& line) {
    return line.size() == 1 ? box.squared_distance(line[0]) > 0 : thinned(line, box, 0).empty();
  });
}

void LabelPlacer::put(Complex z, Complex towards, const std::vector<Run>& runs,
                      const QColor& colour, double least_gap) {
  write(place_near(z, towards, runs, least_gap), runs, colour);
}

void LabelPlacer::put_along(const Polyline& line, Complex towards, const std::vector<Run>& runs,
                            const QColor& colour) {
  std::optional<Place> best;
  // Lines often start close together, so a label near the start could be read as another's.
  for (const std::size_t eighths : {4U, 6U, 7U, 3U}) {
    const auto place = place_near(line[line.size() * eighths / 8], towards, runs, 3);
    if (place && (place->is_clear || !best)) best = place;
    if (best && best->is_clear) break;
  }
  write(best, runs, colour);
}

std::optional<LabelPlacer::Place> LabelPlacer::place_near(Complex z, Complex towards,
                                                          const std::vector<Run>& runs,
                                                          double least_gap) const {
  if (pane_.world.squared_distance(z) > 0) return {};
  const QSizeF size(width_of(runs, type::normal), type::normal);
  std::optional<Place> first;
  // Nearer places first, and at each distance to either side of the given direction in turn.
  for (int tried = 0; tried < 3 * 16; ++tried) {
    const int ring = tried / 16;
    const int turn = (tried % 16 + 1) / 2 * (tried % 2 == 0 ? 1 : -1);
    const Complex way = std::polar(1.0, std::arg(towards) + turn * std::numbers::pi / 8);
    const Complex corner = way / std::max(std::abs(way.real()), std::abs(way.imag()));
    const Complex gap = way * (least_gap + 6 * ring);
    QRectF place({}, size);
    place.moveCenter(pane_.to_page(z) + QPointF(gap.real() + corner.real() * size.width() / 2,
                                                -gap.imag() - corner.imag() * size.height() / 2));
    if (!pane_.rect.contains(place) || !canvas_.is_free(place.adjusted(-2, 0, 2, 1)) ||
        !is_clear(place, barriers_))
      continue;
    if (is_clear(place, avoided_)) return Place{place.center(), true};
    if (!first) first = {place.center(), false};
  }
  return first;
}

void LabelPlacer::write(const std::optional<Place>& place, const std::vector<Run>& runs,
                        const QColor& colour) {
  if (!place) return;
  canvas_.text(place->centre, runs,
               {.anchor = Qt::AlignCenter,
                .colour = colour,
                .on_paper = clears_paper && (is_crowded || !place->is_clear)});
}

}  // namespace isct
