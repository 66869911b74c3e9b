#pragma once

#include <algorithm>
#include <complex>
#include <limits>
#include <span>

#include "core/support/buffer.h"

namespace isct {

using Complex = std::complex<double>;
using Points = Buffer<Complex>;

/// An axis-parallel rectangle of the plane. The default one is empty.
struct Box {
  double left = std::numeric_limits<double>::infinity();
  double bottom = std::numeric_limits<double>::infinity();
  double right = -std::numeric_limits<double>::infinity();
  double top = -std::numeric_limits<double>::infinity();

  static Box around(std::span<const Complex> points) {
    Box box;
    for (const Complex z : points) box.include(z);
    return box;
  }

  bool empty() const { return left > right; }
  double width() const { return right - left; }
  double height() const { return top - bottom; }
  Complex centre() const { return {(left + right) / 2, (bottom + top) / 2}; }

  void include(Complex z) { include(Box{z.real(), z.imag(), z.real(), z.imag()}); }
  void include(const Box& other) {
    left = std::min(left, other.left);
    bottom = std::min(bottom, other.bottom);
    right = std::max(right, other.right);
    top = std::max(top, other.top);
  }

  bool meets(const Box& other) const {
    return left <= other.right && other.left <= right && bottom <= other.top && other.bottom <= top;
  }

  /// The square of the distance from z to the box, which is zero inside it.
  double squared_distance(Complex z) const {
    const double dx = std::max({left - z.real(), z.real() - right, 0.0});
    const double dy = std::max({bottom - z.imag(), z.imag() - top, 0.0});
    return dx * dx + dy * dy;
  }

  Box grown(double margin) const {
    return {left - margin, bottom - margin, right + margin, top + margin};
  }
  Box moved(Complex by) const {
    return {left + by.real(), bottom + by.imag(), right + by.real(), top + by.imag()};
  }

  Box scaled_about(Complex fixed, double factor) const {
    const Box from = moved(-fixed);
    return Box{from.left * factor, from.bottom * factor, from.right * factor, from.top * factor}
        .moved(fixed);
  }

  bool operator==(const Box&) const = default;
};

/// |z|². `std::norm` goes through a slow `hypot` in libstdc++.
inline double squared_length(Complex z) { return z.real() * z.real() + z.imag() * z.imag(); }

}  // namespace isct
