#pragma once

#include <cstdint>

#include "core/fields/field.h"
#include "core/support/progress.h"

namespace isct {

/// A field's values less a level, with none exactly zero, so that each point is on one side of the
/// level lines.
///
/// A point that is exactly at the level takes the side of the nearest points that are not, which
/// favours neither side. In a wide flat region that would draw straight lines through the middle,
/// so all of its inside goes to the side that has fewer points. Tossing a coin for each point would
/// fill it with percolation that is not in the data.
class Heights {
 public:
  /// The field must outlive this object.
  Heights(const Field& field, double level, const Progress& progress = {});

  const Field& field() const { return field_; }
  std::size_t width() const { return field_.width; }
  std::size_t height() const { return field_.height; }

  /// It is NaN where the value is missing, and otherwise finite. If the level is so large that a
  /// difference could overflow, all heights are halved.
  double at(std::size_t x, std::size_t y) const {
    const double difference = scale_ * field_.at(x, y) - scale_ * level_;
    return difference != 0 ? difference : tie_height_ * side(x, y);
  }
  /// 1 above the level, −1 below it, and 0 where the value is missing.
  int side(std::size_t x, std::size_t y) const { return sides_[y * width() + x]; }
  /// Whether the field has at most two values. They then say nothing of how a saddle is joined,
  /// wherever the level lies between them.
  bool is_mask() const { return is_mask_; }
  /// The side that the insides of flat regions at the level were given, or 0 if there are none.
  int flat_side() const { return flat_side_; }
  /// Whether a point is at the level, and has as many neighbours on one side as on the other. Its
  /// position then picks its side, as the toss of a coin would.
  bool is_tossed(std::size_t x, std::size_t y) const {
    return !is_tossed_.empty() && is_tossed_[y * width() + x];
  }

 private:
  void settle_flat_regions(const std::vector<std::uint32_t>& tied);
  void settle_ties(const std::vector<std::uint32_t>& tied, const Progress& progress);

  const Field& field_;
  double level_;
  double scale_;
  bool is_mask_;
  double tie_height_ = 0;
  std::int8_t flat_side_ = 0;
  Buffer<std::int8_t> sides_;
  std::vector<bool> is_tossed_;  // empty if no point is at the level
};

/// Bits that look random but depend on a number alone, for choices that must favour no direction.
inline std::uint64_t scrambled(std::uint64_t number) {
  constexpr std::uint64_t golden_ratio = 0x9E3779B97F4A7C15;
  for (int round = 0; round < 3; ++round) {
    number = (number + 1) * golden_ratio;
    number ^= number >> 29;
  }
  return number >> 16;
}

}  // namespace isct
