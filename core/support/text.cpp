#include "core/support/text.h"

namespace isct {

std::string_view trimmed(std::string_view text) {
  constexpr std::string_view blanks = " \t\r\n";
  const std::size_t first = text.find_first_not_of(blanks);
  if (first == std::string_view::npos) return {};
  return text.substr(first, text.find_last_not_of(blanks) - first + 1);
}

std::string in_lower_case(std::string_view text) {
  std::string lower(text);
  for (char& c : lower) {
    if (c >= 'A' && c <= 'Z') c = static_cast<char>(c - 'A' + 'a');
  }
  return lower;
}

std::string replaced(std::string_view text, std::string_view from, std::string_view to) {
  std::string result;
  for (std::size_t at = text.find(from); at != std::string_view::npos; at = text.find(from)) {
    result.append(text.substr(0, at)).append(to);
    text.remove_prefix(at + from.size());
  }
  return result.append(text);
}

std::string with_plain_signs(std::string_view text) {
  std::string plain(text);
  if (plain.find('\xC2') == std::string::npos && plain.find('\xE2') == std::string::npos)
    return plain;
  for (const char* minus : {"\u2212", "\u2013"}) plain = replaced(plain, minus, "-");
  for (const char* space : {"\u00A0", "\u2009", "\u202F"}) plain = replaced(plain, space, " ");
  return plain;
}

std::string_view character_at(std::string_view text, std::size_t offset) {
  std::size_t end = offset + 1;
  while (end < text.size() && (static_cast<unsigned char>(text[end]) & 0xC0U) == 0x80U) ++end;
  return text.substr(offset, end - offset);
}

std::string in_quotes(std::string_view text) {
  constexpr std::size_t longest = 48;
  std::string shown;
  std::size_t offset = 0;
  while (offset < text.size() && offset < longest) {
    const std::string_view character = character_at(text, offset).substr(0, 4);
    shown += static_cast<unsigned char>(character[0]) < ' ' ? "?" : character;
    offset += character.size();
  }
  return "'" + shown + (offset < text.size() ? "…'" : "'");
}

}  // namespace isct
