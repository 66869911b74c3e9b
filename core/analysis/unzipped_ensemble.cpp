#include "core/analysis/unzipped_ensemble.h"

#include <atomic>
#include <cmath>

#include "core/analysis/ensemble.h"
#include "core/support/random.h"

namespace isct {

DriverTally tally_of_curve(std::span<const Complex> points, Slit slit, const Progress& progress) {
  if (points.empty()) return {};
  return DriverTally::of(unzip(points, slit, TraceMethod::fast, progress).steps);
}

DriverTally tally_samples(const std::function<DriverTally(std::size_t)>& sample,
                          std::size_t samples, DriverTally tally, const Progress& progress,
                          const OnTallyGrowth& on_growth) {
  const auto merge = [&](const DriverTally& one) {
    tally.add_sample(one);
    if (on_growth) on_growth(tally);
  };
  run_ensemble(tally.samples, samples, sample, merge, progress);
  return tally;
}

std::vector<Step> ControlCurves::driver(std::uint64_t sample) const {
  constexpr std::uint64_t equal_steps = 2;  // BrownianMotion's addresses end in 0 or 1
  const double dt = 1 / static_cast<double>(steps);
  std::vector<Step> all;
  for (std::uint64_t block = 0; all.size() < steps; ++block) {
    const RandomWords words =
        random_words(seed, RandomUse::brownian, {block, 0, sample, equal_steps});
    for (const auto& pair : {normal_pair(words[0], words[1]), normal_pair(words[2], words[3])}) {
      for (const double normal : pair) all.push_back({dt, std::sqrt(kappa * dt) * normal});
    }
  }
  all.resize(steps);
  return all;
}

DriverTally measure(const ControlCurves& control, std::size_t samples, DriverTally tally,
                    const Progress& progress, const OnTallyGrowth& on_growth) {
  const Progress quiet = progress.silent();
  const auto sample = [&](std::size_t i) {
    const Points points = trace(Driver(control.driver(i)), TraceMethod::fast, quiet);
    return tally_of_curve(points, control.slit, quiet);
  };
  return tally_samples(sample, samples, std::move(tally), progress, on_growth);
}

void CurveStream::add(TestedCurve curve, double fraction) {
  constexpr std::size_t most_curves = 256;
  constexpr std::size_t most_points = 500'000;
  fraction_added_ = fraction;
  // Short curves on a lattice can be equal by chance.
  constexpr std::size_t least_unique_points = 40;
  if (curve.placed.size() >= least_unique_points) {
    const std::string_view bytes(reinterpret_cast<const char*>(curve.placed.data()),
                                 std::span(curve.placed).size_bytes());
    if (!fingerprints_.insert(std::hash<std::string_view>()(bytes)).second) ++copies_;
  }
  waiting_points_ += curve.placed.size();
  waiting_.push_back(std::move(curve));
  if (waiting_.size() == most_curves || waiting_points_ >= most_points) unzip_waiting();
}

const DriverTally& CurveStream::tally() {
  unzip_waiting();
  return tally_.driver;
}

CurveTally CurveStream::curve_tally() {
  unzip_waiting();
  tally_.copies = copies_;
  if (tally_.samples == 0) return tally_;
  const double of_typical_point = log_sizes_of_points_ / points_;
  const double of_typical_curve = tally_.shapes.traits.log_sizes / tally_.shapes.traits.curves;
  if (of_typical_curve > of_typical_point - 1) return tally_;
  const auto least = static_cast<int>(std::lround(of_typical_point - 2));
  CurveTally large{.copies = copies_};
  for (auto each = by_size_.rbegin(); each != by_size_.rend() && each->first >= least; ++each)
    large.merge(each->second);
  large.too_small = tally_.samples - large.samples;
  large.least_size = std::ldexp(1.0, least);
  return large.too_small > 0 ? large : tally_;
}

void CurveStream::unzip_waiting() {
  const Progress batch = progress_.stage(fraction_unzipped_, fraction_added_);
  std::atomic<std::size_t> points_done = 0;
  const auto sample = [&](std::size_t i) {
    Progress own = batch;
    std::size_t reported = 0;  // one curve reports from one thread at a time
    own.on_advance = [&](double fraction) {
      const auto done =
          static_cast<std::size_t>(fraction * static_cast<double>(waiting_[i].placed.size()));
      if (done <= reported) return;
      batch.advance(static_cast<double>(points_done += done - std::exchange(reported, done)) /
                    static_cast<double>(waiting_points_));
    };
    return CurveTally::of(waiting_[i], slit_, own);
  };
  auto next = waiting_.begin();  // results are merged in order
  const auto merge = [&](const CurveTally& one) {
    const auto points = static_cast<double>(next++->placed.size());
    if (one.samples == 0) return;
    const double log_size = one.shapes.traits.log_sizes;
    tally_.add_sample(one);
    by_size_[static_cast<int>(std::floor(log_size))].add_sample(one);
    points_ += points;
    log_sizes_of_points_ += points * log_size;
  };
  run_ensemble(0, waiting_.size(), sample, merge, progress_.silent());
  fraction_unzipped_ = fraction_added_;
  waiting_.clear();
  waiting_points_ = 0;
}

}  // namespace isct
