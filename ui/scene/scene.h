#pragma once

// All that a user can set, as one value. The defaults are what a scene file means by leaving a
// setting out: never change one without a new format number and a line in `defaults_of`.

#include "ui/scene/cardy_settings.h"
#include "ui/scene/construction_settings.h"
#include "ui/scene/curve.h"
#include "ui/scene/dimension_settings.h"
#include "ui/scene/ensemble_settings.h"
#include "ui/scene/estimate_settings.h"
#include "ui/scene/field_settings.h"
#include "ui/scene/label.h"
#include "ui/scene/lattice_settings.h"
#include "ui/scene/network_settings.h"
#include "ui/scene/path_settings.h"
#include "ui/scene/restriction_settings.h"
#include "ui/scene/style.h"

namespace isct {

struct Scene {
  Curve curve{};
  std::vector<double> compared{};  ///< further values of κ, drawn beside the curve's
  double sweep_from = 2;
  double sweep_to = 8;
  View view = View::path;
  Subject subject = Subject::view;
  PathSettings path{};
  NetworkSettings network{};
  ConstructionSettings construction{};
  DimensionSettings dimension{};
  CardySettings cardy{};
  EstimateSettings estimate{};
  Style style{};
  LatticeSettings lattice{};
  FieldSettings field{};
  RestrictionSettings restriction{};
  EnsembleSettings ensemble{};
  std::vector<Label> labels{};

  bool is_chart() const { return subject != Subject::view; }

  /// Makes these the first steps of the walk in every view.
  void take_walk(const Walk& start);

  /// Turns one step of the walk round, in every view.
  void flip_step(std::size_t step);

  bool operator==(const Scene&) const = default;
};

/// What the window shows at first, and after a reset.
Scene first_launch_scene();

inline constexpr std::size_t most_panes = 4;

}  // namespace isct
