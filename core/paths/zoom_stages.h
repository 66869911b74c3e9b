// A deep zoom into a Brownian path, stage by stage.
#pragma once

#include <memory>

#include "core/paths/deep_zoom.h"

namespace isct {

/// The path before the first focus of a zoom, and after each. Some of the middle ones are null, to
/// save memory.
using ZoomStages = std::vector<std::shared_ptr<const ZoomedPath>>;

/// Those stages of an earlier zoom into the same path that a zoom along `foci` would arrive at too.
ZoomStages stages_in_common(ZoomStages earlier, const std::vector<Focus>& earlier_foci,
                            const std::vector<Focus>& foci);

/// Adds a stage for each focus that has none yet. There must be a first stage, which was traced for
/// this `time` with this `tolerance`. `before_stage` is called before the work on each.
void add_stages(ZoomStages& stages, const std::vector<Focus>& foci, double time, double tolerance,
                const Progress& progress, const std::function<void()>& before_stage);

/// The share of a zoom's progress that its next stage takes.
Progress progress_of_stage(const Progress& whole, std::size_t stages_done, std::size_t foci);

}  // namespace isct
