#include "core/fields/edge_drivers.h"

#include "core/curves/zipper.h"
#include "core/support/parallel.h"

namespace isct {

std::vector<DrivenEdgeLine> driven_edge_lines(const Field& frame, double level, EdgeRule edge,
                                              const Progress& progress) {
  const Heights heights(frame, level, progress.silent());
  const std::vector<EdgeLine> lines = edge_lines(heights, edge);
  std::vector<DrivenEdgeLine> all(lines.size());
  const auto drive = [&](std::size_t i) {
    const Unzipped found =
        unzip(lines[i].points, Slit::vertical, TraceMethod::fast, progress.silent());
    all[i] = {{lines[i].plane, {}}, {0}};
    for (const std::uint32_t point : found.kept)
      all[i].line.points.push_back(lines[i].points[point]);
    for (const Step& step : found.steps)
      all[i].driver.push_back(all[i].driver.back() + Complex(step.dt, step.du));
  };
  parallel_for(lines.size(), drive, progress);
  return all;
}

}  // namespace isct
