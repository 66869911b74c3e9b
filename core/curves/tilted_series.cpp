// The inverse of a tilted slit's map far from the slit, as a series.

#include <cmath>

#include "core/curves/unzip_kernels.h"

namespace isct {
namespace {

/// At the scale r = p + q = 1, with t = p − q, the inverse of w = S(z) is
///
///     z = w − t + pq Σ e_k w^(−k),      |w| > |tip|.
///
/// It obeys w z z′ = z² + tz − pq, where pq = (1 − t²)/4. So the e_k are polynomials in t:
///
///     e_1 = ½,      e_k = t e_(k−1) k/(k + 1) − ½ pq Σ e_i e_j,      i + j = k − 1.
TermPolynomials slit_polynomials() {
  FitMatrix e{};  // row n has the coefficients of tⁿ
  e[0][0] = 0.5;
  for (std::size_t k = 2; k <= UnzipBlock::terms; ++k) {
    for (std::size_t n = 1; n < k; ++n) {
      e[n][k - 1] = e[n - 1][k - 2] * static_cast<double>(k) / static_cast<double>(k + 1);
    }
    for (std::size_t i = 1, j = k - 2; j > 0; ++i, --j) {
      for (std::size_t m = 0; m < i; ++m) {
        for (std::size_t n = 0; n < j; ++n) {
          const double product = e[m][i - 1] * e[n][j - 1] / 8;
          e[m + n][k - 1] -= product;
          e[m + n + 2][k - 1] += product;
        }
      }
    }
  }
  TermPolynomials packed{};
  for (std::size_t k = 0; k < UnzipBlock::terms; ++k) {
    for (std::size_t n = 0; n < packed.size(); ++n) packed[n][k] = e[2 * n + k % 2][k];
  }
  return packed;
}

/// The series in v = r/w.
UnzipBlock series_of(Step step) {
  alignas(64) static const TermPolynomials polynomials = slit_polynomials();
  const double r = std::sqrt(step.du * step.du + 16 * step.dt);
  UnzipBlock series;
  series.circle = {0, r};
  series.shift = step.du;
  evaluate_terms(polynomials, step.du / r, 4 * step.dt / r, series.a);
  return series;
}

}  // namespace

void unzip_tilted(const Cut& cut, PointRun points) {
  const double length = std::sqrt(squared_length(cut.tip));
  const HullDisc circle{0, UnzipBlock::fitted_at * length};
  const UnzipBlock series = series_of(cut.step);
  split_by(
      circle, points, [&](PointRun outside) { unzip_by_series(series, length, outside); },
      [&](PointRun inside) { solve_tilted(cut, inside); });
}

}  // namespace isct
