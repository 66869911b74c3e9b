#include "core/lattice/two_targets.h"

#include "core/support/error.h"

namespace isct {

void check_targets(std::array<double, 2> targets) {
  if (std::abs(targets[0] - targets[1]) < 1)
    throw InputError("the two targets must be at least one degree apart");
}

TwoExplorations::TwoExplorations(const LatticeSetup& setup, std::array<double, 2> targets,
                                 const Progress& progress)
    : scenery(sampler_of(setup, 0)(true, progress).scenery) {
  check_targets(targets);
  const auto radius = static_cast<double>(setup.radius);
  const auto is_free = [&](Hexagon cell) {
    return cell.row > 0 && squared_length(cell.centre()) < radius * radius;
  };
  const auto is_left_of = [](Hexagon cell, double target) {
    return std::arg(cell.centre()) > target * std::numbers::pi / 180;
  };

  for (Hexagon cell{0, 1}; scenery.holds({-cell.row / 2, cell.row}); ++cell.row) {
    for (cell.column = -scenery.reach - cell.row / 2; scenery.holds(cell); ++cell.column) {
      Scenery::Cell& own = scenery.cells[scenery.index(cell)];
      own.met_at = is_free(cell) ? UINT32_MAX : 0;
      if (is_free(cell) || own.state == Scenery::State::absent) continue;
      const bool is_left = is_left_of(cell, targets[0]);
      own.state = is_left != is_left_of(cell, targets[1]) ? Scenery::State::absent
                  : is_left                               ? Scenery::State::left
                                                          : Scenery::State::right;
    }
  }

  for (std::size_t i = 0; i < curves.size(); ++i) {
    const auto is_left = [&](Hexagon cell, std::size_t step) {
      if (!is_free(cell)) return is_left_of(cell, targets[i]);
      Scenery::Cell& own = scenery.cells[scenery.index(cell)];
      own.met_at = std::min(own.met_at, static_cast<std::uint32_t>(step));
      return own.state == Scenery::State::left;
    };
    curves[i] = explore_hexagons(is_left, [&](Complex corner, Hexagon left, Hexagon right) {
      return corner != 0.0 && !is_free(left) && !is_free(right);
    });
  }
  shared_steps = std::ranges::mismatch(curves[0], curves[1]).in1 - curves[0].begin() - 1;
}

}  // namespace isct
