#include "ui/figures/pane.h"

namespace isct {

void Pane::show(const Box& box) {
  const double scale = std::max(box.width() / rect.width(), box.height() / rect.height()) / 2;
  world = Box{-rect.width() * scale, -rect.height() * scale, rect.width() * scale,
              rect.height() * scale}
              .moved(box.centre());
  world = world.moved({0, std::max(0.0, std::min(box.bottom, domain.bottom) - world.bottom)});
}

void Pane::fit(const Box& box, double under) {
  // A curve that is tiny beside its distance from 0 would get a view that doubles cannot tell
  // apart.
  const double margin = std::max(0.04 * std::max(box.height(), box.width() / 2),
                                 1e-12 * std::max(1.0, std::abs(box.centre())));
  const double scale = std::max((box.width() + 2 * margin) / rect.width(),
                                (box.height() + margin) / std::max(1.0, rect.height() - under));
  world = Box{-rect.width() * scale / 2, -under * scale, rect.width() * scale / 2,
              (rect.height() - under) * scale}
              .moved({box.centre().real(), box.bottom});
  // Without an axis to stand on, the box goes in the middle.
  if (std::isinf(domain.bottom)) world = world.moved(box.centre() - world.centre());
}

}  // namespace isct
