// The experiment "Is it SLE?".
#pragma once

#include <memory>

#include "core/analysis/statistics.h"
#include "ui/scene/kinds.h"

namespace isct {

struct Ensemble;

/// What a scene keeps of the curves that were opened with its own. It compares by content.
struct KeptEnsemble {
  std::shared_ptr<const Ensemble> sums{};

  bool operator==(const KeptEnsemble& other) const;
};

enum class EstimateChart { lags, distribution, correlation, drivers, models };

struct EstimateSettings {
  bool shown = false;
  bool shown_for_curves = true;  ///< takes the place of `shown` while the source is unzipped
  bool paused = false;
  EstimateChart chart = EstimateChart::lags;
  std::size_t samples = 1500;
  std::size_t steps = 1000;
  std::optional<Interval> lags{};
  KeptEnsemble ensemble{};
  std::optional<std::size_t> radius{};  ///< of a model's curves; none for the model's usual one

  bool operator==(const EstimateSettings&) const = default;
};

}  // namespace isct
