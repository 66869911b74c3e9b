// A walk as a user chooses it, and the levels of its refinement.
#pragma once

#include <optional>

#include "core/paths/trace.h"

namespace isct {

struct WalkSettings {
  Walk edited_steps{};  ///< these replace the first steps of the seed's walk
  bool unscaled = false;
  /// How many times the walk is refined. With any number, even 0, all levels share one frame.
  std::optional<std::size_t> refine{};

  bool operator==(const WalkSettings&) const = default;
};

/// Each level of a refined walk has about four times the steps of the one before.
struct WalkCurve {
  double kappa;
  std::uint64_t seed;
  std::size_t steps;  ///< per unit time, at level 0
  double time;
  WalkSettings walk;

  std::size_t level() const { return walk.refine.value_or(0); }

  /// Throws InputError if the walk would have too few steps or too many.
  void check() const;

  /// Throws InputError as `check` does, since a level's length is a matter of chance.
  Driver driver_at(std::size_t level) const;

  /// The bounds of the half-plane paths of all levels, up to one whose shape is settled. It is
  /// empty if the path needs no frame but its own.
  Box shared_frame(const Progress& progress = {}) const;
};

/// The first steps of a walk after step number `step`, counted from 0, has been turned round.
Walk with_step_flipped(std::uint64_t seed, const Walk& edited_steps, std::size_t step);

}  // namespace isct
