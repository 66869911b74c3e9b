#include "core/analysis/increments.h"

#include <algorithm>
#include <cmath>

#include "core/analysis/plain_sums.h"

namespace isct {
namespace {

// The bins are even in asinh(z/core): a tenth of |z| wide, and out to |z| = 74.
constexpr double histogram_core = 0.01;
constexpr double histogram_pitch = 0.1;
constexpr double histogram_middle = Histogram::bins / 2.0;

/// Without an end whose steps are so long that they would outweigh the rest, as when a curve's last
/// point has been sent to infinity. (Σdt)²/Σdt² counts the steps that matter; the curve is kept for
/// as long as that is a quarter of its peak.
std::span<const Step> resolved_part(std::span<const Step> steps) {
  double time = 0;
  double squares = 0;
  double peak = 0;
  std::size_t end = 0;
  for (std::size_t n = 0; n < steps.size(); ++n) {
    time += steps[n].dt;
    squares += steps[n].dt * steps[n].dt;
    const double effective = time * time / squares;
    peak = std::max(peak, effective);
    if (effective >= peak / 4) end = n + 1;
  }
  return steps.first(end);
}

LagSums sums_at_lag(std::span<const Step> steps, double lag, Histogram& histogram) {
  LagSums sums;
  Step increment{0, 0};
  double before = 0;
  for (const Step& step : steps) {
    increment = {increment.dt + step.dt, increment.du + step.du};
    // Equal steps that add up to the lag must not be left to rounding.
    const bool is_whole = increment.dt >= lag * (1 - 1e-6);
    if (!is_whole && &step != &steps.back()) continue;
    sums.count += 1;
    sums.time += increment.dt;
    sums.time_squares += increment.dt * increment.dt;
    sums.moved += increment.du;
    sums.squares += increment.du * increment.du;
    // The last increment pairs too, as the part of a lag that it is. A curve tends to end on a move
    // that goes on from the one before, so leaving that out would fake a negative correlation.
    const double share = is_whole ? 1 : increment.dt / lag;
    const double z = increment.du / std::sqrt(is_whole ? increment.dt : lag);
    if (sums.whole > 0) {
      sums.pairs += share;
      sums.products += z * before;
      sums.pair_squares += (z * z + share * before * before) / 2;
    }
    if (!is_whole) break;
    sums.whole += 1;
    sums.z2 += z * z;
    sums.z4 += z * z * z * z;
    histogram.add(z);
    before = z;
    increment = {0, 0};
  }
  return sums;
}

Polyline thinned_driver(std::span<const Step> steps, double total) {
  constexpr double pieces = 128;
  Polyline line = {0};
  Complex at = 0;
  for (const Step& step : steps) {
    at += Complex(step.dt, step.du);
    if (at.real() - line.back().real() >= total / pieces || &step == &steps.back())
      line.push_back(at);
  }
  return line;
}

/// Sums one driver from its start, for the times from 2^first until beyond its end.
void add_sums_from_start(DriverTally& tally, std::span<const Step> steps, int first) {
  constexpr int in_octave = StartSums::levels_in_octave;
  ByLevel<StartSums>& sums = tally.from_start.emplace_back();
  sums.first = first * in_octave;
  tally.start_histograms.first = first;
  Step so_far{0, 0};
  auto next = steps.begin();
  for (int level = sums.first; level < (tally.log_times + 1.01) * in_octave; ++level) {
    const double time = std::exp2(1.0 * level / in_octave) * (1 - 1e-6);
    for (; so_far.dt < time && next != steps.end(); ++next)
      so_far = {so_far.dt + next->dt, so_far.du + next->du};
    sums.items.push_back({1, so_far.dt, so_far.du * so_far.du});
    if (level % in_octave != 0) continue;
    Histogram& histogram = tally.start_histograms.items.emplace_back();
    if (so_far.dt >= time) histogram.add(so_far.du / std::sqrt(so_far.dt));
  }
}

template <class Item>
void write_levels(std::vector<double>& numbers, const ByLevel<Item>& levels) {
  numbers.push_back(levels.first);
  numbers.push_back(static_cast<double>(levels.items.size()));
  for (const Item& item : levels.items) write_members(numbers, item);
}

template <class Item, class Test>
ByLevel<Item> read_levels(NumberReader& reader, const Test& is_sound) {
  ByLevel<Item> levels{static_cast<int>(reader.real(2000))};
  levels.items.resize(reader.count(1, 4000));
  for (Item& item : levels.items) NumberReader::require(is_sound(item = reader.members<Item>()));
  return levels;
}

bool has_counts(const Histogram& histogram) {
  return std::ranges::all_of(histogram.counts, [](double n) { return n >= 0 && n <= 0x1p53; });
}

}  // namespace

LagSums& LagSums::operator+=(const LagSums& other) {
  add_members(*this, other);
  return *this;
}

StartSums& StartSums::operator+=(const StartSums& other) {
  add_members(*this, other);
  return *this;
}

double Histogram::edge(std::size_t i) {
  return histogram_core * std::sinh((static_cast<double>(i) - histogram_middle) * histogram_pitch);
}

void Histogram::add(double z) {
  const double place = std::asinh(z / histogram_core) / histogram_pitch + histogram_middle;
  counts[static_cast<std::size_t>(std::clamp(place, 0.0, bins - 1.0))] += 1;
}

Histogram& Histogram::operator+=(const Histogram& other) {
  for (std::size_t i = 0; i < bins; ++i) counts[i] += other.counts[i];
  return *this;
}

DriverTally DriverTally::of(std::span<const Step> steps) {
  steps = resolved_part(steps);
  if (steps.empty()) return {};
  double total = 0;
  for (const Step& step : steps) total += step.dt;
  DriverTally tally{1, 1, std::log2(total), std::log2(total / static_cast<double>(steps.size()))};
  const int first = static_cast<int>(std::floor(tally.log_steps));
  ByLevel<LagSums>& sums = tally.groups.emplace_back();
  sums.first = tally.histograms.first = first;
  for (int level = first; level < tally.log_times + 1.01; ++level) {
    sums.items.push_back(
        sums_at_lag(steps, std::ldexp(1.0, level), tally.histograms.items.emplace_back()));
  }
  tally.sheaf = {thinned_driver(steps, total)};
  add_sums_from_start(tally, steps, std::max(first, static_cast<int>(tally.log_times) - 8));
  return tally;
}

void DriverTally::add_sample(const DriverTally& sample) {
  if (groups.size() < most_groups) groups.emplace_back();
  for (const ByLevel<LagSums>& sums : sample.groups) groups[samples % most_groups] += sums;
  from_start.resize(groups.size());
  for (const ByLevel<StartSums>& sums : sample.from_start)
    from_start[samples % most_groups] += sums;
  start_histograms += sample.start_histograms;
  ++samples;
  curves += sample.curves;
  log_times += sample.log_times;
  log_steps += sample.log_steps;
  histograms += sample.histograms;
  if (sheaf.size() < most_in_sheaf && !sample.sheaf.empty()) sheaf.push_back(sample.sheaf.front());
}

std::vector<double> DriverTally::numbers() const {
  std::vector<double> all;
  const auto put = [&](auto... values) { (all.push_back(static_cast<double>(values)), ...); };
  put(samples, curves, log_times, log_steps);
  for (const ByLevel<LagSums>& group : groups) write_levels(all, group);
  write_levels(all, histograms);
  put(sheaf.size());
  for (const Polyline& line : sheaf) {
    put(line.size());
    for (const Complex point : line) put(point.real(), point.imag());
  }
  if (start_histograms.items.empty()) return all;
  for (const ByLevel<StartSums>& group : from_start) write_levels(all, group);
  write_levels(all, start_histograms);
  return all;
}

DriverTally DriverTally::from_numbers(std::span<const double> numbers) {
  constexpr std::size_t most_curves = 4'000'000'000;
  NumberReader reader(numbers);
  DriverTally tally;
  tally.samples = reader.count(1, most_curves);
  tally.curves = reader.count(tally.samples, most_curves);
  tally.log_times = reader.real(500 * static_cast<double>(tally.curves));
  tally.log_steps = reader.real(500 * static_cast<double>(tally.curves));
  tally.groups.resize(std::min(tally.samples, most_groups));
  const auto is_sound = [](const auto& sums) {
    return sums.count >= 1 && sums.time > 0 && sums.squares >= 0;
  };
  for (ByLevel<LagSums>& group : tally.groups) group = read_levels<LagSums>(reader, is_sound);
  tally.histograms = read_levels<Histogram>(reader, has_counts);
  tally.sheaf.resize(reader.count(1, most_in_sheaf));
  for (Polyline& line : tally.sheaf) {
    line.resize(reader.count(2, 1000));
    for (Complex& point : line) point = {reader.real(), reader.real()};
    NumberReader::require(line.back().real() > 0);
  }
  if (reader.is_done()) return tally;
  while (tally.from_start.size() < tally.groups.size())
    tally.from_start.push_back(read_levels<StartSums>(reader, is_sound));
  tally.start_histograms = read_levels<Histogram>(reader, has_counts);
  NumberReader::require(reader.is_done());
  return tally;
}

}  // namespace isct
