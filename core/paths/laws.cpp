#include "core/paths/laws.h"

#include <boost/math/special_functions/beta.hpp>
#include <numbers>

namespace isct {

double exact_dimension(double kappa) { return std::min(1 + kappa / 8, 2.0); }

double exact_outer_dimension(double kappa) {
  return exact_dimension(kappa > 4 ? 16 / kappa : kappa);
}

double left_passage_probability(double kappa, double angle) {
  using NoPromotion = boost::math::policies::policy<boost::math::policies::promote_double<false>>;
  const double sine = std::sin(angle);
  const double towards_axis =
      boost::math::ibeta(4 / kappa - 0.5, 0.5, sine * sine, NoPromotion()) / 2;
  return angle <= std::numbers::pi / 2 ? 1 - towards_axis : towards_axis;
}

double green_function(double kappa, double radius, double angle) {
  return std::pow(radius, kappa / 8 - 1) * std::pow(std::sin(angle), 8 / kappa - 1);
}

Polyline outline_of_many_curves(double time) {
  constexpr int pieces = 256;
  Polyline outline;
  for (int k = 0; k <= pieces; ++k) {
    const double psi = std::numbers::pi * (1.0 * k / pieces - 0.5);
    const Complex z =
        Complex(0, 2 * std::sqrt(time)) * std::exp(Complex(0, -psi) - std::polar(0.5, 2 * psi));
    outline.emplace_back(z.real(), std::max(0.0, z.imag()));
  }
  return outline;
}

}  // namespace isct
