#include "core/maps/chain.h"

#include <utility>

#include "core/support/error.h"
#include "core/support/helper_thread.h"
#include "core/support/limits.h"
#include "core/support/numbers.h"
#include "core/support/parallel.h"

namespace isct {
namespace {

/// A chain starts a new piece whenever its driver has moved on by about 1.
constexpr std::size_t most_pieces = 5000;

[[noreturn]] void refuse_far_driver(const Driver& driver, std::size_t step) {
  throw InputError(
      "the driver moves too far for this geometry, which can follow it over a total distance of a "
      "few thousand; it exceeds that by t = " +
      text_with_digits(driver.time(step + 1), 3) +
      ", so stop it earlier, scale it down, or take the chordal geometry, which has no such limit");
}

/// Into how many equal parts a driver's step must be cut for each to be short.
std::size_t parts_of_step(const Driver& driver, std::size_t n, std::size_t most) {
  std::size_t parts = 1;
  for (Step step = driver.step(n); !Marks::is_short(step); step = {step.dt / 2, step.du / 2}) {
    if ((parts *= 2) > most) refuse_far_driver(driver, n);
  }
  return parts;
}

}  // namespace

LoewnerChain::LoewnerChain(Geometry geometry, const Ellipse& too_near)
    : geometry_(geometry), pieces_{{{}, BlockTree(too_near)}}, too_near_(too_near) {}

LoewnerChain::LoewnerChain(Geometry geometry, const Driver& driver, const Progress& progress)
    : geometry_(geometry), pieces_{{start_at(geometry, driver.position(0)), BlockTree()}} {
  const bool is_chordal = geometry == Geometry::chordal;
  chordal_counts_.reserve(driver.size() + 1);
  std::size_t count = 0;
  for (std::size_t n = 0; n < driver.size(); ++n) {
    if (n % 1024 == 0)
      progress.advance(0.6 * static_cast<double>(n) / static_cast<double>(driver.size()));
    const Step step = driver.step(n);
    const std::size_t parts = is_chordal ? 1 : parts_of_step(driver, n, 2 * limits::steps - count);
    const Step part{step.dt / static_cast<double>(parts), step.du / static_cast<double>(parts)};
    for (std::size_t i = 0; i < parts; ++i, ++count) {
      if (marks_.is_lopsided())
        pieces_.push_back(
            {std::exchange(marks_, Marks(geometry)).from_fresh(), BlockTree(), count});
      if (pieces_.size() > most_pieces) refuse_far_driver(driver, n);
      pieces_.back().steps.push_back(is_chordal ? part : marks_.take_own(part));
    }
    chordal_counts_.push_back(count);
  }
  // A long piece is built on all threads, and short ones side by side.
  const auto build = [&](Piece& piece) {
    piece.tree = BlockTree(is_chordal ? driver : Driver(piece.steps), progress.silent());
  };
  const auto is_long = [](const Piece& piece) { return piece.steps.size() > 16'384; };
  for (Piece& piece : pieces_) {
    if (is_long(piece)) build(piece);
  }
  parallel_for(pieces_.size(), [&](std::size_t i) {
    if (!is_long(pieces_[i])) build(pieces_[i]);
  });
}

void LoewnerChain::pull_back(std::span<Complex> points, std::size_t piece) const {
  if (piece == 0 && pieces_[0].to_earlier == Mobius()) return;
  for (std::size_t first = 0; first < points.size(); first += Batch::capacity) {
    const auto some = points.subspan(first, std::min(Batch::capacity, points.size() - first));
    Batch batch(some);
    for (std::size_t i = piece + 1; i-- > 0;) {
      if (i < piece) pieces_[i].tree.map(batch, 0, pieces_[i].tree.size());
      const Mobius link = pieces_[i].to_earlier;
      for (std::size_t lane = 0; lane < batch.size; ++lane) batch.set(lane, link(batch[lane]));
    }
    batch.copy_to(some);
  }
}

Points LoewnerChain::at_own_steps(Points of_all_steps) const {
  for (std::size_t n = 1; n < chordal_counts_.size(); ++n)
    of_all_steps[n] = of_all_steps[chordal_counts_[n]];
  of_all_steps.resize(chordal_counts_.size());
  of_all_steps[0] = pieces_[0].to_earlier(0);
  return of_all_steps;
}

Points LoewnerChain::tips(const Progress& progress) const {
  constexpr std::size_t chunk = 512;
  std::vector<std::pair<std::size_t, std::size_t>> chunks;  // a piece, and a step in it
  for (std::size_t i = 0; i < pieces_.size(); ++i) {
    for (std::size_t begin = 0; begin < pieces_[i].tree.size(); begin += chunk)
      chunks.emplace_back(i, begin);
  }
  Points points(chordal_counts_.back() + 1);
  const auto trace_chunk = [&](std::size_t i) {
    const auto [number, begin] = chunks[i];
    const Piece& piece = pieces_[number];
    const auto some = std::span(points).subspan(piece.first + begin + 1,
                                                std::min(chunk, piece.tree.size() - begin));
    piece.tree.tips(begin, some);
    pull_back(some, number);
  };
  parallel_for(chunks.size(), trace_chunk, progress);
  return at_own_steps(std::move(points));
}

std::size_t LoewnerChain::piece_of_step(std::size_t step) const {
  return std::ranges::upper_bound(pieces_, step, {}, &Piece::first) - pieces_.begin() - 1;
}

Points LoewnerChain::direct_tips(const Progress& progress) const {
  Points points(chordal_counts_.back() + 1);
  const auto trace_point = [&](std::size_t step) {
    Complex z = 0;
    for (std::size_t i = piece_of_step(step) + 1; i-- > 0;) {
      const Piece& piece = pieces_[i];
      for (std::size_t n = std::min(step + 1 - piece.first, piece.steps.size()); n-- > 0;)
        z = SlitMap(piece.steps[n])(z);
      z = piece.to_earlier(z);
    }
    points[step + 1] = z;
  };
  parallel_for(points.size() - 1, trace_point, progress);
  return at_own_steps(std::move(points));
}

std::function<void(std::span<Complex>)> LoewnerChain::map_after(std::size_t steps) const {
  const std::size_t number = piece_of_step(chordal_counts_[steps]);
  const std::size_t count = chordal_counts_[steps] - pieces_[number].first;
  Marks marks(geometry_);
  for (std::size_t n = 0; n < count && geometry_ != Geometry::chordal; ++n)
    marks.take_chordal(pieces_[number].steps[n]);
  return [=, this](std::span<Complex> points) {
    std::ranges::transform(points, points.begin(), marks.from_fresh());
    pieces_[number].tree.map(points, count);
    pull_back(points, number);
  };
}

std::size_t LoewnerChain::look_ahead(std::span<const Step> steps, std::span<Complex> tips,
                                     HelperThread* helper) {
  if (marks_.is_lopsided())
    pieces_.push_back({std::exchange(marks_, Marks(geometry_)).from_fresh(), BlockTree(too_near_)});
  marks_ahead_.clear();
  std::size_t count = 0;
  for (Marks marks = marks_; count < steps.size(); ++count) {
    if (geometry_ == Geometry::chordal) {
      maps_ahead_[count] = SlitMap(steps[count]);
      continue;
    }
    if (marks.is_lopsided() || !Marks::is_short(steps[count])) break;
    maps_ahead_[count] = SlitMap(marks.take_own(steps[count]));
    marks_ahead_.push_back(marks);
  }
  if (count == 0) return 0;
  const BlockTree& tree = pieces_.back().tree;
  const bool is_shared = helper != nullptr && helper->is_present() && count == Batch::capacity;
  const std::size_t middle = is_shared ? count / 2 : 0;
  const auto trace_part = [&](std::size_t part) {
    const std::size_t begin = part == 0 ? middle : 0;
    const std::size_t end = part == 0 ? count : middle;
    tree.tips_after(tree.size(), {maps_ahead_.data(), end}, tips.subspan(begin, end - begin));
  };
  is_shared ? helper->share(2, trace_part) : trace_part(0);
  pull_back(tips.first(count), pieces_.size() - 1);
  return count;
}

void LoewnerChain::accept(std::size_t count) {
  for (std::size_t i = 0; i < count; ++i) pieces_.back().tree.append(maps_ahead_[i]);
  if (count > 0 && geometry_ != Geometry::chordal) marks_ = marks_ahead_[count - 1];
}

}  // namespace isct
