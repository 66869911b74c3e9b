#include "ui/views/field/field_lines.h"

#include <numbers>

#include "core/domains/ring.h"
#include "ui/figures/coloured_runs.h"

namespace isct {
namespace {

class LinePainter {
 public:
  LinePainter(Canvas& canvas, const Scene& scene, const Pane& pane, const FieldResult& result)
      : canvas_(canvas),
        pane_(pane),
        result_(result),
        cursor_(scene.field.cursor),
        width_(scene.style.line_width),
        window_(result.to_cells(pane.world)) {}

  void paint_chosen(const ChosenLine& line) const {
    const QColor& ink = canvas_.theme().ink;
    draw(
        1, [&](std::size_t) { return std::span(line.points); }, {&ink, 1}, bold_width());
    if (cursor_ < 1 || line.driver) {
      const std::size_t marked = cursor_ < 1 ? points_at(cursor_, line.points.size()) - 1 : 0;
      canvas_.dot(pane_, result_.to_picture(line.points[marked]), 4, canvas_.theme().highlight());
    }
  }

  /// The lines nearer the middle lie on top.
  void paint_fan() const {
    const Lines& fan = result_.lines->all;
    const std::vector<double>& angles = result_.lines->angles;
    const auto number = [&](std::size_t i) { return i % 2 == 0 ? i / 2 : fan.size() - 1 - i / 2; };
    std::vector<QColor> colours;
    for (std::size_t i = 0; i < fan.size(); ++i) {
      const double share = (1 + angles[number(i)] / fan_angles(2).back()) / 2;
      colours.push_back(result_.has_fan() ? canvas_.theme().at_angle(share) : canvas_.theme().ink);
    }
    const double width = fan.size() > 60 || result_.has_counterflow()
                             ? 0.75 * width_
                             : std::max(width_, 0.8 * bold_width());
    draw(
        fan.size(), [&](std::size_t i) { return fan[number(i)]; }, colours, width);
  }

  /// The two lines that bound the counterflow line, over the region that it stays in.
  void paint_light_cone() const {
    const std::vector<double>& angles = result_.lines->angles;
    const auto line_at = [&](std::size_t side) {
      const double angle = side == 0 ? -bounding_angle : bounding_angle;
      return result_.lines->all[std::ranges::find(angles, angle) - angles.begin()];
    };
    const Field& values = result_.frame->values;
    const auto right = static_cast<double>(values.width - 1);
    const auto top = static_cast<double>(values.height - 1);
    Polyline cone(line_at(0).begin(), line_at(0).end());
    const Ring edge({0, right, {right, top}, {0, top}});
    if (edge.place_nearest(cone.back()) < edge.place_nearest(line_at(1).back()))
      std::ranges::copy(edge.between(cone.back(), line_at(1).back()), std::back_inserter(cone));
    cone.insert(cone.end(), line_at(1).rbegin(), line_at(1).rend());
    const QColor& ink = canvas_.theme().ink;
    if (cursor_ == 1) canvas_.fill(pane_, {&cone, 1}, with_alpha(ink, 0.1));
    paint_fan();
    draw(2, line_at, {&ink, 1}, 1.4 * bold_width());
  }

  /// Lines that are too short to be measured are faint. Where lines are so crowded that they would
  /// hide the field, only the longest are drawn.
  void paint_level_lines() const {
    const ShownLines& lines = *result_.lines;
    const Theme& theme = canvas_.theme();
    const double spacing = line_spacing(pane_, result_);
    const double width = width_ * std::clamp(spacing / 5, 0.45, 0.9);
    const double least_points =
        spacing < crowded_spacing ? 5000 / (spacing * spacing) : 20 / spacing;
    const auto if_short = [&](std::size_t i) {
      const std::span line = lines.all[i];
      const auto points = static_cast<double>(line.size());
      const bool shows = line.size() < least_measured_points && points >= least_points &&
                         window_.squared_distance(line.front()) <= 2 * points * points;
      return shows ? line : line.first(0);
    };
    const auto if_long = [&](std::size_t i) {
      const std::span line = lines.all[lines.long_lines[i]];
      return static_cast<double>(line.size()) >= least_points ? line : line.first(0);
    };
    const QColor faint = with_alpha(theme.ink, 0.35);
    draw(lines.all.size(), if_short, {&faint, 1}, 0.8 * width);
    draw(lines.long_lines.size(), if_long, {&theme.ink, 1}, width);
  }

