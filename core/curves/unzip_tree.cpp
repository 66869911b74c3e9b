#include "core/curves/unzip_tree.h"

#include <algorithm>
#include <bit>
#include <cmath>
#include <numbers>
#include <numeric>
#include <utility>

#include "core/curves/unzip_kernels.h"
#include "core/curves/unzip_pace.h"
#include "core/support/helper_thread.h"
#include "core/support/parallel.h"

namespace isct {
namespace {

constexpr std::size_t circle_samples = UnzipBlock::terms / 2;

/// The points e^(iθ_j) on the upper half of the unit circle, and the real DFT
/// a_k = mean_j Re(f_j e^(ikθ_j)), with rows for Re f_j, then for Im f_j.
struct CircleFit {
  CircleFit() {
    for (std::size_t j = 0; j < circle_samples; ++j) {
      const double angle = std::numbers::pi * (static_cast<double>(j) + 0.5) / circle_samples;
      points[j] = std::polar(1.0, angle);
      for (std::size_t i = 0; i < UnzipBlock::terms; ++i) {
        const auto k = static_cast<double>(i + 1);
        matrix[j][i] = std::cos(k * angle) / circle_samples;
        matrix[circle_samples + j][i] = -std::sin(k * angle) / circle_samples;
      }
    }
  }

  alignas(64) FitMatrix matrix{};
  std::array<Complex, circle_samples> points{};
};

const CircleFit& circle_fit() {
  static const CircleFit fit;
  return fit;
}

void place_samples(const HullDisc& circle, PointRun samples) {
  const auto& unit = circle_fit().points;
  for (std::size_t j = 0; j < circle_samples; ++j) {
    samples.x[j] = circle.centre + circle.radius * unit[j].real();
    samples.y[j] = circle.radius * unit[j].imag();
  }
}

/// The series of the map that sends the circle's samples to `images`.
UnzipBlock block_through(const HullDisc& circle, double shift, PointRun images) {
  const CircleFit& fit = circle_fit();
  FitRow values;
  for (std::size_t j = 0; j < circle_samples; ++j) {
    values[j] = images.x[j] + shift - (circle.centre + circle.radius * fit.points[j].real());
    values[circle_samples + j] = images.y[j] - circle.radius * fit.points[j].imag();
  }
  return {circle, shift, multiply(values, fit.matrix)};
}

/// One coordinate of the points, filled up to `size` with copies of the last.
Buffer<double> coordinates(std::span<const Complex> points, bool is_y, std::size_t size) {
  Buffer<double> values(size);
  for (std::size_t i = 0; i < size; ++i) {
    const Complex z = points[std::min(i, points.size() - 1)];
    values[i] = is_y ? z.imag() : z.real();
  }
  return values;
}

}  // namespace

/// Block i of level l holds the `leaf_size`·2^l points from i times as many on. To unzip a block is
/// to unzip its first half, send the second half through that, and unzip the second half.
class UnzipTree {
 public:
  UnzipTree(Buffer<double> x, Buffer<double> y, Slit slit, const Progress& progress)
      : slit_(slit),
        progress_(progress),
        pace_(x.size(), progress_),
        cuts_(x.size()),
        x_(std::move(x)),
        y_(std::move(y)) {
    const std::size_t leaves = (cuts_.size() + leaf_size - 1) / leaf_size;
    x_.resize(leaves * leaf_size, x_.back());
    y_.resize(leaves * leaf_size, y_.back());
    levels_.resize(std::bit_width(leaves - 1) + 1);
    for (std::size_t level = 0; level < levels_.size(); ++level) {
      levels_[level].resize((leaves >> level) + 1);
    }
  }

  void unzip() { unzip_large_block(levels_.size() - 1, 0); }
  const Buffer<Cut>& cuts() const& { return cuts_; }
  Buffer<Cut> cuts() && { return std::move(cuts_); }

  /// Sends points through the first cuts, by the largest blocks that fit. The blocks that end the
  /// tree have no series.
  void pass_first(std::size_t count, PointRun points) const {
    const std::size_t leaves = std::min(count, x_.size() - 1) / leaf_size;
    std::size_t done = 0;
    for (std::size_t level = levels_.size(); level-- > 0;) {
      if ((leaves >> level & 1) == 0) continue;
      pass_block(level, done >> level, points);
      done += std::size_t{1} << level;
    }
    for (std::size_t i = done * leaf_size; i < count; ++i) pass_cut(cuts_[i], points);
  }

