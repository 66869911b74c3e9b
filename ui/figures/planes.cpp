#include "ui/figures/planes.h"

#include "ui/figures/labels.h"

namespace isct {
namespace {

Box stretched(Box box, double factor) {
  box.bottom *= factor;
  box.top *= factor;
  return box;
}

class PlaneGrid {
 public:
  PlaneGrid(Canvas& canvas, const Style& style, const QRectF& area,
            const std::vector<Plane>& planes, PlaneRoom room)
      : canvas_(canvas), style_(style), planes_(planes), room_(room) {
    // Relative ticks cannot be read without their axes' names.
    style_.axis_labels = style.axis_labels || planes[0].viewport;
    has_titles_ =
        planes.size() > 1 && (style.caption || style.panel_letters || !planes[0].label.isEmpty());
    rows_above_ = room.note_rows + (has_titles_ ? 1 : 0);
    inside_ = area - pane_margins(canvas, style_, rows_above_);
    share_axes_ = !room.has_own_axes && planes.front().whole == planes.back().whole;
    names_ = style.axis_labels;
  }

  Panes paint() {
    // The arrangement must not depend on the zoom, or the point under the cursor would move.
    std::size_t columns = 1;
    for (std::size_t more = 2; more <= planes_.size(); ++more) {
      if (planes_.size() % more != 0) continue;
      if (room_.is_one_row || largeness(more) >= largeness(columns)) columns = more;
    }
    Panes panes = fitted(columns);
    for (Pane& pane : panes) {
      if (const Viewport& viewport = planes_[pane.index].viewport) pane.show(*viewport);
      if (has_titles_) paint_title(pane);
      paint_domain(pane);
    }
    std::array<Ticks, 2> ticks;
    for (Pane& pane : panes) {
      if (style_.axes)
        ticks = paint_boundary_and_axes(pane, pane.index % columns == 0,
                                        pane.index + columns >= panes.size());
    }
    const double taken = paint_scale_bar(panes.back());
    if (style_.axes && share_axes_) paint_names(ticks, inside_.adjusted(0, 0, -taken, 0));
    for (const Pane& pane : panes) {
      if (style_.axes && !share_axes_)
        paint_names(ticks_of(pane),
                    pane.rect.adjusted(0, 0, &pane == &panes.back() ? -taken : 0, 0));
    }
    return panes;
  }

 private:
  double under_axis() const { return room_.has_labels_under_axis ? 23 : 6; }

  Panes fitted(std::size_t columns) const {
    const std::size_t rows = planes_.size() / columns;
    const QMarginsF own = pane_margins(canvas_, style_, rows_above_);
    const QSizeF gap = share_axes_ ? QSizeF(14, own.top() + 6)
                                   : QSizeF(own.left() + own.right(), own.top() + own.bottom());
    const QSizeF step((inside_.width() + gap.width()) / static_cast<double>(columns),
                      (inside_.height() + gap.height()) / static_cast<double>(rows));
    Panes panes;
    for (std::size_t i = 0; i < planes_.size(); ++i) {
      const std::size_t row = i / columns;
      const QPointF corner(static_cast<double>(i % columns) * step.width(),
                           static_cast<double>(row) * step.height());
      Pane pane = pane_in({inside_.topLeft() + corner, step - gap}, {}, Pane::Role::plane);
      pane.index = i;
      pane.domain = planes_[i].map.domain_bounds();
      pane.fit(stretched(planes_[i].whole, room_.stretch), under_axis());
      pane.world = stretched(pane.world, 1 / room_.stretch);
      panes.push_back(pane);
    }
    return panes;
  }

  /// The scale at which the content is shown with this many columns, in arbitrary units.
  double largeness(std::size_t columns) const {
    const Pane pane = fitted(columns).front();
    if (share_axes_) return 1 / pane.unit();
    return std::min(pane.rect.width() / room_.aspect, pane.rect.height());
  }

  void paint_title(const Pane& pane) const {
    const QString letter =
        style_.panel_letters ? QString("(%1) ").arg(QChar('a' + static_cast<int>(pane.index))) : "";
    const Plane& own = planes_[pane.index];
    QStringList titles = style_.caption ? own.titles : QStringList(own.label);
    // Either all panes have their longer titles, or none has.
    const auto is_too_long = [&](const Plane& plane) {
      return width_of(letter + plane.titles.front(), type::normal) > pane.rect.width() + 6;
    };
    if (std::ranges::any_of(planes_, is_too_long)) titles = {titles.back()};
    for (QString& title : titles) title = (letter + title).trimmed();
    paint_above(canvas_, pane, room_.note_rows, titles, {}, type::normal);
  }

