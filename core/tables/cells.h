#pragma once
// Internal. It is installed only because released programs may include it.

// A line's cells, and what one of them holds.

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace isct {

using Cells = std::vector<std::string_view>;

inline constexpr char no_separator = '\n';

/// A line's cells, without quotes or padding. A space stands for any run of blanks; a line feed for
/// no separator at all. Empty cells at the end are dropped.
Cells cells_of(std::string_view line, char separator);

/// The same into a vector that serves line after line.
void split_into(Cells& cells, std::string_view line, char separator);

/// The closing quotation mark if a quoted cell begins at `at`, and otherwise `at`.
std::size_t end_of_quotation(std::string_view text, std::size_t at);

std::size_t line_ends_in(std::string_view text);

/// A cell's number in C's notation. It may have either decimal mark, digits in groups, the exponent
/// of Fortran (`1D-3`) or Mathematica (`1*^-3`), or be a fraction. A lone mark is a decimal mark.
std::optional<std::string> in_plain_notation(std::string_view cell);

/// The same as a double, or NaN if the cell holds no number.
double number_or_nan(std::string_view cell);

/// The decimal mark of a number: a point, a comma, or 0 if it has none.
char decimal_mark_of(std::string_view number);

/// Whether a number's one mark could as well part its thousands, as in `1,000` and `12.500`.
bool may_be_thousands(std::string_view number);

/// Whether a cell holds what programs write in place of a number: `NaN`, `None`, `#DIV/0!`.
bool is_missing_value(std::string_view cell);

/// Whether a cell says that there is no value, as opposed to one that overflowed or failed.
bool is_gap(std::string_view cell);

/// Whether a cell holds a number or stands in for one.
bool is_value(std::string_view cell);

bool begins_like_number(std::string_view text);
bool has_digit(std::string_view text);

}  // namespace isct