 private:
  // All tuned.
  static constexpr std::size_t leaf_size = 16;
  static constexpr std::size_t chunk_size = 256;
  /// Above this level a pass is long enough for all threads. Up to it, one helper shares the
  /// passes.
  static constexpr std::size_t last_helped_level = 10;
  static constexpr std::size_t first_helped_level = 6;
  static constexpr std::size_t reporting_level = 5;

  PointRun points_of(std::size_t level, std::size_t index) {
    const std::size_t size = leaf_size << level;
    return PointRun{x_.data(), y_.data(), x_.size()}.part(index * size,
                                                          std::min((index + 1) * size, x_.size()));
  }

  void pass_cut(const Cut& cut, PointRun points) const {
    if (cut) (slit_ == Slit::tilted ? unzip_tilted : unzip_vertical)(cut, points);
  }

  /// Groups outside a block's circle take its series, and the others its two halves. Returns how
  /// often a point met a single slit.
  std::size_t pass_block(std::size_t level, std::size_t index, PointRun points) const {
    const UnzipBlock& block = levels_[level][index];
    if (block.circle.radius == 0) return 0;
    std::size_t single_slits = 0;
    const auto pass_parts = [&](PointRun some) {
      if (level > 0) {
        single_slits += pass_block(level - 1, 2 * index, some);
        single_slits += pass_block(level - 1, 2 * index + 1, some);
      } else {
        single_slits += leaf_size * some.size;
        for (std::size_t i = 0; i < leaf_size; ++i) pass_cut(cuts_[index * leaf_size + i], some);
      }
    };
    split_by(
        block.circle, points,
        [&](PointRun some) {
          unzip_by_series(block, block.circle.radius / UnzipBlock::fitted_at, some);
        },
        pass_parts);
    return single_slits;
  }

  /// The samples of a leaf's circle go along with its points, in the time that these leave idle.
  void unzip_leaf(std::size_t index, const HullDisc& circle) {
    alignas(64) std::array<double, leaf_size + circle_samples> x;
    alignas(64) std::array<double, leaf_size + circle_samples> y;
    const PointRun all{x.data(), y.data(), x.size()};
    const PointRun samples = all.part(leaf_size, all.size);
    const std::size_t first = index * leaf_size;
    std::copy_n(&x_[first], leaf_size, x.begin());
    std::copy_n(&y_[first], leaf_size, y.begin());
    place_samples(circle, samples);

    double shift = 0;
    bool is_empty = true;
    for (std::size_t i = 0; i < leaf_size && first + i < cuts_.size(); ++i) {
      const Cut& cut = cuts_[first + i] = Cut::to({x[i], y[i]}, slit_);
      shift += cut.step.du;
      is_empty = is_empty && !cut;
      // The lane of a finished point follows a sample, which is far from every slit.
      x[i] = samples.x[circle_samples / 2];
      y[i] = samples.y[circle_samples / 2];
      pass_cut(cut, all.part((i + 1) / Batch::group * Batch::group, all.size));
    }
    levels_[0][index] = is_empty ? UnzipBlock{} : block_through(circle, shift, samples);
  }

  /// The block's points must have passed all earlier ones. They then outline the block's own hull.
  /// `unzip_half` and `pass` take a level and an index, and `pass` also the points to send through.
  template <class UnzipHalf, class Pass>
  void unzip_by_halves(std::size_t level, std::size_t index, const UnzipHalf& unzip_half,
                       const Pass& pass) {
    const std::size_t size = leaf_size << level;
    if (level == reporting_level) pace_.reach(index * size);
    HullDisc circle = disc_around(points_of(level, index));
    circle.radius *= UnzipBlock::fitted_at;
    if (level == 0) return unzip_leaf(index, circle);

    unzip_half(level - 1, 2 * index);
    if (index * size + size / 2 >= x_.size()) return;
    pass(level - 1, 2 * index, points_of(level - 1, 2 * index + 1));
    unzip_half(level - 1, 2 * index + 1);
    if ((index + 1) * size < x_.size()) fit(level, index, circle);
  }

