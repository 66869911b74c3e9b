#include "core/paths/zoom_stages.h"

#include "core/support/limits.h"

namespace isct {
namespace {

/// Lets go of the earliest stages but the first, once the later ones take a few hundred megabytes.
void forget_old(ZoomStages& stages) {
  std::size_t steps = 0;
  for (std::size_t i = stages.size(); i-- > 1;) {
    if (steps > 2 * limits::brownian_steps) stages[i].reset();
    if (stages[i]) steps += stages[i]->path.steps.size();
  }
}

}  // namespace

ZoomStages stages_in_common(ZoomStages earlier, const std::vector<Focus>& earlier_foci,
                            const std::vector<Focus>& foci) {
  const auto same = std::ranges::mismatch(foci, earlier_foci).in1;
  earlier.resize(std::min(earlier.size(), static_cast<std::size_t>(same - foci.begin()) + 1));
  while (!earlier.empty() && !earlier.back()) earlier.pop_back();
  return earlier;
}

Progress progress_of_stage(const Progress& whole, std::size_t stages_done, std::size_t foci) {
  const auto count = static_cast<double>(foci + 1);
  const auto done = static_cast<double>(stages_done);
  return whole.stage(done / count, (done + 1) / count);
}

void add_stages(ZoomStages& stages, const std::vector<Focus>& foci, double time, double tolerance,
                const Progress& progress, const std::function<void()>& before_stage) {
  // Tuned: a zoomed view is a little coarser than the whole, since all around it needs points too.
  // Far away a stage is twice as lax as the earlier ones were, so it leaves their work alone.
  constexpr double coarser_in_zoom = 1.6;
  while (stages.size() <= foci.size()) {
    before_stage();
    const Focus& focus = foci[stages.size() - 1];
    const double in_view = coarser_in_zoom * tolerance / magnification(focus.view, time);
    stages.push_back(std::make_shared<ZoomedPath>(
        refine_around(*stages.back(), focus, in_view, 4 * in_view / extent(focus.view),
                      progress_of_stage(progress, stages.size(), foci.size()))));
    forget_old(stages);
  }
}

}  // namespace isct
