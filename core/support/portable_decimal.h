#pragma once

#include <optional>
#include <string_view>

namespace isct {

/// Reads a decimal number as `std::from_chars` would, for standard libraries in which that reads
/// only integers, such as libc++ before version 20. The locale has no effect. It gives nothing for
/// any other text, and for a number that would overflow or vanish.
std::optional<double> read_decimal_portably(std::string_view text);

}  // namespace isct
