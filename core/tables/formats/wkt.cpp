// Boost.Geometry reads WKT too, but must be told the type of each geometry, refuses heights, and
// reads numbers in the user's locale.
#include "core/tables/formats/wkt.h"

#include <algorithm>
#include <map>

#include "core/support/numbers.h"
#include "core/support/text.h"
#include "core/tables/cells.h"
#include "core/tables/formats/curve_list.h"
#include "core/tables/lines.h"

namespace isct {
namespace {

enum class WktKind { unknown, points, lines, curved };

/// The word before an opening bracket, without the letters for heights and measures.
std::string_view wkt_type(std::string_view before) {
  before = before.substr(0, before.find_last_not_of("ZMzm \t\r\n") + 1);
  const auto is_letter = [](char c) { return (c | 32) >= 'a' && (c | 32) <= 'z'; };
  return {std::find_if_not(before.rbegin(), before.rend(), is_letter).base(), before.end()};
}

WktKind wkt_kind(std::string_view type) {
  static const std::map<std::string, WktKind> kinds = {
      {"point", WktKind::points},        {"multipoint", WktKind::points},
      {"linestring", WktKind::lines},    {"multilinestring", WktKind::lines},
      {"linearring", WktKind::lines},    {"multicurve", WktKind::lines},
      {"polygon", WktKind::lines},       {"multipolygon", WktKind::lines},
      {"curvepolygon", WktKind::lines},  {"multisurface", WktKind::lines},
      {"triangle", WktKind::lines},      {"polyhedralsurface", WktKind::lines},
      {"tin", WktKind::lines},           {"circularstring", WktKind::curved},
      {"compoundcurve", WktKind::curved}};
  const auto found = kinds.find(in_lower_case(type));
  return found == kinds.end() ? WktKind::unknown : found->second;
}

/// The line that an offset is in, for its refusal.
Line line_at(std::string_view text, std::size_t at) {
  return {line_ends_in(text.substr(0, at)) + 1, {}};
}

/// Refuses the geometry whose brackets open at `at` if it may have arcs.
void check_wkt_is_straight(std::string_view text, std::size_t at) {
  const std::string_view type = wkt_type(text.substr(0, at));
  if (wkt_kind(type) == WktKind::curved) line_at(text, at).refuse(curved_geometry_problem(type));
}

/// Reads the points "x y, x y z, …" from `begin` to `end`.
void read_wkt_points(std::string_view text, std::size_t begin, std::size_t end, CurveList& curves) {
  curves.begin_curve(2, {"x", "y"});
  Cells cells;
  for (const std::string_view point : cells_of(text.substr(begin, end - begin), ',')) {
    split_into(cells, point, ' ');
    const auto x = read_plain_number(cells[0]);
    const auto y = cells.size() > 1 ? read_plain_number(cells[1]) : std::nullopt;
    if (!x || !y || cells.size() > 4)
      line_at(text, begin).refuse(in_quotes(point) + " is not a point of well-known text (WKT)");
    curves.add_point(std::array{*x, *y});
  }
}

/// Reads the geometry whose brackets open at `first`, and returns where they close.
std::size_t read_wkt_geometry(std::string_view text, std::size_t first, CurveList& curves) {
  std::size_t depth = 1;
  for (std::size_t at = first;;) {
    const std::size_t next = text.find_first_of("()\"", at + 1);
    if (next == std::string_view::npos || text[next] == '"') {
      line_at(text, first)
          .refuse("the geometry is cut short; a spreadsheet does that to cells that are too long");
    }
    if (text[at] == '(') check_wkt_is_straight(text, at);
    if (text[at] == '(' && text[next] == ')') read_wkt_points(text, at + 1, next, curves);
    depth = text[next] == '(' ? depth + 1 : depth - 1;
    if (depth == 0) return next;
    at = next;
  }
}

}  // namespace

std::unique_ptr<Table> read_wkt(std::string_view text) {
  CurveList curves;
  std::size_t points = 0;
  for (std::size_t from = 0, at = 0; (at = text.find('(', from)) != std::string_view::npos;) {
    // A title such as "Polygon (3 corners)" has no point after its bracket. Parts may be EMPTY.
    const auto begins_with_point = [&] {
      const std::size_t inside =
          std::min(text.find_first_not_of("(, \t\r\nEMPTYempty", at), text.size());
      const std::string_view start = text.substr(inside, 200);
      const Cells words = cells_of(start.substr(0, start.find_first_of(",)")), ' ');
      return words.size() > 1 && read_plain_number(words[0]) && read_plain_number(words[1]);
    };
    const WktKind kind = wkt_kind(wkt_type(text.substr(from, at - from)));
    if (kind == WktKind::curved) check_wkt_is_straight(text, at);
    if (kind == WktKind::lines && begins_with_point()) at = read_wkt_geometry(text, at, curves);
    points += kind == WktKind::points ? 1 : 0;
    from = at + 1;
  }
  return curves.empty() ? nullptr : std::move(curves).table_of_map(points);
}

}  // namespace isct
