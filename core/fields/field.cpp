#include "core/fields/field.h"

#include <algorithm>
#include <numeric>

#include "core/support/error.h"
#include "core/support/limits.h"
#include "core/support/numbers.h"

namespace isct {
namespace {

Buffer<double> present_values(const Field& field) {
  Buffer<double> present;
  present.reserve(field.values.size());
  std::ranges::copy_if(field.values, std::back_inserter(present),
                       [](double value) { return !std::isnan(value); });
  return present;
}

/// The value that would have this index if the values were sorted. It reorders them.
double ranked(Buffer<double>& values, std::size_t index) {
  std::ranges::nth_element(values, values.begin() + static_cast<std::ptrdiff_t>(index));
  return values[index];
}

double even_median(Buffer<double> values) {
  const double median = ranked(values, values.size() / 2);
  std::ptrdiff_t below = 0;
  std::ptrdiff_t above = 0;
  double next_below = -HUGE_VAL;
  double next_above = HUGE_VAL;
  for (const double value : values) {
    below += value < median ? 1 : 0;
    above += value > median ? 1 : 0;
    next_below = std::max(next_below, value < median ? value : -HUGE_VAL);
    next_above = std::min(next_above, value > median ? value : HUGE_VAL);
  }
  if (below == 0 && above == 0) return median;
  // The values at the median can be shared between the sides, or all go to the smaller side.
  const std::ptrdiff_t tied = std::ssize(values) - below - above;
  if (below > 0 && above > 0 && 2 * std::abs(above - below) <= tied) return median;
  return std::midpoint(median, above > below ? next_above : next_below);
}

/// A level that equals the least or the greatest value moves halfway to the next one.
double with_values_on_both_sides(const Field& field, double level) {
  double below = -HUGE_VAL;
  double above = HUGE_VAL;
  bool is_met = false;
  for (const double value : field.values) {
    if (value < level) below = std::max(below, value);
    if (value > level) above = std::min(above, value);
    is_met = is_met || value == level;
    if (std::isfinite(below) && std::isfinite(above)) return level;
  }
  const double next = std::isfinite(below) ? below : above;
  return is_met && std::isfinite(next) ? std::midpoint(level, next) : level;
}

}  // namespace

void check_field_size(std::size_t width, std::size_t height) {
  const std::string size = grouped_text(width) + " × " + grouped_text(height) + " cells";
  if (width < 2 || height < 2)
    throw InputError("it has " + size + ", and a field needs at least two rows and two columns");
  if (width > limits::field_side * limits::field_side / height) {
    const std::string side = std::to_string(limits::field_side);
    throw InputError("a frame has " + size + ", and the limit is " + side + " × " + side +
                     " in all; cut it into smaller frames");
  }
}

std::optional<double> level_in(const Field& field, const LevelRule& rule) {
  if (rule.kind == LevelRule::Kind::number) return with_values_on_both_sides(field, rule.number);
  Buffer<double> values = present_values(field);
  if (values.empty()) return std::nullopt;
  if (rule.kind == LevelRule::Kind::median) return even_median(std::move(values));
  // Summing the differences from one value keeps the digits of a field with a large offset.
  double mean_difference = 0;
  for (const double value : values)
    mean_difference += (value - values[0]) / static_cast<double>(values.size());
  return values[0] + mean_difference;
}

ValueSpread::ValueSpread(const Field& field) {
  Buffer<double> values = present_values(field);
  missing = field.values.size() - values.size();
  if (values.empty()) return;
  least = std::ranges::min(values);
  greatest = std::ranges::max(values);
  low = ranked(values, values.size() / 100);
  high = ranked(values, values.size() - 1 - values.size() / 100);
  if (low < high) return;
  low = least;
  high = greatest;
}

}  // namespace isct
