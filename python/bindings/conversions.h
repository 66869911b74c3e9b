// Between the library's values and Python's. The package checks shapes and ranges beforehand.
#pragma once

#include <pybind11/complex.h>
#include <pybind11/numpy.h>
#include <pybind11/stl.h>

#include <span>

#include "core/analysis/statistics.h"
#include "core/paths/thinning.h"
#include "core/support/error.h"
#include "core/support/numbers.h"
#include "core/support/text.h"

namespace isct {

namespace py = pybind11;
using namespace pybind11::literals;

template <class T>
using InputArray = py::array_t<T, py::array::c_style | py::array::forcecast>;

template <class T>
std::span<const T> values_of(const InputArray<T>& array) {
  return {array.data(), static_cast<std::size_t>(array.size())};
}

inline Polyline polyline_of(const InputArray<Complex>& array) {
  return {array.data(), array.data() + array.size()};
}

/// An array that takes over a vector's memory, so that nothing is copied.
template <class Vector>
py::array moved_into_array(Vector values) {
  auto owned = std::make_unique<Vector>(std::move(values));
  const py::capsule owner(owned.get(), [](void* kept) { delete static_cast<Vector*>(kept); });
  const Vector& kept = *owned.release();
  // Before version 2.12, pybind11 finds the size 0 for the items of NumPy 2, so it must be told.
  using Item = typename Vector::value_type;
  return py::array_t<Item>({std::ssize(kept)}, {py::ssize_t{sizeof(Item)}}, kept.data(), owner);
}

/// A remedy as a keyword argument, such as "mirror=True".
inline std::string as_argument(const Remedy& remedy) {
  const std::string name = replaced(remedy.option, "-", "_");
  if (const auto* is_on = std::get_if<bool>(&remedy.value))
    return name + (*is_on ? "=True" : "=False");
  if (const auto* number = std::get_if<double>(&remedy.value))
    return name + '=' + exact_text(*number);
  if (const auto* word = std::get_if<std::string>(&remedy.value)) return name + "='" + *word + "'";
  return name;
}

/// The value of an enumeration that has these names. Throws InputError for any other name.
template <class Enum, class Names>
Enum named(const std::string& what, const Names& names, const std::string& name) {
  std::string allowed;
  for (std::size_t i = 0; i < names.size(); ++i) {
    if (name == names[i]) return static_cast<Enum>(i);
    allowed += (i == 0 ? "" : i + 1 < names.size() ? ", " : " or ") + in_quotes(names[i]);
  }
  throw InputError(what + " must be " + allowed + ", not " + in_quotes(name));
}

inline std::optional<double> value_of(const std::optional<Estimate>& estimate) {
  return estimate ? std::optional(estimate->value) : std::nullopt;
}

inline std::optional<double> error_of(const std::optional<Estimate>& estimate) {
  return estimate ? estimate->standard_error : std::nullopt;
}

inline py::tuple tuple_of(Interval range) { return py::make_tuple(range.low, range.high); }

}  // namespace isct
