#include "core/maps/network.h"

#include <cmath>

#include "core/maps/kernels.h"
#include "core/support/parallel.h"

namespace isct {

Network::Network(Step right, std::size_t depth, const Progress& progress)
    : tips_(std::size_t{2} << depth) {
  constexpr std::size_t chunk = 2048;
  const SlitMap map(right);
  tips_[0] = tips_[1] = 0;

  // tip(+·word) = S₊(tip(word)) gives the right half of a level. The left half is its mirror image.
  for (std::size_t count = 1; count < tips_.size() / 2; count *= 2) {
    const auto map_words = [&](std::size_t begin, std::size_t end) {
      for (std::size_t first = begin; first < end; first += Batch::capacity) {
        const std::size_t size = std::min(Batch::capacity, end - first);
        Batch batch({&tips_[count + first], size});
        apply_step(map, batch);
        for (std::size_t i = 0; i < size; ++i) {
          tips_[3 * count + first + i] = batch[i];
          tips_[3 * count - 1 - first - i] = -std::conj(batch[i]);
        }
      }
    };
    parallel_chunks(count, chunk, map_words, progress.silent());
  }
}

std::size_t Network::nearest_vertex(Complex z) const {
  const auto nearest = std::min_element(tips_.begin() + 1, tips_.end(), [z](Complex a, Complex b) {
    return squared_length(a - z) < squared_length(b - z);
  });
  return static_cast<std::size_t>(nearest - tips_.begin());
}

double limit_height(double kappa) {
  if (kappa == 0) return std::numeric_limits<double>::infinity();
  const double c = std::sqrt(kappa);
  const SlitMap map({1, c});
  Complex z = 0;
  for (int n = 0; n < 2048; ++n) z = map(z);
  // From here on the iteration follows the flow dz/dn = c − 2/z up to O(n⁻²). That flow conserves
  // Im z + (2/c)·arg(z − 2/c), and the argument tends to 0.
  return z.imag() + 2 / c * std::arg(z - 2 / c);
}

}  // namespace isct
