#pragma once
// Internal. It is installed only because released programs may include it.

#include "core/curves/cut.h"
#include "core/support/buffer.h"
#include "core/support/progress.h"

namespace isct {

/// Unzips the curve from the origin through the points (x, y). That takes O(N log N) unless long
/// sides lie close together; see UnzipPace. Returns a cut for each point, which is empty if that
/// point is swallowed.
Buffer<Cut> cuts_by_tree(Buffer<double> x, Buffer<double> y, Slit slit, const Progress& progress);

class UnzipTree;

/// The same cuts, with the map that unzips them.
class CutSequence {
 public:
  CutSequence(std::span<const Complex> points, Slit slit, const Progress& progress = {});

  const Buffer<Cut>& cuts() const;
  /// Sends other points through the first `count` cuts.
  void unzip(std::span<Complex> points, std::size_t count) const;

 private:
  std::shared_ptr<UnzipTree> tree_;
};

}  // namespace isct
