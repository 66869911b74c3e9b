// Complex numbers on a grid that wraps round, and their Fourier transform.
#pragma once

#include <complex>
#include <vector>

#include "core/support/progress.h"

namespace isct {

/// It has single precision, because a frame may take much of the memory already.
struct PeriodicGrid {
  /// A grid of zeros with at least this size. It is enlarged to one that is quick to transform.
  PeriodicGrid(std::size_t least_width, std::size_t least_height);

  /// A negative index counts back from the end.
  std::complex<float>& at(std::ptrdiff_t x, std::ptrdiff_t y) {
    return values[(y < 0 ? y + height : y) * width + (x < 0 ? x + width : x)];
  }

  /// The discrete Fourier transform, with no scaling. Doing it twice mirrors the grid through its
  /// origin, and multiplies it by its number of values.
  void transform(const Progress& progress = {});

  std::size_t width;
  std::size_t height;
  std::vector<std::complex<float>> values;
};

}  // namespace isct
