// The library's own conversion of doubles to text has tables that are a third of the module's size.
// These two take its place. They are slower, which does not matter for a few messages.
#include <charconv>
#include <cstdio>
#include <cstdlib>

#ifdef __wasm__
std::to_chars_result std::to_chars(char* first, char* last, double value,
                                   std::chars_format /*general*/, int digits) {
  return {first + std::snprintf(first, last - first, "%.*g", digits, value), {}};
}

std::to_chars_result std::to_chars(char* first, char* last, double value) {
  for (int digits = 15;; ++digits) {
    const auto result = std::to_chars(first, last, value, std::chars_format::general, digits);
    if (digits == 17 || std::strtod(first, nullptr) == value) return result;
  }
}
#endif
