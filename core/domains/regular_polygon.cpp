// The Schwarz-Christoffel map of a regular polygon with n corners is ∫(1 − wⁿ)^(−2/n) dw, which is
// the incomplete beta function B(wⁿ; 1/n, 1 − 2/n)/n.
#include <array>
#include <numbers>
#include <utility>

#include "core/domains/cornered_shape.h"

namespace isct {
namespace {

/// The continued fraction F with B(x; a, b) = xᵃ(1 − x)ᵇ F/a (DLMF 8.17.22). For |x| ≤ 1 and Re x ≤
/// ½, each term gains a factor of at least 3.7.
class BetaFraction {
 public:
  BetaFraction(double a, double b) {
    for (std::size_t k = 1; k <= terms_.size(); ++k) {
      const double m = std::floor(static_cast<double>(k) / 2);
      terms_[k - 1] = k % 2 == 0 ? m * (b - m) / ((a + 2 * m - 1) * (a + 2 * m))
                                 : -(a + m) * (a + b + m) / ((a + 2 * m) * (a + 2 * m + 1));
    }
  }

  Complex operator()(Complex x) const {
    Complex above = 1;
    Complex below = 1;
    for (std::size_t k = terms_.size(); k-- > 0;)
      above = std::exchange(below, below + terms_[k] * x * above);
    return above * std::conj(below) / squared_length(below);
  }

 private:
  std::array<double, 24> terms_{};
};

std::vector<Complex> corners_on_unit_base(int count) {
  if (count == 3) return {-1, 1, {0, std::numbers::sqrt3}};
  return {-1, 1, {1, 2}, {-1, 2}};
}

class RegularPolygon final : public CorneredShape {
 public:
  explicit RegularPolygon(int count)
      : CorneredShape(corners_on_unit_base(count)),
        count_(count),
        a_(1.0 / count),
        b_(1 - 2 * a_),
        near_centre_(a_, b_),
        near_corner_(b_, a_),
        to_corner_(a_ * std::tgamma(a_) * std::tgamma(b_) / std::tgamma(a_ + b_)),
        centre_(0, 1 / std::tan(std::numbers::pi * a_)),
        turn_(std::polar(1.0, -std::numbers::pi * a_)) {}

  /// The point 1 goes to the middle of the base.
  void from_disc(std::span<Complex> points) const override {
    const Complex scale = (1.0 - centre_) / to_corner_;
    for (Complex& w : points) w = centre_ + scale * integral(w * turn_);
  }

 private:
  Complex integral(Complex w) const {
    const Complex x = w * w * (count_ == 3 ? w : w * w);
    const Complex rest = 1.0 - x;
    const Complex power = std::polar(std::pow(squared_length(rest), b_ / 2), b_ * std::arg(rest));
    if (x.real() <= 0.5) return w * power * near_centre_(x);
    const auto nearness = [&](Complex corner) {
      return (w * std::conj(corner - centre_) * (1.0 - centre_)).real();
    };
    const Complex corner =
        (std::ranges::max(ring().corners(), {}, nearness) - centre_) / (1.0 - centre_);
    return corner * to_corner_ - w * power * near_corner_(rest) * (a_ / b_);
  }

  int count_;
  double a_;
  double b_;
  BetaFraction near_centre_;
  BetaFraction near_corner_;
  double to_corner_;  // the integral up to 1
  Complex centre_;
  Complex turn_;
};

}  // namespace

ShapePointer square_shape() { return std::make_shared<RegularPolygon>(4); }
ShapePointer triangle_shape() { return std::make_shared<RegularPolygon>(3); }

}  // namespace isct
