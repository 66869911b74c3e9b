#pragma once

#include <deque>

#include "core/fields/field.h"

namespace isct {

/// Tells the frames that add information from those that would only make the errors look small.
class FrameSieve {
 public:
  enum class Kind { fresh, constant, repeated };

  /// A frame is repeated if it rises and falls at nearly the same places as one of the latest fresh
  /// frames. That holds for a film of a still sample too, in spite of its noise.
  Kind sort(const Field& frame);

 private:
  using Slopes = std::vector<signed char>;  // the signs of the slope along x, at fixed places
  std::deque<Slopes> latest_;
};

}  // namespace isct
