#include "web/bindings/call.h"

#include <array>
#include <cmath>

namespace isct::argument {
namespace {

template <class T>
T required(const std::optional<T>& value, const char* name) {
  if (!value) host_fail((std::string("the argument '") + name + "' is missing").c_str());
  return *value;
}

}  // namespace

std::vector<double> numbers(const char* name) {
  std::vector<double> values(host_numbers(name, nullptr));
  if (!values.empty()) host_numbers(name, values.data());
  return values;
}

std::string text(const char* name) {
  std::string value(host_text(name, nullptr), ' ');
  host_text(name, value.data());
  return value;
}

std::optional<double> optional_number(const char* name) {
  const std::vector<double> values = numbers(name);
  return values.empty() ? std::nullopt : std::optional(values.front());
}

double number(const char* name) { return required(optional_number(name), name); }

Polyline points(const char* name) {
  const std::vector<double> values = numbers(name);
  Polyline all(values.size() / 2);
  for (std::size_t i = 0; i < all.size(); ++i) all[i] = {values[2 * i], values[2 * i + 1]};
  return all;
}

std::optional<Complex> optional_point(const char* name) {
  const Polyline all = points(name);
  return all.empty() ? std::nullopt : std::optional(all.front());
}

Complex point(const char* name) { return required(optional_point(name), name); }

std::optional<Box> optional_box(const char* name) {
  const std::vector<double> sides = numbers(name);
  if (sides.size() != 4) return std::nullopt;
  return Box{sides[0], sides[1], sides[2], sides[3]};
}

Box box(const char* name) { return required(optional_box(name), name); }

Sight sight() { return {box("window"), number("pixel")}; }

}  // namespace isct::argument

namespace isct {
namespace {

std::vector<double> packed(std::span<const Polyline> lines) {
  std::vector<double> values;
  for (const Polyline& line : lines) {
    for (const Complex z : line) values.insert(values.end(), {z.real(), z.imag()});
    values.insert(values.end(), {NAN, NAN});
  }
  return values;
}

}  // namespace

void give(const char* name, double value) { host_give_number(name, value); }
void give(const char* name, const std::string& text) { host_give_text(name, text.c_str()); }

void give(const char* name, std::span<const double> values) {
  host_give_numbers(name, values.data(), values.size());
}

void give(const char* name, std::span<const Complex> points) {
  host_give_numbers(name, reinterpret_cast<const double*>(points.data()), 2 * points.size());
}

void give(const char* name, Complex z) { give(name, std::array{z.real(), z.imag()}); }

void give(const char* name, const Box& box) {
  give(name, std::array{box.left, box.bottom, box.right, box.top});
}

void give_lines(const char* name, std::span<const Polyline> lines) { give(name, packed(lines)); }

void append_lines(const char* name, std::span<const Polyline> lines) {
  append(name, packed(lines));
}

void append(const char* name, std::span<const double> values) {
  host_append_numbers(name, values.data(), values.size());
}

std::vector<Polyline> lines_within(std::span<const Polyline> lines, const Box& window) {
  std::vector<Polyline> pieces;
  for (const Polyline& line : lines) {
    if (!line.empty()) std::ranges::move(thinned(line, window, 0), std::back_inserter(pieces));
  }
  return pieces;
}

std::vector<Polyline> polygons_within(std::vector<Polyline> polygons, const Box& window) {
  for (Polyline& polygon : polygons) polygon = clip_polygon(std::move(polygon), window);
  return polygons;
}

}  // namespace isct
