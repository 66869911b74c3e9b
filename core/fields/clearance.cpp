#include "core/fields/clearance.h"

#include <algorithm>
#include <cmath>

namespace isct {

Clearance::Clearance(const Heights& heights) : width_(heights.width()), height_(heights.height()) {
  constexpr std::uint16_t far = 0xFFF0;
  for (std::size_t y = 0; y < height_; ++y) {
    for (std::size_t x = 0; x < width_; ++x) {
      if (heights.side(x, y) != 0) continue;
      moves_.resize(width_ * height_, far);
      moves_[y * width_ + x] = 0;
    }
  }
  // A sweep carries the counts on from the four neighbours that come before a cell. Reversing turns
  // the frame half round, so that the second sweep comes from the other side.
  for (int sweep = 0; sweep < 2 && !moves_.empty(); ++sweep) {
    for (std::size_t y = 0; y < height_; ++y) {
      for (std::size_t x = 0; x < width_; ++x) {
        const std::size_t cell = y * width_ + x;
        int nearest = x > 0 ? moves_[cell - 1] : far;
        for (std::size_t k = x > 0 ? x - 1 : 0; y > 0 && k < std::min(x + 2, width_); ++k)
          nearest = std::min<int>(nearest, moves_[(y - 1) * width_ + k]);
        moves_[cell] = static_cast<std::uint16_t>(std::min<int>(moves_[cell], nearest + 1));
      }
    }
    std::ranges::reverse(moves_);
  }
}

double Clearance::at(Complex z) const {
  const double to_edge = std::min({z.real(), z.imag(), static_cast<double>(width_ - 1) - z.real(),
                                   static_cast<double>(height_ - 1) - z.imag()});
  if (moves_.empty() || to_edge <= 0) return to_edge;
  const auto cell = std::lround(z.imag()) * static_cast<long>(width_) + std::lround(z.real());
  return std::min(to_edge, moves_[static_cast<std::size_t>(cell)] - 1.5);
}

}  // namespace isct
