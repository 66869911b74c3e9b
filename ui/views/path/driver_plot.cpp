#include "ui/views/path/driver_plot.h"

#include "ui/figures/axes.h"
#include "ui/figures/labels.h"

namespace isct {
namespace {

constexpr double bar_height = 5;

/// Ticks at fractions of the clock's run.
Ticks clock_ticks(const Scene& scene, const Driver& driver, double width) {
  const bool by_time = scene.path.clock == Clock::time;
  const double start = by_time ? driver.time(0) : 0;
  const double end = by_time ? driver.time(driver.size()) : static_cast<double>(driver.size());
  const double step = round_step((end - start) * std::clamp(width / 6, 50.0, 80.0) / width);
  Ticks ticks = ticks_between(start, end, by_time ? step : std::max(1.0, step), 11);
  for (Tick& tick : ticks.marks) tick.value = (tick.value - start) / (end - start);
  return ticks;
}

void paint_colour_bar(Canvas& canvas, const QRectF& bar) {
  // Each colour runs to the bar's end, so that no seam shows between two.
  const std::vector<QColor>& colours = canvas.theme().time_scale;
  for (std::size_t i = 0; i < colours.size(); i += 2) {
    const double start = bar.width() * static_cast<double>(i) / static_cast<double>(colours.size());
    canvas.painter().fillRect(bar.adjusted(start, 0, 0, 0), colours[i]);
  }
}

}  // namespace

std::span<const QColor> path_colours(const Theme& theme, const Scene& scene) {
  return scene.path.colour_by_time || theme.is_one_colour ? std::span(theme.time_scale)
                                                          : std::span(&theme.primary(), 1);
}

std::optional<Pane> frame_driver(Canvas& canvas, const Scene& scene, const Picture& picture,
                                 QRectF& area, const Box& range) {
  const Style& style = scene.style;
  const bool has_plot = scene.path.show_driver;
  const bool has_bar =
      style.axes && style.colour_bar && path_colours(canvas.theme(), scene).size() > 1;
  if (!has_plot && !has_bar) return std::nullopt;

  const PathResult& result = *picture.paths.front();
  const bool is_one_of_several = has_plot && picture.paths.size() > 1;
  const QMarginsF margins = pane_margins(canvas, style, is_one_of_several ? 1 : 0);
  const double bar = has_bar ? bar_height : 0;
  const double plot = has_plot ? std::clamp(0.2 * area.height() - 40, 36.0, 110.0) : 0;
  QRectF strip = area;
  strip.setTop(area.bottom() - margins.top() - plot - bar - margins.bottom());
  area.setBottom(strip.top());

  // The axes go round the plot and the bar together.
  Pane pane{Pane::Role::driver, 0, strip - margins, {}};
  const double spare = range.height() > 1e-12 * std::abs(range.top) ? 0.08 * range.height() : 1;
  const double height = range.height() + 2 * spare;
  pane.world = {0, range.top + spare - height * (has_plot ? 1 + bar / plot : 1), 1,
                range.top + spare};
  if (is_one_of_several)
    paint_above(canvas, pane, 0, {"the driver at κ = " + kappa_label(result.request.curve.kappa)},
                canvas.theme().faint);
  if (style.axes) {
    const Ticks x = clock_ticks(scene, result.driver, pane.rect.width());
    const Ticks y = has_plot ? ticks_between(range.bottom - spare, pane.world.top,
                                             round_step(height * std::min(0.3, 16 / plot)))
                             : Ticks();
    paint_axes(canvas, pane, x, y);
    if (style.axis_labels)
      paint_axis_names(canvas, pane.rect,
                       x.title(scene.path.clock == Clock::time ? "time t" : "step n"),
                       has_plot ? y.title("U") : "");
    if (has_plot && range.bottom <= 0 && range.top >= 0)
      canvas.rule(pane.to_page(0), pane.to_page(1), canvas.theme().rule);
  }
  if (has_bar) paint_colour_bar(canvas, pane.rect.adjusted(0, plot, 0, 0));
  return has_plot ? std::optional(pane) : std::nullopt;
}

void paint_driver(Canvas& canvas, const Scene& scene, const Pane& pane, const PathResult& result,
                  std::size_t steps) {
  const Theme& theme = canvas.theme();
  const auto plotted = [&](std::size_t n) {
    return Complex(result.fraction_at(n, scene.path.clock), result.driver.position(n));
  };
  Polyline graph;
  for (const std::size_t n : result.turning_points) graph.push_back(plotted(n));

  const bool is_playing = steps < result.driver.size();
  if (is_playing) canvas.line(pane, graph, theme.rule, 1);
  graph.resize(std::ranges::lower_bound(result.turning_points, steps) -
               result.turning_points.begin());
  graph.push_back(plotted(steps));

  const std::span colours = path_colours(theme, scene);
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
}

}  // namespace isct
