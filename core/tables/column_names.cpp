#include "core/tables/column_names.h"

#include <map>

#include "core/support/text.h"

namespace isct {

std::string column_name(std::string_view cell) {
  return in_lower_case(trimmed(cell.substr(0, cell.find_first_of("(["))));
}

Meaning meaning_of(std::string_view name) {
  using enum Meaning;
  static const std::map<std::string_view, Meaning> meanings = {
      {"t", t},           {"time", time},    {"times", time},   {"zeit", time},   {"dt", dt},
      {"Δt", dt},         {"delta_t", dt},   {"delta t", dt},   {"u", u},         {"u_t", driver},
      {"driver", driver}, {"w", driver},     {"value", driver}, {"xi", xi},       {"ξ", xi},
      {"xi_t", xi},       {"w_t", xi},       {"du", du},        {"Δu", du},       {"delta_u", du},
      {"delta u", du},    {"dw", du},        {"dxi", du},       {"dξ", du},       {"increment", du},
      {"increments", du}, {"n", index},      {"i", index},      {"index", index}, {"step", index},
      {"row", index},     {"x", coordinate}, {"y", coordinate}};
  const auto found = meanings.find(name);
  return found == meanings.end() ? unknown : found->second;
}

}  // namespace isct
