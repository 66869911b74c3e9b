#pragma once

#include <string>
#include <string_view>

namespace isct {

/// "Time (s)" and "U(t)" name the columns "time" and "u".
std::string column_name(std::string_view cell);

/// What a column's name says of it. Of the names for one thing, the surer come first.
enum class Meaning { unknown, t, time, dt, u, driver, xi, du, index, coordinate };

Meaning meaning_of(std::string_view name);

}  // namespace isct
