#pragma once
// Internal. It is installed only because released programs may include it.

#include <memory>
#include <optional>
#include <span>

#include "core/maps/block_tree.h"

namespace isct {

/// The conformal map f_t from the upper half-plane onto the half-plane less the curve up to time t.
/// It sends U(t) to the tip, and f_t(z) = z − 2t/z + O(z⁻²) far away.
class LoewnerMap {
 public:
  /// The map after this many of the driver's steps. A fraction of a step draws part of its slit.
  LoewnerMap(const Driver& driver, std::shared_ptr<const BlockTree> tree, double steps);

  /// The same driver's map after another number of steps.
  LoewnerMap after(const Driver& driver, double steps) const { return {driver, tree_, steps}; }

  /// U(t).
  double driver_position() const { return position_; }

  Complex operator()(Complex z) const;
  void operator()(std::span<Complex> points) const;

 private:
  std::shared_ptr<const BlockTree> tree_;
  std::size_t whole_steps_;
  std::optional<SlitMap> begun_step_;
  double start_;
  double position_;
};

/// The first `fraction` of a step, along which the driver moves as a square root.
Step part_of(Step step, double fraction);

}  // namespace isct
