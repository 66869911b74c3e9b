#pragma once
// Internal. It is installed only because released programs may include it.

// From a formula as people type it to muParser's notation.

#include <string>
#include <string_view>
#include <vector>

namespace isct {

struct TranslatedFormula {
  std::string text;                  ///< its only names are t, T, kappa, pi, e and functions
  std::vector<std::size_t> origins;  ///< for each byte, where in the typed text it is from
};

/// Throws InputError for an unknown name, and for what could be read in two ways.
TranslatedFormula translate_formula(std::string_view typed);

/// Throws an InputError that points at a place in the typed text.
[[noreturn]] void refuse_formula(std::string_view typed, std::size_t offset,
                                 const std::string& problem);

}  // namespace isct
