// Radial and dipolar Loewner evolution are chordal evolution in the half-plane with another clock.
// Two marked points, which move with the flow, turn a step of the one into a step of the other.
// marks.cpp gives the formulas.
#pragma once

#include "core/drivers/step.h"

namespace isct {

/// Where a curve is bound, which decides its Loewner equation.
enum class Geometry {
  chordal,      ///< for a point of the boundary
  radial,       ///< for a point inside
  dipolar,      ///< for an arc of the boundary
  whole_plane,  ///< from 0 to infinity; it is radial evolution turned inside out
};

/// The map z ↦ (az + b)/(cz + d) of the upper half-plane onto itself.
struct Mobius {
  double a = 1;
  double b = 0;
  double c = 0;
  double d = 1;

  Complex operator()(Complex z) const {
    const Complex below = c * z + d;
    const double size = squared_length(below) + 1e-100;  // keeps the image of the pole finite
    return {((a * z.real() + b) * below.real() + a * z.imag() * below.imag()) / size,
            (a * d - b * c) * z.imag() / size};
  }
  /// This map after another.
  Mobius after(const Mobius& first) const {
    return {a * first.a + b * first.c, a * first.b + b * first.d, c * first.a + d * first.c,
            c * first.b + d * first.d};
  }
  Mobius inverse() const { return {d, -b, -c, a}; }

  bool operator==(const Mobius&) const = default;
};

/// The map of the half-plane that moves a geometry's start from 0 to the driver's value u.
Mobius start_at(Geometry geometry, double u);

/// The marked points as seen from the driver. They start at ±i for a radial curve, which is bound
/// for i, and at ±1 for a dipolar one, which is bound for the axis beyond them.
class Marks {
 public:
  explicit Marks(Geometry geometry)
      : is_dipolar_(geometry == Geometry::dipolar), a_(is_dipolar_ ? Complex(1) : Complex(0, 1)) {}

  /// Takes a chordal step, and returns the geometry's own step for it.
  Step take_chordal(Step step);
  /// The same for a jump of the driver, which takes no time.
  double take_jump(double du);
  /// Takes a step of the geometry's own, which must be short, and returns the chordal step for it.
  Step take_own(Step step);
  static bool is_short(Step own) { return own.dt <= 0.02 && std::abs(own.du) <= 0.4; }

  /// Whether they have drifted so far to one side that the curve might soon swallow infinity.
  bool is_lopsided() const { return std::abs(tilt()) > (is_dipolar_ ? 0.5 : 1) * rate(); }
  /// The map that keeps the driver at 0, and takes fresh marks to these.
  Mobius from_fresh() const { return {2, 0, tilt(), rate()}; }

 private:
  /// |1/a − 1/b| and 1/a + 1/b.
  double rate() const;
  double tilt() const;

  bool is_dipolar_;
  Complex a_;
  double b_ = -1;  // of a dipolar curve. A radial one has the mirror image of a.
};

}  // namespace isct
