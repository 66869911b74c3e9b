// A script calls an exported function with an object of named arguments, and gets an object back.
// Settings have the names that they have in a scene file. web/scripts/results.js lists the results.
#pragma once

#include <optional>
#include <string>

#include "core/paths/grid.h"
#include "web/bindings/host.h"

namespace isct::argument {

/// A list, however it is nested, as one row of numbers. It is empty for null.
std::vector<double> numbers(const char* name);
std::string text(const char* name);

std::optional<double> optional_number(const char* name);
double number(const char* name);
inline std::size_t count(const char* name) { return static_cast<std::size_t>(number(name)); }
inline bool flag(const char* name) { return number(name) != 0; }

Polyline points(const char* name);
std::optional<Complex> optional_point(const char* name);
Complex point(const char* name);
std::optional<Box> optional_box(const char* name);
Box box(const char* name);
/// From the arguments `window` and `pixel`.
Sight sight();

}  // namespace isct::argument

namespace isct {

void give(const char* name, double value);
void give(const char* name, const std::string& text);
void give(const char* name, std::span<const double> values);
void give(const char* name, std::span<const Complex> points);
void give(const char* name, Complex z);
void give(const char* name, const Box& box);
inline void give_count(const char* name, std::size_t count) {
  give(name, static_cast<double>(count));
}

/// Lines travel as one row of x and y, with a pair of NaN after each line.
void give_lines(const char* name, std::span<const Polyline> lines);
void append_lines(const char* name, std::span<const Polyline> lines);
void append(const char* name, std::span<const double> values);

/// The parts of lines, and of polygons, that lie in a window. A canvas cannot draw the far points
/// of a deep zoom.
std::vector<Polyline> lines_within(std::span<const Polyline> lines, const Box& window);
std::vector<Polyline> polygons_within(std::vector<Polyline> polygons, const Box& window);

}  // namespace isct
