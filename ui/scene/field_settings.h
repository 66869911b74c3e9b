// The settings of the Field view.
#pragma once

#include <QStringList>
#include <memory>

#include "core/analysis/field_tally.h"
#include "core/tables/field_files.h"
#include "ui/scene/kind_ids.h"

namespace isct {

/// What a scene says of the user's files. Without any, the view shows the free field.
struct FieldOrigin {
  static constexpr qsizetype most_names = 20;

  QStringList names{};  ///< of the first files, without their folders
  std::size_t files = 0;
  FieldReading reading{};
  std::size_t frames = 1;
  bool is_image = false;  ///< its first row is shown at the top

  bool operator==(const FieldOrigin&) const = default;
};

/// The way to the user's values. A scene file keeps at most the shown frame, and only a small one.
struct FieldValues {
  static constexpr std::size_t most_kept_cells = std::size_t{256} * 256;

  std::shared_ptr<const Frames> frames{};  ///< null if the files have to be opened again
  /// For a frame that came from a scene file, and is then all that `frames` has: its number.
  std::optional<std::size_t> kept_number{};
  bool is_small = false;  ///< the first frame could be kept

  /// The frame with this number, counted from 1, if it is at hand. Throws InputError.
  std::optional<Field> read(std::size_t number) const;

  /// Kept frames compare by content.
  bool operator==(const FieldValues& other) const;
};

/// The finished measurement of the user's field, which outlasts the way to its values.
struct FieldSums {
  LevelRule level{};
  EdgeRule edge = EdgeRule::forced;
  std::shared_ptr<const CurveTally> tally{};
  Preparation preparation{};

  bool operator==(const FieldSums& other) const;
};

struct FieldSettings {
  Viewport viewport{};
  std::optional<Complex> line{};  ///< the line nearest to this point is shown alone
  double cursor = 1;              ///< the fraction of each line that has been drawn
  bool show_driver = true;        ///< of the line that is shown alone

  // The free field.
  std::size_t side = 512;
  std::size_t angles = 25;

  // The user's field.
  FieldOrigin origin{};
  FieldValues values{};
  FieldSums sums{};
  Preparation preparation{};
  std::size_t frame = 1;
  LevelRule level{};
  EdgeRule edge = EdgeRule::forced;
  bool edge_lines = false;  ///< the CSV holds the lines from the edges of all frames

  bool is_free_field() const { return origin.files == 0; }
  bool has_all_frames() const { return values.frames && values.frames->count() == origin.frames; }
  TestedField tested() const { return {values.frames, level, edge, preparation}; }

  bool operator==(const FieldSettings&) const = default;
};

}  // namespace isct
