#pragma once

#include <array>
#include <cstddef>
#include <span>

#include "core/support/geometry.h"

namespace isct {

/// A few points of the upper half-plane that go through the same maps together, as vectors.
struct Batch {
  static constexpr std::size_t capacity = 32;
  /// `size` is always a multiple of this, the widest vector in use.
  static constexpr std::size_t group = 8;

  Batch() = default;

  /// Takes 1 to `capacity` points. Copies of the last one fill up its group.
  explicit Batch(std::span<const Complex> points) : size(whole_groups(points.size())) {
    for (std::size_t i = 0; i < size; ++i) set(i, points[std::min(i, points.size() - 1)]);
  }

  static constexpr std::size_t whole_groups(std::size_t count) {
    return (count + group - 1) / group * group;
  }

  Complex operator[](std::size_t i) const { return {x[i], y[i]}; }
  void set(std::size_t i, Complex z) {
    x[i] = z.real();
    y[i] = z.imag();
  }
  void copy_to(std::span<Complex> points) const {
    for (std::size_t i = 0; i < points.size(); ++i) points[i] = (*this)[i];
  }

  alignas(64) std::array<double, capacity> x{};
  alignas(64) std::array<double, capacity> y{};
  std::size_t size = 0;
};

/// A set of a batch's groups of points. Bit i stands for the points from i·`Batch::group` on.
using Groups = unsigned;
inline Groups groups_of(const Batch& batch) { return (1U << batch.size / Batch::group) - 1; }

}  // namespace isct
