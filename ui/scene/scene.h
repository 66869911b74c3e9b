#pragma once

// All that a user can set, as one value. The defaults are the first launch, and they are also what
// a scene file means by leaving a setting out: never change one without a new format number.

#include <QSize>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "core/analysis/cardy.h"
#include "core/analysis/dimension.h"
#include "core/paths/deep_zoom.h"
#include "core/paths/trace.h"
#include "core/tables/driver_table.h"

namespace isct {

enum class DriverKind { walk, brownian, formula, file };

struct DriverFile {
  std::string name{};
  std::shared_ptr<const DriverTable> table{};

  bool operator==(const DriverFile& other) const {
    return name == other.name &&
           (table == other.table || (table && other.table && *table == *other.table));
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

  /// N·T.
  std::size_t total_steps() const;
  /// The first steps of the seed's walk, with the edits.
  Walk walk(std::size_t length) const;
  bool has_own_driver() const {
    return driver == DriverKind::formula || driver == DriverKind::file;
  }
  /// Whether κ has any effect on the curve.
  bool uses_kappa() const;
  /// The length in the plane that is 1 on the rescaled path: √N if the path is unscaled.
  double unit() const;

  bool operator==(const Curve&) const = default;
};

/// The part of the plane that must be in view, or nothing for the whole picture.
using Viewport = std::optional<Box>;

/// What the play cursor, the colours and the driver's plot run along.
enum class Clock { time, step };

struct PathSettings {
  Viewport viewport{};
  std::vector<Focus> foci{};  ///< where a Brownian path has been refined by zooming
  double cursor = 1;          ///< the fraction of the path that has been played
  Clock clock = Clock::time;
  double speed = 1;
  bool colour_by_time = true;
  bool show_driver = true;
  bool show_grid = false;
  bool show_hit = false;
  std::optional<std::size_t> box_level{};  ///< shows the boxes of side 2^−level

  bool operator==(const PathSettings&) const = default;
};

enum class NetworkPanes { both, network, lattice };

struct NetworkSettings {
  Viewport viewport{};
  std::size_t depth = 8;
  std::size_t walk_steps = 10;
  NetworkPanes panes = NetworkPanes::both;
  bool show_bounds = false;
  bool show_height = false;

  bool operator==(const NetworkSettings&) const = default;
};

enum class Pattern { checkerboard, grid };

struct ConstructionSettings {
  Viewport viewport{};
  double steps = 1;  ///< a fraction is a slit that is still growing
  Pattern pattern = Pattern::checkerboard;
  Complex point{-2, 3};

  bool operator==(const ConstructionSettings&) const = default;
};

/// A κ whose dimension is on the chart of d against κ.
struct DimensionVisit {
  double kappa = 6;
  DimensionMethod method = DimensionMethod::boxes;

  bool operator==(const DimensionVisit&) const = default;
};

enum class DimensionChart { counts, by_steps, by_kappa };

struct DimensionSettings {
  bool shown = true;
  bool paused = false;
  DimensionChart chart = DimensionChart::counts;
  bool overlay = false;  ///< draws every visited κ, not only the present one
  DimensionMethod method = DimensionMethod::boxes;
  std::vector<std::size_t> steps = DimensionExperiment().steps;
  std::size_t finest_level = DimensionExperiment().finest_level;
  std::size_t box_samples = 20;
  std::size_t refinement_samples = 128;
  std::optional<Levels> fit{};  ///< nothing for the default rule
  std::vector<DimensionVisit> visited{};

  bool operator==(const DimensionSettings&) const = default;
};

/// A setting whose exponent is on the chart of δ against κ.
struct CardyVisit {
  double kappa = 6;
  CardyMethod method = CardyMethod::path;
  double x = 0.5;
  double height = 0.1;

  bool operator==(const CardyVisit&) const = default;
};

enum class CardyChart { probability, by_kappa };

struct CardySettings {
  bool shown = true;
  bool paused = false;
  CardyChart chart = CardyChart::probability;
  bool overlay = false;
  CardyMethod method = CardyMethod::path;
  double x = 0.5;
  double height = 0.1;
  double epsilon = 0.5;  ///< only for the overlay on the path
  std::size_t steps = 10'000;
  double time = 1;
  std::size_t path_samples = 1000;
  std::size_t flow_samples = 200'000;
  std::vector<CardyVisit> visited{};

  bool operator==(const CardySettings&) const = default;
};

enum class Background { white, dark, transparent };

struct Style {
  double line_width = 1.2;
  bool axes = true;
  bool caption = true;
  // For exports only:
  Background background = Background::white;
  QSize size{1200, 800};
  double dpi = 150;

  bool operator==(const Style&) const = default;
};

enum class View { path, network, construction };

/// What an export of the scene shows: the view, or one of the panels' charts.
enum class Subject { view, dimension, cardy };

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
  Style style{};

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

/// The most panes, visited κ, steps of the bold walk and steps of the construction in a scene.
inline constexpr std::size_t most_panes = 4;
inline constexpr std::size_t most_visits = 64;
inline constexpr std::size_t most_walk_steps = 200'000;
inline constexpr double most_construction_steps = 64;

/// Throws an InputError if settings that are each allowed do not go together.
void check_combination(const Scene& scene);

}  // namespace isct
