#include "core/fields/point_grid.h"

#include <numbers>
#include <numeric>

#include "core/support/error.h"
#include "core/support/limits.h"
#include "core/support/numbers.h"

namespace isct {
namespace {

[[noreturn]] void refuse_grid(const std::string& reason) {
  throw InputError("its points do not lie on a regular grid, since " + reason +
                   "; interpolate them onto one, or open them as curves");
}

/// The derivative at a cell whose neighbours along one axis are `stride` away in memory.
double slope_at(const double* value, std::ptrdiff_t stride, bool has_before, bool has_after) {
  has_before = has_before && !std::isnan(value[-stride]);
  has_after = has_after && !std::isnan(value[stride]);
  const double rise = value[has_after ? stride : 0] - value[has_before ? -stride : 0];
  return has_before && has_after ? rise / 2 : has_before || has_after ? rise : std::nan("");
}

}  // namespace

PointGrid::Axis::Axis(std::span<const double> coordinates, const char* name) {
  const std::string own = std::string("the values of ") + name;
  for (const double& value : coordinates) {
    if (std::abs(value) < 1e150) continue;
    throw InputError(std::string(name) + " is missing or infinite in row " +
                     std::to_string(&value - coordinates.data() + 1) + " of the values");
  }
  std::vector<double> lines(coordinates.begin(), coordinates.end());
  std::ranges::sort(lines);
  if (lines.empty() || lines.front() == lines.back()) refuse_grid(own + " are all the same");
  const double range = lines.back() - lines.front();
  middle = lines.front() + range / 2;
  // Values that differ only in their last digits are one line of the grid.
  const double blur = range / (16 * limits::field_side);
  lines.erase(
      std::unique(lines.begin(), lines.end(), [&](double a, double b) { return b - a <= blur; }),
      lines.end());
  std::vector<double> gaps;
  for (std::size_t i = 1; i < lines.size(); ++i) gaps.push_back(lines[i] - lines[i - 1]);
  std::vector<double> sorted = gaps;
  std::ranges::sort(sorted);
  // Rounding makes single gaps differ, so the mean of those that are near the median counts.
  const double median = sorted[(sorted.size() - 1) / 2];
  std::erase_if(sorted, [&](double gap) { return gap > 1.75 * median; });
  const double usual =
      std::reduce(sorted.begin(), sorted.end()) / static_cast<double>(sorted.size());
  std::vector<double> numbers = {0};
  for (const double gap : gaps)
    numbers.push_back(numbers.back() + std::max(1.0, std::round(gap / usual)));
  step = range / numbers.back();
  count = static_cast<std::size_t>(numbers.back()) + 1;
  for (std::size_t i = 0; i < lines.size(); ++i) {
    if (std::abs(lines[i] - lines[0] - numbers[i] * step) > 0.45 * step)
      refuse_grid(own + " are not evenly spaced near " + text_with_digits(lines[i], 6));
  }
  for (const double value : coordinates) {
    const auto line = std::ranges::upper_bound(lines, value) - lines.begin() - 1;
    places.push_back(static_cast<std::size_t>(numbers[line]));
  }
}

PointGrid::PointGrid(std::span<const double> x, std::span<const double> y)
    : x_(x, "x"), y_(y, "y"), aspect_(y_.step / x_.step), frame_starts_{0} {
  constexpr std::size_t most_cells_for_point = 10;
  if (x_.count > most_cells_for_point * x.size() / y_.count)
    refuse_grid("they would fill less than a tenth of it");
  check_field_size(x_.count, y_.count);
  // Rounded coordinates leave the steps of square cells slightly unequal.
  if (std::abs(aspect_ - 1) <
      std::min(0.01, 0.5 / static_cast<double>(std::min(x_.count, y_.count))))
    aspect_ = 1;
  find_frames();
  // One row too many must not cut a frame in two, so each frame must have most of the points.
  std::vector<bool> is_used(x_.count * y_.count);
  for (std::size_t point = 0; point < x.size(); ++point) is_used[cell_of(point)] = true;
  const auto used = static_cast<std::size_t>(std::count(is_used.begin(), is_used.end(), true));
  for (std::size_t frame = 0; frame < frames(); ++frame) {
    if (4 * (frame_starts_[frame + 1] - frame_starts_[frame]) >= 3 * used) continue;
    const std::size_t again = frame_starts_[std::max<std::size_t>(frame, 1)];
    throw InputError("the point " + point_text({x[again], y[again]}) + " comes again in row " +
                     std::to_string(again + 1) +
                     " of the values; a table of points may have each only once in a frame, and "
                     "its frames must follow each other");
  }
}

void PointGrid::find_frames() {
  std::vector<std::size_t> latest_frame(x_.count * y_.count);  // counted from 1
  for (std::size_t point = 0; point < x_.places.size(); ++point) {
    if (latest_frame[cell_of(point)] == frame_starts_.size()) frame_starts_.push_back(point);
    latest_frame[cell_of(point)] = frame_starts_.size();
  }
  frame_starts_.push_back(x_.places.size());
}

Field PointGrid::field(std::span<const double> values, std::size_t frame) const {
  Field field(x_.count, y_.count);
  field.aspect = aspect_;
  std::ranges::fill(field.values, std::nan(""));
  for (std::size_t point = frame_starts_[frame]; point < frame_starts_[frame + 1]; ++point)
    field.values[cell_of(point)] = std::isinf(values[point]) ? std::nan("") : values[point];
  return field;
}

void PointGrid::take_as_degrees() {
  if (std::abs(y_.middle) >= 90) return;
  aspect_ = aspect_in_degrees(x_.step, y_.step, y_.middle);
  x_.step = y_.step / aspect_;
}

bool PointGrid::is_in_order_of_curve() const {
  std::size_t neighbours = 0;
  std::size_t turns = 0;
  const std::size_t points = x_.places.size();
  const auto apart = [](const Axis& axis, std::size_t n) {
    return std::max(axis.places[n], axis.places[n - 1]) -
           std::min(axis.places[n], axis.places[n - 1]);
  };
  for (std::size_t n = 2; n < points; ++n) {
    neighbours += apart(x_, n) <= 1 && apart(y_, n) <= 1 ? 1 : 0;
    turns += cell_of(n) + cell_of(n - 2) != 2 * cell_of(n - 1) ? 1 : 0;
  }
  return points > 100 && 100 * neighbours > 97 * points && 4 * turns > points;
}

double aspect_in_degrees(double width, double height, double latitude) {
  return std::abs(height / (width * std::cos(latitude * std::numbers::pi / 180)));
}

Field vorticity_of(const Field& u, const Field& v, double x_step, double y_step) {
  if (u.width != v.width || u.height != v.height)
    throw InputError("the two components of the velocity differ in size");
  Field field(u.width, u.height);
  field.aspect = u.aspect;
  for (std::size_t y = 0, cell = 0; y < u.height; ++y) {
    for (std::size_t x = 0; x < u.width; ++x, ++cell) {
      const double value =
          slope_at(&v.values[cell], 1, x > 0, x + 1 < u.width) / x_step -
          slope_at(&u.values[cell], static_cast<std::ptrdiff_t>(u.width), y > 0, y + 1 < u.height) /
              y_step;
      const bool is_known = std::isfinite(value) && !std::isnan(u.values[cell] + v.values[cell]);
      field.values[cell] = is_known ? value : std::nan("");
    }
  }
  return field;
}

}  // namespace isct
