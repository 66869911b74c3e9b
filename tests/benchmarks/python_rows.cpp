#include "core/curves/zipper.h"
#include "core/paths/trace.h"
#include "tests/benchmarks/figures.h"
#include "tests/support/program.h"

namespace isct {
namespace {

constexpr std::size_t python_points = 1'000'000;

/// The least seconds of some calls in one Python process, in which `p` is the walk's path.
double python_seconds(const QByteArray& call) {
  const Sandbox folder;
  folder.write("timing.py",
               "import isct, timeit, warnings\n"
               "warnings.simplefilter('ignore')\n"
               "isct.set_threads(2)\n"
               "p = isct.path(steps=10**6)\n"
               "print(min(timeit.repeat(lambda: " +
                   call + ", number=1, repeat=3)))\n");
  const Outcome outcome =
      folder.run("PYTHONPATH='" ISCT_PYTHON_PATH "' '" ISCT_PYTHON "' timing.py");
  if (outcome.status != 0) throw std::runtime_error(outcome.errors.toStdString());
  return outcome.output.trimmed().toDouble();
}

/// The two take turns, and the least time of each counts, so that a busy moment favours neither.
RowFigures python_over_library(const QByteArray& call, const std::function<void()>& work) {
  double theirs = HUGE_VAL;
  double ours = HUGE_VAL;
  for (int turn = 0; turn < 3; ++turn) {
    theirs = std::min(theirs, python_seconds(call));
    for (int run = 0; run < 3; ++run) ours = std::min(ours, seconds_of(work));
  }
  return {theirs / ours};
}

Driver benchmark_walk() { return {Walk::random(1, python_points), 6, python_points}; }

}  // namespace

void add_python_rows() {
  add_row("Python's path, over the library's time", [] {
    return python_over_library("isct.path(steps=10**6)", [] { trace(benchmark_walk()); });
  });
  add_row("Python's trace, over the library's time", [] {
    const Driver walk = benchmark_walk();
    return python_over_library("isct.trace(p.t, p.u)", [&] {
      std::vector<Step> steps(walk.size());
      for (std::size_t i = 0; i < steps.size(); ++i) steps[i] = walk.step(i);
      trace(Driver(std::move(steps)));
    });
  });
  add_row("Python's unzip, over the library's time", [] {
    const Points points = trace(benchmark_walk());
    return python_over_library("isct.unzip(p.z)", [&] { unzip(points); });
  });
}

}  // namespace isct
