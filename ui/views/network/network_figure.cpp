#include <cmath>

#include "ui/figures/label_placer.h"
#include "ui/figures/labels.h"
#include "ui/figures/planes.h"
#include "ui/kinds/view.h"
#include "ui/results/curve_captions.h"
#include "ui/views/network/lattice_figure.h"
#include "ui/views/network/network.h"

namespace isct {
namespace {

/// An edge's width, in line widths. Deep in the network it is proportional to the edge's
/// probability, 2^−level, and to the picture's scale; near the root it levels off. Every level lays
/// the same ink on the same region, so a deep network gets less of it. Tuned by eye.
double edge_weight(std::size_t level, std::size_t depth, const Pane& pane) {
  const double ink =
      10 * std::min(1.0, std::pow(10.0 / static_cast<double>(depth), 1.5)) / pane.unit();
  return 1 / (0.75 + std::exp2(static_cast<double>(level)) / std::max(ink, 20.0));
}

/// Hands on one level's edges in runs. A `stride` above 1 keeps one edge in so many, evenly mixed.
void send_edges(const Network& network, std::size_t level, std::size_t stride, double width,
                const Raster::HairSink& sink) {
  const std::size_t count = std::size_t{1} << level;
  Polyline ends;
  for (std::size_t first = 0; first < count; first += stride) {
    const std::size_t vertex = Network::sampled_vertex(count + first, stride);
    ends.insert(ends.end(), {network[vertex / 2], network[vertex]});
    if (ends.size() == 1024 || first + stride >= count) {
      sink(ends, width * static_cast<double>(stride));
      ends.clear();
    }
  }
}

void paint_edges(Canvas& canvas, const Scene& scene, const Pane& pane,
                 const NetworkResult& result) {
  const Network& network = result.network;
  const QColor& colour = canvas.theme().primary();
  const auto width_at = [&](std::size_t level) {
    return scene.style.line_width * edge_weight(level, network.depth(), pane);
  };
  std::size_t first_hair = 1;
  while (first_hair <= std::min<std::size_t>(network.depth(), 10) &&
         width_at(first_hair) * canvas.ratio() >= 0.9)
    ++first_hair;

  const auto deep_edges = [&](const Raster::HairSink& sink) {
    // A vector file holds a sample of the levels whose edges are far too faint to be seen one by
    // one.
    constexpr std::size_t fullest_vector_level = 14;
    for (std::size_t level = first_hair; level <= network.depth(); ++level) {
      const std::size_t surplus =
          canvas.is_raster() ? 0 : level - std::min(level, fullest_vector_level);
      send_edges(network, level, std::size_t{1} << surplus, width_at(level), sink);
    }
  };
  if (first_hair <= network.depth()) canvas.hairs(pane, deep_edges, colour);

  // Levels of nearly one width are drawn together.
  std::vector<Polyline> edges;
  for (std::size_t level = 1, begun = 1; level < first_hair; ++level) {
    for (std::size_t vertex = std::size_t{1} << level; vertex < std::size_t{2} << level; ++vertex) {
      edges.push_back({network[vertex / 2], network[vertex]});
    }
    if (level + 1 < first_hair && width_at(level + 1) > 0.85 * width_at(begun)) continue;
    canvas.lines(pane, std::exchange(edges, {}), colour, width_at(level));
    begun = level + 1;
  }
  for (std::size_t vertex = 1; network.depth() <= 6 && vertex <= network.size(); ++vertex) {
    canvas.dot(pane, network[vertex], std::min(1.5 + scene.style.line_width, 0.13 / pane.unit()),
               colour);
  }
}

void paint_limits(Canvas& canvas, const Scene& scene, const Pane& pane,
                  const NetworkResult& result) {
  const Theme& theme = canvas.theme();
  if (scene.network.show_bounds) {
    std::vector<Polyline> bounds(2, Polyline(result.rightmost.begin(), result.rightmost.end()));
    for (Complex& z : bounds[1]) z = -std::conj(z);
    canvas.lines(pane, bounds, theme.series[2], 1.8 * scene.style.line_width);
    const Complex end = result.rightmost[result.network.depth()];
    LabelPlacer labels(canvas, pane);
    labels.avoid(bounds);
    labels.put(end, {0, -1}, {{"all +"}}, theme.series[2]);
    labels.put(-std::conj(end), {0, -1}, {{"all −"}}, theme.series[2]);
  }
  if (scene.network.show_height && std::isfinite(result.limit_height)) {
    const double height = result.limit_height;
    canvas.dashes(pane, {{pane.world.left, height}, {pane.world.right, height}}, theme.ink, 1);
    const QString value = "H∞ = " + fixed_label(height, 4);
    paint_above(canvas, pane, 0, {"– – the limit height, " + value, "– – " + value});
  }
}

void paint_walk(Canvas& canvas, const Scene& scene, const Pane& pane, const PathResult& result) {
  const std::size_t steps = std::min(scene.network.walk_length(), result.driver.size());
  const QColor& colour = canvas.theme().highlight();
  const bool is_short = steps <= 64;
  // Where the steps are short on the page, full dots would hide the line between them.
  const double radius = std::clamp(0.14 / pane.unit(), 1.6 * scene.style.line_width,
                                   2.2 + 1.6 * scene.style.line_width);
  const std::vector<Polyline> path = result.visible(0, steps, canvas.sight(pane));
  if (is_short)
    canvas.lines(pane, path, canvas.theme().paper, 3.4 * scene.style.line_width);  // a rim
  canvas.lines(pane, path, colour, (is_short ? 1.9 : 1.2) * scene.style.line_width);
  for (std::size_t n = 0; is_short && n <= steps; ++n) {
    canvas.dot(pane, result.point(n), radius, colour);
  }
}

/// At equal scale, a network in a journal's column would be little more than a centimetre tall. It
/// is stretched there, provided that the figure has axes which say so.
double stretch_in(const QRectF& area, const Scene& scene, const Ranges& ranges) {
  constexpr double widest_column = 500;
  constexpr double flattest = 2.5;
  const Style& style = scene.style;
  if (ranges.is_live || !style.crop || !style.axes || !style.axis_labels ||
      scene.network.viewport || area.width() > widest_column)
    return 1;
  return std::max(1.0, ranges.whole.width() / ranges.whole.height() / flattest);
}

}  // namespace

Ranges network_ranges(const Scene& scene, const Picture& picture) {
  Box whole;
  for (const auto& result : networks_of(picture)) whole.include(result->bounds);
  for (const PathPointer& result : picture.paths) whole.include(result->bounds());
  for (const auto& result : networks_of(picture)) {
    if (scene.network.show_height && result->limit_height < 2 * whole.top)
      whole.include(Complex(0, result->limit_height));
  }
  return {whole};
}

Panes frame_network(Canvas& canvas, const Scene& scene, const Picture& picture,
                    const Ranges& ranges) {
  const std::vector<Curve> curves = picture.curves();
  const NetworkPanes panes = scene.network.panes;
  const std::size_t steps = scene.network.walk_length();
  QString detail = "depth " + QString::number(depth_of(picture));
  if (panes != NetworkPanes::lattice) {
    detail += separator_dot + count_label(std::size_t{1} << depth_of(picture)) + " paths";
  }
  if (steps > 0) {
    detail += separator_dot + "walk " +
              walk_label(curves[0].first_tosses(std::min<std::size_t>(steps, 21)), 20);
    if (curves[0].walk.edited_steps.size() < steps && scene.style.parameters)
      detail += " (" + seed_label(scene.style, curves[0]) + ")";
  }
  QRectF area = paint_caption(canvas, scene.style,
                              panes == NetworkPanes::lattice
                                  ? Caption{{""}, detail}
                                  : curves_caption("ISCT network", curves, detail));
  if (panes == NetworkPanes::lattice) return {frame_lattice(canvas, scene, area)};

  // A network is several times as wide as it is high, so it gets the whole width.
  QRectF below = area;
  if (panes == NetworkPanes::both) {
    below.setTop(area.bottom() -
                 std::max(110.0, (curves.size() == 1 ? 0.42 : 0.3) * area.height()));
    area.setBottom(below.top());
  }
  Panes layout = plane_panes(
      canvas, scene.style, area, compared_planes(scene, curves, ranges.whole),
      {.note_rows = scene.network.show_height ? 1 : 0, .stretch = stretch_in(area, scene, ranges)});
  if (panes == NetworkPanes::both) layout.push_back(frame_lattice(canvas, scene, below));
  return layout;
}

void paint_network(Canvas& canvas, const Scene& scene, const Picture& picture,
                   const Panes& layout) {
  for (const Pane& pane : layout) {
    const PathResult& path = *picture.paths[pane.index];
    if (pane.role == Pane::Role::lattice) {
      paint_lattice(canvas, scene, pane, path.request.curve);
      continue;
    }
    paint_edges(canvas, scene, pane, *networks_of(picture)[pane.index]);
    paint_limits(canvas, scene, pane, *networks_of(picture)[pane.index]);
    paint_walk(canvas, scene, pane, path);
  }
}

}  // namespace isct
