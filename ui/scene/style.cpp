#include "ui/scene/style.h"

#include <algorithm>

#include "core/support/error.h"
#include "core/support/limits.h"
#include "core/support/numbers.h"

namespace isct {

QSizeF Style::inches() const {
  if (!printed) return QSizeF(size) / dpi;
  const double per_inch = printed->in_inches ? 1 : 2.54;
  const double width = printed->width / per_inch;
  // A cropped figure may be as tall as half a printed page.
  const double room =
      crop ? std::clamp(4.7, 0.8 * width, 1.4 * width) : std::clamp(3.4, 2 * width / 3, width);
  return {width, printed->height ? *printed->height / per_inch : room};
}

void check_pixels(const Style& style) {
  const QSize size = style.pixels();
  const auto [least, most] = std::minmax({size.width(), size.height()});
  if (least >= fewest_pixels && most <= limits::image_side) return;
  throw InputError("dpi " + exact_text(style.dpi) + " makes the figure " +
                   std::to_string(size.width()) + 'x' + std::to_string(size.height()) +
                   " pixels; a side may have 16 to " + grouped_text(limits::image_side));
}

}  // namespace isct
