// The settings that decide the path.
#pragma once

#include <memory>
#include <string>

#include "core/curves/placing.h"
#include "core/curves/zipper.h"
#include "core/paths/trace.h"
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

  bool operator==(const Curve&) const = default;
};

}  // namespace isct
