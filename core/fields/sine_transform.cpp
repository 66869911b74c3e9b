#include "core/fields/sine_transform.h"

#include <bit>
#include <numbers>
#include <unsupported/Eigen/FFT>

#include "core/support/geometry.h"
#include "core/support/parallel.h"

namespace isct {

// Since 2jk = j² + k² − (k − j)², the sum is a convolution with a chirp (Bluestein 1970). That can
// be padded to a power of two, whereas a direct FFT is slow if n + 1 has a large prime factor.
void sine_transform_rows(std::span<double> rows, std::size_t n) {
  const std::size_t padded = std::bit_ceil(2 * n);
  std::vector<Complex> chirp(n + 1);
  for (std::size_t j = 0; j <= n; ++j) {
    chirp[j] = std::polar(1.0, std::numbers::pi * static_cast<double>(j * j % (4 * (n + 1))) /
                                   static_cast<double>(2 * (n + 1)));
  }
  std::vector<Complex> kernel(padded);
  const double scale = std::sqrt(2 / static_cast<double>(n + 1));
  for (std::size_t j = 0; j < n; ++j)
    kernel[j] = kernel[(padded - j) % padded] = scale * std::conj(chirp[j]);
  std::vector<Complex> kernel_spectrum;
  Eigen::FFT<double>().fwd(kernel_spectrum, kernel);

  const auto transform = [&](std::size_t begin, std::size_t end) {
    Eigen::FFT<double> fft;
    std::vector<Complex> terms(padded);
    std::vector<Complex> spectrum(padded);
    for (std::size_t row = begin; row < end; ++row) {
      const std::span<double> values = rows.subspan(row * n, n);
      std::ranges::fill(terms, 0);
      for (std::size_t j = 0; j < n; ++j) terms[j] = values[j] * chirp[j + 1];
      fft.fwd(spectrum, terms);
      for (std::size_t k = 0; k < padded; ++k) spectrum[k] *= kernel_spectrum[k];
      fft.inv(terms, spectrum);
      for (std::size_t k = 0; k < n; ++k) values[k] = (terms[k] * chirp[k + 1]).imag();
    }
  };
  parallel_chunks(rows.size() / n, 64, transform);
}

}  // namespace isct
