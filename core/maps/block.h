#pragma once

#include <array>
#include <cstddef>

#include "core/drivers/step.h"
#include "core/maps/batch.h"

namespace isct {

/// The ellipse |w| = rho with the foci ±1, where z = (w + 1/w)/2.
struct Ellipse {
  double rho;
  double semi_major = (rho + 1 / rho) / 2;
  double semi_minor = (rho - 1 / rho) / 2;
};

/// The composite Φ of consecutive steps, as a series. Φ is analytic off the real interval
/// [c − h, c + h]. With (z − c)/h = (w + 1/w)/2 and |w| > 1,
///
///     Φ(z) = z + Σdu + Σ a_k w^(−k),      k = 1 … terms, all a_k real.
///
/// The series is fitted on the ellipse |w| = 2. Outside an ellipse |w| = rho it errs by less than
/// h·rho^−terms.
struct Block {
  static constexpr std::size_t terms = 32;
  static constexpr Ellipse fitted_on{2};

  double centre;
  double half_width;
  double shift;  ///< Σdu
  std::array<double, terms> a;
};

/// What must be known of a composite before its series can be fitted.
struct Footprint {
  double left;  ///< Φ is analytic off [left, right], which may be a little wider than need be.
  double right;
  double shift;  ///< Σdu

  static Footprint of(const SlitMap& map) { return {-map.p, map.q, map.p - map.q}; }
  static Footprint of(const Block& block) {
    return {block.centre - block.half_width, block.centre + block.half_width, block.shift};
  }

  /// The footprint of Φ∘later.
  Footprint then(const SlitMap& later) const;
  Footprint then(const Block& later) const;
};

/// terms/2 points on the upper half of the ellipse |w| = 2 about a footprint.
Batch ellipse_points(const Footprint& footprint);

/// The series of the composite that sends `ellipse_points(footprint)` to `images`.
Block fit_block(const Footprint& footprint, const Batch& images);

}  // namespace isct
