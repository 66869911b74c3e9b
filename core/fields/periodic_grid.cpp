#include "core/fields/periodic_grid.h"

#include <unsupported/Eigen/FFT>

#include "core/support/parallel.h"

namespace isct {
namespace {

/// The first multiple of 4, from `least` on, that has no prime factor above 5.
std::size_t quick_length(std::size_t least) {
  for (std::size_t length = (least + 3) / 4 * 4;; length += 4) {
    std::size_t rest = length;
    for (const std::size_t prime : {2, 3, 5}) {
      while (rest % prime == 0) rest /= prime;
    }
    if (rest == 1) return length;
  }
}

}  // namespace

PeriodicGrid::PeriodicGrid(std::size_t least_width, std::size_t least_height)
    : width(quick_length(least_width)),
      height(quick_length(least_height)),
      values(width * height) {}

void PeriodicGrid::transform(const Progress& progress) {
  const auto along = [&](std::size_t lines, std::size_t pitch, std::size_t length,
                         std::size_t stride) {
    const auto transform_lines = [&](std::size_t begin, std::size_t end) {
      Eigen::FFT<float> fft;
      std::vector<std::complex<float>> line(length);
      std::vector<std::complex<float>> waves(length);
      for (std::size_t i = begin; i < end; ++i) {
        for (std::size_t k = 0; k < length; ++k) line[k] = values[i * pitch + k * stride];
        fft.fwd(waves, line);
        for (std::size_t k = 0; k < length; ++k) values[i * pitch + k * stride] = waves[k];
      }
    };
    parallel_chunks(lines, 48, transform_lines, progress.silent());
  };
  along(height, width, width, 1);
  along(width, 1, height, width);
}

}  // namespace isct