  /// Each filled cell gets a small diamond, if there is room to tell them apart.
  void paint_filled_cells() const {
    constexpr std::size_t most_marked = 5000;
    const ShownFrame& frame = *result_.frame;
    Polyline visible;
    for (const std::size_t cell : frame.filled) {
      const std::size_t row = cell / frame.values.width;
      const Complex z(static_cast<double>(cell % frame.values.width), static_cast<double>(row));
      if (window_.squared_distance(z) == 0) visible.push_back(result_.to_picture(z));
    }
    if (visible.size() > most_marked) return;
    const double half = std::max(0.3, 0.6 * pane_.unit());
    std::vector<Polyline> marks;
    for (const Complex z : visible)
      marks.push_back({z - half, z - Complex(0, half), z + half, z + Complex(0, half)});
    canvas_.fill(pane_, marks, canvas_.theme().series[3]);
  }

  /// Each has the half-circle at which it stops.
  void paint_edge_lines() const {
    std::vector<Polyline> lines;
    for (const EdgeLine& line : result_.lines->from_edges) {
      lines.push_back(line.in_frame());
      Polyline arc;
      for (int degrees = 0; degrees <= 180; degrees += 2) {
        arc.push_back(result_.to_picture(line.plane.to_frame(
            std::polar(std::abs(line.points.back()), degrees * std::numbers::pi / 180))));
      }
      canvas_.line(pane_, arc, with_alpha(canvas_.theme().paper, 0.85), 2.2 * width_);
      canvas_.dashes(pane_, arc, edge_line_colour(canvas_.theme()), width_);
    }
    const auto line_at = [&](std::size_t i) { return std::span(lines[i]); };
    draw(lines.size(), line_at, {&edge_line_colour(canvas_.theme()), 1}, bold_width());
    for (const Polyline& line : lines)
      canvas_.dot(pane_, result_.to_picture(line.front()), 3.5, edge_line_colour(canvas_.theme()));
  }

 private:
  double bold_width() const { return width_ * std::clamp(0.4 / pane_.unit(), 1.1, 2.0); }

  /// Draws the lines `line_at(i)`, each in the colour i, or all in the only colour.
  template <class LineAt>
  void draw(std::size_t count, const LineAt& line_at, std::span<const QColor> colours,
            double width) const {
    constexpr std::size_t most_vector_points = 150'000;
    std::vector<Stroke> strokes;
    for (double detail = 0.7 * canvas_.sight(pane_).pixel;; detail *= 1.4) {
      const std::size_t runs = colours.size() > 1 ? count : std::min<std::size_t>(count, 64);
      const auto thin = [&](std::size_t run) {
        std::vector<Polyline> pieces;
        for (std::size_t i = run; i < count; i += runs) add_visible(pieces, line_at(i), detail);
        return pieces;
      };
      strokes = coloured_runs(runs, thin, canvas_.progress().silent());
      if (canvas_.is_raster() || points_in(strokes) <= most_vector_points) break;
    }
    for (Stroke& stroke : strokes) stroke.colour %= colours.size();
    canvas_.strokes(pane_, strokes, colours, width);
  }

  void add_visible(std::vector<Polyline>& pieces, std::span<const Complex> line,
                   double detail) const {
    if (line.empty()) return;
    for (Polyline& piece : thinned(line.first(points_at(cursor_, line.size())), window_, detail)) {
      if (piece.size() == 2 && line.size() > 2 &&
          squared_length(piece[1] - piece[0]) < detail * detail)
        continue;
      for (Complex& z : piece) z = result_.to_picture(z);
      pieces.push_back(std::move(piece));
    }
  }

  Canvas& canvas_;
  const Pane& pane_;
  const FieldResult& result_;
  double cursor_;
  double width_;
  Box window_;  // in cells
};

}  // namespace

double line_spacing(const Pane& pane, const FieldResult& result) {
  return static_cast<double>(result.frame->values.values.size()) /
         static_cast<double>(result.lines->all.points.size() + 1) / pane.unit();
}

void paint_lines(Canvas& canvas, const Scene& scene, const Pane& pane, const FieldResult& result) {
  const LinePainter painter(canvas, scene, pane, result);
  if (result.chosen) return painter.paint_chosen(*result.chosen);
  if (result.has_counterflow()) return painter.paint_light_cone();
  if (result.is_free_field()) return painter.paint_fan();
  painter.paint_filled_cells();
  painter.paint_level_lines();
  painter.paint_edge_lines();
}

}  // namespace isct
