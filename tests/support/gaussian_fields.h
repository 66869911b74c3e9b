// Gaussian fields with a given spectrum. Those here have correlations of a short range, so their
// lines at the median are in percolation's class.
#pragma once

#include <memory>
#include <numbers>
#include <numeric>

#include "core/fields/periodic_grid.h"
#include "tests/support/fields.h"

namespace isct {

/// The power at a wave number, in radians for each cell.
using Spectrum = std::function<double(double wave_number)>;

/// White noise that is smoothed by a Gaussian with this standard deviation, in cells.
inline Spectrum smoothed_noise(double width) {
  return [=](double k) { return std::exp(-k * k * width * width); };
}

/// The covariance exp(−r/length).
inline Spectrum exponential_covariance(double length) {
  return [=](double k) { return std::pow(1 + k * k * length * length, -1.5); };
}

/// The vorticity of a stream function is its Laplacian, but for the sign.
inline Spectrum laplacian_of(const Spectrum& spectrum) {
  return [=](double k) { return k * k * k * k * spectrum(k); };
}

/// Square frames with the variance 1. Each is cut from a periodic field that is a quarter wider.
inline std::shared_ptr<const Frames> gaussian_frames(const Spectrum& spectrum, std::size_t side,
                                                     std::size_t count, std::uint64_t seed) {
  const std::size_t period = PeriodicGrid(side + side / 4, 1).width;
  const Field power = field_from(period, period, [&](double x, double y) {
    const auto n = static_cast<double>(period);
    return spectrum(2 * std::numbers::pi / n * std::hypot(std::min(x, n - x), std::min(y, n - y)));
  });
  const double variance = std::reduce(power.values.begin(), power.values.end());
  return std::make_shared<MadeFrames>(count, [=](std::size_t frame) {
    const Field noise = white_noise(2 * period, period, seed << 20 | frame);
    PeriodicGrid grid(period, period);
    for (std::size_t i = 0; i < grid.values.size(); ++i) {
      grid.values[i] = std::sqrt(power.values[i] / variance) *
                       std::complex(noise.values[2 * i], noise.values[2 * i + 1]);
    }
    grid.transform();
    return field_from(side, side, [&](double x, double y) {
      return grid.at(std::lround(x), std::lround(y)).real();
    });
  });
}

}  // namespace isct
