#include "core/tables/encoding.h"

#include <algorithm>
#include <cstdint>

#include "core/support/error.h"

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

}  // namespace

std::string decoded_text(std::string_view bytes) {
  std::string text = as_utf8(bytes);
  while (text.starts_with("\xEF\xBB\xBF")) text.erase(0, 3);
  if (text.ends_with('\x1A')) text.pop_back();  // the end-of-file mark of DOS
  if (text.find('\0') != std::string::npos) {
    throw InputError("it is not a text file; save it as CSV or plain text");
  }
  return text;
}

}  // namespace isct
