#include "ui/figures/colour_bar.h"

namespace isct {
namespace {

constexpr double colour_bar_gap = 8;
constexpr double colour_bar_width = 7;
constexpr double colour_bar_labels = 42;

}  // namespace

double ColourBar::room() const {
  return colours.empty() ? 0 : colour_bar_gap + colour_bar_width + colour_bar_labels + text_row;
}

void ColourBar::paint(Canvas& canvas, const QRectF& pane) const {
  if (colours.empty()) return;
  const QRectF bar(pane.right() + colour_bar_gap, pane.top(), colour_bar_width, pane.height());
  // Each colour runs to the bar's end, so that no seam shows between two.
  for (std::size_t i = 0; i < colours.size(); i += 1 + colours.size() / 128) {
    const double share = static_cast<double>(i) / static_cast<double>(colours.size());
    canvas.painter().fillRect(bar.adjusted(0, 0, 0, -share * bar.height()), colours[i]);
  }
  const auto place = [&](double value) {
    return bar.bottom() - bar.height() * ((value - range.low) / (range.high - range.low));
  };
  double right = bar.right();
  for (const Tick& tick : spaced(ticks.marks, place, false)) {
    const QPointF foot(bar.right(), place(tick.value));
    canvas.rule(foot, foot + QPointF(3, 0), canvas.theme().faint);
    if (!canvas.is_free({foot + QPointF(5, -6), QSizeF(width_of(tick.label, type::small), 12)}))
      continue;
    right = std::max(right, canvas
                                .text(foot + QPointF(5, 0), tick.label,
                                      {.colour = canvas.theme().faint, .size = type::small})
                                .right());
  }
  canvas.text({right + 2 + text_row / 2, bar.center().y()}, name, {.is_upright = true});
}

}  // namespace isct
