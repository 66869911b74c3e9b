#include "ui/views/path/martingale_plot.h"

#include "ui/figures/labels.h"
#include "ui/views/path/driver_plot.h"
#include "ui/views/path/followed_figure.h"

namespace isct {
namespace {

QStringList martingale_note(const Martingales* seeds, double end) {
  const QString chance = "chance that the curve will pass left of z";
  if (seeds == nullptr) return {"the " + chance + ", given the curve so far", chance, "left of z"};
  const QString count = count_label(seeds->graphs.size(), "seed");
  const QString ends = fixed_label(seeds->mean.front().imag(), 3) + " at t = 0, " +
                       estimate_label({seeds->mean.back().imag(), seeds->standard_error}) +
                       " at t = " + short_label(end, 3);
  return {"the " + chance + "; bold: its mean over " + count + ", " + ends,
          "bold: mean of " + count + ", " + ends, "mean " + ends, "bold: mean of " + count};
}

/// The other seeds, as far as the path has been played.
void paint_seeds(const PathPane& at, const Martingales& seeds, const QColor& colour) {
  constexpr std::size_t most_drawn = 200;
  const double place = at.stretch.place_of(at.steps);
  const auto played = [&](const Polyline& graph) {
    const auto end =
        std::ranges::find_if(graph, [&](Complex z) { return z.real() > place + 1e-9; });
    return Polyline(graph.begin(), end);
  };
  std::vector<Polyline> others;
  for (std::size_t i = 1; i < std::min(most_drawn, seeds.graphs.size()); ++i)
    others.push_back(played(seeds.graphs[i]));
  at.canvas.lines(at.pane, others, with_alpha(colour, others.size() > 20 ? 0.3 : 0.45), 0.7);
  at.canvas.line(at.pane, played(seeds.mean), at.canvas.theme().ink, 2.2);
  const double start = seeds.mean.front().imag();
  at.canvas.dashes(at.pane, {{0, start}, {1, start}}, at.canvas.theme().ink, 1);
}

}  // namespace

QRectF take_martingale_strip(const Canvas& canvas, const Style& style, bool has_time_axis,
                             QRectF& area) {
  QMarginsF margins = pane_margins(canvas, style, 1);
  if (!has_time_axis) margins.setBottom(6);
  QRectF strip = area - margins;
  // Without the driver's plot, which otherwise has the time axis, there is more room.
  const double share = has_time_axis ? 0.52 : 0.3;
  strip.setTop(strip.bottom() - std::clamp(share * area.height() - 40, 30.0, 430 * share));
  area.setBottom(strip.top() - margins.top());
  return strip;
}

Pane frame_martingales(Canvas& canvas, const Style& style, const Driver& driver,
                       const Stretch& stretch, const QRectF& strip, bool has_time_axis) {
  Pane pane{Pane::Role::chart, 0, strip, {0, -0.06, 1, 1.06}};
  if (!style.axes) return pane;
  auto [x, name] = clock_axis(driver, stretch, strip.width());
  for (Tick& tick : x.marks) tick.label = has_time_axis ? tick.label : "";
  paint_axes(canvas, pane, x, ticks_between(0, 1, strip.height() > 44 ? 0.5 : 1));
  if (style.axis_labels) paint_axis_names(canvas, strip, has_time_axis ? name : "", "left");
  return pane;
}

void paint_martingales(const PathPane& at) {
  const auto& [canvas, scene, pane, result, stretch, steps, followed] = at;
  const Curve& curve = result.request.curve;
  if (!has_martingale(curve)) {
    paint_above(canvas, pane, 0,
                {"the chance of passing left of z is known for 0 < κ < 8 only", "needs 0 < κ < 8"},
                canvas.theme().faint);
    return;
  }
  const Martingales* seeds = stretch.is_whole() ? followed->seeds.get() : nullptr;
  paint_above(canvas, pane, 0, martingale_note(seeds, result.driver.time(result.driver.size())),
              canvas.theme().faint);
  const std::vector<FollowedPoint>& points = followed->following->points;
  for (std::size_t i = 0; i < points.size(); ++i) {
    if (points[i].is_on_axis()) continue;
    const QColor& colour = colour_of_point(canvas.theme(), i);
    if (seeds != nullptr && i == followed->request.first_inside()) paint_seeds(at, *seeds, colour);
    const Polyline graph = points[i].left_graph(stretch, steps, curve.kappa);
    canvas.line(pane, graph, colour, 1.3 * scene.style.line_width);
    if (!graph.empty()) canvas.dot(pane, graph.back(), 4, colour);
  }
}

}  // namespace isct
