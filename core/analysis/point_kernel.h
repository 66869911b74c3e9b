#pragma once
// Internal. It is installed only because released programs may include it.

#include <array>
#include <cstdint>

namespace isct {

/// Samples of `sample_point_flow`, side by side. Single precision is far finer than the time step.
struct PointLanes {
  static constexpr std::size_t size = 64;

  std::array<float, size> y{};
  std::array<float, size> fall{};         ///< of log r
  std::array<float, size> first_share{};  ///< of its usual noise that the stride's first step has
  /// A random byte for each step of a stride, the lowest first.
  std::array<std::array<std::uint32_t, size>, 7> noise{};
};

/// One stride of 28 steps, each of this duration. Every instruction set gives the same bits.
void advance_points(PointLanes& points, double kappa, double duration);

}  // namespace isct
