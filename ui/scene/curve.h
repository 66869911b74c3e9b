// The settings that decide the path.
#pragma once

#include <memory>
#include <string>

#include "core/curves/placing.h"
#include "core/curves/zipper.h"
#include "core/domains/domain_settings.h"
#include "core/paths/walk_curve.h"
#include "core/tables/driver_table.h"
#include "ui/scene/kind_ids.h"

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

struct BrownianSettings {
  double tolerance = 0.01;
  bool to_target =
      true;  ///< in a bounded domain it runs on to the target, and not until the time T

  bool operator==(const BrownianSettings&) const = default;
};

/// For SLE(κ, ρ).
struct ForcedSettings {
  double rho = 2;
  double force_point = 0;

  bool operator==(const ForcedSettings&) const = default;
};

/// All that decides the path.
struct Curve {
  // The settings that sources share.
  double kappa = 6;
  std::uint64_t seed = 1;
  std::size_t steps = 50'000;  ///< per unit time
  double time = 1;
  DriverKind driver = DriverKind::walk;
  TraceMethod method = TraceMethod::fast;
  Slit slit = Slit::tilted;
  DomainSettings domain{};

  // Each source has one member for its own settings, and keeps it while another source is chosen.
  WalkSettings walk{};
  BrownianSettings brownian{};
  std::string formula = "sqrt(kappa)*sin(10*t)";
  DriverFile file{};
  std::vector<Polyline> strokes{};  ///< a drawn curve; each goes on from the one before
  CurveFile curve_file{};
  ForcedSettings forced{};
  double hurst = 0.7;
  double alpha = 1.5;
  std::size_t curves = 4;

  /// N·T.
  std::size_t total_steps() const;
  /// The first steps of the seed's walk, with the edits.
  Walk first_tosses(std::size_t length) const;

  bool operator==(const Curve&) const = default;
};

}  // namespace isct
