#pragma once

// A chart as plain data. A logarithmic axis is a linear one whose values are logarithms.

#include <QStringList>
#include <optional>

#include "core/analysis/statistics.h"
#include "ui/figures/ticks.h"

namespace isct {

struct ChartAxis {
  QString title{};
  Interval range{0, 1};
  std::vector<Tick> ticks{};

  /// Round ticks over a range, and powers of ten over a range of base-10 logarithms.
  static ChartAxis linear(const QString& title, Interval range, int divisions = 5);
  static ChartAxis decades(const QString& title, Interval range);

  bool operator==(const ChartAxis&) const = default;
};

struct ChartPoint {
  double x;
  double y;
  std::optional<Interval> bar{};

  bool operator==(const ChartPoint&) const = default;
};

/// Measurement is always points, and theory always dashed. A sample is one of many thin lines.
struct ChartSeries {
  enum class Kind { points, fit, theory, sample };

  Kind kind;
  QString name{};                       ///< for the legend; may be empty
  std::optional<std::size_t> colour{};  ///< among the theme's series, or else its ink
  std::vector<ChartPoint> points{};
  bool is_open = false;  ///< its markers are outlines, or its line is dotted

  bool operator==(const ChartSeries&) const = default;
};

/// A word or a number that stands at a place in the plot.
struct ChartLabel {
  double x;
  double y;
  QString text;
  bool is_beside_point = false;  ///< to the right of that place, and not centred on it

  bool operator==(const ChartLabel&) const = default;
};

struct ChartSpec {
  ChartAxis x{};
  ChartAxis y{};
  std::vector<ChartSeries> series{};
  std::vector<ChartLabel> labels{};
  std::optional<Interval> band{};  ///< the fit range along x
  bool is_editable = false;        ///< whether points can be picked and the band dragged
  bool has_points_to_pick = true;
  std::vector<ChartSpec> inset{};  ///< at most one small chart, in the plot's upper left corner
  Qt::Alignment legend_corner = Qt::AlignRight | Qt::AlignTop;

  QString message{};   ///< stands in the middle when there is nothing to show
  QString headline{};  ///< the result: "d = 1.583 ± 0.007, exact 1.75"
  QString setting{};   ///< what was measured, for a caption
  QString remark{};    ///< how to read the result
  bool is_of_one_kappa = true;

  /// Whether the plots look alike, whatever is written around them.
  bool has_plot_of(const ChartSpec& other) const {
    return x == other.x && y == other.y && series == other.series && labels == other.labels &&
           band == other.band && message == other.message &&
           std::ranges::equal(inset, other.inset, &ChartSpec::has_plot_of);
  }

  /// Its result, what was measured and how to read it, for those who cannot see it.
  QString description() const;

  /// The range of all measured points and their bars, if there are any.
  std::optional<Interval> measured_range() const;
};

/// The graph of a function over a range.
std::vector<ChartPoint> graph_of(const std::function<double(double)>& function, Interval range);

/// A point whose bar is one standard error each way.
ChartPoint estimate_point(double x, const Estimate& estimate);

}  // namespace isct
