#pragma once

// Each benchmark times its work, and the plain map just before and after it, and reports the ratio.

#include <benchmark/benchmark.h>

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

/// What `measure` gives on one thread, and with scalar code.
double on_one_thread(const std::function<double()>& measure);
double with_scalar_code(const std::function<double()>& measure);

/// Adds a row to the table. `measure` sets the counters that become its columns: "value", and where
/// they apply "one thread", "scalar" and "p99". The value should be at most `target`.
void add_row(const std::string& name, double target,
             const std::function<void(benchmark::UserCounters&)>& measure);

void add_core_rows();
void add_zipper_rows();
void add_window_rows();
void add_lattice_rows();
void add_field_rows();
void add_geometry_rows();
void add_python_rows();

/// Traces 10⁷ steps, and prints this process's peak memory in bytes a point.
int print_peak_memory();

}  // namespace isct
