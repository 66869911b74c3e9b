#include <algorithm>
#include <cmath>

#include "core/analysis/field_tally.h"
#include "core/analysis/verdict.h"
#include "core/curves/placing.h"
#include "core/drivers/formula.h"
#include "core/fields/edge_lines.h"
#include "core/fields/hints.h"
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

/// A small frame, mirrored over and over until it is large enough for the tests to run.
class TiledFrames final : public Frames {
 public:
  explicit TiledFrames(const Field& tile) : frame_(96, 80) {
    const auto folded = [](std::size_t at, std::size_t size) {
      return at / size % 2 == 0 ? at % size : size - 1 - at % size;
    };
    for (std::size_t y = 0; y < frame_.height; ++y) {
      for (std::size_t x = 0; x < frame_.width; ++x)
        frame_.at(x, y) = tile.at(folded(x, tile.width), folded(y, tile.height));
    }
  }

  std::size_t count() const override { return 1; }
  Field read(std::size_t /*index*/) const override { return frame_; }

 private:
  Field frame_;
};

/// Only small frames are traced, since a few bytes can unpack to the largest. The input's length
/// chooses the level and the edges.
void parse_field(std::string_view bytes) {
  const std::array<FieldReading, 7> readings = {{{},
                                                 {},
                                                 {},
                                                 {.columns = "1,2,3"},
                                                 {.vorticity = "3,4"},
                                                 {.channel = "2"},
                                                 {.frame_axis = -1}}};
  const auto file =
      open_grid_file(bytes_in_memory(std::string(bytes)), readings.at(bytes.size() % 7));
  Field field = file->read(file->frames - 1);
  if (field.values.size() > 10'000) return;
  std::ranges::replace_if(
      field.values, [](double value) { return std::isinf(value); }, std::nan(""));
  hints_on(field, {});
  if (bytes.size() % 5 == 0)
    field = prepared(field, {{1}, {Flattening::bow, Flattening::rows}, true}).field;
  const LevelRule level{static_cast<LevelRule::Kind>(bytes.size() % 3),
                        std::isnan(field.values[0]) ? 0 : field.values[0]};
  const EdgeRule edge = bytes.size() % 2 == 0 ? EdgeRule::forced : EdgeRule::own;
  const Heights heights(field, level_in(field, level).value_or(0));
  for (const Complex z : level_lines(heights).points) {
    if (!std::isfinite(squared_length(z))) throw std::logic_error("a point is not finite");
  }
  edge_lines(heights, edge);
  if (bytes.size() % 8 > 1) return;  // the tests take far longer than the readers
  const CurveTally tally = measure({std::make_shared<TiledFrames>(field), level, edge}, 1).lines;
  const Interval short_distances{2, 20};
  for (const TestResult& test : judge(tally, {{}, short_distances, short_distances}).tests) {
    if (test.kappa && !std::isfinite(test.kappa->value)) throw std::logic_error("κ is not finite");
  }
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
