#include <algorithm>
#include <cmath>

#include "core/curves/placing.h"
#include "core/drivers/formula.h"
#include "core/fields/edge_lines.h"
#include "core/fields/level_lines.h"
#include "core/tables/curve_table.h"
#include "core/tables/driver_table.h"
#include "core/tables/grids/grid_file.h"
#include "tests/fuzz/targets.h"

namespace isct {
namespace {

void place_curves(const CurveTable& curves, const Placing& placing) {
  for (std::size_t i = 0; i < std::min<std::size_t>(curves.size(), 3); ++i) {
    const Polyline points = curves.points(i);
    const PlaceOf place_of = [&](std::size_t point) { return curves.place(i, point); };
    is_accepted([&] {
      std::vector<std::string> notes;
      const Polyline curve = placed(points, placing, place_of, notes);
      const auto is_above = [](Complex z) { return z.imag() >= 0 && std::isfinite(z.real()); };
      if (!std::ranges::all_of(curve, is_above)) throw std::logic_error("a point is misplaced");
      doubts_about(points, placing, place_of);
      measurable_part(curve, points, placing);
    });
  }
}

/// The input's length chooses the options, so that sample files serve as they are.
void parse_table(std::string_view bytes) {
  const auto option = [&](int bit) { return (bytes.size() >> bit & 1) == 1; };
  is_accepted([&] { read_driver(bytes, option(0) && option(1) ? "1,2" : ""); });
  const auto table = read_curve_table(bytes, option(2) && option(3) ? "a.bln" : "");
  may_hold_curves(*table);
  may_hold_driver(*table);
  const CurveSelection selection{option(0) && option(2) ? "2,1" : "",
                                 option(1) && option(3) ? "3" : "",
                                 option(4) && option(0) ? std::optional(2.0) : std::nullopt};
  place_curves(CurveTable::selected(table, selection),
               {.turn = option(5) ? 30.0 : 0,
                .ends = option(1) && option(2) ? CurveEnd::axis : CurveEnd::infinity,
                .cut = option(3),
                .reverse = option(4)});
}

/// Only small frames are traced, since a few bytes can unpack to the largest.
void parse_field(std::string_view bytes) {
  const auto file = open_grid_file(bytes_in_memory(std::string(bytes)), "");
  Field field = file->read(file->frames - 1);
  if (field.values.size() > 10'000) return;
  std::ranges::replace_if(
      field.values, [](double value) { return std::isinf(value); }, std::nan(""));
  const Heights heights(field, level_in(field, {}).value_or(0));
  for (const Complex z : level_lines(heights).points) {
    if (!std::isfinite(squared_length(z))) throw std::logic_error("a point is not finite");
  }
  edge_lines(heights, bytes.size() % 2 == 0 ? EdgeRule::forced : EdgeRule::own);
}

void parse_formula(std::string_view text) {
  formula_uses_kappa(text);
  formula_driver(text, 2, 1, 4);
}

}  // namespace

std::vector<FuzzTarget> fuzz_targets() {
  // The first three share their entry point. Their samples lead them into different readers.
  return {{"tables", parse_table},
          {"structured", parse_table},
          {"npy", parse_table},
          {"fields", parse_field},
          {"formula", parse_formula}};
}

}  // namespace isct
