// The user's curves as an ensemble: measured once, from their files, and then kept as sums.
#pragma once

#include "core/analysis/unzipped_ensemble.h"
#include "ui/codecs/codecs.h"
#include "ui/document/curve_files.h"

namespace isct {

struct MeasuredFiles {
  KeptEnsemble ensemble;
  CurveFile first;             ///< the first of the curves, for a scene to show
  std::vector<Message> notes;  ///< what was interpreted, skipped or is in doubt
};

/// Reads one file at a time. Throws InputError.
MeasuredFiles measure_files(const QStringList& paths, const CurveReading& reading,
                            Unplaceable unplaceable, Slit slit, const Progress& progress);

extern const codec::Plain<KeptEnsemble> ensemble_codec;

}  // namespace isct
