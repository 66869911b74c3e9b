// Which part of the plane a pane shows, and how a zoom changes it.
#pragma once

#include "core/support/geometry.h"

namespace isct {

/// The size of a pane on its page, and the height in the plane under which it needs no room. That
/// is 0 for the half-plane, and −∞ for a domain.
struct PaneShape {
  double width;
  double height;
  double floor = 0;

  /// All of `box` with equal scale on both axes, about its centre, but with no spare room under the
  /// floor.
  Box showing(const Box& box) const;
  /// All of `box` with a margin, and its lower edge `under` page units above the bottom.
  Box fitting(const Box& box, double under) const;
};

/// The least width to which a view of a picture with the frame `whole` can be zoomed.
double narrowest_view(const Box& view, const Box& whole);
/// The same for a Brownian path that lasts for `time`, and is refined as the view narrows.
double narrowest_refined_view(const Box& view, double time);

/// A view, magnified about a point as far as the least width and the picture's frame allow.
Box zoomed_view(const Box& view, Complex centre, double factor, double narrowest, const Box& whole);

/// The smallest of 1, 2 or 5 times a power of ten that is at least `least`.
double round_step(double least);

/// A point with no more digits than a picture shows, where `unit` is the length of a pixel.
Complex rounded_to_pixel(Complex z, double unit);

}  // namespace isct
