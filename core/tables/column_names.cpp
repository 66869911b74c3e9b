#include "core/tables/column_names.h"

#include <algorithm>
#include <map>

#include "core/support/text.h"

namespace isct {
namespace {

/// "x" for "x_mm" or "x/px".
std::string without_unit(const std::string& name) {
  constexpr std::array units = {"m",  "km",  "cm",    "mm",     "um",  "µm",  "μm",   "nm",
                                "px", "pix", "pixel", "pixels", "deg", "pos", "coord"};
  const std::size_t end = name.find_last_of("_/ ");
  const bool has_unit =
      end != std::string::npos && std::ranges::count(units, name.substr(end + 1)) > 0;
  return has_unit ? name.substr(0, end) : name;
}

std::optional<std::array<std::size_t, 2>> columns_named_as_pair(
    const std::vector<std::string>& names) {
  static const std::vector<std::array<std::string_view, 2>> pairs = {{"x", "y"},
                                                                     {"re", "im"},
                                                                     {"real", "imag"},
                                                                     {"col", "row"},
                                                                     {"column", "row"},
                                                                     {"cols", "rows"},
                                                                     {"columns", "rows"},
                                                                     {"cc", "rr"},
                                                                     {"easting", "northing"},
                                                                     {"east", "north"},
                                                                     {"lon", "lat"},
                                                                     {"long", "lat"},
                                                                     {"lng", "lat"},
                                                                     {"longitude", "latitude"},
                                                                     {"axis-3", "axis-2"},
                                                                     {"axis-2", "axis-1"},
                                                                     {"axis-1", "axis-0"}};
  const auto column_of = [&](std::string_view name) -> std::size_t {
    return std::ranges::find(names, name) - names.begin();
  };
  for (const auto& [x, y] : pairs) {
    if (std::ranges::count(names, x) == 1 && std::ranges::count(names, y) == 1)
      return std::array{column_of(x), column_of(y)};
  }
  return std::nullopt;
}

}  // namespace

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

std::optional<std::array<std::size_t, 2>> coordinate_columns(
    const std::vector<std::string>& names) {
  if (const auto found = columns_named_as_pair(names)) return found;
  std::vector<std::string> bare;
  std::ranges::transform(names, std::back_inserter(bare), without_unit);
  return columns_named_as_pair(bare);
}

bool names_x_and_y(std::string_view first, std::string_view second) {
  const std::size_t at = std::ranges::mismatch(first, second).in1 - first.begin();
  return first.substr(at).starts_with('x') && second.substr(at).starts_with('y') &&
         first.substr(at + 1) == second.substr(at + 1);
}

bool names_longitude(std::string_view name) {
  return name == "lon" || name == "long" || name == "lng" || name == "longitude";
}

}  // namespace isct
