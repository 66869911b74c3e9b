#include "core/paths/framing.h"

#include <cmath>

#include "core/paths/deep_zoom.h"
#include "core/support/numbers.h"

namespace isct {

Box PaneShape::showing(const Box& box) const {
  const double scale = std::max(box.width() / width, box.height() / height) / 2;
  const Box view =
      Box{-width * scale, -height * scale, width * scale, height * scale}.moved(box.centre());
  return view.moved({0, std::max(0.0, std::min(box.bottom, floor) - view.bottom)});
}

Box PaneShape::fitting(const Box& box, double under) const {
  // A curve that is tiny beside its distance from 0 would get a view that doubles cannot tell
  // apart.
  const double margin = std::max(0.04 * std::max(box.height(), box.width() / 2),
                                 1e-12 * std::max(1.0, std::abs(box.centre())));
  const double scale = std::max((box.width() + 2 * margin) / width,
                                (box.height() + margin) / std::max(1.0, height - under));
  const Box view =
      Box{-width * scale / 2, -under * scale, width * scale / 2, (height - under) * scale}.moved(
          {box.centre().real(), box.bottom});
  // Without an axis to stand on, the box goes in the middle.
  return std::isinf(floor) ? view.moved(box.centre() - view.centre()) : view;
}

double narrowest_view(const Box& view, const Box& whole) {
  return 1e-9 * std::max({1e-3, whole.height(), 1e-2 * std::abs(view.centre())});
}

double narrowest_refined_view(const Box& view, double time) {
  return view.width() * magnification(view, time) / (0.999 * deepest_magnification);
}

Box zoomed_view(const Box& view, Complex centre, double factor, double narrowest,
                const Box& whole) {
  const double widest = 200 * (whole.width() + whole.height());
  const double width = std::max(narrowest, std::min(view.width() / factor, widest));
  return view.scaled_about(centre, width / view.width());
}

double round_step(double least) {
  const double decade = std::pow(10, std::floor(std::log10(least)));
  for (const double factor : {1, 2, 5}) {
    if (factor * decade >= least * (1 - 1e-9)) return factor * decade;
  }
  return 10 * decade;
}

Complex rounded_to_pixel(Complex z, double unit) {
  const double step = round_step(unit / 2);
  const auto part = [=](double x) {
    return read_plain_number(text_with_digits(std::round(x / step) * step, 12)).value_or(x);
  };
  return {part(z.real()), part(z.imag())};
}

}  // namespace isct
