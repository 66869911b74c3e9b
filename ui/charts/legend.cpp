#include "ui/charts/legend.h"

#include "ui/figures/axes.h"

namespace isct {
namespace {

constexpr double key_length = 16;

double entry_width(const ChartSeries& entry) {
  return key_length + 5 + width_of(entry.name, type::small);
}

}  // namespace

Legend::Legend(const ChartSpec& spec) : spec_(spec) {
  std::ranges::copy_if(spec.series, std::back_inserter(entries_),
                       [](const ChartSeries& series) { return !series.name.isEmpty(); });
}

bool Legend::covers_data(const Pane& plot, const QRectF& box) const {
  if (!spec_.inset.empty() && box.top() < plot.rect.center().y()) return true;
  const Complex low = plot.to_world(box.bottomLeft());
  const Complex high = plot.to_world(box.topRight());
  const Box world{low.real(), low.imag(), high.real(), high.imag()};
  for (const ChartSeries& series : spec_.series) {
    Polyline line;
    for (const ChartPoint& point : series.points) {
      const Interval bar = point.bar.value_or(Interval{point.y, point.y});
      if (world.meets({point.x, bar.low, point.x, bar.high})) return true;
      line.emplace_back(point.x, point.y);
    }
    if (series.kind != ChartSeries::Kind::points && line.size() > 1 &&
        !thinned(line, world, 0).empty())
      return true;
  }
  return false;
}

bool Legend::fit_inside(const Pane& plot) {
  if (entries_.empty()) return true;
  const QSizeF size(entry_width(std::ranges::max(entries_, {}, entry_width)),
                    text_row * static_cast<double>(entries_.size()));
  const QRectF within = plot.rect.adjusted(7, 3, -4, -4);
  const QSizeF slack = within.size() - size;
  if (!slack.isValid()) return false;
  const double side = spec_.legend_corner & Qt::AlignRight ? 1 : 0;
  const double end = spec_.legend_corner & Qt::AlignBottom ? 1 : 0;
  for (const double y : {end, 1 - end, 0.5}) {
    for (const double x : {side, 1 - side}) {
      const QRectF box(within.topLeft() + QPointF(x * slack.width(), y * slack.height()), size);
      if (covers_data(plot, box.adjusted(-5, -3, 5, 3))) continue;
      for (std::size_t i = 0; i < entries_.size(); ++i)
        places_.push_back(box.topLeft() + QPointF(0, text_row * (static_cast<double>(i) + 0.5)));
      return true;
    }
  }
  return false;
}

void Legend::put_above(QRectF& area) {
  double x = area.right();
  for (const ChartSeries& entry : entries_) {
    if (x + entry_width(entry) > area.right()) {
      x = area.left() + text_row;
      area.setTop(area.top() + text_row);
    }
    places_.emplace_back(x, area.top() - text_row / 2 + 2);
    x += entry_width(entry) + 10;
  }
}

std::vector<ChartSeries> Legend::paint(Canvas& canvas) const {
  std::vector<ChartSeries> keys = entries_;
  for (std::size_t i = 0; i < keys.size(); ++i) {
    const QPointF at = places_[i];
    canvas.text(at + QPointF(key_length + 5, 0), keys[i].name, {.size = type::small});
    keys[i].points = {{at.x(), at.y()}, {at.x() + key_length, at.y()}};
    if (keys[i].kind == ChartSeries::Kind::points)
      keys[i].points = {{at.x() + key_length / 2, at.y()}};
  }
  return keys;
}

}  // namespace isct
