#pragma once

#include <bit>
#include <cstddef>

#include "core/drivers/step.h"
#include "core/drivers/walk.h"
#include "core/support/progress.h"

namespace isct {

/// The network N_n^κ (Sato and Katori 2010, Sec. III): the tips of all walks of up to n steps, each
/// joined to the tip of the same walk less its last step.
///
/// A vertex's number is a 1 followed by its walk's bits. So the root is 1, the vertices of level k
/// are 2^k … 2^(k+1) − 1, and the parent of v is v/2.
class Network {
 public:
  /// The network of the walks whose step to the right is `right`: {1, √κ} in the paper.
  Network(Step right, std::size_t depth, const Progress& progress = {});

  static std::size_t vertex(std::uint64_t word, std::size_t steps) {
    return (std::size_t{1} << steps) | word;
  }
  static std::size_t level(std::size_t vertex) { return std::bit_width(vertex) - 1; }
  static Walk walk_to(std::size_t vertex) { return Walk::from_word(vertex, level(vertex)); }

  /// One of the `stride` vertices from `first` on. Taking one from each such run of a level gives
  /// an evenly mixed sample of it.
  static std::size_t sampled_vertex(std::size_t first, std::size_t stride) {
    const std::uint64_t place = first - std::bit_floor(first);
    return first + static_cast<std::size_t>(place * 0x9E3779B97F4A7C15 >> 40) % stride;
  }

  std::size_t depth() const { return level(size()); }

  /// The number of vertices, 2^(depth+1) − 1, which is also the last one's number.
  std::size_t size() const { return tips_.size() - 1; }

  Complex operator[](std::size_t vertex) const { return tips_[vertex]; }

  Box bounds() const { return Box::around(tips_); }

  std::size_t nearest_vertex(Complex z) const;

 private:
  Points tips_;
};

/// H∞, the height that the unscaled path of the walk + + + … tends to. Infinite at κ = 0.
double limit_height(double kappa);

}  // namespace isct
