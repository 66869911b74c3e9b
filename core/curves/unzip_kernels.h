#pragma once
// Internal. It is installed only because released programs may include it.

// The inner loops of the zipper, compiled for each instruction set and chosen at run time.

#include <cstddef>

#include "core/curves/cut.h"
#include "core/maps/kernels.h"

namespace isct {

/// A view of points of the upper half-plane. `size` is a multiple of `Batch::group`.
struct PointRun {
  double* x;
  double* y;
  std::size_t size;

  PointRun part(std::size_t begin, std::size_t end) const {
    return {x + begin, y + begin, end - begin};
  }
};

/// A disc about a point of the real axis.
struct HullDisc {
  double centre;
  double radius;
};

/// The map g that unzips consecutive slits, as a series. If they lie in the disc |z − c| ≤ R,
///
///     g(z) = z − Σdu + Σ a_k v^k,      v = 2R/(z − c),   k = 1 … terms, all a_k real.
///
/// It is fitted on the circle |v| = 1 and used outside it, where it errs by less than R·2^−terms.
struct UnzipBlock {
  static constexpr std::size_t terms = Block::terms;
  static constexpr double fitted_at = 2;

  HullDisc circle;  ///< |v| = 1. Its radius is 0 if there are no slits, and g is the identity.
  double shift;     ///< Σdu
  FitRow a;
};

/// A disc that holds the points and the origin.
HullDisc disc_around(PointRun points);

/// How many points from the first on are in groups that all are wholly outside the circle, or all
/// are not. `outside` tells which.
std::size_t alike_groups(const HullDisc& circle, PointRun points, bool& outside);

/// Hands each run of groups that are wholly outside a circle to `on_far`, the rest to `on_near`.
template <class Far, class Near>
void split_by(const HullDisc& circle, PointRun points, const Far& on_far, const Near& on_near) {
  while (points.size > 0) {
    bool outside = false;
    const PointRun some = points.part(0, alike_groups(circle, points, outside));
    outside ? on_far(some) : on_near(some);
    points = points.part(some.size, points.size);
  }
}

/// Sends points through a series. They are at least twice as far from its centre as its slits,
/// which are within the distance `hull`.
void unzip_by_series(const UnzipBlock& block, double hull, PointRun points);

/// Column k is a polynomial of degree k in t, even or odd like k. Row n has the coefficients of t²ⁿ
/// and t²ⁿ⁺¹.
using TermPolynomials = std::array<FitRow, UnzipBlock::terms / 2>;

/// Writes the polynomials' values, times `scale`.
void evaluate_terms(const TermPolynomials& polynomials, double t, double scale, FitRow& terms);

/// Send points through the map that takes a slit into the axis, and its tip to 0.
void unzip_vertical(const Cut& cut, PointRun points);
void unzip_tilted(const Cut& cut, PointRun points);

/// The same by iteration alone, which `unzip_tilted` spares the points that are far from the slit.
void solve_tilted(const Cut& cut, PointRun points);

}  // namespace isct
