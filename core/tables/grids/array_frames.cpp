#include "core/tables/grids/array_frames.h"

namespace isct {

std::size_t ArrayFrames::count() const {
  std::size_t count = 1;
  for (const ArrayIndex& index : roles_.frames) count *= index.length;
  return count;
}

std::size_t ArrayFrames::start_of(std::size_t frame) const {
  std::size_t start = 0;
  for (std::size_t i = roles_.frames.size(); i-- > 0;) {
    const auto& index = roles_.frames[i];
    start += frame % index.length * index.stride;
    frame /= index.length;
  }
  return start;
}

Field ArrayFrames::read(std::size_t frame, std::size_t shift) {
  const std::size_t start = start_of(frame) + shift;
  if (!kept_.contains(start)) keep_from(frame, shift);
  return kept_.size() == 1 ? std::move(kept_.extract(start).mapped()) : kept_.at(start);
}

/// If the frames' index runs faster than their rows or columns, one frame takes a pass through the
/// whole array. So each pass keeps the next frames too.
void ArrayFrames::keep_from(std::size_t frame, std::size_t shift) {
  const bool is_by_rows = roles_.rows.stride > roles_.columns.stride;
  const ArrayIndex& outer = is_by_rows ? roles_.rows : roles_.columns;
  const ArrayIndex& inner = is_by_rows ? roles_.columns : roles_.rows;
  constexpr std::size_t most_kept_cells = 16 << 20;
  constexpr std::size_t elements_at_once = 1 << 19;
  const std::size_t first = start_of(frame) + shift;
  kept_.clear();
  for (std::size_t next = frame; next < count(); ++next) {
    const std::size_t start = start_of(next) + shift;
    if (start < first || start - first >= std::min(outer.stride, elements_at_once) ||
        kept_.size() * outer.length * inner.length >= most_kept_cells)
      break;
    kept_[start] = Field(roles_.columns.length, roles_.rows.length);
  }
  const std::size_t spread = kept_.rbegin()->first - first + 1;
  const std::size_t end =
      first + (outer.length - 1) * outer.stride + (inner.length - 1) * inner.stride + spread;
  std::string piece;
  std::size_t piece_start = 0;
  std::size_t piece_end = 0;
  for (std::size_t i = 0; i < outer.length; ++i) {
    for (std::size_t j = 0; j < inner.length; ++j) {
      const std::size_t at = first + i * outer.stride + j * inner.stride;
      if (at < piece_start || at + spread > piece_end) {
        piece_start = at;
        piece_end = std::min(end, at + spread + elements_at_once);
        const std::size_t size = (piece_end - at) * header_.number_size;
        piece = bytes_->read(header_.size + at * header_.number_size, size);
        if (piece.size() < size) {
          kept_.clear();
          refuse_damaged_array();
        }
      }
      for (auto& [start, field] : kept_)
        (is_by_rows ? field.at(j, i) : field.at(i, j)) =
            header_.number(piece, at - piece_start + start - first);
    }
  }
}

}  // namespace isct
