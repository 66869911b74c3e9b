// A program for the release with scene format 2: reading, placing, unzipping and lattice models.
#include <cstdio>

#include "core/analysis/assessment.h"
#include "core/analysis/lattice_ensemble.h"
#include "core/analysis/unzipped_ensemble.h"
#include "core/curves/crossings.h"
#include "core/curves/placing.h"
#include "core/curves/zipper.h"
#include "core/lattice/models.h"
#include "core/support/error.h"
#include "core/tables/cells.h"
#include "core/tables/curve_table.h"
#include "core/tables/driver_table.h"
#include "core/tables/layout.h"
#include "core/tables/lines.h"

using namespace isct;

namespace {

const char* const two_curves =
    "A survey\ncurve,x,y\n1,0,0\n1,1,0\n1,2,1\n1,3,1\n2,0,0\n2,1,-1\n2,2,-1\n2,3,0\n";

void reading() {
  const SortedLines lines = read_lines(two_curves);
  const Layout layout = find_layout(lines);
  const std::vector<std::string> notes = layout.notes;
  std::printf("layout %c %zu %zu %zu\n", layout.separator, layout.columns, layout.first_row,
              notes.size());
  std::printf("cells %zu %s\n", cells_of("1 \"a b\" 3", ' ').size(),
              in_plain_notation("1,5D2").value_or("").c_str());
  const DriverReading read = read_driver("u,t\n0,0\n1,2\n");
  std::printf("driver %g %g\n", read.table.steps[0].dt, read.table.steps[0].du);
}

void unzipping() {
  const CurveTable table(read_curve_table(two_curves), "");
  for (std::size_t curve = 0; curve < table.size(); ++curve) {
    const PlaceOf place_of = [&](std::size_t point) { return table.place(curve, point); };
    const Placing placing{90, false, CurveEnd::infinity, false, 0.25};
    std::vector<std::string> notes;
    const Polyline points = placed(table.points(curve), placing, place_of, notes);
    const std::vector<std::string> doubts = doubts_about(table.points(curve), placing, place_of);
    const Driver driver(unzip(points, Slit::vertical).steps);
    std::printf("curve %zu %.6f %.6f %zu %d\n", points.size(), driver.time(driver.size()),
                driver.position(driver.size()), notes.size() + doubts.size(),
                first_crossing(points) ? 1 : 0);
    try {
      placed(table.points(curve), {}, place_of, notes);
    } catch (const InputError& error) {
      std::printf("refused in %s\n", std::string(error.what()).substr(0, 6).c_str());
    }
  }
}

void estimates() {
  CurveStream stream(Slit::vertical, {});
  for (std::uint64_t i = 0; i < 30; ++i)
    stream.add(sampler_of({Model::percolation, 30, 4}, i)(false, {}).in_half_plane);
  const Assessment of_stream = assess(stream.tally());
  std::printf("stream %zu %.4f\n", stream.tally().curves,
              of_stream.kappa.value_or(Estimate()).value);
  const Assessment control = assess(measure(ControlCurves{3, 2, 200}, 100));
  const std::vector<std::string> reasons = control.reasons;
  std::printf("control %.4f %d %d\n", control.kappa.value_or(Estimate()).value,
              control.consistent == true ? 1 : 0, reasons.empty() ? 0 : 1);
  const DriverTally walks = measure(LatticeEnsemble{{Model::loop_erased, 30}}, 20);
  std::printf("%s %zu %g\n", facts_of(Model::loop_erased).key, walks.curves,
              facts_of(Model::loop_erased).kappa);
}

}  // namespace

int main() {
  reading();
  unzipping();
  estimates();
}
