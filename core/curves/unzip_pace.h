#pragma once

#include <chrono>
#include <mutex>

#include "core/support/progress.h"

namespace isct {

/// Reports how far the unzipping of one curve has come, and notices when it has become quadratic.
///
/// Every point must pass the slit of every earlier point, so there are N²/2 pairs to be done. The
/// tree does most of them in blocks, and a point meets only some tens of single slits. That fails
/// when long sides lie close together, as in a dense zigzag: no block is then far from any point.
class UnzipPace {
 public:
  UnzipPace(std::size_t points, const Progress& progress);

  /// Tells that the first `points` points have been unzipped. Throws Cancelled.
  void reach(std::size_t points);

  /// Tells that `points` points have passed a block of `block` slits, and that they met
  /// `single_slits` slits one by one in all. Any thread may call it.
  void count_pass(std::size_t points, std::size_t block, std::size_t single_slits);

 private:
  /// The work since the pace was last judged.
  struct Window {
    std::chrono::steady_clock::time_point start = std::chrono::steady_clock::now();
    double points = 0;
    double pairs = 0;
    double single_slits = 0;
  };

  void judge_window();

  const double points_;
  const Progress& progress_;
  std::mutex mutex_;
  Window window_;
  double pairs_left_;
  double fraction_ = 0;
  double announced_seconds_ = 0;
  /// From when the pace is quadratic: the fraction reported until then, and the pairs left then.
  double fraction_when_slow_ = 0;
  double pairs_when_slow_ = 0;
};

}  // namespace isct
