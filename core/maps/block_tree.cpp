#include "core/maps/block_tree.h"

#include <bit>
#include <utility>

#include "core/maps/kernels.h"
#include "core/support/parallel.h"

namespace isct {

BlockTree::BlockTree(Walk walk, std::shared_ptr<const WalkTables> tables)
    : walk_(std::move(walk)), tables_(std::move(tables)), lowest_level_(lowest_level_of_walk) {}

BlockTree::BlockTree(const Driver& driver, const Progress& progress) {
  if (driver.walk()) {
    *this = BlockTree(*driver.walk(), std::make_shared<WalkTables>(driver.right_step()));
  } else {
    maps_.resize(driver.size());
    parallel_chunks(driver.size(), 8192, [&](std::size_t begin, std::size_t end) {
      for (std::size_t i = begin; i < end; ++i) maps_[i] = SlitMap(driver.step(i));
    });
  }
  build(driver.size(), progress);
}

const SlitMap& BlockTree::step(std::size_t i) const {
  return tables_ ? tables_->map(walk_.word(i, 1)) : maps_[i];
}

/// A block's series, or null on a level that has none.
const Block* BlockTree::block(unsigned level, std::size_t index) const {
  if (level >= lowest_level_) return &levels_[level][index];
  if (!tables_ || level == 0 || level > WalkTables::top_level) return nullptr;
  return &tables_->block(level, walk_.word(index << level, std::size_t{1} << level));
}

/// A walk has a series for every short word, so its batches lose little by staying together.
void BlockTree::apply(unsigned level, std::size_t index, Batch& batch) const {
  if (!tables_) return apply_by_groups(level, index, batch, groups_of(batch));
  if (level == 0) return apply_step(step(index), batch);
  const Block* series = block(level, index);
  if (series != nullptr && apply_series(*series, too_near_, batch)) return;
  apply(level - 1, 2 * index + 1, batch);
  apply(level - 1, 2 * index, batch);
}

/// Single steps are costly, so only the groups that are too near a block go through its halves.
void BlockTree::apply_by_groups(unsigned level, std::size_t index, Batch& batch,
                                Groups groups) const {
  if (level == 0) return apply_step(maps_[index], batch, groups);
  if (level >= lowest_level_) {
    // A group alone takes a series closer in than a whole batch would. This margin makes up for it.
    const Ellipse& too_near = too_near_.rho < for_groups.rho ? for_groups : too_near_;
    groups = apply_series(levels_[level][index], too_near, batch, groups);
    if (groups == 0) return;
  }
  apply_by_groups(level - 1, 2 * index + 1, batch, groups);
  apply_by_groups(level - 1, 2 * index, batch, groups);
}

void BlockTree::map(Batch& batch, std::size_t begin, std::size_t end) const {
  while (end > begin) {
    // The largest block that ends here and does not reach past `begin`.
    const auto level = static_cast<unsigned>(std::countr_zero(end | std::bit_floor(end - begin)));
    apply(level, (end >> level) - 1, batch);
    end -= std::size_t{1} << level;
  }
}

void BlockTree::map(std::span<Complex> points, std::size_t steps, const Progress& progress) const {
  const auto map_chunk = [&](std::size_t begin, std::size_t end) {
    for (std::size_t first = begin; first < end; first += Batch::capacity) {
      const auto some = points.subspan(first, std::min(Batch::capacity, end - first));
      Batch batch(some);
      map(batch, 0, steps);
      batch.copy_to(some);
    }
  };
  parallel_chunks(points.size(), 16 * Batch::capacity, map_chunk, progress);
}

Footprint BlockTree::footprint_of(unsigned level, std::size_t index) const {
  if (level == 0) return Footprint::of(step(index));
  if (const Block* series = block(level, index)) return Footprint::of(*series);
  Footprint footprint = footprint_of(level - 1, 2 * index);
  extend(footprint, level - 1, 2 * index + 1);
  return footprint;
}

/// Extends a footprint by the block that follows it.
void BlockTree::extend(Footprint& footprint, unsigned level, std::size_t index) const {
  if (level == 0) {
    footprint = footprint.then(step(index));
  } else if (const Block* series = block(level, index)) {
    footprint = footprint.then(*series);
  } else {
    extend(footprint, level - 1, 2 * index);
    extend(footprint, level - 1, 2 * index + 1);
  }
}

/// Computes a block's series from its two halves.
void BlockTree::fit(unsigned level, std::size_t index) {
  Footprint footprint = footprint_of(level - 1, 2 * index);
  extend(footprint, level - 1, 2 * index + 1);
  Batch images = ellipse_points(footprint);
  apply(level - 1, 2 * index + 1, images);
  apply(level - 1, 2 * index, images);
  levels_[level][index] = fit_block(footprint, images);
}

void BlockTree::build(std::size_t steps, const Progress& progress) {
  if (steps <= size_) return;
  const auto level_count = static_cast<unsigned>(std::bit_width(steps));
  levels_.resize(level_count);
  for (unsigned level = lowest_level_; level < level_count; ++level) {
    levels_[level].resize(steps >> level);
  }
  const auto fit_levels = [&](unsigned from, unsigned to, std::size_t begin, std::size_t end) {
    for (unsigned level = from; level <= to; ++level) {
      for (std::size_t i = std::max(begin, size_) >> level; i < end >> level; ++i) fit(level, i);
    }
  };

  // Subtrees are independent. The blocks above them are too few to be worth sharing out.
  constexpr unsigned subtree_level = 11;
  const std::size_t first = size_ >> subtree_level << subtree_level;
  const auto fit_subtree = [&](std::size_t begin, std::size_t end) {
    fit_levels(lowest_level_, subtree_level, first + begin, first + end);
  };
  parallel_chunks(steps - first, std::size_t{1} << subtree_level, fit_subtree, progress);
  fit_levels(subtree_level + 1, level_count - 1, 0, steps);
  size_ = steps;
}

void BlockTree::append(const SlitMap& map) {
  maps_.push_back(map);
  ++size_;
  const auto completed = static_cast<unsigned>(std::countr_zero(size_));
  if (levels_.size() <= completed) levels_.resize(completed + 1);
  for (unsigned level = lowest_level_; level <= completed; ++level) {
    levels_[level].resize(size_ >> level);
    fit(level, (size_ >> level) - 1);
  }
}

void BlockTree::tips_after(std::size_t steps, std::span<const SlitMap> more,
                           std::span<Complex> tips) const {
  tips = tips.first(std::min(tips.size(), more.size()));
  // Going back in time, each point joins the batch at 0 just before its own step.
  Batch batch;
  for (std::size_t lane = 0; lane < more.size(); ++lane) {
    if (lane < tips.size()) {
      batch.size = Batch::whole_groups(lane + 1);
      batch.set(lane, 0);
    }
    apply_step(more[more.size() - 1 - lane], batch);
  }
  for (std::size_t lane = tips.size(); lane < batch.size; ++lane) batch.set(lane, batch[0]);
  map(batch, 0, steps);
  for (std::size_t i = 0; i < tips.size(); ++i) tips[i] = batch[tips.size() - 1 - i];
}

/// A walk's points skip their own newest steps, where they are too near the axis for any series:
/// a group of them starts from the tabulated tips of the words that begin at one earlier step.
void BlockTree::walk_tips(std::size_t begin, std::span<Complex> tips) const {
  constexpr std::size_t longest = WalkTables::tip_steps;
  constexpr std::size_t lead = longest - Batch::group;
  const std::size_t end = begin + tips.size();

  Batch batch;
  const std::size_t padded = Batch::whole_groups(tips.size());
  std::size_t reached = 0;  // the step back to which the batch has been mapped
  for (std::size_t lane = 0; lane < padded; lane += Batch::group) {
    const std::size_t before = begin + padded - lane - Batch::group;  // the group follows this tip
    const std::size_t start = before - std::min(before, lead);
    if (lane > 0) map(batch, start, reached);
    const std::uint64_t word = walk_.word(start, longest);
    for (std::size_t i = 0; i < Batch::group; ++i) {
      const std::size_t length = std::min(before + Batch::group - i, end) - start;
      batch.set(lane + i, tables_->tip(word >> (longest - length), length));
    }
    batch.size += Batch::group;
    reached = start;
  }
  map(batch, 0, reached);
  for (std::size_t i = 0; i < tips.size(); ++i) tips[i] = batch[padded - 1 - i];
}

void BlockTree::tips(std::size_t begin, std::span<Complex> tips) const {
  for (std::size_t done = 0; done < tips.size(); done += Batch::capacity) {
    const auto some = tips.subspan(done, std::min(Batch::capacity, tips.size() - done));
    if (tables_) {
      walk_tips(begin + done, some);
    } else {
      tips_after(begin + done, {&maps_[begin + done], some.size()}, some);
    }
  }
}

}  // namespace isct
