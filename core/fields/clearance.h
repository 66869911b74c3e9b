// How far the points of a frame are from the places where its level lines must end.
#pragma once

#include "core/fields/heights.h"
#include "core/support/geometry.h"

namespace isct {

class Clearance {
 public:
  explicit Clearance(const Heights& heights);

  /// Every cell that is nearer to the point than this is in the frame, and is not missing.
  double at(Complex z) const;

 private:
  std::size_t width_;
  std::size_t height_;
  /// For each cell, the number of a king's moves to the nearest missing one. Empty if there is
  /// none.
  std::vector<std::uint16_t> moves_;
};

}  // namespace isct
