#pragma once

#include <memory>
#include <span>
#include <vector>

#include "core/drivers/driver.h"
#include "core/maps/block.h"
#include "core/maps/walk_tables.h"
#include "core/support/progress.h"

namespace isct {

/// Sends points through any run of a driver's steps at the cost of O(log N) maps.
///
/// Block i of level l is the composite of the 2^l steps from i·2^l on. A batch takes a block in one
/// go if it is outside the block's ellipse, and otherwise takes the later half, then the earlier.
class BlockTree {
 public:
  /// Inside which ellipse a block's series is not used. Tuned: the first errs by 2·10⁻¹⁰ on a path
  /// of size 1, and saves a quarter of the work; the second errs by little more than rounding.
  static constexpr Ellipse for_paths{1.7};
  static constexpr Ellipse for_deep_zoom = Block::fitted_on;

  /// A tree with no steps yet, to be grown by `append`.
  explicit BlockTree(const Ellipse& too_near = for_paths) : too_near_(too_near) {}

  /// The whole tree of a driver.
  explicit BlockTree(const Driver& driver, const Progress& progress = {});

  /// A walk's tree with no blocks yet, to be grown by `build`. An ensemble shares its tables.
  BlockTree(Walk walk, std::shared_ptr<const WalkTables> tables);

  /// The number of steps that can be mapped through.
  std::size_t size() const { return size_; }

  /// Extends the blocks to cover the first `steps` steps.
  void build(std::size_t steps, const Progress& progress = {});

  /// Adds a step to a tree that is not a walk's.
  void append(const SlitMap& map);

  /// Applies S_(begin+1) ∘ … ∘ S_end: the newest step acts first.
  void map(Batch& batch, std::size_t begin, std::size_t end) const;

  /// Applies S_1 ∘ … ∘ S_steps to any number of points, in parallel.
  void map(std::span<Complex> points, std::size_t steps, const Progress& progress = {}) const;

  /// The tips that 1 to `Batch::capacity` more steps would have after the first `steps` steps.
  /// If `tips` is shorter than `more`, it gets the last of them.
  void tips_after(std::size_t steps, std::span<const SlitMap> more, std::span<Complex> tips) const;

  /// Writes the tips ξ_(begin+1), ξ_(begin+2), … `begin` is a multiple of `Batch::capacity`.
  void tips(std::size_t begin, std::span<Complex> tips) const;

 private:
  const SlitMap& step(std::size_t i) const;
  const Block* block(unsigned level, std::size_t index) const;
  void apply(unsigned level, std::size_t index, Batch& batch) const;
  void apply_by_groups(unsigned level, std::size_t index, Batch& batch, Groups groups) const;
  void extend(Footprint& footprint, unsigned level, std::size_t index) const;
  Footprint footprint_of(unsigned level, std::size_t index) const;
  void fit(unsigned level, std::size_t index);
  void walk_tips(std::size_t begin, std::span<Complex> tips) const;

  // The steps are either `maps_`, or `walk_` with its `tables_`.
  Buffer<SlitMap> maps_;
  Walk walk_;
  std::shared_ptr<const WalkTables> tables_;

  // Tuned: smaller blocks cost more to fit and to keep than they save.
  static constexpr unsigned lowest_level_of_steps = 3;
  static constexpr unsigned lowest_level_of_walk = 5;
  unsigned lowest_level_ = lowest_level_of_steps;

  static constexpr Ellipse for_groups{1.72};
  Ellipse too_near_ = for_paths;

  std::vector<Buffer<Block>> levels_;
  std::size_t size_ = 0;
};

}  // namespace isct
