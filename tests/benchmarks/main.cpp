// Measures each row, and fails if one stays over its target in the manual's table. With --record,
// it writes that table anew.
#include <QApplication>
#include <QRegularExpression>
#include <QTemporaryDir>
#include <cstdio>

#include "core/support/instruction_sets.h"
#include "core/support/parallel.h"
#include "tests/benchmarks/speed_table.h"
#include "tests/support/user.h"

namespace isct {
namespace {

std::vector<std::pair<QString, std::function<RowFigures()>>> all_rows;

/// Returns the exit status.
int measure_rows(const QRegularExpression& chosen, bool records) {
  SpeedTable table(qEnvironmentVariable("ISCT_SPEEDS", ISCT_SPEEDS));
  QStringList lines;
  const auto print = [&](const QString& line) {
    lines << line;
    std::puts(line.toUtf8().constData());
    std::fflush(stdout);
  };
  print(QString("In this run a plain map took %1 ns, with the instruction set %2.\n")
            .arg(qRound(1e9 * usual_plain_map_seconds()))
            .arg(instruction_sets().front().c_str()));
  print(SpeedTable::heading());
  int status = 0;
  for (const auto& [name, measure] : all_rows) {
    if (!chosen.match(name).hasMatch()) continue;
    RowFigures figures = measure();
    if (records) table.set_targets(name, figures);
    // A slow spell of a shared machine seldom lasts for three tries.
    for (int tried = 1; tried < 3 && !table.allows(name, figures); ++tried) figures = measure();
    const bool is_slow = !table.allows(name, figures);
    print(table.line(name, figures) + (is_slow ? " OVER THE TARGET" : ""));
    if (is_slow) status = 1;
  }
  if (lines.size() == 2) throw std::runtime_error("no row has such a name");
  if (records) table.write(lines);
  return status;
}

int run_benchmark(const QStringList& words) {
  if (words == QStringList{"--drag"}) return print_drag();
  const bool records = words == QStringList{"--record"};
  const QRegularExpression chosen(records ? "" : words.value(0));
  if (words.size() > 1 || !chosen.isValid())
    throw std::runtime_error("give --record, or one regular expression");
  add_core_rows();
  add_geometry_rows();
  add_zipper_rows();
  add_window_rows();
  add_lattice_rows();
  add_field_rows();
  add_python_rows();
  return measure_rows(chosen, records);
}

}  // namespace

void add_row(const std::string& name, const std::function<RowFigures()>& measure) {
  all_rows.emplace_back(QString::fromStdString(name), measure);
}

}  // namespace isct

int main(int argc, char** argv) try {
  using namespace isct;
  set_thread_count(2);
  if (argc == 2 && argv[1] == std::string("--peak-memory")) return print_peak_memory();
  const QTemporaryDir home;
  keep_settings_in(home.path());
  const QApplication application(argc, argv);
  return run_benchmark(QApplication::arguments().sliced(1));
} catch (const std::exception& error) {
  std::fprintf(stderr, "%s\n", error.what());
  return 2;
}
