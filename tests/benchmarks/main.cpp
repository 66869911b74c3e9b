#include <QApplication>
#include <QTemporaryDir>
#include <cstdio>

#include "core/support/instruction_sets.h"
#include "core/support/numbers.h"
#include "core/support/parallel.h"
#include "tests/benchmarks/figures.h"
#include "tests/support/user.h"

namespace isct {
namespace {

/// Prints the rows as a Markdown table.
class TableReporter : public benchmark::BenchmarkReporter {
 public:
  bool ReportContext(const Context& /*context*/) override {
    const double unit = usual_plain_map_seconds();
    std::printf("Plain map: %.0f ns. Instruction set: %s. Threads: %d. Window system: %s.\n\n",
                1e9 * unit, instruction_sets().front().c_str(), thread_count(),
                qPrintable(QApplication::platformName()));
    std::puts(
        "| work | measured | target | 99th percentile | one thread | speed-up | scalar "
        "|\n|---|--:|--:|--:|--:|--:|--:|");
    return true;
  }

  void ReportRuns(const std::vector<Run>& runs) override {
    for (const Run& run : runs) {
      const auto value_of = [&](const char* name) {
        return run.counters.contains(name) ? run.counters.at(name).value : 0;
      };
      std::string row = "| " + run.run_name.function_name + " |";
      for (const double value :
           {value_of("value"), value_of("target"), value_of("p99"), value_of("one thread"),
            value_of("one thread") / value_of("value"), value_of("scalar")}) {
        row += ' ' + cell(value) + " |";
      }
      std::printf("%s%s\n", row.c_str(),
                  value_of("value") > value_of("target") ? " over the target" : "");
      std::fflush(stdout);
    }
  }

 private:
  static std::string cell(double value) {
    if (value >= 1000) return grouped_text(1000 * std::llround(value / 1000));
    return value == 0 ? "" : QString::number(value, 'g', 3).toStdString();
  }
};

}  // namespace
}  // namespace isct

int main(int argc, char** argv) {
  using namespace isct;
  set_thread_count(2);
  if (argc == 2 && argv[1] == std::string("--peak-memory")) return print_peak_memory();
  benchmark::Initialize(&argc, argv);
  const QTemporaryDir home;
  keep_settings_in(home.path());
  const QApplication application(argc, argv);
  add_core_rows();
  add_geometry_rows();
  add_zipper_rows();
  add_window_rows();
  add_lattice_rows();
  add_field_rows();
  add_python_rows();
  TableReporter reporter;
  benchmark::RunSpecifiedBenchmarks(&reporter);
}
