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

Points path_to_unzip(std::size_t steps) {
  return trace(Driver(Walk::random(1, steps), 6, static_cast<double>(steps)));
}

/// Plain maps a point.
double unzip_cost(std::span<const Complex> points, Slit slit, int runs,
                  TraceMethod method = TraceMethod::fast) {
  return plain_maps_of([&] { benchmark::DoNotOptimize(unzip(points, slit, method)); }, runs) /
         static_cast<double>(points.size());
}

void fill_unzip_row(benchmark::UserCounters& row, const Points& points, Slit slit) {
  row["value"] = unzip_cost(points, slit, 5);
  row["one thread"] = on_one_thread([&] { return unzip_cost(points, slit, 5); });
  row["scalar"] = with_scalar_code([&] { return unzip_cost(points, slit, 1); });
}

void add_rows_of_slit(const std::string& name, Slit slit, double target) {
  add_row(name + ", κ = 6, N = 10⁶: maps a point", target, [=](benchmark::UserCounters& row) {
    fill_unzip_row(row, path_to_unzip(1'000'000), slit);
  });
  add_row(name + ", percolation, N = 10⁶: maps a point", target, [=](benchmark::UserCounters& row) {
    fill_unzip_row(row, percolation_interface(1, 1'000'000), slit);
  });
  add_row(name + ", percolation: cost a point at 10⁶ over that at 10⁴", 2.4,
          [=](benchmark::UserCounters& row) {
            const Points points = percolation_interface(1, 1'000'000);
            row["value"] =
                unzip_cost(points, slit, 5) / unzip_cost(std::span(points).first(10'000), slit, 41);
          });
  // The plain method has no target of its own: this one allows ten maps for each pair of points.
  add_row(name + ", plain method, N = 2000: maps a point", 10'000,
          [=](benchmark::UserCounters& row) {
            row["value"] = unzip_cost(percolation_interface(1, 2000), slit, 3, TraceMethod::direct);
          });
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
  add_rows_of_slit("unzip, vertical slits", Slit::vertical, 10);
  add_rows_of_slit("unzip, tilted slits", Slit::tilted, 26);
  add_row("dimension, winding and left passage of percolation, N = 10⁶: maps a point", 2,
          [](benchmark::UserCounters& row) {
            const Points points = percolation_interface(1, 1'000'000);
            const TestedCurve curve{{points.begin(), points.end()}};
            row["value"] =
                plain_maps_of([&] { benchmark::DoNotOptimize(shape_tally_of(curve)); }, 5) / 1e6;
          });
  add_row("unzip, N = 2×10⁶: peak bytes a point, the curve included", 200,
          [](benchmark::UserCounters& row) {
#ifdef __GLIBC__
            malloc_trim(0);  // memory that earlier rows freed would be used again unseen
#endif
            std::ofstream("/proc/self/clear_refs") << 5;  // forgets the peak so far
            const double before = status_bytes("VmRSS:");
            benchmark::DoNotOptimize(unzip(percolation_interface(1, 2'000'000)));
            row["value"] = (status_bytes("VmHWM:") - before) / 2e6;
          });
}

}  // namespace isct
