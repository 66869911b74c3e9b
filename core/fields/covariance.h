// How alike the values of a field are at short distances.
#pragma once

#include "core/fields/field.h"
#include "core/support/progress.h"

namespace isct {

/// The covariance of a field's normal scores. The *normal score* of a value is the standard normal
/// number that has the same rank in its frame, so taking scores changes no level line.
struct ShortCovariance {
  /// The value at (x, y) is for cells that are x columns and y rows apart. It is averaged over the
  /// symmetries of a square in true lengths, and fades to 0 within a few times the distance at
  /// which it halves.
  Field by_offset{};
  /// Whether the frames have only two values. The covariance is then that of a Gaussian field whose
  /// signs would be as alike as they are.
  bool is_of_mask = false;
  std::size_t width = 0;  ///< of the first frame
  std::size_t height = 0;
  double aspect = 1;
};

/// It reads a few million cells, from frames that are spread over the stack.
ShortCovariance short_covariance(const Frames& frames, const Progress& progress = {});

}  // namespace isct
