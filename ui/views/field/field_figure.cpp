#include <numbers>

#include "ui/controls/banner.h"
#include "ui/figures/axes.h"
#include "ui/figures/caption.h"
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
    const QString lines = result.has_fan() ? "Flow lines" : "Level line";
    return {result.request.kappa > level_line_kappa
                ? QStringList{"The Gaussian free field" + kappa, "Free field" + kappa}
                : QStringList{lines + " of the Gaussian free field" + kappa, lines + kappa},
            seed_label(style, result.request.seed) + separator_dot + size};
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
  const QString name = asked.origin.files > 1 && !file.isEmpty() ? printable(file.toStdString())
                                                                 : origin_label(asked.origin);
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

/// The key to the fan's colours, or else to the field's, on the right of the pane.
class ColourBar {
 public:
  ColourBar(const Canvas& canvas, const Scene& scene, const FieldResult& result) {
    if (!scene.style.colour_bar || !scene.style.axes) return;
    if (result.has_fan() && !result.chosen && result.lines->all.size() > 1) {
      if (canvas.theme().is_one_colour) return;
      const double widest = fan_angles(2).back() * 180 / std::numbers::pi;
      colours_ = canvas.theme().angle_scale;
      range_ = {-widest, widest};
      ticks_ = ticks_between(-widest, widest, 45);
      for (Tick& tick : ticks_.marks) tick.label += "°";
      name_ = "angle θ";
    } else {
      colours_ = field_colours(canvas.theme(), result);
      range_ = coloured_values(result);
      ticks_ = ticks_between(range_.low, range_.high, round_step((range_.high - range_.low) / 7));
      name_ = ticks_.title("value");
    }
    if (!scene.style.axis_labels && ticks_.unit.isEmpty()) name_.clear();
  }

  /// It does not depend on the ticks, so that a drag of the level moves nothing.
  double room() const { return colours_.empty() ? 0 : gap + thickness + label_room + text_row; }

  void paint(Canvas& canvas, const QRectF& pane) const {
    if (colours_.empty()) return;
    const QRectF bar(pane.right() + gap, pane.top(), thickness, pane.height());
    // Each colour runs to the bar's end, so that no seam shows between two.
    for (std::size_t i = 0; i < colours_.size(); i += 2) {
      const double share = static_cast<double>(i) / static_cast<double>(colours_.size());
      canvas.painter().fillRect(bar.adjusted(0, 0, 0, -share * bar.height()), colours_[i]);
    }
    const auto place = [&](double value) {
      return bar.bottom() - bar.height() * ((value - range_.low) / (range_.high - range_.low));
    };
    double right = bar.right();
    for (const Tick& tick : spaced(ticks_.marks, place, false)) {
      const QPointF foot(bar.right(), place(tick.value));
      canvas.rule(foot, foot + QPointF(3, 0), canvas.theme().faint);
      if (!canvas.is_free({foot + QPointF(5, -6), QSizeF(width_of(tick.label, type::small), 12)}))
        continue;
      right = std::max(right, canvas
                                  .text(foot + QPointF(5, 0), tick.label,
                                        {.colour = canvas.theme().faint, .size = type::small})
                                  .right());
    }
    canvas.text({right + 2 + text_row / 2, bar.center().y()}, name_, {.is_upright = true});
  }

 private:
  static constexpr double gap = 8;
  static constexpr double thickness = 7;
  static constexpr double label_room = 42;

  std::vector<QColor> colours_;
  Interval range_{};
  Ticks ticks_;
  QString name_;
};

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
  const Box cells = result.flipped(pane.world);
  const Ticks x = ticks_between(cells.left, cells.right, step);
  Ticks y = ticks_between(cells.bottom, cells.top, step);
  for (Tick& tick : y.marks) tick.value = result.flipped(Complex(0, tick.value)).imag();
  paint_axes(canvas, pane, x, y);
  if (style.axis_labels || !x.unit.isEmpty() || !y.unit.isEmpty())
    paint_axis_names(canvas, pane.rect, x.title("x"), y.title("y"));
}

void paint_notice(Canvas& canvas, const Pane& pane, const QString& text) {
  const QStringList lines = wrapped_lines(text, 0.8 * pane.rect.width());
  const double height = 17.0 * static_cast<double>(lines.size());
  QRectF box(0, 0, 0.88 * pane.rect.width(), height + 16);
  box.moveCenter(pane.rect.center());
  QColor paper = canvas.theme().paper;
  paper.setAlpha(235);
  canvas.painter().fillRect(box & pane.rect, paper);
  QPointF at = box.center() - QPointF(0, (height + 17) / 2);
  for (const QString& line : lines) canvas.text(at += QPointF(0, 17), line, {Qt::AlignCenter});
}

}  // namespace

Ranges field_ranges(const Scene& /*scene*/, const Picture& picture) {
  const FieldResult& result = field_of(picture);
  const Field& values = result.frame->values;
  const Box cells{0, 0, static_cast<double>(values.width - 1),
                  static_cast<double>(values.height - 1)};
  const bool has_driver = result.chosen && result.chosen->driver;
  return {result.flipped(cells.grown(0.5)),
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

  const ColourBar bar(canvas, scene, result);
  const bool has_key = style.caption && (!result.is_free_field() || result.chosen);
  style.axis_labels = style.axis_labels || scene.field.viewport;
  const QRectF room =
      area - pane_margins(canvas, style, has_key ? 1 : 0) - QMarginsF(0, 0, bar.room(), 0);
  Panes layout = {pane_for_frame(room, ranges.whole, scene.field.viewport)};
  if (has_key) {
    Pane under_caption = layout[0];
    under_caption.rect.setLeft(room.left());
    under_caption.rect.setRight(area.right() - 8);
    paint_above(canvas, under_caption, 0,
                key_to_lines(canvas.theme(), layout[0], result, driver != nullptr),
                canvas.theme().faint);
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
  if (result.is_free_field() && result.request.kappa > level_line_kappa) {
    paint_notice(canvas, layout.front(),
                 as_sentence(no_line_above_four) +
                     " Take κ = 4 for the level line, or a smaller κ for a fan of flow lines.");
  }
  if (layout.size() < 2 || !result.chosen) return;
  const PathResult& driver = *result.chosen->driver;
  const std::size_t last = points_at(scene.field.cursor, result.chosen->points.size()) - 1;
  const Scene plot = as_driver_plot(scene);
  paint_driver(canvas, plot, layout.back(), driver, stretch_in(plot, driver, layout.back()),
               std::ranges::upper_bound(driver.numbers, last) - driver.numbers.begin() - 1);
}

}  // namespace isct
