#include "core/support/portable_decimal.h"

#include <algorithm>
#include <cmath>
#include <cstdlib>
#include <string>

namespace isct {
namespace {

/// Removes the digits at the start of a text, and returns them.
std::string_view take_digits(std::string_view& text) {
  const std::string_view digits = text.substr(0, text.find_first_not_of("0123456789"));
  text.remove_prefix(digits.size());
  return digits;
}

/// Removes the first character if it is one of these, and says whether it was.
bool take_one_of(std::string_view& text, std::string_view characters) {
  if (text.empty() || characters.find(text[0]) == std::string_view::npos) return false;
  text.remove_prefix(1);
  return true;
}

}  // namespace

std::optional<double> read_decimal_portably(std::string_view text) {
  const bool is_negative = take_one_of(text, "-");
  std::string digits(take_digits(text));
  const std::string_view fraction = take_one_of(text, ".") ? take_digits(text) : "";
  digits += fraction;
  long long exponent = 0;
  if (take_one_of(text, "eE")) {
    const int sign = text.starts_with('-') ? -1 : 1;
    take_one_of(text, "+-");
    const std::string_view written = take_digits(text);
    if (written.empty()) return std::nullopt;
    for (const char digit : written) exponent = std::min(10 * exponent + (digit - '0'), 1LL << 40);
    exponent *= sign;
  }
  if (digits.empty() || !text.empty()) return std::nullopt;

  // The decimal point is all that a locale changes, so the number is written without one.
  const std::string whole = digits + 'e' + std::to_string(exponent - std::ssize(fraction));
  const double value = std::strtod(whole.c_str(), nullptr);
  const bool has_vanished = value == 0 && digits.find_first_not_of('0') != std::string::npos;
  if (std::isinf(value) || has_vanished) return std::nullopt;
  return is_negative ? -value : value;
}

}  // namespace isct
