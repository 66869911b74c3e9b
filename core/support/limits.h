#pragma once
// Internal. It is installed only because released programs may include it.

#include <cstddef>

namespace isct::limits {

inline constexpr double kappa = 64;
inline constexpr std::size_t steps = 20'000'000;
inline constexpr int network_depth = 20;
inline constexpr int image_side = 16'384;

/// The largest |t| and |u| of a user's driver, and its shortest step. Beyond them the fourth powers
/// in the block series would leave the range of a double.
inline constexpr double driver_value = 1e12;
inline constexpr double shortest_step = 1e-121;

/// A Brownian driver's steps take about 250 bytes each while they are being refined.
inline constexpr std::size_t brownian_steps = 2'000'000;

/// A driver file travels inside every scene and figure made from it.
inline constexpr std::size_t driver_file_rows = 2'000'001;
inline constexpr std::size_t driver_file_bytes = std::size_t{384} << 20;

/// A table may hold many curves.
inline constexpr std::size_t table_rows = 40'000'000;
inline constexpr std::size_t curve_points = 2'000'001;
/// The lines of a text file or the values in one of its tables or frames, and the values in a line.
inline constexpr std::size_t text_values = 2 * table_rows;
inline constexpr std::size_t line_values = 2 * curve_points;

/// A frame of a field may have as many cells as a square of this side.
inline constexpr std::size_t field_side = 8192;

}  // namespace isct::limits
