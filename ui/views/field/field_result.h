#pragma once

#include "core/fields/free_field.h"
#include "core/fields/level_lines.h"
#include "ui/results/picture.h"

namespace isct {

/// All that decides the Field view's results. Settings that do not act have their defaults.
struct FieldRequest {
  explicit FieldRequest(const Scene& scene);

  FieldSettings field;
  double kappa = 0;
  std::uint64_t seed = 0;

  bool operator==(const FieldRequest&) const = default;
};

/// A frame of either kind of field.
struct ShownFrame {
  Field values;
  ValueSpread spread;
  QString file{};                     ///< its name, if the files are open
  std::vector<std::size_t> filled{};  ///< the cells of the holes that were filled
};

/// The lines of a frame, in cells.
struct ShownLines {
  double level = 0;
  Lines all{};                   ///< the level lines, or the fan from right to left
  std::vector<double> angles{};  ///< of the fan's lines
  /// The lines that the panel measures: the numbers of the long ones, and those from the edges.
  std::vector<std::size_t> long_lines{};
  std::vector<EdgeLine> from_edges{};
  int flat_side = 0;  ///< see Heights
};

/// The line that is shown alone.
struct ChosenLine {
  Polyline points;
  PathPointer driver{};  ///< null unless it starts at an edge
};

struct FieldResult {
  FieldRequest request;
  std::shared_ptr<const ShownFrame> frame{};
  std::shared_ptr<const ShownLines> lines{};
  std::optional<ChosenLine> chosen{};
  // The parts of a free field that a change of κ keeps.
  std::shared_ptr<const Field> noise{};
  std::shared_ptr<const FreeFieldBoundary> boundary{};

  bool is_free_field() const { return request.field.is_free_field(); }
  /// A frame in which every value is missing has no median or mean.
  bool has_level() const {
    return request.field.level.kind == LevelRule::Kind::number ||
           frame->spread.missing < frame->values.values.size();
  }
  bool has_fan() const { return is_free_field() && request.kappa != level_line_kappa; }
  bool has_counterflow() const { return is_free_field() && request.kappa > level_line_kappa; }

  /// The picture has true lengths, in widths of a cell. An image has its first row at the top.
  double row_height() const {
    return (request.field.origin.is_image ? -1 : 1) * frame->values.aspect;
  }
  Complex to_picture(Complex z) const { return {z.real(), z.imag() * row_height()}; }
  Complex to_cells(Complex z) const { return {z.real(), z.imag() / row_height()}; }
  Box to_picture(const Box& box) const { return with_y_scaled(box, row_height()); }
  Box to_cells(const Box& box) const { return with_y_scaled(box, 1 / row_height()); }

  static Box with_y_scaled(const Box& box, double factor) {
    const auto [bottom, top] = std::minmax({factor * box.bottom, factor * box.top});
    return {box.left, bottom, box.right, top};
  }
};

/// Computes the details of a picture of this view, keeping what it can of an earlier one.
void prepare_field(Picture& picture, const PicturePointer& earlier, const Progress& progress);

inline const FieldResult& field_of(const Picture& picture) {
  return *std::any_cast<const std::shared_ptr<const FieldResult>&>(picture.details);
}

/// The point of a line that is nearest to z.
Complex nearest_point(std::span<const Complex> line, Complex z);

}  // namespace isct
