#include "ui/views/lattice/scenery_figure.h"

#include "core/support/parallel.h"
#include "ui/views/lattice/lattice.h"

namespace isct {
namespace {

using State = Scenery::State;

/// With the curve, this keeps an SVG file under 5 MB.
constexpr double most_vector_cells = 85'000;

/// Sorts cells into four kinds: left and right, each met and not yet met.
struct Shades {
  Shades(const Theme& theme, const LatticeResult& result, std::size_t steps, double strength)
      : met_by(steps == result.steps() ? UINT32_MAX : steps) {
    const Model model = result.setup.model;
    // These cells are made by the curve, and not found by it.
    const double pale = model == Model::harmonic || model == Model::loop_erased ? 0 : 0.3;
    const QColor left = with_alpha(theme.is_one_colour ? theme.faint : theme.primary(), strength);
    const QColor right = with_alpha(theme.series[4], strength * (theme.is_one_colour ? 0.35 : 1));
    colours = {left, right, with_alpha(left, pale), with_alpha(right, pale)};
  }

  std::size_t of(const Scenery::Cell& cell) const {
    return (cell.state == State::left ? 0 : 1) + (cell.met_at <= met_by ? 0 : 2);
  }

  std::size_t met_by;
  std::array<QColor, 4> colours;
};

/// The whole numbers that a range covers, within limits.
std::pair<std::int64_t, std::int64_t> covered(double low, double high, std::int64_t least,
                                              std::int64_t most) {
  const auto clamped = [&](double value) {
    return std::llround(std::clamp(value, static_cast<double>(least), static_cast<double>(most)));
  };
  return {clamped(low - 1), clamped(high + 1)};
}

/// Hexagons of a few pixels are quicker looked up for each pixel than drawn.
void paint_hexagon_pixels(Canvas& canvas, const Pane& pane, const Scenery& scenery,
                          const Shades& shades) {
  const double ratio = canvas.ratio();
  const QRect pixels = QRectF(pane.rect.topLeft() * ratio, pane.rect.size() * ratio).toRect();
  QImage image(pixels.size(), QImage::Format_ARGB32_Premultiplied);
  if (image.isNull()) throw std::bad_alloc();
  std::array<QRgb, 4> palette{};
  std::ranges::transform(shades.colours, palette.begin(),
                         [](const QColor& colour) { return qPremultiply(colour.rgba()); });
  auto* bits = reinterpret_cast<QRgb*>(image.bits());
  const auto paint_rows = [&](std::size_t begin, std::size_t end) {
    for (std::size_t row = begin; row < end; ++row) {
      Complex z = pane.to_world(
          (QPointF(pixels.topLeft()) + QPointF(0.5, static_cast<double>(row) + 0.5)) / ratio);
      for (QRgb& pixel : std::span(bits + row * pixels.width(), pixels.width())) {
        const Hexagon cell = Hexagon::nearest(z);
        const Scenery::Cell own =
            scenery.holds(cell) ? scenery.cells[scenery.index(cell)] : Scenery::Cell();
        pixel = own.state == State::absent ? 0 : palette[shades.of(own)];
        z += pane.unit() / ratio;
      }
    }
  };
  parallel_chunks(pixels.height(), 32, paint_rows, canvas.progress().silent());
  canvas.image(pixels, image);
}

Polyline brick_outline(Hexagon cell) {
  const Complex corner(0.5, Hexagon::row_height / 2);
  const Complex z = cell.centre();
  return {z - std::conj(corner), z + corner, z + std::conj(corner), z - corner};
}

void paint_hexagons(Canvas& canvas, const Pane& pane, const Scenery& scenery,
                    const Shades& shades) {
  const Box& world = pane.world;
  const double size = 1 / pane.unit() > 14 ? 1 - 1.2 * pane.unit() : 1;  // large ones have joints
  const auto [lowest, highest] = covered(world.bottom / Hexagon::row_height,
                                         world.top / Hexagon::row_height, 0, 2 * scenery.reach);
  const auto [first, last] = covered(world.left - 1, world.right, -scenery.reach, scenery.reach);
  // So many are each a millimetre or less, and a row of them is as well a bar.
  const bool are_bars = (highest - lowest) * (last - first) > 40'000;
  std::array<std::vector<Polyline>, 4> shapes;
  for (std::int64_t row = lowest; row <= highest; ++row) {
    std::size_t before = shapes.size();
    for (Hexagon cell{first - row / 2, row}; cell.column <= last - row / 2 && scenery.holds(cell);
         ++cell.column) {
      const Scenery::Cell& own = scenery.cells[scenery.index(cell)];
      const std::size_t kind = own.state == State::absent ? shapes.size() : shades.of(own);
      const Polyline outline = are_bars ? brick_outline(cell) : hexagon_outline(cell, size);
      if (std::exchange(before, kind) == kind && kind < shapes.size() && size == 1) {
        // It joins the one on its left, in place of the side that they share.
        Polyline& run = shapes[kind].back();
        if (are_bars) run = {run[0], outline[1], outline[2], run[3]};
        if (!are_bars)
          run.insert(run.begin() + std::ssize(run) / 2, outline.begin() + 1, outline.end() - 1);
      } else if (kind < shapes.size()) {
        shapes[kind].push_back(outline);
      }
    }
  }
  for (std::size_t kind = 0; kind < shapes.size(); ++kind) {
    constexpr std::size_t longest_path = 3000;
    for (std::span rest(shapes[kind]); !rest.empty();
         rest = rest.subspan(std::min(rest.size(), longest_path)))
      canvas.fill(pane, rest.first(std::min(rest.size(), longest_path)), shades.colours[kind]);
  }
}

/// Bonds in line are drawn as one.
void paint_bonds(Canvas& canvas, const Pane& pane, const Scenery& scenery, const Shades& shades,
                 double width) {
  const auto [lowest, highest] =
      covered(pane.world.bottom - 1, pane.world.top, 0, scenery.reach - 1);
  const auto [first, last] =
      covered(pane.world.left - 1, pane.world.right, -scenery.reach, scenery.reach - 1);
  std::array<Polyline, 4> ends;
  const auto add = [&](std::int64_t x, std::int64_t y, bool is_upright, State wanted) {
    const Scenery::Cell& cell = scenery.cells[scenery.index(x, y, is_upright)];
    if (cell.state != wanted) return;
    const Complex middle = scenery.origin +
                           Complex(static_cast<double>(x), static_cast<double>(y)) +
                           (is_upright ? Complex(0, 0.5) : 0.5);
    const Complex half = is_upright == (wanted == State::open) ? Complex(0, 0.5) : 0.5;
    Polyline& own = ends[shades.of(cell)];
    if (own.empty() || own.back() != middle - half) own.insert(own.end(), 2, middle - half);
    own.back() = middle + half;
  };
  for (std::int64_t y = lowest; y <= highest; ++y) {
    for (std::int64_t x = first; x <= last; ++x) {
      add(x, y, false, State::open);
      add(x, y, true, State::closed);
    }
  }
  for (std::int64_t x = first; x <= last; ++x) {
    for (std::int64_t y = lowest; y <= highest; ++y) {
      add(x, y, true, State::open);
      add(x, y, false, State::closed);
    }
  }
  for (std::size_t kind = ends.size(); kind-- > 0;) {
    const QColor& colour = shades.colours[kind];
    if (colour.alpha() == 0) continue;
    if (canvas.is_raster() && width * canvas.ratio() <= 1) {
      canvas.hairs(
          pane, [&](const Raster::HairSink& sink) { sink(ends[kind], width * colour.alphaF()); },
          colour);
      continue;
    }
    std::vector<Stroke> strokes;
    for (std::size_t i = 0; i < ends[kind].size(); i += 2) {
      if (clip_segment(ends[kind][i], ends[kind][i + 1], pane.world))
        strokes.push_back({{ends[kind][i], ends[kind][i + 1]}});
    }
    canvas.strokes(pane, strokes, {&colour, 1}, width);
  }
}

/// Fills the half-disc on the left and on the right of the whole curve.
void paint_sides(Canvas& canvas, const Pane& pane, const LatticeResult& result,
                 std::span<const QColor> colours) {
  constexpr std::size_t most_vector_points = 30'000;
  const double rim = static_cast<double>(result.setup.radius) + 1;
  Polyline border;
  for (double detail = canvas.sight(pane).pixel;; detail *= 1.4) {
    border.clear();
    for (const std::size_t n : result.curve.outline(result.steps(), pane.world, detail))
      border.push_back(result.curve.points()[n]);
    if (canvas.is_raster() || border.size() <= most_vector_points) break;
  }
  for (const std::size_t side : {0U, 1U}) {
    constexpr int pieces = 180;
    const double foot = side == 0 ? std::numbers::pi : 0;
    Polyline outline = border;
    for (int i = 0; i <= pieces; ++i)
      outline.push_back(
          std::polar(rim, std::lerp(std::arg(border.back()), foot, 1.0 * i / pieces)));
    canvas.fill(pane, {&outline, 1}, colours[side]);
  }
}

bool has_too_many_cells(const Canvas& canvas, const Pane& pane, const LatticeResult& result) {
  const auto radius = static_cast<double>(result.setup.radius);
  const Box& world = pane.world;
  const double area = std::max(0.0, std::min(radius, world.right) - std::max(-radius, world.left)) *
                      std::max(0.0, std::min(radius, world.top) - std::max(0.0, world.bottom));
  const double share_drawn = result.setup.model == Model::loop_erased ? 0.6 : 1;
  return !canvas.is_raster() && area * share_drawn > most_vector_cells;
}

}  // namespace

void paint_order(Canvas& canvas, const Pane& pane, const LatticeResult& result, std::size_t steps,
                 std::span<const QColor> colours) {
  const double ratio = canvas.ratio();
  const QRect pixels = QRectF(pane.rect.topLeft() * ratio, pane.rect.size() * ratio).toRect();
  QImage image(pixels.size(), QImage::Format_ARGB32_Premultiplied);
  if (image.isNull()) throw std::bad_alloc();
  image.fill(0);
  auto* bits = reinterpret_cast<QRgb*>(image.bits());
  const Complex corner = pane.to_world(QPointF(pixels.topLeft()) / ratio);
  const double scale = ratio / pane.unit();
  // The pixels whose centres lie within a quarter of a spacing. No two points share one.
  const auto covered_by = [=](double place, int count) {
    const auto edge = [&](double at) {
      return static_cast<std::ptrdiff_t>(std::clamp(at * scale + 0.5, 0.0, 1.0 * count));
    };
    return std::pair(edge(place - 0.25), edge(place + 0.25));
  };
  const auto paint_run = [&](std::size_t run) {
    const QRgb colour = colours[run].rgb();
    const std::size_t last = std::min(steps, result.steps() * (run + 1) / colours.size());
    for (std::size_t n = result.steps() * run / colours.size() + 1; n <= last; ++n) {
      const Complex z = result.curve.points()[n] - corner;
      const auto [left, right] = covered_by(z.real(), pixels.width());
      const auto [top, bottom] = covered_by(-z.imag(), pixels.height());
      for (std::ptrdiff_t y = top; y < bottom && left < right; ++y)
        std::fill(bits + y * pixels.width() + left, bits + y * pixels.width() + right, colour);
    }
  };
  parallel_for(colours.size(), paint_run, canvas.progress().silent());
  canvas.image(pixels, image);
}

bool shows_sides(const Canvas& canvas, const Pane& pane, const LatticeResult& result) {
  const Model model = result.setup.model;
  if (model == Model::loop_erased || result.scenery.cells.empty()) return false;
  if (has_too_many_cells(canvas, pane, result)) return true;
  // The Ising model's patches can be seen at any distance. Other cells blend into grey below these
  // sizes in pixels, which were found by eye.
  const double least = result.scenery.has_hexagons ? 2 : 5;
  return model != Model::ising && canvas.ratio() / pane.unit() < least;
}

Polyline hexagon_outline(Hexagon cell, double size) {
  // From the upper left corner, clockwise.
  constexpr double side = std::numbers::inv_sqrt3;
  Polyline corners = {{-0.5, side / 2}, {0, side},  {0.5, side / 2},
                      {0.5, -side / 2}, {0, -side}, {-0.5, -side / 2}};
  for (Complex& z : corners) z = cell.centre() + size * z;
  return corners;
}

void paint_scenery(Canvas& canvas, const Pane& pane, const LatticeResult& result,
                   std::size_t steps) {
  const Scenery& scenery = result.scenery;
  const Box& world = pane.world;
  const bool has_loops = result.setup.model == Model::loop_erased;
  if ((has_loops || scenery.cells.empty()) && std::max(world.width(), world.height()) < 128 &&
      pane.unit() < 0.2) {
    // A walk has no cells of its own to show its lattice by.
    const Grid grid =
        straight_grid(Box{world.left, std::max(0.0, world.bottom), world.right, world.top}, 1);
    for (const auto* lines : {&grid.verticals, &grid.horizontals})
      canvas.lines(pane, *lines, canvas.theme().rule, 0.6);
  }
  const double tint = canvas.theme().ink.lightness() > 128 ? 0.7 : 0.5;  // or yellow turns olive
  if (shows_sides(canvas, pane, result)) {
    const double strength = (steps < result.steps() ? 0.25 : 0.7) * tint;
    return paint_sides(canvas, pane, result,
                       Shades(canvas.theme(), result, steps, strength).colours);
  }
  if (scenery.cells.empty() || has_too_many_cells(canvas, pane, result)) return;

  const double pixels = canvas.ratio() / pane.unit();
  const Shades shades(canvas.theme(), result, steps,
                      scenery.has_hexagons ? tint
                      : has_loops          ? 0.4
                                           : 0.8);
  if (!scenery.has_hexagons)
    return paint_bonds(canvas, pane, scenery, shades,
                       std::min(0.13 / pane.unit(), 3.0) + 0.25 / canvas.ratio());
  (canvas.is_raster() && pixels < 12 ? paint_hexagon_pixels : paint_hexagons)(canvas, pane, scenery,
                                                                              shades);
}

}  // namespace isct
