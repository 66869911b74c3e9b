#include "core/maps/walk_tables.h"

#include "core/maps/kernels.h"

namespace isct {

WalkTables::WalkTables(Step right)
    : maps_{SlitMap({right.dt, -right.du}), SlitMap(right)}, tips_(right, tip_steps) {
  for (unsigned level = 1; level <= top_level; ++level) {
    const unsigned steps = 1U << level;
    const unsigned half = steps / 2;
    for (unsigned word = 0; word < 1U << steps; ++word) {
      const unsigned earlier = word >> half;
      const unsigned later = word & ((1U << half) - 1);
      const Footprint footprint =
          level == 1 ? Footprint::of(map(earlier)).then(map(later))
                     : Footprint::of(block(level - 1, earlier)).then(block(level - 1, later));
      Batch images = ellipse_points(footprint);
      for (const unsigned part : {later, earlier}) {
        if (level > 1 && apply_series(block(level - 1, part), Block::fitted_on, images)) continue;
        for (unsigned i = 0; i < half; ++i) apply_step(map((part >> i) & 1U), images);
      }
      blocks_[level - 1].push_back(fit_block(footprint, images));
    }
  }
}

}  // namespace isct
