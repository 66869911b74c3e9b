#pragma once

// All that a user can set, as one value. The defaults are what a scene file means by leaving a
// setting out: never change one without a new format number.

#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "core/curves/placing.h"
#include "core/curves/zipper.h"
#include "core/paths/trace.h"
#include "core/tables/driver_table.h"
#include "ui/experiments/cardy/cardy.h"
#include "ui/experiments/dimension/dimension.h"
#include "ui/experiments/estimate/estimate.h"
#include "ui/scene/style.h"
#include "ui/views/construction/construction.h"
#include "ui/views/lattice/lattice.h"
#include "ui/views/network/network.h"
#include "ui/views/path/path.h"

namespace isct {

struct DriverFile {
  std::string name{};
  std::shared_ptr<const DriverTable> table{};

  bool operator==(const DriverFile& other) const {
    return name == other.name &&
           (table == other.table || (table && other.table && *table == *other.table));
  }
};

/// How the curves of a file are read.
struct CurveReading {
  std::string columns{};  ///< "X,Y", or empty for the file's own
  Placing placing{};
  std::string curve_column{};  ///< what numbers the curves, or empty for the file's own

  bool operator==(const CurveReading&) const = default;
};

/// One of the user's curves, placed in the half-plane, and where it came from.
struct CurveFile {
  std::string name{};
  std::size_t number = 1;  ///< in its file, from 1
  CurveReading reading{};
  std::shared_ptr<const Polyline> points{};

  bool operator==(const CurveFile& other) const {
    return name == other.name && number == other.number && reading == other.reading &&
           (points == other.points || (points && other.points && *points == *other.points));
  }
};

/// All that decides the path.
struct Curve {
  double kappa = 6;
  std::uint64_t seed = 1;
  std::size_t steps = 50'000;  ///< per unit time
  double time = 1;
  DriverKind driver = DriverKind::walk;
  Walk edited_steps{};  ///< these replace the first steps of the seed's walk
  bool unscaled = false;
  TraceMethod method = TraceMethod::fast;
  double tolerance = 0.01;
  std::string formula = "sqrt(kappa)*sin(10*t)";
  DriverFile file{};
  /// How many times the walk is refined. With any number, even 0, all levels share one frame.
  std::optional<std::size_t> refine{};
  std::vector<Polyline> strokes{};  ///< a drawn curve; each goes on from the one before
  CurveFile curve_file{};
  Slit slit = Slit::tilted;

  /// N·T.
  std::size_t total_steps() const;
  /// The first steps of the seed's walk, with the edits.
  Walk walk(std::size_t length) const;
  const Source& source() const { return *sources.at(static_cast<std::size_t>(driver)); }

  /// Whether the setting of this key has any effect on the curve.
  bool uses(const char* key) const;
  bool has_own_driver() const { return !uses("seed"); }

  /// The length in the plane that is 1 on the rescaled path: √N if the path is unscaled.
  double unit() const;

  bool operator==(const Curve&) const = default;
};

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

  bool is_chart() const { return subject != Subject::view; }

  /// Whether the present view would differ from one κ to another, and has a pane for each.
  bool can_compare() const;
  /// The κ of each pane.
  std::vector<double> kappas() const;

  /// The viewport of the present view.
  Viewport& viewport();
  const Viewport& viewport() const;

  /// Makes these the first steps of the walk in every view.
  void take_walk(const Walk& start);

  /// Turns one step of the walk round, in every view.
  void flip_step(std::size_t step);

  /// Goes to the whole path of another driver.
  void take_driver(DriverKind driver);

  /// Sets the viewport, and has a Brownian path refined there with the point `pin` held still.
  void look_at(const Viewport& box, Complex pin = {});

  bool operator==(const Scene&) const = default;
};

/// What the window shows at first, and after a reset.
Scene first_launch_scene();

inline constexpr std::size_t most_panes = 4;

/// Throws an InputError if settings that are each allowed do not go together.
void check_combination(const Scene& scene);
void check_total_steps(std::size_t steps, double time);

}  // namespace isct
