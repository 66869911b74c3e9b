#pragma once

// Each benchmark times its work, and the plain map just before and after it, and reports the ratio.

#include <functional>
#include <string>
#include <vector>

namespace isct {

/// The seconds that one run of something takes.
double seconds_of(const std::function<void()>& work);

/// The seconds of one plain map, in a dependent chain on one thread.
double plain_map_seconds();
/// The median of several such timings.
double usual_plain_map_seconds();

double quantile(std::vector<double> values, double fraction);

/// The median over some runs of the work's time, in plain maps.
double plain_maps_of(const std::function<void()>& work, int runs);

/// What `measure` gives on one thread.
double on_one_thread(const std::function<double()>& measure);

/// A row of the table. Those figures that do not apply are 0.
struct RowFigures {
  double value = 0;
  double one_thread = 0;
  double slow_frames = 0;  ///< the 99th percentile
};

/// The work's cost, divided by `count`, on two threads and on one. The two take turns, so that a
/// slow spell of the machine falls on both.
RowFigures cost_of(const std::function<void()>& work, int runs, std::size_t count = 1);

void add_row(const std::string& name, const std::function<RowFigures()>& measure);

void add_core_rows();
void add_zipper_rows();
void add_window_rows();
void add_lattice_rows();
void add_field_rows();
void add_geometry_rows();
void add_python_rows();

/// Traces 10⁷ steps, and prints this process's peak memory in bytes a point.
int print_peak_memory();
/// Prints the figures of a drag of κ, for a process whose screen has another scale.
int print_drag();

}  // namespace isct
