#include <fstream>
#ifdef __GLIBC__
#include <malloc.h>
#endif

#include "core/analysis/curve_tally.h"
#include "core/curves/zipper.h"
#include "tests/benchmarks/figures.h"
#include "tests/support/percolation_interface.h"

namespace isct {
namespace {

void add_rows_of_slit(const std::string& name, Slit slit) {
  constexpr std::size_t steps = 1'000'000;
  const auto cost = [=](const Points& points) {
    return cost_of([&] { unzip(points, slit); }, 5, points.size());
  };
  add_row("unzip a walk of 10⁶ steps, " + name + ": a point",
          [=] { return cost(trace(Driver(Walk::random(1, steps), 6, steps))); });
  add_row("unzip percolation, " + name + ": a point",
          [=] { return cost(percolation_interface(1, steps)); });
}

/// A figure of this process from Linux, such as "VmRSS:".
double status_bytes(const std::string& name) {
  std::ifstream status("/proc/self/status");
  std::string word;
  while (status >> word && word != name) continue;
  double kilobytes = 0;
  status >> kilobytes;
  return 1024 * kilobytes;
}

}  // namespace

void add_zipper_rows() {
  add_rows_of_slit("vertical slits", Slit::vertical);
  add_rows_of_slit("tilted slits", Slit::tilted);
  add_row("unzip: peak bytes a point", [] {
#ifdef __GLIBC__
    malloc_trim(0);  // memory that earlier rows freed would be used again unseen
#endif
    std::ofstream("/proc/self/clear_refs") << 5;  // forgets the peak so far
    const double before = status_bytes("VmRSS:");
    unzip(percolation_interface(1, 2'000'000));
    return RowFigures{(status_bytes("VmHWM:") - before) / 2e6};
  });
  add_row("the other three tests: a point", [] {
    const Points points = percolation_interface(1, 1'000'000);
    const TestedCurve curve{{points.begin(), points.end()}};
    return RowFigures{plain_maps_of([&] { shape_tally_of(curve); }, 5) / 1e6};
  });
}

}  // namespace isct
