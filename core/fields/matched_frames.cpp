#include "core/fields/matched_frames.h"

#include <algorithm>

#include "core/fields/covariance.h"
#include "core/fields/periodic_grid.h"
#include "core/support/parallel.h"
#include "core/support/random.h"

namespace isct {
namespace {

/// A grid on which no two cells of such a frame are correlated the other way round.
PeriodicGrid grid_round(std::size_t width, std::size_t height, const ShortCovariance& covariance) {
  const std::size_t reach = covariance.by_offset.width;
  return {std::max(width, reach) + reach, std::max(height, reach) + reach};
}

/// The square root of the spectrum on that grid. Fading a covariance can make parts of its spectrum
/// slightly negative, and those become 0.
std::vector<float> wave_amplitudes(std::size_t width, std::size_t height,
                                   const ShortCovariance& covariance) {
  PeriodicGrid grid = grid_round(width, height, covariance);
  const auto reach = static_cast<std::ptrdiff_t>(covariance.by_offset.width);
  for (std::ptrdiff_t y = 1 - reach; y < reach; ++y) {
    for (std::ptrdiff_t x = 1 - reach; x < reach; ++x)
      grid.at(x, y) = static_cast<float>(covariance.by_offset.at(std::abs(x), std::abs(y)));
  }
  grid.transform();
  std::vector<float> amplitudes(grid.values.size());
  std::ranges::transform(grid.values, amplitudes.begin(), [&](std::complex<float> power) {
    return std::sqrt(std::max(0.0F, power.real()) / static_cast<float>(amplitudes.size()));
  });
  return amplitudes;
}

class MatchedFrames final : public Frames {
 public:
  MatchedFrames(std::shared_ptr<const Frames> data, ShortCovariance covariance)
      : data_(std::move(data)),
        covariance_(std::move(covariance)),
        amplitudes_(wave_amplitudes(covariance_.width, covariance_.height, covariance_)) {}

  std::size_t count() const override {
    constexpr std::size_t enough = 40;
    constexpr std::size_t affordable_cells = 1 << 21;
    return std::max(data_->count(),
                    std::min(enough, affordable_cells / (covariance_.width * covariance_.height)));
  }

  Field read(std::size_t index) const override {
    Field frame = data_->read(index % data_->count());
    if (frame.width == covariance_.width && frame.height == covariance_.height) {
      fill(frame, amplitudes_, index);
    } else {
      fill(frame, wave_amplitudes(frame.width, frame.height, covariance_), index);
    }
    return frame;
  }

 private:
  /// Replaces the values that are not missing.
  void fill(Field& frame, const std::vector<float>& amplitudes, std::size_t index) const {
    PeriodicGrid grid = grid_round(frame.width, frame.height, covariance_);
    parallel_for(grid.height, [&](std::size_t y) {
      for (std::size_t x = 0; x < grid.width; x += 2) {
        const RandomWords words = random_words(0, RandomUse::matched_field, {x, y, index, 0});
        for (const std::size_t k : {0, 1}) {
          const auto [real, imaginary] = normal_pair(words[2 * k], words[2 * k + 1]);
          const std::size_t place = y * grid.width + x + k;
          grid.values[place] =
              amplitudes[place] * std::complex<float>(std::complex(real, imaginary));
        }
      }
    });
    grid.transform();
    for (std::size_t y = 0; y < frame.height; ++y) {
      for (std::size_t x = 0; x < frame.width; ++x) {
        if (std::isnan(frame.at(x, y))) continue;
        const double value = grid.values[y * grid.width + x].real();
        frame.at(x, y) = covariance_.is_of_mask ? std::copysign(1.0, value) : value;
      }
    }
  }

  std::shared_ptr<const Frames> data_;
  ShortCovariance covariance_;
  std::vector<float> amplitudes_;
};

}  // namespace

std::shared_ptr<const Frames> matched_frames(std::shared_ptr<const Frames> data,
                                             const Progress& progress) {
  ShortCovariance covariance = short_covariance(*data, progress);
  return std::make_shared<MatchedFrames>(std::move(data), std::move(covariance));
}

}  // namespace isct
