// The settings of the panel "Is it SLE?".
#pragma once

#include <QStringList>
#include <memory>

#include "core/analysis/defaults.h"
#include "core/analysis/sle_tests.h"
#include "core/analysis/statistics.h"
#include "core/curves/cut.h"

namespace isct {

/// The curves of the user's files, measured once and then kept as sums.
struct Ensemble {
  static constexpr qsizetype most_names = 20;

  QStringList names;  ///< of the first files, without their folders
  std::size_t files = 1;
  Slit slit = Slit::tilted;
  CurveTally tally{};
  std::size_t unplaceable = 0;  ///< curves that were skipped, since they could not be placed
  std::size_t outlines = 0;     ///< if the curves are closed

  std::size_t curves() const { return tally.driver.curves + outlines; }

  bool operator==(const Ensemble&) const = default;
};

/// What a scene keeps of the curves that were opened with its own. It compares by content.
struct KeptEnsemble {
  std::shared_ptr<const Ensemble> sums{};

  bool operator==(const KeptEnsemble& other) const {
    return sums == other.sums || (sums && other.sums && *sums == *other.sums);
  }
};

enum class EstimateChart {
  lags,
  distribution,
  correlation,
  drivers,
  models,
  tests,
  dimension,
  winding,
  left_passage,
  scales,
  variance
};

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
  std::optional<double> tolerance{};    ///< of the control's curves, in place of equal steps
  // Like `lags`, these replace the rule's fit ranges.
  std::optional<Interval> dimension_range{};
  std::optional<Interval> winding_range{};
  std::optional<Interval> angles{};

  FitRanges fit_ranges() const { return {lags, dimension_range, winding_range, angles}; }
  void forget_fit_ranges() { lags = dimension_range = winding_range = angles = std::nullopt; }

  bool operator==(const EstimateSettings&) const = default;
};

}  // namespace isct