  void unzip_large_block(std::size_t level, std::size_t index) {
    if (level < first_helped_level) {
      HelperThread absent;
      return unzip_small_block(level, index, absent);
    }
    if (level <= last_helped_level)
      return HelperThread::run(
          [&](HelperThread& helper) { unzip_small_block(level, index, helper); });
    const auto pass = [&](std::size_t below, std::size_t half, PointRun points) {
      const auto pass_chunk = [&](std::size_t begin, std::size_t end) {
        pace_.count_pass(end - begin, leaf_size << below,
                         pass_block(below, half, points.part(begin, end)));
      };
      parallel_chunks(points.size, chunk_size, pass_chunk, progress_.silent());
    };
    unzip_by_halves(level, index, std::bind_front(&UnzipTree::unzip_large_block, this), pass);
  }

  void unzip_small_block(std::size_t level, std::size_t index, HelperThread& helper) {
    unzip_by_halves(
        level, index,
        [&](std::size_t below, std::size_t half) { unzip_small_block(below, half, helper); },
        [&](std::size_t below, std::size_t half, PointRun points) {
          pass_with_helper(below, half, points, helper);
        });
  }

  /// The chunks are the same with and without a second thread, and so are the results.
  void pass_with_helper(std::size_t level, std::size_t index, PointRun points,
                        HelperThread& helper) {
    constexpr std::size_t chunks_in_round = 16;
    const std::size_t chunk = std::clamp((leaf_size << level) / 4, leaf_size, chunk_size / 2);
    while (points.size > 0) {
      const PointRun round = points.part(0, std::min(points.size, chunks_in_round * chunk));
      std::array<std::size_t, chunks_in_round> single_slits{};
      helper.share((round.size + chunk - 1) / chunk, [&](std::size_t i) {
        single_slits[i] =
            pass_block(level, index, round.part(i * chunk, std::min(round.size, (i + 1) * chunk)));
      });
      points = points.part(round.size, points.size);
      if (level < reporting_level) continue;
      progress_.throw_if_cancelled();
      pace_.count_pass(round.size, leaf_size << level,
                       std::reduce(single_slits.begin(), single_slits.end()));
    }
  }

  void fit(std::size_t level, std::size_t index, const HullDisc& circle) {
    const UnzipBlock& earlier = levels_[level - 1][2 * index];
    const UnzipBlock& later = levels_[level - 1][2 * index + 1];
    if (earlier.circle.radius == 0 && later.circle.radius == 0) {
      levels_[level][index] = {};
      return;
    }
    Batch batch;
    const PointRun samples{batch.x.data(), batch.y.data(), circle_samples};
    place_samples(circle, samples);
    pass_block(level - 1, 2 * index, samples);
    pass_block(level - 1, 2 * index + 1, samples);
    levels_[level][index] = block_through(circle, earlier.shift + later.shift, samples);
  }

  Slit slit_;
  Progress progress_;
  UnzipPace pace_;
  Buffer<Cut> cuts_;
  // Each point's image under the blocks that it has passed. Copies of the last fill up its leaf.
  Buffer<double> x_;
  Buffer<double> y_;
  std::vector<Buffer<UnzipBlock>> levels_;
};

CutSequence::CutSequence(std::span<const Complex> points, Slit slit, const Progress& progress)
    : tree_(std::make_shared<UnzipTree>(coordinates(points, false, points.size()),
                                        coordinates(points, true, points.size()), slit, progress)) {
  tree_->unzip();
}

const Buffer<Cut>& CutSequence::cuts() const { return tree_->cuts(); }

void CutSequence::unzip(std::span<Complex> points, std::size_t count) const {
  parallel_chunks(points.size(), 256, [&](std::size_t begin, std::size_t end) {
    const std::span some = points.subspan(begin, end - begin);
    Buffer<double> x = coordinates(some, false, Batch::whole_groups(some.size()));
    Buffer<double> y = coordinates(some, true, x.size());
    tree_->pass_first(count, {x.data(), y.data(), x.size()});
    for (std::size_t i = 0; i < some.size(); ++i) some[i] = {x[i], y[i]};
  });
}

Buffer<Cut> cuts_by_tree(Buffer<double> x, Buffer<double> y, Slit slit, const Progress& progress) {
  if (x.empty()) return {};
  UnzipTree tree(std::move(x), std::move(y), slit, progress);
  tree.unzip();
  return std::move(tree).cuts();
}

}  // namespace isct
