// The sums of the four tests for the level lines of a field, and for the lines of the free field.
#pragma once

#include "core/analysis/frame_sieve.h"
#include "core/analysis/tested_ensembles.h"
#include "core/fields/edge_lines.h"
#include "core/fields/preparation.h"

namespace isct {

/// In cells. It is about twice the longest side that is usual in a level line.
inline constexpr double field_yardstick = 2;

/// The dimension and the winding use the lines that have at least this many points.
inline constexpr std::size_t least_measured_points = 128;

/// Some frames, and how their lines are found.
struct TestedField {
  std::shared_ptr<const Frames> frames{};
  LevelRule level{};
  EdgeRule edge = EdgeRule::forced;
  Preparation preparation{};

  PreparedFrame frame(std::size_t index) const {
    return prepared(frames->read(index), preparation);
  }
  double level_of(const Field& frame) const {
    return level_in(frame, level, preparation.plateau).value_or(0);
  }

  /// The frames are measured in this many runs of successive frames. Errors come from the spread
  /// between runs, so they hold even if each frame resembles the one before.
  std::size_t runs() const { return std::min(frames->count(), DriverTally::most_groups); }

  bool operator==(const TestedField&) const = default;
};

struct FieldTally {
  std::size_t samples = 0;  ///< runs of frames
  /// Its samples are the runs. If there are too few for an error, they are blocks of each frame.
  CurveTally lines{};
  FrameSieve sieve{};
  std::vector<std::size_t> first_fresh{};  ///< the first few frames that were not left out
  /// The frames of the matched control, and how many of their runs `lines.control` holds.
  std::shared_ptr<const Frames> matched{};
  std::size_t matched_runs = 0;
};

/// Goes on from `tally` until it has this many runs. One frame is in memory at a time. Frames that
/// are constant, or that nearly repeat an earlier one, are left out and counted. The matched
/// control keeps pace with the data.
FieldTally measure(const TestedField& field, std::size_t runs, FieldTally tally = {},
                   const Progress& progress = {},
                   const std::function<void(const FieldTally&)>& on_growth = {});

/// The middle lines of independent free fields, for a κ of at most 4.
struct TestedFreeField {
  double kappa = 4;
  std::uint64_t seed = 1;
  std::size_t side = 512;

  /// How far each line is followed. Nearer the other edges the square bends it.
  double radius() const { return 0.3 * static_cast<double>(side); }

  bool operator==(const TestedFreeField&) const = default;
};

CurveTally measure(const TestedFreeField& field, std::size_t samples, CurveTally tally = {},
                   const Progress& progress = {}, const OnCurveTallyGrowth& on_growth = {});

}  // namespace isct
