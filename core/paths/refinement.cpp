#include "core/paths/refinement.h"

#include <cmath>

#include "core/maps/chain.h"
#include "core/paths/trace.h"
#include "core/support/helper_thread.h"
#include "core/support/limits.h"

namespace isct {
namespace {

/// One sweep of `refine`: the final steps behind, with their tree, and the pending ones ahead.
class Sweep {
 public:
  Sweep(const RefinedPath& coarse, const SegmentTest& is_too_long, const Ellipse& too_near)
      : is_too_long_(is_too_long),
        path_{coarse.motion, coarse.kappa, {}, {coarse.domain ? coarse.domain->start() : 0}, 0,
              coarse.domain},
        geometry_(coarse.domain ? coarse.domain->geometry() : Geometry::chordal),
        chain_(geometry_, too_near),
        pending_(coarse.steps.rbegin(), coarse.steps.rend()) {
    if (path_.domain) path_.in_half_plane.push_back(0);
  }

  RefinedPath run(const Progress& progress) && {
    const auto total = static_cast<double>(pending_.size());
    const auto sweep = [&](std::size_t rounds, HelperThread* helper) {
      for (std::size_t round = 0; round < rounds && !pending_.empty(); ++round) {
        if (round % 64 == 0)
          progress.advance(std::max(0.0, 1 - static_cast<double>(pending_.size()) / total));
        advance(helper);
      }
    };
    // A short sweep, as in a frame of a drag, leaves the other cores to the window. In a domain the
    // window of steps is too small to share.
    constexpr std::size_t rounds_alone = 512;
    sweep(path_.domain ? SIZE_MAX : rounds_alone, nullptr);
    if (!pending_.empty())
      HelperThread::run([&](HelperThread& helper) { sweep(SIZE_MAX, &helper); });
    return std::move(path_);
  }

 private:
  void push_halves(const BrownianStep& step) {
    const auto [first, second] = path_.motion.halves(step);
    pending_.insert(pending_.end(), {second, first});
  }

  /// Moves the next few steps into the window, finds their tips, and returns their number.
  std::size_t trace_window(HelperThread* helper) {
    while (geometry_ != Geometry::chordal && !Marks::is_short(pending_.back().at(path_.kappa))) {
      const BrownianStep step = pending_.back();
      pending_.pop_back();
      push_halves(step);
    }
    // Tuned: in a domain a tip costs more, so fewer are traced that may come to nothing.
    std::size_t count = std::min(path_.domain ? Batch::group : Batch::capacity, pending_.size());
    for (std::size_t i = 0; i < count; ++i) {
      window_[i] = pending_[pending_.size() - 1 - i];
      scaled_[i] = window_[i].at(path_.kappa);
    }
    count = chain_.look_ahead({scaled_.data(), count}, {&in_half_plane_[1], count}, helper);
    pending_.resize(pending_.size() - count);
    tips_[0] = path_.points.back();
    std::copy_n(&in_half_plane_[1], count, &tips_[1]);
    if (path_.domain) path_.domain->from_half_plane({&tips_[1], count});
    return count;
  }

  /// All that is far away in the half-plane lies near the target. A step between two such points
  /// can look short although the curve went far back in between, unless the step is short beside
  /// their distance.
  bool may_hide_excursion(std::size_t i) const {
    if (!path_.domain || geometry_ != Geometry::chordal) return false;
    const double square =
        std::min(squared_length(in_half_plane_[i]), squared_length(in_half_plane_[i + 1]));
    return 4 * squared_length(in_half_plane_[i + 1] - in_half_plane_[i]) > std::max(1.0, square);
  }

  /// Traces the next few steps, accepts them up to the first long segment, and halves the long.
  void advance(HelperThread* helper) {
    const std::size_t total = path_.steps.size() + pending_.size();
    const std::size_t count = trace_window(helper);
    const bool has_room = total + count <= limits::brownian_steps;
    const auto is_long = [&](std::size_t i) {
      return is_too_long_(tips_[i], tips_[i + 1]) || may_hide_excursion(i);
    };
    const auto can_halve = [&](std::size_t i) {
      return has_room && window_[i].dt > 4 * limits::shortest_step &&
             (!path_.domain || path_.domain->tells_apart(in_half_plane_[i], in_half_plane_[i + 1]));
    };

    std::size_t accepted = 0;
    for (; accepted < count; ++accepted) {
      if (is_long(accepted)) {
        if (can_halve(accepted)) break;
        ++path_.too_long;
      }
      path_.steps.push_back(window_[accepted]);
      path_.points.push_back(tips_[accepted + 1]);
      if (path_.domain) path_.in_half_plane.push_back(in_half_plane_[accepted + 1]);
    }
    chain_.accept(accepted);
    for (std::size_t i = count; i-- > accepted;) {
      if (is_long(i) && can_halve(i)) {
        push_halves(window_[i]);
      } else {
        pending_.push_back(window_[i]);
      }
    }
    in_half_plane_[0] = in_half_plane_[accepted];
  }

  const SegmentTest& is_too_long_;
  RefinedPath path_;
  Geometry geometry_;
  LoewnerChain chain_;
  std::vector<BrownianStep> pending_;  // the next one is last
  std::array<BrownianStep, Batch::capacity> window_{};
  std::array<Step, Batch::capacity> scaled_;
  std::array<Complex, Batch::capacity + 1> in_half_plane_{};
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
  return trace_brownian({motion, kappa, motion.steps_until(time)}, std::sqrt(time), tolerance,
                        progress, on_coarser);
}

RefinedPath trace_brownian(RefinedPath coarsest, double size, double tolerance,
                           const Progress& progress,
                           const std::function<void(const RefinedPath&)>& on_coarser) {
  RefinedPath path = std::move(coarsest);
  const int coarser_sweeps = std::max(0, std::ilogb(size / tolerance) / 2);
  for (int above = coarser_sweeps; above >= 0; --above) {
    const double done = std::pow(10.0, -above);  // a sweep costs about ten times the one before
    path = refine(path, std::ldexp(tolerance, 2 * above), progress.stage(done / 10, done));
    if (above > 0 && on_coarser) on_coarser(path);
  }
  return path;
}

}  // namespace isct
