#include "ui/charts/chart.h"

#include <map>

#include "ui/charts/legend.h"
#include "ui/charts/series.h"
#include "ui/figures/axes.h"
#include "ui/figures/caption.h"
#include "ui/figures/label_placer.h"

namespace isct {
namespace {

/// Paints the caption, and finds the places of the plot and the legend.
Pane placed_plot(Canvas& canvas, const ChartSpec& spec, Style style, Legend& legend) {
  style.axes = true;
  double widest = 0;
  for (const Tick& tick : spec.y.ticks)
    widest = std::max(widest, width_of(tick.label, type::small));
  canvas.margin = margin_for(style, widest);
  QRectF area = paint_caption(
      canvas, style,
      {shortenings(spec.is_of_one_kappa ? spec.headline : "", ", "), spec.setting, true});
  const auto plot_in = [&](const QRectF& cell) {
    Pane plot = pane_in(cell, pane_margins(canvas, style, 0), Pane::Role::chart);
    plot.world = {spec.x.range.low, spec.y.range.low, spec.x.range.high, spec.y.range.high};
    return plot;
  };
  if (!legend.fit_inside(plot_in(area))) legend.put_above(area);
  return plot_in(area);
}

void paint_chart_axes(Canvas& canvas, const ChartSpec& spec, const Style& style, Pane& plot) {
  const QRectF& rect = plot.rect;
  const Theme& theme = canvas.theme();
  if (spec.band)
    canvas.fill(plot, {spec.band->low, plot.world.bottom, spec.band->high, plot.world.top},
                with_alpha(theme.primary(), theme.is_one_colour ? 0.16 : 0.09));
  const auto x_of = [&](double value) { return plot.to_page(value).x(); };
  const auto y_of = [&](double value) { return plot.to_page({0, value}).y(); };
  const QColor grid = with_alpha(theme.rule, 0.6);
  for (const Tick& tick : spaced(spec.x.ticks, x_of, true))
    canvas.rule({x_of(tick.value), rect.top()}, {x_of(tick.value), rect.bottom()}, grid);
  for (const Tick& tick : spaced(spec.y.ticks, y_of, false))
    canvas.rule({rect.left(), y_of(tick.value)}, {rect.right(), y_of(tick.value)}, grid);
  paint_axes(canvas, plot, {spec.x.ticks}, {spec.y.ticks});
  canvas.rule(rect.topLeft(), rect.bottomLeft(), theme.faint);
  canvas.rule(rect.bottomLeft(), rect.bottomRight(), theme.faint);
  if (style.axis_labels) paint_axis_names(canvas, rect, spec.x.title, spec.y.title);
}

void paint_bars(Canvas& canvas, const Pane& plot, const ChartSeries& series) {
  const double cap = 2.2 * plot.unit();
  std::vector<Polyline> lines;
  for (const auto& [x, y, bar] : series.points) {
    if (!bar) continue;
    const double low = std::max(bar->low, plot.world.bottom - 1);
    lines.insert(lines.end(), {{{x, low}, {x, bar->high}},
                               {{x - cap, low}, {x + cap, low}},
                               {{x - cap, bar->high}, {x + cap, bar->high}}});
  }
  canvas.lines(plot, lines, with_alpha(colour_of(series, canvas.theme()), 0.75), 0.9);
}

/// Without colours, only its name tells which points an exact law belongs to.
void name_theories(Canvas& canvas, const Pane& plot, const ChartSpec& spec) {
  LabelPlacer labels(canvas, plot);
  std::map<std::size_t, QString> names;
  for (const ChartSeries& series : spec.series) {
    const bool is_points = series.kind == ChartSeries::Kind::points;
    if (is_points && series.colour) names[*series.colour] = series.name;
    Polyline line;
    for (const ChartPoint& point : series.points) {
      line.emplace_back(point.x, point.y);
      if (is_points) labels.avoid(Polyline{line.back()});
    }
    if (!is_points) labels.avoid(line);
  }
  for (const ChartSeries& series : spec.series) {
    if (series.kind != ChartSeries::Kind::theory || !series.colour || series.points.empty())
      continue;
    const ChartPoint& start = series.points.front();
    labels.put({std::max(start.x, plot.world.left) + 22 * plot.unit(), start.y}, {0, 1},
               {{names[*series.colour]}}, canvas.theme().faint, 2);
  }
}

/// Adds what can be seen of a series, in the page's coordinates.
void add_on_page(std::vector<ChartSeries>& all, const Pane& plot, const ChartSeries& series) {
  const bool is_line = series.kind != ChartSeries::Kind::points;
  Polyline points;
  for (const ChartPoint& point : series.points) {
    const Complex z(point.x, point.y);
    if (std::isfinite(std::abs(z)) && (is_line || plot.world.squared_distance(z) == 0))
      points.push_back(z);
  }
  if (points.empty()) return;
  const auto add = [&](const Polyline& piece) {
    all.push_back({series.kind, {}, series.colour, {}, series.is_open});
    for (const Complex z : piece)
      all.back().points.push_back({plot.to_page(z).x(), plot.to_page(z).y()});
  };
  if (!is_line) return add(points);
  for (const Polyline& piece : thinned(points, plot.world, 0)) add(piece);
}

/// Paints the frame of an inset, and adds its series. A small plot has no room for one.
void add_inset(Canvas& canvas, const Pane& plot, const ChartSpec& spec,
               std::vector<ChartSeries>& on_page) {
  const QSizeF size(0.38 * plot.rect.width(), 0.42 * plot.rect.height() - 2 * text_row);
  if (size.height() < 2 * text_row) return;
  const Pane pane{Pane::Role::chart,
                  0,
                  {plot.rect.topLeft() + QPointF(8, 4 + text_row), size},
                  {spec.x.range.low, spec.y.range.low, spec.x.range.high, spec.y.range.high}};
  const QRectF& rect = pane.rect;
  const Theme& theme = canvas.theme();
  const Complex low = plot.to_world(rect.bottomLeft() + QPointF(-4, text_row));
  const Complex high = plot.to_world(rect.topRight() + QPointF(4, -text_row));
  canvas.fill(plot, {low.real(), low.imag(), high.real(), high.imag()}, theme.paper);
  canvas.rule(rect.bottomLeft(), rect.bottomRight(), theme.faint);
  const auto write = [&](double x, double y, const QString& text) {
    canvas.text({x, y}, text, {Qt::AlignCenter, theme.faint, type::small});
  };
  if (width_of(spec.x.title, type::small) < rect.width() + 8)
    write(rect.center().x(), rect.top() - text_row / 2, spec.x.title);
  const auto x_of = [&](double value) { return pane.to_page(value).x(); };
  for (const Tick& tick : spaced(spec.x.ticks, x_of, true)) {
    const double x = x_of(tick.value);
    canvas.rule({x, rect.bottom()}, {x, rect.bottom() + 2}, theme.faint);
    write(x, rect.bottom() + text_row / 2 + 1, tick.label);
  }
  for (const ChartSeries& series : spec.series) add_on_page(on_page, pane, series);
}

}  // namespace

Pane frame_chart(Canvas& canvas, const ChartSpec& spec, const Style& style) {
  Legend legend(spec);
  Pane plot = placed_plot(canvas, spec, style, legend);
  paint_chart_axes(canvas, spec, style, plot);
  legend.paint(canvas);
  return plot;
}

Pane paint_chart(Canvas& canvas, const ChartSpec& spec, const Style& style) {
  Legend legend(spec);
  Pane plot = placed_plot(canvas, spec, style, legend);
  paint_chart_axes(canvas, spec, style, plot);
  std::vector<ChartSeries> on_page = legend.paint(canvas);
  for (const ChartSpec& inset : spec.inset) add_inset(canvas, plot, inset, on_page);
  for (const ChartSeries& series : spec.series) {
    paint_bars(canvas, plot, series);
    add_on_page(on_page, plot, series);
  }
  if (canvas.theme().is_one_colour) name_theories(canvas, plot, spec);
  // Points lie over lines.
  std::stable_sort(on_page.begin(), on_page.end(),
                   [](const ChartSeries& a, const ChartSeries& b) { return a.kind > b.kind; });
  paint_series(canvas, on_page);
  for (const ChartLabel& label : spec.labels) {
    const QPointF place = plot.to_page({label.x, label.y});
    if (label.is_beside_point) {
      canvas.text(place + QPointF(marker_size + 1, 0), label.text,
                  {.size = type::small, .on_paper = true});
    } else {
      canvas.text(place, label.text, {Qt::AlignCenter, canvas.theme().faint, type::small, true});
    }
  }
  const QStringList lines = wrapped_lines(spec.message, plot.rect.width() - 12);
  QPointF at =
      plot.rect.center() - QPointF(0, text_row * static_cast<double>(lines.size() - 1) / 2);
  for (const QString& line : lines) {
    canvas.text(at, line, {Qt::AlignCenter, canvas.theme().faint, type::normal, true});
    at.ry() += text_row;
  }
  return plot;
}

}  // namespace isct
