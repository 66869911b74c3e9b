#include "core/fields/heights.h"

#include <algorithm>
#include <array>
#include <atomic>
#include <cmath>
#include <limits>

#include "core/fields/squares.h"
#include "core/support/parallel.h"

namespace isct {
namespace {

bool has_at_most_two_values(const Field& field) {
  std::vector<double> seen;
  for (const double value : field.values) {
    if (std::isnan(value) || std::ranges::count(seen, value) > 0) continue;
    if (seen.size() == 2) return false;
    seen.push_back(value);
  }
  return true;
}

}  // namespace

Heights::Heights(const Field& field, double level, const Progress& progress)
    : field_(field),
      level_(level),
      scale_(std::isfinite(std::abs(level) + std::numeric_limits<double>::max()) ? 1 : 0.5),
      is_mask_(has_at_most_two_values(field)),
      sides_(field.values.size()) {
  std::atomic<bool> has_ties = false;
  const auto find_sides = [&](std::size_t begin, std::size_t end) {
    const double* values = field.values.data();
    std::int8_t* sides = sides_.data();
    bool is_tied = false;
    for (std::size_t i = begin; i < end; ++i) {
      sides[i] =
          static_cast<std::int8_t>((values[i] > level ? 1 : 0) - (values[i] < level ? 1 : 0));
      is_tied |= values[i] == level;
    }
    if (is_tied) has_ties = true;
  };
  parallel_chunks(sides_.size(), 1 << 16, find_sides, progress.silent());
  if (!has_ties) return;

  std::vector<std::uint32_t> tied;
  double least_step = HUGE_VAL;
  for (std::uint32_t i = 0; i < sides_.size(); ++i) {
    if (field.values[i] == level) tied.push_back(i);
    if (sides_[i] != 0) least_step = std::min(least_step, std::abs(field.values[i] - level));
  }
  // A value that was rounded to the level was, on average, a quarter of a step away from it.
  tie_height_ = std::max(std::isfinite(least_step) ? scale_ * least_step / 4 : 1,
                         std::numeric_limits<double>::denorm_min());
  is_tossed_.resize(sides_.size());
  settle_ties(tied, progress);
}

void Heights::settle_flat_regions(const std::vector<std::uint32_t>& tied) {
  // Rounded noise has many ties, but hardly ever fills a square that reaches this far with them.
  constexpr std::size_t reach = 2;
  if (std::min(width(), height()) <= 2 * reach) return;
  const auto is_inside = [&](std::size_t x, std::size_t y) {
    const std::size_t left = std::clamp(x, reach, width() - 1 - reach) - reach;
    const std::size_t bottom = std::clamp(y, reach, height() - 1 - reach) - reach;
    for (std::size_t j = bottom; j <= bottom + 2 * reach; ++j) {
      for (std::size_t i = left; i <= left + 2 * reach; ++i) {
        if (field_.at(i, j) != level_) return false;
      }
    }
    return true;
  };
  const std::int8_t side = std::ranges::count(sides_, 1) < std::ranges::count(sides_, -1) ? 1 : -1;
  for (const std::uint32_t index : tied) {
    if (is_inside(index % width(), index / width())) sides_[index] = flat_side_ = side;
  }
}

void Heights::settle_ties(const std::vector<std::uint32_t>& tied, const Progress& progress) {
  const bool has_above = std::ranges::find(sides_, 1) != sides_.end();
  const bool has_below = std::ranges::find(sides_, -1) != sides_.end();
  // At the least or the greatest value, as in a mask, the tied points are the other side.
  const std::int8_t last_resort = has_above && !has_below ? -1 : 1;

  // The side of most neighbours that have one, or else of one of them. It is 0 if none has a side.
  const auto side_of_neighbours = [&](std::size_t index) -> std::int8_t {
    std::array<std::int8_t, 4> known{};
    std::size_t count = 0;
    int sum = 0;
    squares::for_each_neighbour(width(), sides_.size(), index, [&](std::size_t other) {
      if (sides_[other] != 0) sum += known[count++] = sides_[other];
    });
    if (sum != 0) return sum > 0 ? 1 : -1;
    is_tossed_[index] = count > 0;
    return count == 0 ? std::int8_t{0} : known[scrambled(index) % count];
  };
  // The sides spread into a plateau one layer at a time, so the order of the points has no effect.
  std::vector<std::uint32_t> layer;
  if (has_above && has_below) {
    settle_flat_regions(tied);
    std::ranges::copy_if(tied, std::back_inserter(layer), [&](auto i) { return sides_[i] == 0; });
  }
  while (!layer.empty()) {
    progress.throw_if_cancelled();
    std::vector<std::int8_t> found(layer.size());
    std::ranges::transform(layer, found.begin(), side_of_neighbours);
    for (std::size_t i = 0; i < layer.size(); ++i) sides_[layer[i]] = found[i];
    std::vector<std::uint32_t> next;
    for (const std::uint32_t index : layer) {
      if (sides_[index] == 0) continue;
      squares::for_each_neighbour(width(), sides_.size(), index, [&](std::size_t other) {
        if (sides_[other] == 0 && field_.values[other] == level_)
          next.push_back(static_cast<std::uint32_t>(other));
      });
    }
    std::ranges::sort(next);
    layer.assign(next.begin(), std::unique(next.begin(), next.end()));
  }
  for (const std::uint32_t index : tied) {
    if (sides_[index] == 0) sides_[index] = last_resort;
  }
}

}  // namespace isct
