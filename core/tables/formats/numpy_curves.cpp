#include "core/tables/formats/numpy_curves.h"

#include <algorithm>
#include <cmath>
#include <deque>

#include "core/support/error.h"
#include "core/support/limits.h"
#include "core/support/text.h"
#include "core/tables/column_names.h"
#include "core/tables/formats/compression.h"
#include "core/tables/lines.h"

namespace isct {
namespace {

/// One index of an array: how many values it takes, and how far apart its elements lie.
struct ArrayAxis {
  std::size_t length;
  std::size_t stride;
};

/// The axes that are longer than 1. The two parts of a complex number are one more.
std::vector<ArrayAxis> long_axes_of(const NpyArray& array) {
  std::vector<std::size_t> sides = array.shape();
  if (array.is_complex()) sides.push_back(2);
  std::vector<ArrayAxis> axes;
  for (std::size_t i = sides.size(), stride = 1; i-- > 0; stride *= sides[i]) {
    if (sides[i] != 1) axes.insert(axes.begin(), {sides[i], stride});
  }
  return axes;
}

/// The mean difference between neighbours along an axis. It is small along a curve.
double mean_step(const std::vector<double>& values, ArrayAxis axis) {
  double sum = 0;
  double count = 0;
  for (std::size_t i = 0; i + axis.stride < values.size(); ++i) {
    const double step = std::abs(values[i + axis.stride] - values[i]);
    if (i / axis.stride % axis.length + 1 == axis.length || !std::isfinite(step)) continue;
    sum += step;
    ++count;
  }
  return sum / count;
}

void naming_array(const std::string& name, const std::function<void()>& read) {
  try {
    read();
  } catch (const InputError& error) {
    throw InputError("array " + in_quotes(name) + ": " + error.message());
  }
}

struct NamedArray {
  std::string name;
  NpyArray array;

  /// Whether it is a single list of real numbers.
  bool is_column() const { return !array.is_complex() && long_axes_of(array).size() <= 1; }
};

std::unique_ptr<Table> table_of_columns(const std::vector<NamedArray>& arrays, CurveList curves) {
  std::vector<std::string> names;
  std::vector<std::vector<double>> columns;
  std::size_t total = 0;
  for (const NamedArray& each : arrays) {
    names.push_back(column_name(each.name));
    total += columns.emplace_back(each.array.values()).size();
    if (total > limits::driver_file_bytes / sizeof(double)) refuse_too_large_table();
    if (each.array.is_boolean()) std::ranges::replace(columns.back(), 0.0, -1.0);
    if (columns.back().size() != columns[0].size()) {
      throw InputError("the arrays " + in_quotes(arrays[0].name) + " and " + in_quotes(each.name) +
                       " differ in length; save each curve as one array of shape (N, 2)");
    }
  }
  curves.begin_curve(columns.size(), names);
  std::vector<double> point(columns.size());
  for (std::size_t row = 0; row < columns[0].size(); ++row) {
    for (std::size_t i = 0; i < columns.size(); ++i) point[i] = columns[i][row];
    curves.add_point(point);
  }
  return std::move(curves).table();
}

std::vector<std::vector<double>> rows_of_matrix(const NpyArray& array) {
  const std::vector<double> values = array.values();
  std::vector<std::vector<double>> rows;
  const auto width = static_cast<std::ptrdiff_t>(array.shape().back());
  for (auto row = values.begin(); row != values.end(); row += width)
    rows.emplace_back(row, row + width);
  return rows;
}

/// Adds the curves of arrays that are not columns. Returns the names of those that it ignores.
std::vector<std::string> add_curves_of_arrays(const std::vector<NamedArray>& arrays,
                                              CurveList& curves) {
  std::vector<std::string> names(arrays.size());
  std::ranges::transform(arrays, names.begin(),
                         [](const NamedArray& each) { return column_name(each.name); });
  if (const auto xy = coordinate_columns(names)) {
    curves.add_paired_rows(rows_of_matrix(arrays[(*xy)[0]].array),
                           rows_of_matrix(arrays[(*xy)[1]].array));
    std::erase_if(names, [x = names[(*xy)[0]], y = names[(*xy)[1]]](const std::string& name) {
      return name == x || name == y;
    });
    return names;
  }
  for (const NamedArray& each : arrays) {
    if (curves.ignores(each.name, std::ranges::max(each.array.shape()))) continue;
    naming_array(each.name, [&] { add_curves_of_array(each.array, curves); });
  }
  return {};
}

}  // namespace

void add_curves_of_array(const NpyArray& array, CurveList& curves) {
  const std::vector<double> values = array.values();
  if (values.empty()) return;
  std::vector<ArrayAxis> axes = long_axes_of(array);
  if (axes.empty() || axes.size() > 3)
    throw InputError("an array of " + array.shape_text() + " values is not a list of points");
  while (axes.size() < 3) axes.insert(axes.begin(), {1, 0});
  auto [curve, point, coordinate] = std::tuple(axes[0], axes[1], axes[2]);
  if (coordinate.length > 2 && point.length == 2) std::swap(point, coordinate);
  constexpr std::size_t most_coordinates = 7;
  if (coordinate.length > most_coordinates) refuse_field(array.shape_text());
  if (curve.length > 1 && 2 * mean_step(values, curve) < mean_step(values, point) &&
      curve.length > point.length) {
    std::swap(curve, point);
    curves.note("took the array's second index to number the curves, and its first the points");
  }
  std::vector<double> numbers(coordinate.length);
  for (std::size_t m = 0; m < curve.length; ++m) {
    curves.begin_curve(coordinate.length);
    for (std::size_t n = 0; n < point.length; ++n) {
      for (std::size_t i = 0; i < coordinate.length; ++i)
        numbers[i] = values[m * curve.stride + n * point.stride + i * coordinate.stride];
      curves.add_point(numbers);
    }
  }
}

std::vector<ArchivedFile> arrays_among(std::vector<ArchivedFile> files) {
  std::erase_if(files, [](const ArchivedFile& file) {
    return !file.name.ends_with(".npy") || file.name.starts_with("__MACOSX/");
  });
  for (ArchivedFile& file : files) file.name.resize(file.name.rfind('.'));
  return files;
}

std::unique_ptr<Table> read_npz(const std::vector<ArchivedFile>& arrays) {
  std::deque<std::string> unpacked;  // what the arrays point into
  std::uint64_t size = 0;
  std::vector<NamedArray> columns;
  std::vector<NamedArray> others;
  std::vector<std::string> ignored;
  for (const ArchivedFile& array : arrays) {
    check_unpacked_size(size += array.bytes->size(), limits::driver_file_bytes);
    const std::string& bytes =
        unpacked.emplace_back(array.bytes->read_all(limits::driver_file_bytes));
    naming_array(array.name, [&] {
      if (NpyHeader::is_remark(bytes)) return ignored.push_back(array.name);
      NamedArray each{array.name, NpyArray(bytes)};
      (each.is_column() ? columns : others).push_back(std::move(each));
    });
  }
  CurveList curves;
  std::ranges::move(add_curves_of_arrays(others, curves), std::back_inserter(ignored));
  const bool is_table = curves.empty() && !columns.empty();
  if (!is_table) {
    for (const NamedArray& column : columns) ignored.push_back(column.name);
  }
  if (!ignored.empty()) {
    curves.note("ignored the array " + in_quotes(ignored[0]) +
                (ignored.size() > 1 ? " and " + std::to_string(ignored.size() - 1) + " more" : ""));
  }
  return is_table ? table_of_columns(columns, std::move(curves)) : std::move(curves).table();
}

}  // namespace isct
