#pragma once
// Internal. It is installed only because released programs may include it.

// Numbers as people type and read them. Nothing here depends on the locale.

#include <complex>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace isct {

/// A finite number in C's notation, and nothing else.
std::optional<double> read_plain_number(std::string_view text);

/// A finite number such as `2.5`, `2,5`, `8/3`, `5e4` or `50 000`.
std::optional<double> read_number(std::string_view text);

/// A whole number ≥ 0. As `read_number`, but `50,000` and `50.000` are fifty thousand.
std::optional<std::uint64_t> read_count(std::string_view text);

/// Removes `separator` if it parts the leading digits into proper groups of three.
std::string without_groups(std::string_view text, char separator);

/// The shortest text that reads back as the same double.
std::string exact_text(double value);

/// A number rounded to at most 17 significant digits, for a message.
std::string text_with_digits(double value, int digits);

/// A point as "X,Y", to six digits, for a message.
std::string point_text(std::complex<double> z);

/// A count with its digits in groups of three: `50 000`.
std::string grouped_text(std::uint64_t count);

/// A count with its noun, whose plural ends in s: `1 curve`, `50 000 curves`.
std::string counted(std::uint64_t count, const std::string& noun);

/// What a number stands for and which values it may take. Both `parse` and `check` throw an
/// InputError that names the value and the range.
template <class T>
struct Range {
  std::string_view name;
  T min;
  T max;

  T parse(std::string_view text) const;
  T check(T value) const;

  /// The error for a value, as the user wrote it, that is not in the range.
  [[noreturn]] void refuse(std::string_view text) const;
};

using RealRange = Range<double>;
using CountRange = Range<std::uint64_t>;

}  // namespace isct
