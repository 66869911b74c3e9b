// The settings of the Lattice view.
#pragma once

#include "core/lattice/models.h"
#include "ui/scene/kind_ids.h"

namespace isct {

struct LatticeSettings {
  Viewport viewport{};
  Model model = Model::percolation;
  std::size_t radius = 200;
  double p = 0.5;
  double temperature = 1;
  std::vector<Hexagon> flipped{};  ///< in order
  double cursor = 1;               ///< the fraction of the interface's steps that has been explored
  bool show_driver = true;
  bool show_sle = false;
  bool two_targets = false;                   ///< for percolation
  std::array<double, 2> targets = {120, 60};  ///< their angles in degrees

  bool operator==(const LatticeSettings&) const = default;
};

}  // namespace isct
