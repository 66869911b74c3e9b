#include <cmath>
#include <numbers>

#include "core/paths/construction.h"
#include "ui/figures/frames.h"
#include "ui/figures/labels.h"
#include "ui/views/view.h"

namespace isct {
namespace {

constexpr auto raised = Run::Script::raised;
constexpr auto lowered = Run::Script::lowered;

/// Slit k and the two pieces of the real axis that are zipped together to make it share a colour.
const QColor& slit_colour(const Theme& theme, std::size_t k) { return theme.series[1 + k % 4]; }

void paint_pattern(Canvas& canvas, const Scene& scene, const Pane& before, const Pane& after,
                   const Construction& construction, const Box& whole) {
  const QColor& colour = canvas.theme().primary();
  const Box region = region_behind(after.world, whole);
  const double spacing = whole.width() > 36 ? 2 : 1;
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

void paint_slits(Canvas& canvas, const Scene& scene, const Pane& before, const Pane& after,
                 const Construction& construction) {
  const Theme& theme = canvas.theme();
  const double width = 2.5 * scene.style.line_width;
  const std::size_t count = construction.slits.size();
  for (std::size_t k = 0; k < count; ++k) {
    const auto& left = construction.left_preimages;
    const auto& right = construction.right_preimages;
    const std::array sides = {Polyline{left[k], left[k + 1]}, Polyline{right[k], right[k + 1]}};
    canvas.lines(before, sides, slit_colour(theme, k), width);
    canvas.line(after, construction.slits[k], slit_colour(theme, k), width);
  }
  if (count > 1) canvas.line(after, construction.tips, theme.ink, 0.8 * scene.style.line_width);
  for (const Complex tip : construction.tips)
    canvas.dot(after, tip, count > 16 ? 2 : 3.5, theme.ink);
  canvas.dot(before, construction.map.driver_position(), 3.5, theme.ink);
}

/// The names of Fig. 1 of the paper.
void paint_first_step(Canvas& canvas, const Pane& before, const Pane& after,
                      const Construction& construction) {
  const Theme& theme = canvas.theme();
  const TextStyle above{Qt::AlignHCenter | Qt::AlignBottom, {}, 14, true};
  const double left = construction.left_preimages[0];
  const double right = construction.right_preimages[0];
  const double middle = construction.map.driver_position();
  const Complex tip = construction.tips[1];
  if (std::abs(tip) < 24 * after.unit()) return;  // too small as yet for its labels

  // The driver's point is close to one end at large κ, so the outer labels lean outwards.
  canvas.dot(before, left, 3.5, theme.ink);
  canvas.dot(before, right, 3.5, theme.ink);
  canvas.label(before, left, {-12, -9}, {{"−x"}, {"L", raised}}, above);
  canvas.label(before, right, {14, -9}, {{"x"}, {"R", raised}}, above);
  canvas.label(before, middle, {middle > 0 ? -5.0 : 5.0, -9}, {{"x"}, {"0", raised}}, above);
  canvas.label(after, tip, {0, -10}, {{"f(x"}, {"0", raised}, {")"}}, above);

  const double angle = std::arg(tip);
  const bool leans_right = angle <= std::numbers::pi / 2;
  const double radius = 0.4 * std::abs(tip);
  Polyline arc;
  for (int i = 0; i <= 48; ++i) arc.push_back(std::polar(radius, angle * i / 48));
  canvas.line(after, arc, theme.ink, 1);
  canvas.label(after, std::polar(radius, std::min(angle / 2, 0.7)), {6, -3}, {{"απ"}},
               {.size = 14, .on_paper = true});
  canvas.label(after, 0, {leans_right ? -6 : -8 - radius / after.unit(), -9},
               {{"f(−x"}, {"L", raised}, {") = f(x"}, {"R", raised}, {")"}},
               {Qt::AlignRight | Qt::AlignBottom, {}, 13, true});
}

void paint_later_steps(Canvas& canvas, const Pane& before, const Pane& after,
                       const Construction& construction) {
  const TextStyle above{Qt::AlignHCenter | Qt::AlignBottom, {}, 14, true};
  const QString n = QString::number(construction.slits.size());
  canvas.label(before, construction.map.driver_position(), {0, -9}, {{"U"}, {n, lowered}}, above);
  canvas.label(after, construction.tips.back(), {0, -11}, {{"ξ"}, {n, lowered}}, above);
}

std::vector<Run> map_formula(const Driver& driver, double steps) {
  if (steps == 0) return {{"f(z) = z"}};
  if (steps > 1) {
    const QString n = QString::number(std::ceil(steps));
    std::vector<Run> runs = {{"f(z) = S"}, {"1", lowered}, {steps > 2 ? "∘…∘S" : "∘S"},
                             {n, lowered}, {"(z − U"},     {n, lowered}};
    runs.push_back({").  In colour the true slits; the thin line joins their tips."});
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

Box whole_construction(const Scene& scene, const Picture& picture) {
  const Construction outline(picture.paths.front()->driver, std::max(1.0, scene.construction.steps),
                             {Box{}, 1});
  Box whole = Box::around(outline.tips);
  whole.include(outline.left_preimages.front());
  whole.include(outline.right_preimages.front());
  const double margin = 1.6 + 0.03 * whole.width();
  return {std::min(whole.left, -1.0) - margin, 0, whole.right + margin, whole.top + margin};
}

Layout paint_construction(Canvas& canvas, const Scene& scene, const Picture& picture,
                          const Ranges& ranges) {
  const Box& whole = ranges.whole;
  const Driver& driver = picture.paths.front()->driver;
  const Curve& curve = picture.paths.front()->request.curve;
  const double steps = scene.construction.steps;
  const auto begun = static_cast<std::size_t>(std::ceil(steps));
  QRectF area =
      paint_caption(canvas, scene.style, "κ = " + kappa_label(curve.kappa),
                    begun == 0 ? "before the first step"
                               : count_label(begun, "step") + ": " + walk_label(curve.walk(begun)));
  if (scene.style.caption) {
    canvas.text({area.center().x(), area.bottom() - 14}, map_formula(driver, steps),
                {Qt::AlignCenter, {}, steps > 1 ? 13 : 15});
    area.setBottom(area.bottom() - 32);
  }

  const QSizeF half(area.width() / 2, area.height());
  Pane before =
      framed_pane(canvas, scene.style, {area.topLeft(), half}, "before: the half-plane of z");
  Pane after = framed_pane(canvas, scene.style, {area.topLeft() + QPointF(half.width(), 0), half},
                           "after: its image f(z)");
  before.role = Pane::Role::source;
  paint_half_plane(canvas, scene, before, whole);
  paint_half_plane(canvas, scene, after, whole);

  const Construction construction(driver, steps, canvas.sight(after));
  paint_pattern(canvas, scene, before, after, construction, whole);
  paint_slits(canvas, scene, before, after, construction);
  if (begun == 1) paint_first_step(canvas, before, after, construction);
  if (begun > 1) paint_later_steps(canvas, before, after, construction);

  const Complex z(scene.construction.point.real(), std::abs(scene.construction.point.imag()));
  const QColor& colour = canvas.theme().primary();
  const auto mark = [&](const Pane& pane, Complex point, const QString& name) {
    canvas.dot(pane, point, 6, colour);
    canvas.label(pane, point, {0, -11}, {{name}},
                 {Qt::AlignHCenter | Qt::AlignBottom, colour, 14, true});
  };
  mark(before, z, "z");
  mark(after, construction.map(z), "f(z)");
  return {after, before};
}

}  // namespace isct
