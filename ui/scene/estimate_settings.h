// The settings of the panel "Is it SLE?".
#pragma once

#include <QStringList>
#include <memory>

#include "core/analysis/defaults.h"
#include "core/analysis/increments.h"
#include "core/analysis/statistics.h"
#include "core/curves/cut.h"

namespace isct {

/// The curves of the user's files, measured once and then kept as sums.
struct Ensemble {
  static constexpr qsizetype most_names = 20;

  QStringList names;  ///< of the first files, without their folders
  std::size_t files = 1;
  Slit slit = Slit::tilted;
  DriverTally tally{};
  std::size_t unplaceable = 0;  ///< curves that were skipped, since they could not be placed

  bool operator==(const Ensemble&) const = default;
};

/// What a scene keeps of the curves that were opened with its own. It compares by content.
struct KeptEnsemble {
  std::shared_ptr<const Ensemble> sums{};

  bool operator==(const KeptEnsemble& other) const {
    return sums == other.sums || (sums && other.sums && *sums == *other.sums);
  }
};

enum class EstimateChart { lags, distribution, correlation, drivers, models };

struct EstimateSettings {
  bool shown = false;
  bool shown_for_curves = true;  ///< takes the place of `shown` while the source is unzipped
  bool paused = false;
  EstimateChart chart = EstimateChart::lags;
  std::size_t samples = defaults::curves_for_estimate;
  std::size_t steps = 1000;
  std::optional<Interval> lags{};
  KeptEnsemble ensemble{};
  std::optional<std::size_t> radius{};  ///< of a model's curves; none for the model's usual one

  bool operator==(const EstimateSettings&) const = default;
};

}  // namespace isct
