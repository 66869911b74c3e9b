#include "ui/views/path/driver_plot.h"

#include "ui/figures/labels.h"
#include "ui/views/path/followed.h"

namespace isct {
namespace {

double bar_height(const Canvas& canvas, const Scene& scene) {
  return scene.style.axes && scene.style.colour_bar &&
                 path_colours(canvas.theme(), scene).size() > 1
             ? 5
             : 0;
}

/// Each colour runs to the bar's end, so that no seam shows between two.
void paint_colour_bar(Canvas& canvas, const Stretch& stretch, const QRectF& bar) {
  const std::vector<QColor>& colours = canvas.theme().time_scale;
  for (std::size_t i = 0; i < colours.size(); i += 2) {
    const double share = static_cast<double>(i) / static_cast<double>(colours.size());
    const double place = stretch.place_of_share(share);
    canvas.painter().fillRect(bar.adjusted(bar.width() * place, 0, 0, 0), colours[i]);
  }
}

}  // namespace

std::span<const QColor> path_colours(const Theme& theme, const Scene& scene) {
  return scene.path.colour_by_time || theme.is_one_colour ? std::span(theme.time_scale)
                                                          : std::span(&theme.primary(), 1);
}

std::pair<Ticks, QString> clock_axis(const Driver& driver, const Stretch& stretch, double width) {
  const bool by_time = stretch.plot_clock() == Clock::time;
  const double first =
      by_time ? driver.time(stretch.first()) : static_cast<double>(stretch.first());
  const double length = stretch.length();
  const bool is_brief = by_time && !stretch.is_whole() && length < 1e-3;
  const double start = is_brief ? 0 : first;
  const double step = round_step(length * std::clamp(width / 6, 50.0, 80.0) / width);
  Ticks ticks =
      ticks_between(start, start + length, by_time ? step : std::max(1.0, step), is_brief ? 4 : 11);
  for (Tick& tick : ticks.marks) tick.value = (tick.value - start) / length;
  if (is_brief)
    return {ticks, "time since t ≈ " + short_label(first, 5) +
                       (ticks.unit.isEmpty() ? "" : ", in units of " + ticks.unit)};
  return {ticks, ticks.title(by_time ? "time t" : "step n")};
}

QRectF take_driver_strip(const Canvas& canvas, const Scene& scene,
                         std::span<const PathPointer> paths, QRectF& area) {
  const bool has_plot = scene.path.show_driver;
  // A plot of several lines needs more room.
  const bool is_full =
      paths.front()->several ||
      std::ranges::any_of(followed_points(scene), [](Complex z) { return z.imag() == 0; });
  const double plot = std::clamp((is_full ? 0.32 : 0.2) * area.height() - 40,
                                 area.height() < 220 ? 20.0 : 36.0, is_full ? 190.0 : 110.0);
  const double height = bar_height(canvas, scene) + (has_plot ? plot : 0);
  if (height == 0) return {};
  const QMarginsF margins = pane_margins(canvas, scene.style, has_plot && paths.size() > 1 ? 1 : 0);
  QRectF strip = area - margins;
  strip.setTop(strip.bottom() - height);
  area.setBottom(strip.top() - margins.top());
  return strip;
}

std::optional<Pane> frame_driver(Canvas& canvas, const Scene& scene,
                                 std::span<const PathPointer> paths, const Stretch& stretch,
                                 const QRectF& strip, Box range, std::size_t index) {
  if (strip.isNull()) return std::nullopt;
  const PathResult& result = *paths[index];
  const bool has_plot = scene.path.show_driver;
  const double bar = bar_height(canvas, scene);
  const double plot = strip.height() - bar;
  if (!stretch.is_whole()) range = stretch.driver_range();

  // The axes go round the plot and the bar together.
  const double spare = range.height() > 1e-14 * std::abs(range.top) ? 0.08 * range.height() : 1;
  const double height = range.height() + 2 * spare;
  Pane pane{
      Pane::Role::driver,
      index,
      strip,
      {0, range.top + spare - height * (has_plot ? 1 + bar / plot : 1), 1, range.top + spare}};
  if (has_plot && paths.size() > 1)
    paint_above(canvas, pane, 0, {"the driver at κ = " + kappa_label(result.request.curve.kappa)},
                canvas.theme().faint);
  if (scene.style.axes) {
    auto [x, name] = clock_axis(result.driver, stretch, strip.width());
    // A very low plot has room for two labels only if it can choose them near its edges.
    const double share = plot < 36 ? 0.04 : std::min(0.17, 16 / plot);
    const Ticks y =
        has_plot ? ticks_between(range.bottom - spare, pane.world.top, round_step(height * share))
                 : Ticks();
    paint_axes(canvas, pane, x, y);
    // The plot is too low for a long name beside it.
    const bool is_derived = has_plot && (!y.unit.isEmpty() || result.is_endless);
    if (is_derived)
      name = fitting({name + ";  U′ = " + y.title(result.is_endless ? "U/√(1 + t)" : "U"), name},
                     strip.width(), type::normal);
    if (has_plot && !result.force_point.empty())
      name = fitting({name + ";  dashed: the force point's image V", name + ";  dashed: V", name},
                     strip.width(), type::normal);
    if (scene.style.axis_labels)
      paint_axis_names(canvas, strip, name,
                       !has_plot        ? ""
                       : is_derived     ? "U′"
                       : result.several ? "X"
                                        : "U");
    if (has_plot && range.bottom <= 0 && range.top >= 0)
      canvas.rule(pane.to_page(0), pane.to_page(1), canvas.theme().rule);
  }
  if (bar > 0) paint_colour_bar(canvas, stretch, strip.adjusted(0, plot, 0, 0));
  return has_plot ? std::optional(pane) : std::nullopt;
}

Pane above_colour_bar(const Canvas& canvas, const Scene& scene, Pane pane) {
  const double bar = bar_height(canvas, scene);
  pane.world.bottom += pane.world.height() * bar / pane.rect.height();
  pane.rect.adjust(0, 0, 0, -bar);
  return pane;
}

void paint_driver(Canvas& canvas, const Scene& scene, const Pane& pane, const PathResult& result,
                  const Stretch& stretch, std::size_t steps) {
  const Theme& theme = canvas.theme();
  const auto plotted = [&](std::size_t n) {
    return Complex(stretch.place_of(n), result.plotted_driver(n));
  };
  steps = std::clamp(steps, stretch.first(), stretch.last());
  const bool is_playing = steps < stretch.last();
  if (is_playing || !stretch.is_whole())
    canvas.lines(pane, stretch.graphs(stretch.last()), theme.ghost(), 1);
  if (const PathPointer& coarser = result.coarser; coarser && stretch.is_whole()) {
    // The two walks' total times differ by chance, so the coarser one is fitted to this one's.
    const std::size_t count = coarser->driver.size();
    Polyline graph;
    for (const std::size_t n : coarser->turning_points)
      graph.emplace_back(stretch.place_of(n * result.driver.size() / count),
                         coarser->plotted_driver(n));
    canvas.line(pane, graph, theme.ghost(), 1.6 * scene.style.line_width);
  }
  if (!result.force_point.empty()) {
    std::vector<std::size_t> marks = stretch.plotted_steps();
    marks.erase(std::ranges::lower_bound(marks, steps), marks.end());
    marks.push_back(steps);
    Polyline graph;
    for (const std::size_t n : marks)
      graph.emplace_back(stretch.place_of(n), result.force_point[n]);
    canvas.dashes(pane, graph, theme.highlight(), 1.2);
  }

  const std::span colours = path_colours(theme, scene);
  std::vector<Stroke> strokes;
  for (auto& [points, colour] : stretch.coloured_graph(steps, colours.size()))
    strokes.push_back({std::move(points), colour});
  // Many lines are thinner, so that the gaps between them show.
  const double widest =
      result.several ? pane.rect.height() / 3 / static_cast<double>(result.several->count()) : 2;
  canvas.strokes(pane, strokes, colours, std::min({scene.style.line_width, widest, 2.0}));
  if (is_playing) {
    const double x = pane.to_page(plotted(steps)).x();
    canvas.rule({x, pane.rect.top()}, {x, pane.rect.bottom()}, theme.faint);
    if (!result.several) canvas.dot(pane, plotted(steps), 4, theme.ink);
  }
}

}  // namespace isct
