#include "core/analysis/driver_spread.h"

#include <numeric>

#include "core/analysis/grouped_sums.h"

namespace isct {

std::vector<DensityPoint> distribution_of(const Histogram& histogram, double unit) {
  const double total = std::reduce(histogram.counts.begin(), histogram.counts.end());
  const double least_width = total < 500 ? 0.55 : 0.27;
  std::vector<DensityPoint> points;
  std::array<double, 2> counts{};
  double inner = 0;
  for (std::size_t bin = Histogram::bins / 2; bin < Histogram::bins; ++bin) {
    counts[0] += histogram.counts[Histogram::bins - 1 - bin];
    counts[1] += histogram.counts[bin];
    const double outer = Histogram::edge(bin + 1) / unit;
    if (outer - inner < least_width && bin + 1 < Histogram::bins) continue;
    const auto density = [&](double count) {
      const double scale = total * (outer - inner);
      return Estimate{count / scale, std::sqrt(count) / scale};
    };
    if (counts[0] > 0) points.insert(points.begin(), {{-outer, -inner}, density(counts[0])});
    if (counts[1] > 0) points.push_back({{inner, outer}, density(counts[1])});
    inner = outer;
    counts = {};
  }
  return points;
}

DriverSpread spread_of(const DriverTally& tally) {
  if (tally.start_histograms.items.empty()) return {};
  constexpr int in_octave = StartSums::levels_in_octave;
  const auto curves = static_cast<double>(tally.curves);
  const auto last = static_cast<int>(std::floor(in_octave * tally.log_times / curves));
  const int first = last - 6 * in_octave;
  const GroupedSums sums(levels_of(tally.from_start, first, last));
  DriverSpread spread;
  for (int level = first; level <= last; ++level) {
    const StartSums& all = sums.total().at(level);
    const double time = all.time / all.count;
    // Early times crowd together on a linear axis.
    const bool is_crowded =
        !spread.points.empty() && time - spread.points.back().time < std::exp2(last / 4.0) / 40;
    if (!is_crowded) {
      const auto mean = [&](const auto& totals) {
        return totals.at(level).squares / totals.at(level).count;
      };
      spread.points.push_back(
          {time, sums.estimate(mean, all.squares / all.count * std::sqrt(2 / all.count))});
    }
    if (level % in_octave != 0 || all.squares == 0) continue;
    const Histogram running = tally.start_histograms.at(level / in_octave);
    if (std::reduce(running.counts.begin(), running.counts.end()) < 0.9 * curves) continue;
    spread.time = std::exp2(level / in_octave);
    spread.root_mean_square = std::sqrt(all.squares / all.time);
    spread.distribution = distribution_of(running, spread.root_mean_square);
  }
  return spread;
}

}  // namespace isct
