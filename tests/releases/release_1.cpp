// A program for the release with scene format 1: drivers, paths, the network and both experiments.
#include <cstdio>

#include "core/analysis/box_count.h"
#include "core/analysis/cardy.h"
#include "core/analysis/dimension.h"
#include "core/drivers/formula.h"
#include "core/maps/block_tree.h"
#include "core/maps/network.h"
#include "core/maps/slit_map.h"
#include "core/paths/refinement.h"
#include "core/paths/thinning.h"
#include "core/paths/trace.h"
#include "core/support/error.h"
#include "core/support/numbers.h"
#include "core/support/parallel.h"
#include "core/tables/driver_table.h"
#include "core/tables/table_writer.h"

using namespace isct;

namespace {

void show(const char* name, Complex z) { std::printf("%s %.6f %.6f\n", name, z.real(), z.imag()); }

void paths() {
  const Walk walk = Walk::random(7, 2000);
  std::printf("walk %s\n", walk.spelled(letters).substr(0, 24).c_str());
  const Driver driver(walk, 4, 2000);
  const Points points = trace(driver);
  show("fast", points.back());
  show("direct", direct_point(driver, 2000));
  show("tree", trace(BlockTree(driver))[1000]);
  show("slit", SlitMap({0.5, 1})(Complex(0.3, 0.2)));
  show("formula", trace(formula_driver("sqrt(kappa*t)", 2, 1, 500)).back());
  std::printf("pieces %zu\n", thinned(points, Box::around(points).grown(1), 0.05).size());
  std::printf("boxes %zu\n", boxes_met(points, 0.125).size());

  const RefinedPath brownian = trace_brownian({3, 0}, 2, 1, 0.05);
  std::printf("brownian %.6f %d\n", brownian.driver().position(brownian.steps.size()),
              longest_segment(brownian.points) <= 0.05 ? 1 : 0);

  const Network network(driver.right_step(), 6);
  show("vertex", network[Network::vertex(0b1011, 4)]);
  std::printf("network %zu %.6f\n", network.size(), limit_height(4));
}

void experiments() {
  const DimensionExperiment boxes{.kappa = 2, .seed = 5, .steps = {2000}};
  const DimensionTally counted = measure(boxes, 4);
  std::printf("dimension %.4f %.4f\n", counted.estimate(boxes.levels()).value, exact_dimension(2));
  const CardyTally hits = measure(CardyExperiment{.method = CardyMethod::flow, .seed = 5}, 300);
  std::printf("cardy %zu %.6f\n", hits.samples, exact_hit_probability(6, 0.1));
}

void tables() {
  const Driver driver = read_driver_table("t;u\n0;0\n0,5;1\n1;0,25\n").driver(6, 1);
  std::string csv;
  write_path_csv(driver, trace(driver), [&](std::string_view bytes) { csv += bytes; });
  std::printf("csv %s\n", csv.substr(0, csv.find('\n')).c_str());
  show("read", trace(driver).back());
  try {
    RealRange{"kappa", 0, 8}.parse("26/3");
  } catch (const InputError& error) {
    std::printf("refused %d\n", error.what()[0] != 0 ? 1 : 0);
  }
}

}  // namespace

int main() {
  set_thread_count(2);
  paths();
  experiments();
  tables();
}
