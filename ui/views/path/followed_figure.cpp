#include "ui/views/path/followed_figure.h"

#include "ui/figures/axes.h"
#include "ui/figures/label_placer.h"
#include "ui/figures/labels.h"
#include "ui/views/path/driver_plot.h"
#include "ui/views/path/unzipping.h"

namespace isct {
namespace {

/// "z" for a point inside and "x" for one of the axis, with its number if there are several.
QString name_of_point(const Following& following, std::size_t number) {
  QString index = following.points.size() > 1 ? QString::number(number + 1) : "";
  for (QChar& digit : index) digit = QChar(u'₀' + digit.digitValue());
  return (following.points[number].is_on_axis() ? "x" : "z") + index;
}

bool is_swallowed(const FollowedPoint& point, std::size_t steps) {
  return point.swallowed_at && *point.swallowed_at <= steps;
}

/// A swallowed point is hollow.
void mark_followed(const PathPane& at, std::size_t number, Complex z, bool is_hollow) {
  at.canvas.dot(at.pane, z, 5, colour_of_point(at.canvas.theme(), number));
  if (is_hollow) at.canvas.dot(at.pane, z, 2, QColor(at.canvas.theme().paper.rgb()));
}

QStringList swallowing_note(const PathPane& at) {
  const Following& following = *at.followed->following;
  const Curve& curve = at.result.request.curve;
  const Source& source = source_of(curve);
  // The theorem is about SLE. A formula may do anything with its κ.
  const bool is_simple = source.group == Source::Group::sle && curve.kappa <= 4;
  const QString verb = is_simple ? " nearly hit" : " swallowed";
  QStringList names;
  QStringList timed;
  for (std::size_t i = 0; i < following.points.size(); ++i) {
    const auto& step = following.points[i].swallowed_at;
    if (!step || *step > at.steps) continue;
    names << name_of_point(following, i);
    timed << names.back() + (timed.empty() ? verb : "") +
                 " at t = " + short_label(at.result.driver.time(*step), 2);
  }
  const QString resolution = ", at the resolution " + short_label(following.resolution, 2);
  if (!names.empty())
    return {timed.join(", ") + resolution, timed.join(", "), names.join(", ") + verb};
  const QString none = "no point is swallowed";
  const QString gaps = source.leaves_gaps && !is_simple ? "; a walk leaves wide gaps" : "";
  return {none + resolution + gaps, none + resolution, none, "none swallowed"};
}

void paint_followed(const PathPane& at, int note_row) {
  if (at.followed == nullptr || at.followed->following->points.empty()) return;
  const Following& following = *at.followed->following;
  LabelPlacer labels(at.canvas, at.pane);
  labels.clears_paper = true;
  labels.avoid(at.result.visible(0, at.steps, {at.pane.world, 3 * at.pane.unit()}));
  for (std::size_t i = 0; i < following.points.size(); ++i) {
    const Complex z = at.followed->request.points[i];
    mark_followed(at, i, z, is_swallowed(following.points[i], at.steps));
    labels.put(z, {0, z.imag() > 0 ? 1.0 : -1.0}, {{name_of_point(following, i)}},
               colour_of_point(at.canvas.theme(), i));
  }
  paint_above(at.canvas, at.pane, note_row, swallowing_note(at), at.canvas.theme().faint);
}

}  // namespace

const PathOverlay followed_overlay = {
    .is_shown = [](const Scene& scene) { return !followed_points(scene).empty(); },
    .paint = paint_followed,
    .layer = PathOverlay::Layer::over_curve,
    .has_note = true,
    .has_labels_under_axis = true};

const QColor& colour_of_point(const Theme& theme, std::size_t number) {
  // The first colours are those that the time scale lacks.
  constexpr std::array<std::size_t, 6> order = {2, 0, 1, 5, 3, 4};
  return theme.is_one_colour ? theme.ink : theme.series.at(order.at(number % order.size()));
}

void paint_mapped(const PathPane& at) {
  const auto& [canvas, scene, pane, result, stretch, steps, followed] = at;
  const Theme& theme = canvas.theme();
  const Following& following = *followed->following;
  const Polyline laid = {following.ends[0].image(steps), following.ends[1].image(steps)};
  canvas.line(pane, laid, theme.faint, 3.5);
  paint_rest(canvas, scene, pane, result, stretch, steps);

  LabelPlacer labels(canvas, pane);
  labels.clears_paper = true;
  labels.put(result.driver.position(steps), {0, -1}, indexed("U", "t"));
  // The rest of the curve may lie anywhere above the axis, so labels there clear the paper.
  if (steps < result.driver.size()) labels.is_crowded = true;
  for (std::size_t i = 0; i < following.points.size(); ++i) {
    const FollowedPoint& point = following.points[i];
    const QColor& colour = colour_of_point(theme, i);
    canvas.line(pane, point.track(steps), with_alpha(colour, 0.6), 0.8 * scene.style.line_width);
    mark_followed(at, i, point.image(steps), is_swallowed(point, steps));
    labels.put(point.image(steps), {0, point.is_on_axis() ? -1.0 : 1.0},
               indexed("g", "t", '(' + name_of_point(following, i) + ')'), colour);
  }
  const QString capacity =
      "capacity 2t = " + short_label(2 * (result.driver.time(steps) - result.driver.time(0)), 3);
  paint_above(canvas, pane, 0,
              {"the grey bar is the curve so far, which has the " + capacity,
               "grey: the curve so far, of " + capacity, capacity},
              theme.faint);
}

void paint_axis_images(const PathPane& at) {
  const auto& [canvas, scene, pane, result, stretch, steps, followed] = at;
  const Following& following = *followed->following;
  if (following.axis_range.empty()) return;
  std::vector<Polyline> graphs(following.points.size());
  for (std::size_t i = 0; i < following.points.size(); ++i) {
    const FollowedPoint& point = following.points[i];
    if (!point.is_on_axis()) continue;
    const QColor& colour = colour_of_point(canvas.theme(), i);
    const std::size_t last = std::min(steps, point.swallowed_at.value_or(steps));
    canvas.line(pane, point.image_graph(stretch, last, result.driver.size()),
                with_alpha(colour, 0.3), 1);
    graphs[i] = point.image_graph(stretch, 0, last);
    if (graphs[i].empty()) continue;
    canvas.line(pane, graphs[i], colour, 1.3 * scene.style.line_width);
    if (is_swallowed(point, steps)) mark_followed(at, i, graphs[i].back(), true);
  }

  const Pane plot = above_colour_bar(canvas, scene, pane);
  LabelPlacer labels(canvas, plot);
  labels.clears_paper = true;
  labels.avoid(stretch.graphs(stretch.last()));
  labels.avoid(graphs);
  for (std::size_t i = 0; i < graphs.size(); ++i) {
    if (graphs[i].empty()) continue;
    labels.put_along(graphs[i], {0, std::copysign(1.0, following.points[i].offset(0).real())},
                     indexed("g", "t", '(' + name_of_point(following, i) + ')'),
                     colour_of_point(canvas.theme(), i));
  }
}

}  // namespace isct
