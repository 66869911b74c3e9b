#include "ui/views/path/pen.h"

#include "core/curves/crossings.h"
#include "ui/kinds/source.h"
#include "ui/views/path/path.h"

namespace isct {
namespace {

/// In page units.
constexpr double side_length = 3;

bool meets_drawing(const Polyline& drawn, Complex next) {
  // A little further than the side goes, so that it does not even touch.
  const Complex from = drawn.back();
  const Complex beyond = from + 1.5 * (next - from);
  for (std::size_t n = 1; n + 1 < drawn.size(); ++n) {
    const Complex spare = 1e-3 * (drawn[n] - drawn[n - 1]);
    if (segments_cross(drawn[n - 1] - spare, drawn[n] + spare, from, beyond)) return true;
  }
  // Nor may it run back along itself.
  return beyond.imag() <= 0 ||
         (drawn.size() > 1 && std::abs(std::arg((next - from) / (drawn.end()[-2] - from))) < 0.1);
}

}  // namespace

bool Pen::starts_at(const Curve& curve, const Pane& pane, Complex z) {
  return curve.strokes.empty() || std::abs(z - curve.strokes.back().back()) < 18 * pane.unit();
}

void Pen::operator()(Complex z) {
  const std::vector<Polyline>& strokes = document_.scene().curve.strokes;
  Polyline drawn;
  for (const Polyline& stroke : strokes) drawn.insert(drawn.end(), stroke.begin(), stroke.end());
  const auto before = std::ssize(drawn);
  if (!press_) press_ = z;
  // A press beside the tip must not pull the curve towards it, and so into the stroke's own way.
  if (!has_begun_ && !drawn.empty() &&
      std::abs(z - drawn.back()) <= std::abs(*press_ - drawn.back()) + side_length * pane_.unit())
    return;
  if (drawn.empty()) drawn = {press_->real()};
  for (const double side = side_length * pane_.unit(); std::abs(z - drawn.back()) >= side;) {
    const Complex next = drawn.back() + std::polar(side, std::arg(z - drawn.back()));
    if (meets_drawing(drawn, next)) break;
    drawn.push_back(next);
  }
  if (std::ssize(drawn) == before || drawn.size() < 2) return;
  document_.edit("stroke", [&](Scene& scene) {
    if (!std::exchange(has_begun_, true) || scene.curve.strokes.empty())
      scene.curve.strokes.emplace_back();
    Polyline& stroke = scene.curve.strokes.back();
    stroke.insert(stroke.end(), drawn.begin() + before, drawn.end());
    // The paper must not slide under the pen.
    Box board = drawing_board;
    board.include(Box::around(drawn));
    if (board != drawing_board) scene.path.viewport = pane_.world;
    scene.path.cursor = 1;
  });
}

}  // namespace isct
