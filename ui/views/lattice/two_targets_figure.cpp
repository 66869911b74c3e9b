#include "ui/views/lattice/two_targets_figure.h"

#include "ui/figures/axes.h"
#include "ui/figures/label_placer.h"
#include "ui/figures/labels.h"

namespace isct {
namespace {

QStringList parting_note(std::size_t shared, bool has_parted) {
  if (!has_parted)
    return {"so far the curve is the same for both targets", "the same for both targets"};
  const QString steps = count_label(shared, "step");
  return {"the two curves are the same for " + steps + ", until they separate the targets (○)",
          "the same for " + steps + ", until ○", "the same until ○"};
}

}  // namespace

Complex place_of_target(const LatticeSetup& setup, double degrees) {
  return std::polar(static_cast<double>(setup.radius) + 0.5, degrees * std::numbers::pi / 180);
}

void paint_two_targets(Canvas& canvas, const Style& style, const Pane& pane,
                       const LatticeResult& result, std::size_t steps, double width) {
  if (!result.second) return;
  const auto& [shorter, shared, targets] = *result.second;
  const Theme& theme = canvas.theme();
  const double detail = (canvas.is_raster() ? 0.7 : 1.4) * canvas.sight(pane).pixel;
  const auto paint_part = [&](const IndexedPath& curve, std::size_t first, std::size_t last,
                              const QColor& colour) {
    if (first < last)
      canvas.lines(pane, curve.visible(first, last, pane.world, detail), colour, width);
    if (last == steps && last + 1 < curve.points().size())
      canvas.dot(pane, curve.points()[last], 3 + width, colour);
  };

  Polyline between;
  for (int i = 0; i <= 90; ++i)
    between.push_back(place_of_target(result.setup, std::lerp(targets[0], targets[1], i / 90.0)));
  canvas.line(pane, between, theme.faint, 3);
  LabelPlacer labels(canvas, pane);
  labels.clears_paper = true;
  for (const std::size_t i : {0U, 1U}) {
    const bool is_left = targets.at(i) > targets.at(1 - i);
    const QColor colour = theme.is_one_colour ? theme.faint : theme.series.at(is_left ? 1 : 2);
    const IndexedPath& curve = i == 0 ? result.curve : shorter;
    if (steps > shared)
      paint_part(curve, shared, std::min(steps, curve.points().size() - 1), colour);
    const Complex target = place_of_target(result.setup, targets.at(i));
    canvas.dot(pane, target, 5.5, colour);
    if (style.axis_labels)
      labels.put(target, target / std::abs(target), {{is_left ? "target 1" : "target 2"}}, colour);
  }
  paint_part(result.curve, 0, std::min(steps, shared), theme.ink);

  if (steps >= shared) {
    Polyline ring;
    for (int i = 0; i <= 32; ++i)
      ring.push_back(result.curve.points()[shared] +
                     std::polar(11 * pane.unit(), i * std::numbers::pi / 16));
    canvas.line(pane, ring, theme.ink, 2.2);
  }
  if (style.caption) paint_above(canvas, pane, 0, parting_note(shared, steps >= shared));
}

}  // namespace isct
