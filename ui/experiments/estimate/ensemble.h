// The user's curves as an ensemble: measured once, from their files, and then kept as sums.
#pragma once

#include "core/analysis/unzipped_ensemble.h"
#include "ui/scene/codecs.h"
#include "ui/scene/curve_files.h"

namespace isct {

struct Ensemble {
  static constexpr qsizetype most_names = 20;

  QStringList names;  ///< of the first files, without their folders
  std::size_t files = 1;
  Slit slit = Slit::tilted;
  DriverTally tally{};
  std::size_t unplaceable = 0;  ///< curves that were skipped, since they could not be placed

  bool operator==(const Ensemble&) const = default;
};

struct MeasuredFiles {
  KeptEnsemble ensemble;
  CurveFile first;    ///< the first of the curves, for a scene to show
  QStringList notes;  ///< what was interpreted, skipped or is in doubt
};

/// Reads one file at a time. Throws InputError.
MeasuredFiles measure_files(const QStringList& paths, const CurveReading& reading,
                            Unplaceable unplaceable, Slit slit, const Progress& progress);

/// The ensemble of the scene's present source, or null.
const Ensemble* ensemble_of(const Scene& scene);

extern const codec::Plain<KeptEnsemble> ensemble_codec;

}  // namespace isct
