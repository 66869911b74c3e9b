// The Gaussian free field on a square grid, with the boundary values that make its lines SLE.
// docs/mathematics.md gives the formulas.
#pragma once

#include <cstdint>
#include <memory>

#include <numbers>
#include "core/fields/field.h"
#include "core/paths/thinning.h"

namespace isct {

/// The κ of the free field's level line. Below that it has flow lines.
inline constexpr double level_line_kappa = 4;

/// The κ of the lines that stand for a given κ. Above 4 it is 16/κ: there the flow lines at ±90°
/// bound a counterflow line, which is a curve of SLE(κ) type (Miller and Sheffield 2016).
constexpr double kappa_of_lines(double kappa) {
  return kappa > level_line_kappa ? 16 / kappa : kappa;
}

inline constexpr const char* counterflow_notice =
    "above kappa = 4 these are the field and the flow lines of 16/kappa; those at ±90° bound a "
    "counterflow line, which is not computed";

/// The random part of the field, which is 0 on the boundary and has the covariance −ln(distance).
/// It has `side` by `side` values, the boundary included, and does not depend on κ.
Field free_field_noise(std::size_t side, std::uint64_t seed, std::uint64_t sample = 0);

/// The harmonic part of the field for every κ.
class FreeFieldBoundary {
 public:
  explicit FreeFieldBoundary(std::size_t side);

  /// Adds the harmonic function to the noise. Along the bottom edge it is −π/√κ on the left half
  /// and π/√κ on the right.
  Field added_to(Field noise, double kappa) const;

 private:
  Field step_;   // harmonic, and −1 or 1 on the left or right half of the boundary
  Field angle_;  // by which a point is to the right of straight up, seen from the lines' start
};

/// The line of a field that `added_to` has given for this κ ≤ 4. It starts in the middle of the
/// bottom edge, and follows the direction π/2 + h/χ + angle, where χ = 2/√κ − √κ/2 (Miller and
/// Sheffield 2016). At κ = 4 that is the line on which the field is 0, whatever the angle. The line
/// ends at another edge, or at the distance `reach` from its start.
Polyline free_field_line(const Field& field, double kappa, double angle, double reach = HUGE_VAL);

/// The angles of a fan of flow lines, from right to left. An odd number has 0 in the middle.
std::vector<double> fan_angles(std::size_t count);

/// The angles of the lines for any κ. At κ = 4 there is one line. Above that the fan also has the
/// two that bound the counterflow line.
std::vector<double> angles_of_lines(double kappa, std::size_t count);
inline constexpr double bounding_angle = std::numbers::pi / 2;

}  // namespace isct
