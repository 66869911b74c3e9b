#include <cmath>
#include <numbers>

#include "core/paths/construction_frames.h"
#include "ui/figures/label_placer.h"
#include "ui/figures/labels.h"
#include "ui/figures/planes.h"
#include "ui/kinds/view.h"
#include "ui/views/construction/construction.h"

namespace isct {
namespace {

constexpr auto raised = Run::Script::raised;
constexpr auto lowered = Run::Script::lowered;

/// Slit k and the two pieces of the real axis that are zipped together to make it share a colour.
const QColor& slit_colour(const Theme& theme, std::size_t k) { return theme.series[1 + k % 4]; }

void paint_pattern(Canvas& canvas, const Scene& scene, const Pane& before, const Pane& after,
                   const Construction& construction, const Box& region, double spacing) {
  const QColor& colour = canvas.theme().primary();
  const Sight sight = canvas.sight(after);
  const Progress progress = canvas.progress().silent();
  if (scene.construction.pattern == Pattern::checkerboard) {
    const std::vector<Polyline> strips = checkerboard(region, spacing);
    canvas.fill(before, strips, with_alpha(colour, 0.17));
    canvas.fill(after, image_of_polygons(strips, construction.map, sight, progress),
                with_alpha(colour, 0.17));
    return;
  }
  const auto paint_grid = [&](const Pane& pane, const Grid& grid) {
    canvas.lines(pane, grid.horizontals, with_alpha(colour, 0.6), 0.9);
    canvas.lines(pane, grid.verticals, with_alpha(canvas.theme().faint, 0.6), 0.9);
  };
  const Grid grid = straight_grid(region, spacing / 2);
  paint_grid(before, grid);
  paint_grid(after, image_of_grid(grid, construction.map, sight, progress));
}

/// Says why the pane is blank but for two small patches.
void explain_patches(Canvas& canvas, const Pane& before) {
  const std::array<QStringList, 2> lines = {
      {{"The zoom shows both sides of a slit.", "The slit's two sides", "Two sides,"},
       {"They come from the two outlined patches.", "come from these patches.", "two patches"}}};
  const double room = before.rect.width() - 8;
  qsizetype wording = 0;
  while (wording < 2 && width_of(lines[1][wording], type::small) > room) ++wording;
  QPointF at(before.rect.center().x(), before.rect.top() + 0.3 * before.rect.height());
  for (const QStringList& line : lines) {
    canvas.text(at, fitting({line[wording]}, room, type::small),
                {Qt::AlignCenter, canvas.theme().faint, type::small});
    at.ry() += text_row;
  }
}

/// Where a zoom shows the two sides of a slit, each has a pattern of its own, fine enough to see.
void paint_patterns(Canvas& canvas, const Scene& scene, const Pane& before, const Pane& after,
                    const Construction& construction, const Driver& driver) {
  const std::vector<PatternPatch> parts =
      pattern_patches({before.world, after.world}, driver, scene.construction.steps);
  for (const auto& [region, spacing] : parts) {
    paint_pattern(canvas, scene, before, after, construction, region, spacing);
    if (parts.size() == 1) continue;
    const Box mark = region.grown(5 * before.unit());
    canvas.line(before,
                {{mark.left, 0}, {mark.left, mark.top}, {mark.right, mark.top}, {mark.right, 0}},
                canvas.theme().ink, 1);
  }
  if (parts.size() > 1 && scene.style.caption) explain_patches(canvas, before);
}

void paint_slits(Canvas& canvas, const Scene& scene, const Pane& before, const Pane& after,
                 const Construction& construction) {
  const Theme& theme = canvas.theme();
  const double width = 1.2 + 1.6 * scene.style.line_width;
  const std::size_t count = construction.slits.size();
  for (std::size_t k = 0; k < count; ++k) {
    const auto& left = construction.left_preimages;
    const auto& right = construction.right_preimages;
    const std::array sides = {Polyline{left[k], left[k + 1]}, Polyline{right[k], right[k + 1]}};
    for (const Polyline& side : sides) {
      const Box bar = Box::around(side);
      canvas.fill(before, {bar.left, -width * before.unit(), bar.right, width * before.unit()},
                  slit_colour(theme, k));
    }
    canvas.line(after, construction.slits[k], slit_colour(theme, k), width);
  }
  if (count > 1) canvas.line(after, construction.tips, theme.ink, 0.8 * scene.style.line_width);
  canvas.dot(after, construction.tips.front(), 3.5, theme.ink);
  for (std::size_t k = 0; k < count; ++k) {
    // A short slit gets a small dot, which leaves its colour in sight.
    const Complex tip = construction.tips[k + 1];
    const double length = std::abs(tip - construction.tips[k]) / after.unit();
    canvas.dot(after, tip, std::clamp(length / 8, 1.0, 3.5), theme.ink);
  }
  canvas.dot(before, construction.map.driver_position(), 3.5, theme.ink);
}

constexpr Complex up(0, 1);

/// The names of Fig. 1 of the paper, with its upper indices lowered so that none reads as a power.
void paint_first_step(Canvas& canvas, const Pane& before, const Pane& after, LabelPlacer& on_before,
                      LabelPlacer& on_after, const Construction& construction) {
  const Theme& theme = canvas.theme();
  const double left = construction.left_preimages[0];
  const double right = construction.right_preimages[0];
  const Complex tip = construction.tips[1];
  if (std::abs(tip) < 24 * after.unit()) return;  // too small as yet for its labels

  const double angle = std::arg(tip);
  const double radius = std::min(0.4 * std::abs(tip), 30 * after.unit());
  Polyline arc;
  for (int i = 0; i <= 48; ++i) arc.push_back(std::polar(radius, angle * i / 48));
  canvas.line(after, arc, theme.ink, 1);
  on_after.avoid(arc);
  on_after.put(tip, tip, indexed("f(x", "0", ")"));
  on_after.put(arc[24], arc[24], {{"απ"}});
  on_after.put(0, -up, {{"f(−x"}, {"L", lowered}, {") = f(x"}, {"R", lowered}, {")"}});

  canvas.dot(before, left, 3.5, theme.ink);
  canvas.dot(before, right, 3.5, theme.ink);
  on_before.put(left, -up, indexed("−x", "L"));
  on_before.put(right, -up, indexed("x", "R"));
  on_before.put(construction.map.driver_position(), up, indexed("x", "0"));
}

/// Marks a point with a dot and its name. If it is outside the pane, an arrowhead at the pane's
/// edge points towards it.
void paint_point(Canvas& canvas, const Pane& pane, LabelPlacer& labels, Complex z,
                 const QString& name) {
  const QColor& colour = canvas.theme().primary();
  if (pane.world.squared_distance(z) == 0) {
    canvas.dot(pane, z, 5, colour);
    return labels.put(z, up, {{name}}, colour);
  }
  const double unit = pane.unit();
  const Box inside = pane.world.grown(-std::min(9 * unit, pane.world.height() / 3));
  const Complex place(std::max(inside.left, std::min(z.real(), inside.right)),
                      std::max(inside.bottom, std::min(z.imag(), inside.top)));
  const Complex way = std::polar(unit, std::arg(z - place));
  const Polyline arrowhead = {place + 7.0 * way, place + Complex(-5, 5) * way, place - 2.0 * way,
                              place + Complex(-5, -5) * way};
  canvas.fill(pane, {&arrowhead, 1}, colour);
  labels.put(place, -way, {{name}}, colour, 9);
}

std::vector<Run> map_formula(const Driver& driver, double steps, bool is_brief) {
  if (steps == 0) return {{"f(z) = z"}};
  if (steps > 1) {
    const QString n = QString::number(std::ceil(steps));
    std::vector<Run> runs = {{"f(z) = S"}, {"1", lowered}, {steps > 2 ? "∘…∘S" : "∘S"},
                             {n, lowered}, {"(z − U"},     {n, lowered}};
    runs.push_back({is_brief ? ")" : ").  The thin line joins the tips of the true slits."});
    return runs;
  }
  const SlitMap map(part_of(driver.step(0), steps));
  return {{"f(z) = (z + " + fixed_label(map.q, 3) + ")"},
          {"1−α", raised},
          {"(z − " + fixed_label(map.p, 3) + ")"},
          {"α", raised},
          {",\u00A0\u00A0 α = " + fixed_label(map.alpha, 4)}};
}

}  // namespace

Ranges construction_ranges(const Scene& scene, const Picture& picture) {
  const auto [before, after] =
      construction_frames(picture.paths.front()->driver, scene.construction.steps);
  return {after, before};
}

Panes frame_construction(Canvas& canvas, const Scene& scene, const Picture& picture,
                         const Ranges& ranges) {
  const PathResult& path = *picture.paths.front();
  const Curve& curve = path.request.curve;
  const double steps = scene.construction.steps;
  const auto begun = static_cast<std::size_t>(std::ceil(steps));
  const QString detail = begun == 0 ? "before the first step"
                                    : count_label(begun, "step") + separator_dot +
                                          walk_label(curve.first_tosses(begun));
  const QString kappa = "κ = " + kappa_label(curve.kappa);
  QRectF area =
      paint_caption(canvas, scene.style, {{"ISCT construction, " + kappa, kappa}, detail});
  if (scene.style.caption && scene.style.text.empty()) {
    area.setBottom(area.bottom() - 22);
    canvas.text({area.center().x(), area.bottom() + 12},
                map_formula(path.driver, steps, area.width() < 520), {Qt::AlignCenter});
  }
  const Viewport& viewport = scene.construction.viewport;
  const Viewport source =
      viewport ? Viewport(view_before(*viewport, path.driver, steps)) : viewport;
  const std::vector<Plane> planes = {
      {ranges.second, source, {"before: the half-plane of z", "before"}},
      {ranges.whole, viewport, {"after: its image f(z)", "after"}}};
  const double aspect =
      ranges.is_live ? typical_aspect(path.driver) : ranges.whole.width() / ranges.whole.height();
  // The "before" pane shows a long piece of the real axis, so a close call goes to wide panes.
  constexpr double preference_for_rows = 1.25;
  Panes panes =
      plane_panes(canvas, scene.style, area, planes,
                  {.has_labels_under_axis = true, .aspect = preference_for_rows * aspect});
  panes[0].role = Pane::Role::source;
  return {panes[1], panes[0]};
}

void paint_construction(Canvas& canvas, const Scene& scene, const Picture& picture,
                        const Panes& layout) {
  const Pane& after = layout[0];
  const Pane& before = layout[1];
  const Construction construction(picture.paths.front()->driver, scene.construction.steps,
                                  canvas.sight(after));
  paint_patterns(canvas, scene, before, after, construction, picture.paths.front()->driver);
  paint_slits(canvas, scene, before, after, construction);

  const Complex z(scene.construction.point.real(), std::abs(scene.construction.point.imag()));
  const Complex image = construction.map(z);
  LabelPlacer on_before(canvas, before);
  LabelPlacer on_after(canvas, after);
  on_before.avoid(std::array{Polyline{z}, Polyline{before.world.left, before.world.right}});
  on_after.avoid(std::array{Polyline{image}, construction.tips});
  on_after.avoid(construction.slits);
  on_after.avoid(Polyline{after.world.left, after.world.right});
  const QString n = QString::number(construction.slits.size());
  if (construction.slits.size() == 1)
    paint_first_step(canvas, before, after, on_before, on_after, construction);
  if (construction.slits.size() > 1) {
    on_before.put(construction.map.driver_position(), -up, indexed("U", n));
    on_after.put(construction.tips.back(), up, indexed("ξ", n));
  }
  paint_point(canvas, before, on_before, z, "z");
  paint_point(canvas, after, on_after, image, "f(z)");
}

}  // namespace isct
