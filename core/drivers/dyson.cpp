#include "core/drivers/dyson.h"

#include <cmath>

#include "core/drivers/step_flow.h"
#include "core/support/error.h"

namespace isct {
namespace {

/// The share of the time that has passed after a share of the steps. The curves start side by side,
/// about a step apart, so the first steps are short.
double share_of_time(double share) {
  constexpr double ramp = 0.2;
  return (share < ramp ? share * share / (2 * ramp) : share - ramp / 2) / (1 - ramp / 2);
}

/// Grows the curves in turns. The law of the finished curves does not depend on their order
/// (Dubédat 2007).
class GrowthInTurns {
 public:
  GrowthInTurns(double kappa, std::size_t curves, double gap, std::size_t steps_between_marks)
      : kappa_(kappa), steps_between_marks_(steps_between_marks) {
    for (std::size_t i = 0; i < curves; ++i)
      drivers_.push_back(gap * (static_cast<double>(i) - static_cast<double>(curves - 1) / 2));
    curves_.drivers.resize(curves);
    curves_.turns = {0};
    mark();
  }

  /// One step of a curve. `noise` has the variance 1.
  void grow(std::size_t curve, double dt, double noise) {
    if (const std::size_t latest = curves_.turns.back(); curve != latest) {
      const double instant = 1e-9 * dt;
      curves_.jumps.push_back(steps_.size());
      curves_.turns.push_back(static_cast<std::uint8_t>(curve));
      steps_.push_back({instant, drivers_[curve] - drivers_[latest]});
      dt -= instant;
    }
    // Half of the repulsion moves this driver, and the step's map moves the others. Each push is
    // the exact one between two curves without noise, which stays finite however near they are.
    const double before = drivers_[curve];
    double du = std::sqrt(kappa_ * dt) * noise;
    for (std::size_t j = 0; j < drivers_.size(); ++j) {
      const double gap = std::abs(before - drivers_[j]);
      if (j != curve) du += (j < curve ? 4 : -4) * dt / (gap + std::sqrt(gap * gap + 8 * dt));
    }
    steps_.push_back({dt, du});
    const StepFlow flow(steps_.back());
    for (std::size_t j = 0; j < drivers_.size(); ++j) {
      const double gap = std::copysign(drivers_[j] - before, j < curve ? -1 : 1);
      drivers_[j] = before + du + (j != curve ? flow(gap) : 0);
    }
    if (steps_.size() >= curves_.marks.back() + steps_between_marks_) mark();
  }

  DysonDriver finish() && {
    if (curves_.marks.back() != steps_.size()) mark();
    return {Driver(std::move(steps_), 0, curves_.drivers[0][0]), std::move(curves_)};
  }

 private:
  void mark() {
    curves_.marks.push_back(steps_.size());
    for (std::size_t i = 0; i < drivers_.size(); ++i) curves_.drivers[i].push_back(drivers_[i]);
  }

  double kappa_;
  std::size_t steps_between_marks_;
  std::vector<double> drivers_;
  std::vector<Step> steps_;
  SeveralCurves curves_;
};

/// How many steps each curve has taken at the end of each round of turns. No round is long beside
/// all before it. Tuned: a jump costs as much to trace as some dozen steps.
std::vector<std::size_t> ends_of_rounds(std::size_t steps, std::size_t curves) {
  const std::size_t longest = 1 + steps / std::min<std::size_t>(256, 4096 / curves);
  std::vector<std::size_t> ends = {0};
  while (ends.back() < steps) {
    const std::size_t length = std::clamp<std::size_t>(ends.back() / 8, 1, longest);
    ends.push_back(std::min(steps, ends.back() + length));
  }
  return ends;
}

}  // namespace

void check_several_curves(std::size_t steps, std::size_t curves) {
  if (steps >= curves) return;
  throw InputError(std::to_string(curves) + " curves share the steps, so they need at least " +
                   std::to_string(curves) + " of them, not " + std::to_string(steps));
}

std::string notice_on_several_curves(double kappa) {
  if (kappa <= 8) return {};
  return "above kappa = 8 the drivers would collide; only the size of the steps keeps them apart";
}

DysonDriver dyson_driver(const RandomSteps& grid, double kappa, std::size_t curves,
                         std::size_t most_steps, const Progress& progress) {
  check_several_curves(grid.count, curves);
  const std::size_t tosses = grid.count / curves;
  const std::size_t steps = std::clamp<std::size_t>(most_steps / curves, 1, tosses);
  const std::size_t spare = steps == tosses ? grid.count % curves : 0;
  std::vector<Walk> walks;
  walks.reserve(curves);
  for (std::size_t i = 0; i < curves; ++i) walks.push_back(Walk::random(grid.seed, tosses + 1, i));
  const auto noise = [&](std::size_t curve, std::uint64_t step) {
    const std::size_t first = step * tosses / steps;
    const std::size_t last = (step + 1) * tosses / steps;
    return static_cast<double>(walks[curve].position(last) - walks[curve].position(first)) /
           std::sqrt(static_cast<double>(last - first));
  };
  const auto own_time = [&](std::size_t step) {
    return grid.time * share_of_time(static_cast<double>(step) / static_cast<double>(steps)) /
           static_cast<double>(curves);
  };

  GrowthInTurns growth(kappa, curves, std::sqrt(own_time(1)), 1 + steps * curves / 1000);
  const std::vector<std::size_t> ends = ends_of_rounds(steps, curves);
  for (std::size_t round = 1; round < ends.size(); ++round) {
    for (std::size_t i = 0; i < curves; ++i) {
      progress.throw_if_cancelled();
      // The turns go to the right and back, which favours neither side and keeps the jumps short.
      const std::size_t curve = round % 2 == 1 ? i : curves - 1 - i;
      const std::size_t first = ends[round - 1];
      const std::size_t last = ends[round] + (ends[round] == steps && curve < spare ? 1 : 0);
      const double dt =
          (own_time(ends[round]) - own_time(first)) / static_cast<double>(last - first);
      for (std::size_t step = first; step < last; ++step)
        growth.grow(curve, dt, noise(curve, step));
    }
  }
  return std::move(growth).finish();
}

std::vector<std::size_t> SeveralCurves::tips(std::size_t steps) const {
  std::vector<std::size_t> latest(count());
  for (std::size_t turn = 0; turn < turns.size() && (turn == 0 || jumps[turn - 1] < steps); ++turn)
    latest[turns[turn]] = turn < jumps.size() ? std::min(steps, jumps[turn]) : steps;
  std::erase(latest, 0);
  return latest;
}

std::vector<CurveRow> rows_by_curve(const SeveralCurves& curves, const Driver& driver,
                                    std::span<const Complex> points) {
  std::vector<CurveRow> rows;
  std::vector<bool> has_begun(curves.count());
  for (std::size_t turn = 0; turn < curves.turns.size(); ++turn) {
    const std::size_t curve = curves.turns[turn];
    const std::size_t first = turn == 0 ? 0 : curves.jumps[turn - 1] + 1;
    const std::size_t last = turn < curves.jumps.size() ? curves.jumps[turn] : driver.size();
    if (!has_begun[curve])
      rows.push_back({curve + 1, 0, 0, curves.drivers[curve][0], points[first]});
    has_begun[curve] = true;
    for (std::size_t n = first + 1; n <= last; ++n)
      rows.push_back({curve + 1, n - turn, driver.time(n), driver.position(n), points[n]});
  }
  std::ranges::stable_sort(rows, {}, &CurveRow::curve);
  return rows;
}

}  // namespace isct
