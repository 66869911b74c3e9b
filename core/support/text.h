#pragma once
// Internal. It is installed only because released programs may include it.

// Small helpers for UTF-8 text that people typed.

#include <cstddef>
#include <string>
#include <string_view>

namespace isct {

std::string_view trimmed(std::string_view text);
std::string in_lower_case(std::string_view text);
std::string replaced(std::string_view text, std::string_view from, std::string_view to);

/// Turns typographic minus signs, dashes and spaces into their ASCII forms.
std::string with_plain_signs(std::string_view text);

/// All the bytes of the character that begins at `offset`.
std::string_view character_at(std::string_view text, std::size_t offset);

/// The text in quotation marks, fit for a one-line message: short, with no control characters.
std::string in_quotes(std::string_view text);

}  // namespace isct
