#include "ui/views/path/path_overlays.h"

#include <cmath>

#include "core/analysis/box_count.h"
#include "ui/figures/frames.h"
#include "ui/figures/labels.h"

namespace isct {
namespace {

/// Returns what there is to say about them.
QString paint_boxes(Canvas& canvas, const Pane& pane, const PathResult& result, std::size_t steps,
                    std::size_t level) {
  const double side = std::ldexp(result.request.curve.unit(), -static_cast<int>(level));

  if (result.bounds().width() + result.bounds().height() > 8192 * side) {
    return "boxes too small to show on a path this large";
  }
  const std::vector<Cell> cells = boxes_met(std::span(result.path.points()).first(steps + 1), side);
  const double gap = side > 5 * pane.unit() ? pane.unit() / 2 : 0;
  for (const Cell& cell : cells) {
    const Complex foot =
        side * Complex(static_cast<double>(cell.column), static_cast<double>(cell.row));
    canvas.fill(pane, Box{0, 0, side, side}.grown(-gap).moved(foot + result.drift),
                with_alpha(canvas.theme().primary(), 0.25));
  }
  return count_label(cells.size()) + " boxes of side " + power_label(2, -static_cast<int>(level));
}

void paint_hit(Canvas& canvas, const CardySettings& cardy, const Pane& pane,
               const PathResult& result, std::size_t steps) {
  const double unit = result.request.curve.unit();
  const double x = cardy.x * unit;
  const double beyond = (cardy.x + cardy.epsilon) * unit;
  const double height = cardy.height * unit;
  const QColor& colour = canvas.theme().series[2];
  canvas.fill(pane, {x, 0, pane.world.right, height}, with_alpha(colour, 0.14));
  canvas.fill(pane, {x, 0, beyond, height}, with_alpha(colour, 0.2));
  canvas.line(pane, {{x, 0}, {x, height}, {std::max(x, pane.world.right), height}}, colour, 1);

  const TextStyle above{Qt::AlignHCenter | Qt::AlignBottom, colour, 14, true};
  canvas.dot(pane, x, 5.5, colour);
  canvas.dot(pane, beyond, 4.5, colour);
  canvas.label(pane, x, {-10, -6}, {{"x"}}, {Qt::AlignRight | Qt::AlignBottom, colour, 14, true});
  canvas.label(pane, beyond, {10, -6}, {{"x + ε"}},
               {Qt::AlignLeft | Qt::AlignBottom, colour, 14, true});
  canvas.label(pane, {pane.world.right, height}, {-10, -5}, {{"h"}}, above);

  const auto hit = first_hit(std::span(result.path.points()).first(steps + 1), x, height);
  QString verdict = steps < result.driver.size() ? "no hit yet" : "no hit by the time T";
  if (hit) {
    const Complex z = result.point(*hit);
    canvas.dot(pane, z, 5.5, canvas.theme().ink);
    canvas.line(pane, {z, z + Complex(0, 34 * pane.unit())}, canvas.theme().ink, 1);
    canvas.label(pane, z, {0, -38}, {{"first hit"}}, {above.anchor, {}, 13, true});
    verdict = "first hit at t = " + short_label(result.driver.time(*hit), 3) +
              (z.real() < beyond ? ", before x + ε" : ", beyond x + ε");
  }
  canvas.text(pane.rect.topRight() + QPointF(-4, 24), verdict,
              {Qt::AlignRight | Qt::AlignTop, colour, 13, true});
}

void paint_driver_axes(Canvas& canvas, const Scene& scene, const Pane& pane, const Driver& driver) {
  const bool by_time = scene.path.clock == Clock::time;
  const double start = by_time ? driver.time(0) : 0;
  const double end = by_time ? driver.time(driver.size()) : static_cast<double>(driver.size());
  const double step = round_step((end - start) * 80 / pane.rect.width());
  Ticks x = ticks_between(start, end, by_time ? step : std::max(1.0, step), 11);
  for (Tick& tick : x.marks) tick.value = (tick.value - start) / (end - start);
  const Box& world = pane.world;
  const Ticks y =
      ticks_between(world.bottom, world.top, round_step(world.height() * 16 / pane.rect.height()));
  paint_axes(canvas, pane, x, y);
  if (world.bottom < 0 && world.top > 0)
    canvas.rule(pane.to_page(0), pane.to_page(1), canvas.theme().rule);

  const auto with_note = [](const QString& name, const QString& note) {
    return note.isEmpty() ? name : name + " (" + note + ")";
  };
  canvas.text(pane.rect.topLeft() + QPointF(6, -9),
              with_note("driver U", y.note) + " against " +
                  with_note(by_time ? "time t" : "step n", x.note),
              {.colour = canvas.theme().faint, .size = 11});
}

}  // namespace

QString paint_under_path(Canvas& canvas, const Scene& scene, const Pane& pane,
                         const PathResult& result, std::size_t steps) {
  if (scene.path.show_grid && result.tree) {
    Grid grid = result.mapped_grid(steps, {pane.world, pane.unit()}, canvas.progress().silent());
    grid.verticals.insert(grid.verticals.end(), grid.horizontals.begin(), grid.horizontals.end());
    canvas.lines(pane, grid.verticals, with_alpha(canvas.theme().faint, 0.55), 0.7);
  }
  return scene.path.box_level ? paint_boxes(canvas, pane, result, steps, *scene.path.box_level)
                              : "";
}

void paint_over_path(Canvas& canvas, const Scene& scene, const Pane& pane, const PathResult& result,
                     std::size_t steps, const QString& note) {
  if (!note.isEmpty()) {
    canvas.text(pane.rect.topRight() + QPointF(-4, 4), note,
                {Qt::AlignRight | Qt::AlignTop, canvas.theme().primary(), 13, true});
  }
  if (scene.path.show_hit) paint_hit(canvas, scene.cardy, pane, result, steps);
}

Pane paint_driver(Canvas& canvas, const Scene& scene, const PathResult& result, const QRectF& cell,
                  const Box& held) {
  const Theme& theme = canvas.theme();
  const Clock clock = scene.path.clock;
  const auto plotted = [&](std::size_t n) {
    return Complex(result.fraction_at(n, clock), result.driver.position(n));
  };
  Polyline graph;
  for (const std::size_t n : result.turning_points) graph.push_back(plotted(n));

  Pane pane = framed_pane(canvas, scene.style, cell.adjusted(0, scene.style.axes ? 12 : 0, 0, 0));
  pane.role = Pane::Role::driver;
  Box range = held;
  range.include(result.driver_range());
  const double margin = range.height() > 1e-12 * std::abs(range.top) ? 0.08 * range.height() : 1;
  pane.world = {0, range.bottom - margin, 1, range.top + margin};
  if (scene.style.axes) paint_driver_axes(canvas, scene, pane, result.driver);

  const std::size_t steps = result.steps_at(scene.path.cursor, clock);
  const bool is_playing = steps < result.driver.size();
  if (is_playing) canvas.line(pane, graph, theme.rule, 1);
  graph.resize(std::ranges::lower_bound(result.turning_points, steps) -
               result.turning_points.begin());
  graph.push_back(plotted(steps));

  const std::span colours =
      scene.path.colour_by_time ? std::span(theme.time_scale) : std::span(&theme.primary(), 1);
  std::vector<Stroke> strokes;
  for (std::size_t i = 1; i < graph.size(); ++i) {
    const double middle = (graph[i - 1].real() + graph[i].real()) / 2;
    const auto colour = std::min(
        colours.size() - 1, static_cast<std::size_t>(middle * static_cast<double>(colours.size())));
    if (strokes.empty() || strokes.back().colour != colour)
      strokes.push_back({{graph[i - 1]}, colour});
    strokes.back().points.push_back(graph[i]);
  }
  canvas.strokes(pane, strokes, colours, std::min(scene.style.line_width, 2.0));
  if (is_playing) {
    const double x = pane.to_page(graph.back()).x();
    canvas.rule({x, pane.rect.top()}, {x, pane.rect.bottom()}, theme.faint);
    canvas.dot(pane, graph.back(), 4, theme.ink);
  }
  return pane;
}

}  // namespace isct
