#include "core/domains/domain.h"
#include "core/maps/chain.h"
#include "core/support/numbers.h"
#include "tests/benchmarks/figures.h"

namespace isct {

void add_geometry_rows() {
  for (const Geometry geometry : {Geometry::radial, Geometry::dipolar}) {
    for (const std::size_t steps : {50'000, 1'000'000}) {
      const bool is_radial = geometry == Geometry::radial;
      const auto trace_walk = [=] {
        const Driver walk(Walk::random(1, steps), 6, static_cast<double>(steps) / 3);
        Points points = LoewnerChain(geometry, walk).tips();
        Domain(is_radial ? disc_shape(1) : strip_shape(), geometry).from_half_plane(points);
      };
      add_row((is_radial ? "radial walk of " : "dipolar walk of ") + grouped_text(steps) +
                  " steps: a point",
              [=] { return cost_of(trace_walk, steps < 100'000 ? 21 : 5, steps); });
    }
  }
}

}  // namespace isct
