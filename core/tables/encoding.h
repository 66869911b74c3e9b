#pragma once
// Internal. It is installed only because released programs may include it.

#include <string>
#include <string_view>

namespace isct {

/// A text file's bytes as UTF-8 with no byte-order mark. UTF-16 and UTF-32 are known by their mark
/// or, for UTF-16, by their zero bytes. Throws InputError for what is not text, and for far
/// too many values.
std::string decoded_text(std::string_view bytes);

}  // namespace isct
