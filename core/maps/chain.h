#pragma once

#include "core/maps/block_tree.h"
#include "core/maps/marks.h"

namespace isct {

class HelperThread;

/// The maps of a Loewner chain in any geometry, in the upper half-plane. A radial curve is bound
/// for i there, and a dipolar one for the axis outside [−1, 1].
///
/// The chain is a row of *pieces*, each a block tree of chordal steps. A piece ends when its marks
/// are lopsided, and a Möbius map leads from the next piece, with fresh marks, to its end.
class LoewnerChain {
 public:
  /// The whole chain of a driver, whose t and u are the geometry's own. Throws InputError if it
  /// would take too many steps.
  LoewnerChain(Geometry geometry, const Driver& driver, const Progress& progress = {});
  /// A chain from 0 with no steps yet, to be grown by `look_ahead` and `accept`.
  LoewnerChain(Geometry geometry, const Ellipse& too_near);

  /// The curve: its start, and the tip after each of the driver's steps.
  Points tips(const Progress& progress = {}) const;
  /// The same by the plain iteration, in O(N²).
  Points direct_tips(const Progress& progress = {}) const;

  /// The map after this many steps, from the half-plane with the driver at 0 and fresh marks.
  std::function<void(std::span<Complex>)> map_after(std::size_t steps) const;

  /// The tips that up to `Batch::capacity` further steps would have. It stops at a step that is not
  /// short and at the end of a piece, and returns how many it has traced.
  std::size_t look_ahead(std::span<const Step> steps, std::span<Complex> tips,
                         HelperThread* helper = nullptr);
  /// Appends the first steps of the last look ahead.
  void accept(std::size_t count);

 private:
  struct Piece {
    Mobius to_earlier;
    BlockTree tree;
    std::size_t first = 0;      ///< how many chordal steps come before it
    std::vector<Step> steps{};  ///< only of a whole chain
  };

  /// Takes points from the start of a piece to the start of the chain.
  void pull_back(std::span<Complex> points, std::size_t piece) const;
  Points at_own_steps(Points of_all_steps) const;
  std::size_t piece_of_step(std::size_t step) const;

  Geometry geometry_;
  std::vector<Piece> pieces_;
  /// The number of chordal steps at the start, and after each of the driver's. A long step of the
  /// driver takes several.
  std::vector<std::size_t> chordal_counts_{0};

  // For growing.
  Ellipse too_near_ = BlockTree::for_paths;
  Marks marks_{geometry_};
  std::array<SlitMap, Batch::capacity> maps_ahead_;
  std::vector<Marks> marks_ahead_;
};

}  // namespace isct
