#include "core/paths/refinement.h"

#include <cmath>

#include "core/maps/block_tree.h"
#include "core/paths/trace.h"
#include "core/support/limits.h"

namespace isct {
namespace {

/// One sweep of `refine`: the final steps behind, with their tree, and the pending ones ahead.
class Sweep {
 public:
  Sweep(const RefinedPath& coarse, const SegmentTest& is_too_long, const Ellipse& too_near)
      : is_too_long_(is_too_long),
        path_{coarse.motion, coarse.kappa, {}, {Complex()}},
        tree_(too_near),
        pending_(coarse.steps.rbegin(), coarse.steps.rend()) {}

  RefinedPath run(const Progress& progress) && {
    const auto total = static_cast<double>(pending_.size());
    for (std::size_t round = 0; !pending_.empty(); ++round) {
      if (round % 64 == 0)
        progress.advance(std::max(0.0, 1 - static_cast<double>(pending_.size()) / total));
      advance();
    }
    return std::move(path_);
  }

 private:
  /// Traces the next few steps, accepts them up to the first long segment, and halves the long.
  void advance() {
    const std::size_t count = std::min(Batch::capacity, pending_.size());
    const std::size_t total = path_.steps.size() + pending_.size();
    const bool has_room = total + count <= limits::brownian_steps;
    for (std::size_t i = 0; i < count; ++i) {
      window_[i] = pending_.back();
      maps_[i] = SlitMap(window_[i].at(path_.kappa));
      pending_.pop_back();
    }
    tips_[0] = path_.points.back();
    tree_.tips_after(tree_.size(), {maps_.data(), count}, {&tips_[1], count});

    const auto is_long = [&](std::size_t i) { return is_too_long_(tips_[i], tips_[i + 1]); };
    const auto can_halve = [&](std::size_t i) {
      return has_room && window_[i].dt > 4 * limits::shortest_step;
    };

    std::size_t accepted = 0;
    for (; accepted < count; ++accepted) {
      if (is_long(accepted)) {
        if (can_halve(accepted)) break;
        ++path_.too_long;
      }
      tree_.append(maps_[accepted]);
      path_.steps.push_back(window_[accepted]);
      path_.points.push_back(tips_[accepted + 1]);
    }
    for (std::size_t i = count; i-- > accepted;) {
      if (is_long(i) && can_halve(i)) {
        const auto [first, second] = path_.motion.halves(window_[i]);
        pending_.insert(pending_.end(), {second, first});
      } else {
        pending_.push_back(window_[i]);
      }
    }
  }

  const SegmentTest& is_too_long_;
  RefinedPath path_;
  BlockTree tree_;
  std::vector<BrownianStep> pending_;  // the next one is last
  std::array<BrownianStep, Batch::capacity> window_{};
  std::array<SlitMap, Batch::capacity> maps_;
  std::array<Complex, Batch::capacity + 1> tips_;
};

}  // namespace

RefinedPath RefinedPath::coarsest(BrownianMotion motion, double kappa, double time) {
  RefinedPath path{motion, kappa, motion.steps_until(time)};
  path.points = trace(path.driver());
  return path;
}

Driver RefinedPath::driver() const {
  std::vector<Step> scaled;
  scaled.reserve(steps.size());
  for (const BrownianStep& step : steps) scaled.push_back(step.at(kappa));
  return Driver(std::move(scaled));
}

RefinedPath refine(const RefinedPath& coarse, const SegmentTest& is_too_long,
                   const Progress& progress) {
  return Sweep(coarse, is_too_long, BlockTree::for_deep_zoom).run(progress);
}

RefinedPath refine(const RefinedPath& coarse, double tolerance, const Progress& progress) {
  const SegmentTest is_too_long = [=](Complex from, Complex to) {
    return squared_length(to - from) > tolerance * tolerance;
  };
  return Sweep(coarse, is_too_long, BlockTree::for_paths).run(progress);
}

RefinedPath trace_brownian(BrownianMotion motion, double kappa, double time, double tolerance,
                           const Progress& progress,
                           const std::function<void(const RefinedPath&)>& on_coarser) {
  RefinedPath path = RefinedPath::coarsest(motion, kappa, time);
  const int coarser_sweeps = std::max(0, std::ilogb(std::sqrt(time) / tolerance) / 2);
  for (int above = coarser_sweeps; above >= 0; --above) {
    const double done = std::pow(10.0, -above);  // a sweep costs about ten times the one before
    path = refine(path, std::ldexp(tolerance, 2 * above), progress.stage(done / 10, done));
    if (above > 0 && on_coarser) on_coarser(path);
  }
  return path;
}

}  // namespace isct
