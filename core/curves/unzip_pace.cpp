#include "core/curves/unzip_pace.h"

#include <algorithm>
#include <cmath>
#include <string>
#include <utility>

namespace isct {
namespace {

std::string duration_text(double seconds) {
  const auto in_units = [&](double unit, const char* name) {
    return std::to_string(std::llround(seconds / unit)) + name;
  };
  if (seconds < 100) return std::to_string(10 * std::llround(seconds / 10)) + " seconds";
  return seconds < 6000 ? in_units(60, " minutes") : in_units(3600, " hours");
}

}  // namespace

UnzipPace::UnzipPace(std::size_t points, const Progress& progress)
    : points_(static_cast<double>(points)),
      progress_(progress),
      pairs_left_(points_ * points_ / 2) {}

void UnzipPace::reach(std::size_t points) {
  const std::scoped_lock lock(mutex_);
  if (pairs_when_slow_ == 0) fraction_ = static_cast<double>(points) / points_;
  progress_.advance(fraction_);
}

void UnzipPace::count_pass(std::size_t points, std::size_t block, std::size_t single_slits) {
  constexpr double slits_in_window = 3e7;  // about a second's work with tilted slits
  const double pairs = static_cast<double>(points) * static_cast<double>(block);
  const std::scoped_lock lock(mutex_);
  pairs_left_ = std::max(0.0, pairs_left_ - pairs);
  window_.points += static_cast<double>(points);
  window_.pairs += pairs;
  window_.single_slits += static_cast<double>(single_slits);
  if (window_.single_slits > slits_in_window) judge_window();
  if (pairs_when_slow_ == 0) return;
  fraction_ = std::lerp(1.0, fraction_when_slow_, pairs_left_ / pairs_when_slow_);
  progress_.advance(fraction_);
}

void UnzipPace::judge_window() {
  // In one pass, a point of an SLE or lattice curve meets fewer than 20 single slits on average.
  constexpr double most_slits_for_a_point = 300;
  constexpr double shortest_announced_wait = 10;
  const Window past = std::exchange(window_, {});
  if (past.single_slits < most_slits_for_a_point * past.points) return;
  const double seconds_left =
      std::chrono::duration<double>(window_.start - past.start).count() * pairs_left_ / past.pairs;
  if (seconds_left < std::max(shortest_announced_wait, 2 * announced_seconds_)) return;
  announced_seconds_ = seconds_left;
  fraction_when_slow_ = fraction_;
  pairs_when_slow_ = pairs_left_;
  progress_.notify("unzipping this curve will take about " + duration_text(seconds_left) +
                   ": it has long sides that lie close together, as in a dense zigzag, so the time "
                   "grows with the square of the number of points");
}

}  // namespace isct
