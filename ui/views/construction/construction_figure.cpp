#include <cmath>
#include <numbers>

#include "core/paths/construction.h"
#include "ui/figures/label_placer.h"
#include "ui/figures/labels.h"
#include "ui/figures/planes.h"
#include "ui/views/view.h"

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

/// Where a zoom shows the two sides of a slit, each has a pattern of its own, fine enough to see.
void paint_patterns(Canvas& canvas, const Scene& scene, const Pane& before, const Pane& after,
                    const Construction& construction, const Driver& driver) {
  const std::vector<Box> parts = preimages_of(after.world, driver, scene.construction.steps);
  for (Box region : parts) {
    const double width = parts.size() == 1 ? before.world.width() : region.width();
    region = region.grown(0.05 * width);
    if (parts.size() == 1) region.include(before.world);
    region.bottom = std::max(0.0, region.bottom);
    paint_pattern(canvas, scene, before, after, construction, region,
                  std::exp2(std::floor(std::log2(width / 5))));
    if (parts.size() == 1) continue;
    const Box mark = region.grown(5 * before.unit());
    canvas.line(before,
                {{mark.left, 0}, {mark.left, mark.top}, {mark.right, mark.top}, {mark.right, 0}},
                canvas.theme().ink, 1);
  }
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
  const Construction outline(picture.paths.front()->driver, std::max(1.0, scene.construction.steps),
                             {Box{}, 1});
  // Only the place where z starts is taken in, so that dragging it moves no frame.
  const Complex z = ConstructionSettings().point;
  const auto roomy = [](Box box, Complex point) {
    box.include(point);
    const double margin = 0.3 + 0.03 * box.width();
    return Box{box.left - margin, 0, box.right + margin, box.top + 1.5 * margin};
  };
  return {roomy(Box::around(outline.tips), outline.map(z)),
          roomy({outline.left_preimages.front(), 0, outline.right_preimages.front(), 0}, z)};
}

Layout frame_construction(Canvas& canvas, const Scene& scene, const Picture& picture,
                          const Ranges& ranges) {
  const PathResult& path = *picture.paths.front();
  const Curve& curve = path.request.curve;
  const double steps = scene.construction.steps;
  const auto begun = static_cast<std::size_t>(std::ceil(steps));
  const QString detail =
      begun == 0 ? "before the first step"
                 : count_label(begun, "step") + separator_dot + walk_label(curve.walk(begun));
  QRectF area = paint_caption(canvas, scene.style, {{"κ = " + kappa_label(curve.kappa)}, detail});
  if (scene.style.caption && scene.style.text.empty()) {
    area.setBottom(area.bottom() - 22);
    canvas.text({area.center().x(), area.bottom() + 12},
                map_formula(path.driver, steps, area.width() < 520), {Qt::AlignCenter});
  }
  const Viewport& viewport = scene.construction.viewport;
  Viewport source;
  if (viewport) {
    source = Box();
    for (const Box& part : preimages_of(*viewport, path.driver, steps)) source->include(part);
    source =
        source->grown(std::max(0.07 * source->width(), 1e-13 * (1 + std::abs(source->centre()))));
  }
  const std::vector<Plane> planes = {
      {ranges.second, source, {"before: the half-plane of z", "before"}},
      {ranges.whole, viewport, {"after: its image f(z)", "after"}}};
  Layout panes = plane_panes(canvas, scene.style, area, planes, {.has_labels_under_axis = true});
  panes[0].role = Pane::Role::source;
  return {panes[1], panes[0]};
}

void paint_construction(Canvas& canvas, const Scene& scene, const Picture& picture,
                        const Layout& layout) {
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
  const QColor& colour = canvas.theme().primary();
  canvas.dot(before, z, 5, colour);
  canvas.dot(after, image, 5, colour);
  on_before.put(z, up, {{"z"}}, colour);
  on_after.put(image, up, {{"f(z)"}}, colour);
}

}  // namespace isct
