// Complex arithmetic in vectors, for the kernels. The guard lets it in once for each instruction
// set.
// Internal. It is installed only because released programs may include it.
#if defined(ISCT_VECTOR_MATH) == defined(HWY_TARGET_TOGGLE)
#ifdef ISCT_VECTOR_MATH
#undef ISCT_VECTOR_MATH
#else
#define ISCT_VECTOR_MATH
#endif

#include <hwy/highway.h>

#include "core/maps/batch.h"

HWY_BEFORE_NAMESPACE();
namespace isct::HWY_NAMESPACE {
inline namespace complex_lanes {

namespace hn = hwy::HWY_NAMESPACE;
using Doubles = hn::CappedTag<double, Batch::group>;
using Vector = hn::Vec<Doubles>;
constexpr Doubles d;
constexpr std::size_t lanes = hn::MaxLanes(d);
/// So many vectors go side by side, which hides the latency of each.
constexpr std::size_t abreast = 4;

HWY_INLINE Vector all(double value) { return hn::Set(d, value); }

// Vectors are kept in built-in arrays: std::array's constructor is compiled for no instruction set
// in particular, and on ARM could not make them.
constexpr std::size_t most_vectors = Batch::capacity / lanes;

/// The vectors of a batch that a kernel works on. Item i is the first lane of vector i.
struct SomeVectors {
  std::size_t first[most_vectors];
  std::size_t count = 0;

  HWY_INLINE std::size_t operator[](std::size_t i) const { return first[i]; }
  /// Adds the vector that starts at a lane if that is in one of these groups. It needs no branch.
  HWY_INLINE void add_if_in(Groups groups, std::size_t lane) {
    first[count] = lane;
    count += groups >> (lane / Batch::group) & 1;
  }
};

/// A complex number in each lane.
struct Pair {
  Vector re;
  Vector im;
};

HWY_INLINE Vector norm(const Pair& z) { return hn::MulAdd(z.re, z.re, z.im * z.im); }
HWY_INLINE Pair scaled(Vector s, const Pair& z) { return {s * z.re, s * z.im}; }
HWY_INLINE Pair times(const Pair& a, const Pair& b) {
  return {hn::MulSub(a.re, b.re, a.im * b.im), hn::MulAdd(a.re, b.im, a.im * b.re)};
}
HWY_INLINE Pair times_conjugate(const Pair& a, const Pair& b) {
  return {hn::MulAdd(a.re, b.re, a.im * b.im), hn::MulSub(a.im, b.re, a.re * b.im)};
}

/// A polynomial P(u) = Σ c_k u^k with real coefficients, in two products a term: with
/// b_k = c_k + 2 Re u · b_(k+1) − |u|² b_(k+2), it is b₀ − b₁ū.
struct RealPolynomial {
  Vector last;
  Vector before;

  HWY_INLINE void add(double coefficient, Vector twice_re, Vector size) {
    const Vector next = hn::MulAdd(twice_re, last, hn::NegMulAdd(size, before, all(coefficient)));
    before = last;
    last = next;
  }
  HWY_INLINE Pair value(const Pair& u) const {
    return {hn::NegMulAdd(before, u.re, last), before * u.im};
  }
};

}  // namespace complex_lanes
}  // namespace isct::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
