#include "core/support/numbers.h"

#include <array>
#include <charconv>
#include <cmath>
#include <type_traits>

#include "core/support/error.h"
#include "core/support/portable_decimal.h"
#include "core/support/text.h"

namespace isct {
namespace {

template <class T>
std::optional<T> read_whole_text(std::string_view text) {
  T value{};
  if constexpr (requires { std::from_chars(text.data(), text.data(), value); }) {
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
    if (error != std::errc() || end != text.data() + text.size()) return std::nullopt;
    return value;
  } else {
    return read_decimal_portably(text);
  }
}

std::optional<double> read_decimal(std::string_view text) {
  return read_plain_number(replaced(without_groups(trimmed(text), ' '), ",", "."));
}

template <class T>
std::string range_text(T value) {
  if constexpr (std::is_integral_v<T>) {
    return grouped_text(value);
  } else {
    return exact_text(value);
  }
}

}  // namespace

std::optional<double> read_plain_number(std::string_view text) {
  if (text.starts_with('+') && !text.starts_with("+-")) text.remove_prefix(1);
  const auto value = read_whole_text<double>(text);
  if (!value || !std::isfinite(*value)) return std::nullopt;
  return *value + 0.0;  // −0 becomes 0
}

std::optional<double> read_number(std::string_view text) {
  const std::string plain = with_plain_signs(text);
  const std::size_t slash = plain.find('/');
  if (slash == std::string::npos) return read_decimal(plain);
  const auto numerator = read_decimal(plain.substr(0, slash));
  const auto denominator = read_decimal(plain.substr(slash + 1));
  if (!numerator || !denominator || !std::isfinite(*numerator / *denominator)) return std::nullopt;
  return *numerator / *denominator + 0.0;
}

std::optional<std::uint64_t> read_count(std::string_view text) {
  const std::string plain(trimmed(with_plain_signs(text)));
  const std::string_view unsigned_text = std::string_view(plain).substr(plain.starts_with('+'));
  for (const char separator : {' ', ',', '.', '\'', '_'}) {
    const auto count = read_whole_text<std::uint64_t>(without_groups(unsigned_text, separator));
    if (count) return count;
  }
  const auto value = read_number(plain);
  if (!value || *value < 0 || *value > 0x1p53 || *value != std::floor(*value)) return std::nullopt;
  return static_cast<std::uint64_t>(*value);
}

std::string without_groups(std::string_view text, char separator) {
  const std::size_t end =
      std::min(text.find_first_not_of(std::string("+-0123456789") + separator), text.size());
  const std::string_view digits = text.substr(0, end);
  const std::size_t first = digits.find(separator);
  const std::size_t sign = digits.starts_with('-') || digits.starts_with('+') ? 1 : 0;
  bool grouped = first > sign && first <= sign + 3 && digits[sign] != '0' && (end - first) % 4 == 0;
  for (std::size_t i = first; grouped && i < end; ++i) {
    grouped = (digits[i] == separator) == ((i - first) % 4 == 0);
  }
  if (!grouped) return std::string(text);
  return replaced(digits, {&separator, 1}, "").append(text.substr(end));
}

std::string exact_text(double value) {
  std::array<char, 32> text{};
  return {text.data(), std::to_chars(text.data(), text.data() + text.size(), value).ptr};
}

std::string text_with_digits(double value, int digits) {
  std::array<char, 32> text{};
  char* end = text.data() + text.size();
  end = std::to_chars(text.data(), end, value, std::chars_format::general, digits).ptr;
  return {text.data(), end};
}

std::string point_text(std::complex<double> z) {
  const auto rounded = [&](double value) {
    return text_with_digits(std::abs(value) < 1e-12 * std::abs(z) ? 0 : value + 0.0, 6);
  };
  return rounded(z.real()) + "," + rounded(z.imag());
}

std::string counted(std::uint64_t count, const std::string& noun) {
  return grouped_text(count) + ' ' + noun + (count == 1 ? "" : "s");
}

std::string grouped_text(std::uint64_t count) {
  std::string text = std::to_string(count);
  if (text.size() <= 4) return text;
  for (std::size_t end = text.size(); end > 3; end -= 3) text.insert(end - 3, " ");
  return text;
}

template <class T>
void Range<T>::refuse(std::string_view text) const {
  const std::string kind = std::is_integral_v<T> ? "a whole number" : "a number";
  throw InputError(std::string(name) + " must be " + kind + " from " + range_text(min) + " to " +
                   range_text(max) + ", not " + in_quotes(text));
}

template <class T>
T Range<T>::check(T value) const {
  if (!(value >= min && value <= max)) refuse(range_text(value));
  return value;
}

template <class T>
T Range<T>::parse(std::string_view text) const {
  std::optional<T> value;
  if constexpr (std::is_integral_v<T>) {
    value = read_count(text);
  } else {
    value = read_number(text);
  }
  if (!value || *value < min || *value > max) refuse(text);
  return *value;
}

template struct Range<double>;
template struct Range<std::uint64_t>;

}  // namespace isct
