#pragma once
// Internal. It is installed only because released programs may include it.

#include <array>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace isct {

/// "Time (s)" and "U(t)" name the columns "time" and "u".
std::string column_name(std::string_view cell);

/// What a column's name says of it. Of the names for one thing, the surer come first.
enum class Meaning { unknown, t, time, dt, u, driver, xi, du, index, coordinate };

Meaning meaning_of(std::string_view name);

/// The columns of x and y, if the names are a customary pair: x and y, column and row, longitude
/// and latitude, easting and northing, or the last two of napari's axis-0, axis-1, ….
std::optional<std::array<std::size_t, 2>> coordinate_columns(const std::vector<std::string>& names);

/// Whether two names differ only in that the first has an x where the second has a y, as "x_px"
/// and "y_px" do.
bool names_x_and_y(std::string_view first, std::string_view second);

bool names_longitude(std::string_view name);

}  // namespace isct
