#include "core/fields/field.h"

#include <algorithm>
#include <array>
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

/// The value that has a hundredth of the others before it in some order. A sample gives a bound,
/// and only the values before that need to be ranked.
template <class Order>
double first_percentile(const Buffer<double>& values, const Order& is_before) {
  const auto rank = [&](Buffer<double>& some, std::size_t index) {
    std::ranges::nth_element(some, some.begin() + static_cast<std::ptrdiff_t>(index), is_before);
    return some[index];
  };
  Buffer<double> some;
  for (std::size_t i = 0; i < values.size(); i += 61) some.push_back(values[i]);
  const double bound = rank(some, some.size() / 30);
  some.clear();
  std::ranges::copy_if(values, std::back_inserter(some),
                       [&](double value) { return !is_before(bound, value); });
  if (some.size() <= values.size() / 100) some = values;
  return rank(some, values.size() / 100);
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

/// Summing the differences from one value keeps the digits of a field with a large offset. They are
/// halved so that none overflows.
double mean_of(const Buffer<double>& values) {
  double half_difference = 0;
  for (const double value : values)
    half_difference += (value / 2 - values[0] / 2) / static_cast<double>(values.size());
  const auto [least, greatest] = std::ranges::minmax(values);
  return std::clamp(values[0] + half_difference + half_difference, least, greatest);
}

/// Cells at the level are shared between the two sides (see Heights), so where they border on one
/// side only, their outline is no line. If that would lose more line than it keeps, as for a sea
/// that is stored as 0, the level moves halfway to the next value on that side.
double clear_of_plateau(const Field& field, double level) {
  if (std::ranges::find(field.values, level) == field.values.end()) return level;
  // Pairs of neighbours, by the sum of their kinds. The kind of a missing value is in no sum below.
  enum Kind { below = 0, tied = 1, above = 3, missing = 7 };
  std::array<std::size_t, 2 * missing + 1> pairs{};
  const auto kind_of = [=](double value) -> int {
    return value < level ? below : value > level ? above : value == level ? tied : missing;
  };
  double next_below = -HUGE_VAL;
  double next_above = HUGE_VAL;
  for (std::size_t y = 0; y < field.height; ++y) {
    for (std::size_t x = 0; x < field.width; ++x) {
      const double value = field.at(x, y);
      if (value < level) next_below = std::max(next_below, value);
      if (value > level) next_above = std::min(next_above, value);
      if (x > 0) ++pairs[kind_of(value) + kind_of(field.at(x - 1, y))];
      if (y > 0) ++pairs[kind_of(value) + kind_of(field.at(x, y - 1))];
    }
  }
  const auto [shorter, longer] = std::minmax(pairs[tied + below], pairs[tied + above]);
  if (longer - shorter <= pairs[below + above] + shorter) return level;
  return std::midpoint(level, longer == pairs[tied + above] ? next_above : next_below);
}

double beside_plateau(const Field& field, double level, Plateau plateau) {
  if (std::ranges::find(field.values, level) == field.values.end()) return level;
  const double sign = plateau == Plateau::low ? 1 : -1;
  double next = HUGE_VAL;
  for (const double value : field.values) {
    if (sign * value > sign * level) next = std::min(next, sign * value);
  }
  // With no value beyond the plateau there are no lines, and any level there will do.
  const double beyond =
      std::min(sign * level + std::max(1.0, std::abs(level)), std::numeric_limits<double>::max());
  return std::midpoint(level, sign * (std::isinf(next) ? beyond : next));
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

std::optional<double> level_in(const Field& field, const LevelRule& rule, Plateau plateau) {
  double level = rule.number;
  if (rule.kind != LevelRule::Kind::number) {
    Buffer<double> values = present_values(field);
    if (values.empty()) return std::nullopt;
    level = rule.kind == LevelRule::Kind::mean ? mean_of(values)
            : plateau == Plateau::automatic    ? even_median(std::move(values))
                                               : ranked(values, values.size() / 2);
  }
  return plateau == Plateau::automatic ? clear_of_plateau(field, level)
                                       : beside_plateau(field, level, plateau);
}

ValueSpread::ValueSpread(const Field& field) {
  const Buffer<double> values = present_values(field);
  missing = field.values.size() - values.size();
  if (values.empty()) return;
  least = std::ranges::min(values);
  greatest = std::ranges::max(values);
  low = first_percentile(values, std::less());
  high = first_percentile(values, std::greater());
  if (low < high) return;
  low = least;
  high = greatest;
}

}  // namespace isct
