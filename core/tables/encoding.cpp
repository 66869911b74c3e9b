#include "core/tables/encoding.h"

#include <algorithm>
#include <cstdint>
#include <utility>

#include "core/support/error.h"
#include "core/support/limits.h"
#include "core/support/numbers.h"

namespace isct {
namespace {

void append_utf8(std::string& text, std::uint32_t code) {
  // Only names and comments can hold such characters, and they are never used.
  if (code > 0xFFFF || (code >= 0xD800 && code < 0xE000)) code = 0xFFFD;
  const auto add = [&](std::uint32_t byte) { text += static_cast<char>(byte); };
  if (code < 0x80) return add(code);
  if (code < 0x800) {
    add(0xC0 | (code >> 6));
  } else {
    add(0xE0 | (code >> 12));
    add(0x80 | ((code >> 6) & 0x3F));
  }
  add(0x80 | (code & 0x3F));
}

std::string from_wide(std::string_view bytes, std::size_t width, bool little_endian) {
  if (bytes.size() % width != 0) throw InputError("it ends in the middle of a character");
  std::string text;
  for (std::size_t i = 0; i < bytes.size(); i += width) {
    std::uint32_t code = 0;
    for (std::size_t k = 0; k < width; ++k) {
      code = code << 8 | static_cast<unsigned char>(bytes[i + (little_endian ? width - 1 - k : k)]);
    }
    append_utf8(text, code);
  }
  return text;
}

std::string as_utf8(std::string_view bytes) {
  using namespace std::string_view_literals;
  if (bytes.starts_with("\xFF\xFE\0\0"sv)) return from_wide(bytes, 4, true);
  if (bytes.starts_with("\0\0\xFE\xFF"sv)) return from_wide(bytes, 4, false);
  if (bytes.starts_with("\xFF\xFE")) return from_wide(bytes, 2, true);
  if (bytes.starts_with("\xFE\xFF")) return from_wide(bytes, 2, false);
  if (bytes.size() >= 2 && (bytes[0] == 0) != (bytes[1] == 0)) {
    return from_wide(bytes, 2, bytes[1] == 0);
  }
  return std::string(bytes);
}

/// A few megabytes of gzip can unpack to hundreds of millions of values. One quick pass refuses
/// them, before any reader spends time or memory on each. Blank lines and comments part a stack's
/// frames, and the count starts again after them.
void check_number_of_values(std::string_view text) {
  if (static_cast<std::size_t>(std::ranges::count(text, '\n')) > limits::text_values)
    throw InputError("it has more than " + grouped_text(limits::text_values) + " lines");
  std::size_t in_block = 0;
  std::size_t commas = 0;  // in the present line, where they may be decimal marks
  std::size_t other_separators = 0;
  char before = '\n';
  for (const char c : text) {
    if (c == '\n') {
      in_block += std::max(std::exchange(commas, 0), std::exchange(other_separators, 0));
      if (before == '\n') in_block = 0;
    }
    if (c == '#' && before == '\n') in_block = 0;
    commas += c == ',' ? 1 : 0;
    other_separators += c == ';' || c == '\t' || c == '|' || (c == ' ' && before > ' ') ? 1 : 0;
    if (in_block + std::max(commas, other_separators) > limits::text_values) {
      throw InputError("it has more than " + grouped_text(limits::text_values) +
                       " values in one table or frame; cut it into smaller files");
    }
    if (c != '\r') before = c;
  }
}

}  // namespace

std::string decoded_text(std::string_view bytes) {
  if (bytes.size() > limits::text_values) check_number_of_values(bytes);
  std::string text = as_utf8(bytes);
  while (text.starts_with("\xEF\xBB\xBF")) text.erase(0, 3);
  if (text.ends_with('\x1A')) text.pop_back();  // the end-of-file mark of DOS
  if (text.find('\0') != std::string::npos) {
    throw InputError("it is not a text file; save it as CSV or plain text");
  }
  return text;
}

}  // namespace isct
