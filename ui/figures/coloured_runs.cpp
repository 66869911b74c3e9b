#include "ui/figures/coloured_runs.h"

#include "core/support/parallel.h"

namespace isct {

std::vector<Stroke> coloured_runs(std::size_t colours,
                                  const std::function<std::vector<Polyline>(std::size_t run)>& thin,
                                  const Progress& progress) {
  std::vector<std::vector<Polyline>> runs(colours);
  parallel_for(
      colours, [&](std::size_t run) { runs[run] = thin(run); }, progress);
  std::vector<Stroke> strokes;
  for (std::size_t run = 0; run < colours; ++run) {
    for (Polyline& piece : runs[run]) strokes.push_back({std::move(piece), run});
  }
  return strokes;
}

std::size_t points_in(const std::vector<Stroke>& strokes) {
  std::size_t count = 0;
  for (const Stroke& stroke : strokes) count += stroke.points.size();
  return count;
}

}  // namespace isct