  /// A plane has the same step on both axes, unless it is stretched.
  std::array<Ticks, 2> ticks_of(const Pane& pane) const {
    const double gap = std::clamp(std::min(pane.rect.width(), pane.rect.height()) / 4, 22.0, 56.0);
    const double step = round_step(gap * pane.unit());
    return {ticks_between(pane.world.left, pane.world.right, step),
            ticks_between(std::max(pane.domain.bottom, pane.world.bottom), pane.world.top,
                          round_step(gap * pane.unit() / room_.stretch))};
  }

  std::array<Ticks, 2> paint_boundary_and_axes(Pane& pane, bool is_leftmost, bool is_lowest) const {
    const PlaneMap& map = planes_[pane.index].map;
    const Theme& theme = canvas_.theme();
    if (map.domain() == nullptr) {
      const Polyline boundary = map.boundary_in(pane.world);
      canvas_.fill(pane, map.outside(pane.world), with_alpha(theme.rule, 0.5));
      if (!boundary.empty())
        canvas_.rule(pane.to_page(boundary[0]), pane.to_page(boundary[1]), theme.faint);
    }
    std::array<Ticks, 2> ticks = ticks_of(pane);
    const auto place = [&](double x) { return pane.to_page(x).x(); };
    ticks[0].marks = spaced(ticks[0].marks, place, true);
    for (Tick& tick : ticks[0].marks) tick.label = share_axes_ && !is_lowest ? "" : tick.label;
    for (Tick& tick : ticks[1].marks) tick.label = share_axes_ && !is_leftmost ? "" : tick.label;
    paint_axes(canvas_, pane, ticks[0], ticks[1]);
    return ticks;
  }

  /// A domain's boundary is part of the picture, so it is drawn without axes too.
  void paint_domain(const Pane& pane) const {
    const PlaneMap& map = planes_[pane.index].map;
    if (map.domain() == nullptr) return;
    if (style_.axes)
      canvas_.fill(pane, map.outside_domain(pane.world), with_alpha(canvas_.theme().rule, 0.35));
    canvas_.line(pane, map.boundary_in(pane.world), canvas_.theme().faint, 1);
  }

  void paint_names(const std::array<Ticks, 2>& ticks, const QRectF& panes) const {
    const auto name = [&](const Ticks& own, const char* part) {
      return names_ || !own.unit.isEmpty() ? own.title(part) : "";
    };
    paint_axis_names(canvas_, panes, name(ticks[0], "Re"),
                     name(ticks[1], room_.stretch == 1 ? "Im" : "Im (stretched)"));
  }

  /// Returns the width that it takes from the line of the axis's name.
  double paint_scale_bar(const Pane& pane) const {
    constexpr double deep = 10;
    if (!style_.scale_bar || planes_[pane.index].whole.width() < deep * pane.world.width())
      return 0;
    const double length = round_step(20 * pane.unit());
    const QPointF end = pane.rect.bottomRight() +
                        (style_.axes ? QPointF(0, tick_row + text_row / 2) : QPointF(-8, -10));
    const QPointF start = end - QPointF(length / pane.unit(), 0);
    const QColor& ink = canvas_.theme().ink;
    canvas_.rule(start, end, ink);
    for (const QPointF at : {start, end})
      canvas_.rule(at - QPointF(0, 2.5), at + QPointF(0, 2.5), ink);
    const QString label = length < 0.01 ? scientific_label(length, 1) : short_label(length);
    return end.x() - canvas_
                         .text(start - QPointF(5, 0), label,
                               {Qt::AlignRight | Qt::AlignVCenter, ink, type::small, !style_.axes})
                         .left();
  }

  Canvas& canvas_;
  Style style_;
  const std::vector<Plane>& planes_;
  PlaneRoom room_;
  bool has_titles_;
  bool share_axes_;
  bool names_;
  int rows_above_;
  QRectF inside_;
};

}  // namespace

Panes plane_panes(Canvas& canvas, const Style& style, const QRectF& area,
                  const std::vector<Plane>& planes, PlaneRoom room) {
  return PlaneGrid(canvas, style, area, planes, room).paint();
}

}  // namespace isct
