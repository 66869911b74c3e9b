#include <numbers>

#include "ui/figures/axes.h"
#include "ui/figures/caption.h"
#include "ui/figures/colour_bar.h"
#include "ui/figures/labels.h"
#include "ui/views/field/field.h"
#include "ui/views/field/field_image.h"
#include "ui/views/field/field_lines.h"
#include "ui/views/path/driver_plot.h"

namespace isct {
namespace {

/// The driver is plotted as the Path view plots one, in a single colour.
Scene as_driver_plot(const Scene& scene) {
  return {.path = {.colour_by_time = false}, .style = scene.style};
}

Caption field_caption(const FieldResult& result, const Style& style) {
  const FieldSettings& asked = result.request.field;
  const Field& values = result.frame->values;
  const QString size = count_label(values.width) + " × " + count_label(values.height) + " cells";
  if (result.is_free_field()) {
    const QString kappa = ", κ = " + kappa_label(result.request.kappa);
    const QString detail = seed_label(style, result.request.seed) + separator_dot + size;
    if (result.has_counterflow()) {
      const QString dual = "16/κ = " + kappa_label(kappa_of_lines(result.request.kappa));
      return {{"Flow lines for " + dual + ", dual to" + kappa.mid(1), dual + kappa}, detail};
    }
    const QString lines = result.has_fan() ? "Flow lines" : "Level line";
    return {{lines + " of the Gaussian free field" + kappa, lines + kappa}, detail};
  }
  QStringList parts;
  if (asked.origin.frames > 1)
    parts << "frame " + count_label(asked.frame) + " of " + count_label(asked.origin.frames);
  const Interval range = coloured_values(result);
  const double digits =
      std::log10(std::max(1.0, std::abs(result.lines->level) / (range.high - range.low)));
  const std::array rules = {" (median)", " (mean)", ""};
  if (result.has_level()) {
    parts << "level " + short_label(result.lines->level, 4 + static_cast<int>(digits)) +
                 rules.at(static_cast<std::size_t>(asked.level.kind));
  }
  parts << size;
  const QString& file = result.frame->file;
  const QString name =
      origin_label(file.isEmpty() ? asked.origin : FieldOrigin{{file}, 1, asked.origin.reading});
  return {{"Level lines of " + name, name}, parts.join(separator_dot)};
}

/// What the lines are, for the row above the pane. The longest wording comes first.
QStringList key_to_lines(const Theme& theme, const Pane& pane, const FieldResult& result,
                         bool has_plot) {
  if (result.chosen) {
    const QString points = "one line of " + count_label(result.chosen->points.size(), "point");
    if (has_plot) return {points + "; its driver is below", points};
    if (result.chosen->driver) return {points};
    return {points + "; it has no driver, since it does not start at an edge",
            points + ", with no driver", points};
  }
  if (result.has_counterflow())
    return {
        "the bold lines at ±90° bound a counterflow line, a curve of SLE(κ) type, which is not "
        "itself drawn",
        "bold: ±90°, round a counterflow line, which is not drawn", "counterflow line not drawn"};
  if (result.is_free_field()) return {""};
  const ValueSpread& spread = result.frame->spread;
  if (spread.missing == result.frame->values.values.size()) return {"every value is missing"};
  if (result.lines->all.size() == 0) {
    return {"no line at this level; the values are from " + short_label(spread.least) + " to " +
                short_label(spread.greatest),
            "no line at this level"};
  }
  const bool is_crowded = line_spacing(pane, result) < crowded_spacing;
  QStringList keys =
      is_crowded
          ? QStringList{"only the longest lines are drawn at this scale", "longest lines only", ""}
          : QStringList{"faint lines are too short to be measured", "faint: not measured", ""};
  if (result.lines->from_edges.empty()) return keys;
  const QString from_edges = QString(theme.is_one_colour ? "bold" : "green") + ": from the edges";
  keys.prepend(keys.front());
  for (qsizetype i = 0; i < keys.size(); ++i)
    keys[i] = from_edges + (i == 0 ? ", for the driver and left passage" : "") +
              (keys[i].isEmpty() ? "" : "; ") + keys[i];
  return keys;
}

/// What was done to the frame, in as many rows of this width as it takes.
QStringList steps_taken(const FieldResult& result, double width) {
  const ShownFrame& frame = *result.frame;
  QStringList steps = steps_label(result.request.field, frame.values.aspect, frame.filled.size());
  if (const int side = result.lines->flat_side; side != 0)
    steps << QString("flat regions at the level count as ") + (side > 0 ? "high" : "low");
  return steps.isEmpty() ? steps : wrapped_lines(steps.join("; "), width);
}

/// The key to the fan's colours, or else to the field's.
ColourBar bar_of_field(const Theme& theme, const Style& style, const FieldResult& result) {
  if (!style.colour_bar || !style.axes) return {};
  ColourBar bar;
  if (result.has_fan() && !result.chosen && result.lines->all.size() > 1) {
    if (theme.is_one_colour) return {};
    const double widest = fan_angles(2).back() * 180 / std::numbers::pi;
    bar = {theme.angle_scale, {-widest, widest}, ticks_between(-widest, widest, 45), "angle θ"};
    for (Tick& tick : bar.ticks.marks) tick.label += "°";
  } else {
    const auto [low, high] = coloured_values(result);
    const Ticks ticks = ticks_between(low, high, round_step((high - low) / 7));
    bar = {field_colours(theme, result), {low, high}, ticks, ticks.title("value")};
  }
  if (!style.axis_labels && bar.ticks.unit.isEmpty()) bar.name.clear();
  return bar;
}

/// The largest pane of the frame's own shape, in the middle of the room.
Pane pane_for_frame(const QRectF& room, const Box& whole, const Viewport& viewport) {
  Pane pane = pane_in(room, {}, Pane::Role::plane);
  const double aspect = std::clamp(whole.width() / whole.height(), 0.25, 4.0);
  const QPointF centre = pane.rect.center();
  pane.rect.setSize(QSizeF(aspect, 1).scaled(pane.rect.size(), Qt::KeepAspectRatio));
  pane.rect.moveCenter(centre);
  pane.domain = {-HUGE_VAL, -HUGE_VAL, HUGE_VAL, HUGE_VAL};
  pane.show(viewport.value_or(whole));
  return pane;
}

void paint_cell_axes(Canvas& canvas, const Style& style, Pane& pane, const FieldResult& result) {
  const double gap = std::clamp(std::min(pane.rect.width(), pane.rect.height()) / 5, 22.0, 56.0);
  const double step = round_step(gap * pane.unit());
  const Box cells = result.to_cells(pane.world);
  const Ticks x = ticks_between(cells.left, cells.right, step);
  Ticks y = ticks_between(cells.bottom, cells.top,
                          round_step(gap * pane.unit() / std::abs(result.row_height())));
  for (Tick& tick : y.marks) tick.value = result.to_picture(Complex(0, tick.value)).imag();
  paint_axes(canvas, pane, x, y);
  if (style.axis_labels || !x.unit.isEmpty() || !y.unit.isEmpty())
    paint_axis_names(canvas, pane.rect, x.title("x"), y.title("y"));
}

}  // namespace

Ranges field_ranges(const Scene& /*scene*/, const Picture& picture) {
  const FieldResult& result = field_of(picture);
  const Field& values = result.frame->values;
  const Box cells{0, 0, static_cast<double>(values.width - 1),
                  static_cast<double>(values.height - 1)};
  const bool has_driver = result.chosen && result.chosen->driver;
  return {result.to_picture(cells.grown(0.5)),
          has_driver ? result.chosen->driver->driver_range() : Box()};
}

Panes frame_field(Canvas& canvas, const Scene& scene, const Picture& picture,
                  const Ranges& ranges) {
  const FieldResult& result = field_of(picture);
  Style style = scene.style;
  QRectF area = paint_caption(canvas, style, field_caption(result, style));
  const Scene plot = as_driver_plot(scene);
  const PathPointer driver =
      result.chosen && scene.field.show_driver ? result.chosen->driver : nullptr;
  const QRectF strip = driver ? take_driver_strip(canvas, plot, {&driver, 1}, area) : QRectF();

  const ColourBar bar = bar_of_field(canvas.theme(), style, result);
  const bool has_key =
      style.caption && (!result.is_free_field() || result.chosen || result.has_counterflow());
  style.axis_labels = style.axis_labels || scene.field.viewport;
  const double key_width = area.width() - pane_margins(canvas, style, 0).left() - 8;
  const QStringList steps = has_key ? steps_taken(result, key_width) : QStringList();
  const int rows = has_key ? 1 + static_cast<int>(steps.size()) : 0;
  const QRectF room = area - pane_margins(canvas, style, rows) - QMarginsF(0, 0, bar.room(), 0);
  Panes layout = {pane_for_frame(room, ranges.whole, scene.field.viewport)};
  if (has_key) {
    Pane under_caption = layout[0];
    under_caption.rect.setLeft(room.left());
    under_caption.rect.setRight(area.right() - 8);
    paint_above(canvas, under_caption, 0,
                key_to_lines(canvas.theme(), layout[0], result, driver != nullptr),
                canvas.theme().faint);
    for (int row = 1; row < rows; ++row)
      paint_above(canvas, under_caption, row, {steps[rows - 1 - row]});
  }
  if (style.axes) paint_cell_axes(canvas, scene.style, layout[0], result);
  bar.paint(canvas, layout[0].rect);
  if (!driver) return layout;
  if (const auto pane = frame_driver(canvas, plot, {&driver, 1},
                                     stretch_in(plot, *driver, layout[0]), strip, ranges.second))
    layout.push_back(*pane);
  return layout;
}

void paint_field(Canvas& canvas, const Scene& scene, const Picture& picture, const Panes& layout) {
  const FieldResult& result = field_of(picture);
  paint_values(canvas, layout.front(), result);
  paint_lines(canvas, scene, layout.front(), result);
  if (layout.size() < 2 || !result.chosen) return;
  const PathResult& driver = *result.chosen->driver;
  const std::size_t last = points_at(scene.field.cursor, result.chosen->points.size()) - 1;
  const Scene plot = as_driver_plot(scene);
  paint_driver(canvas, plot, layout.back(), driver, stretch_in(plot, driver, layout.back()),
               std::ranges::upper_bound(driver.numbers, last) - driver.numbers.begin() - 1);
}

}  // namespace isct
