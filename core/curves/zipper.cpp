#include "core/curves/zipper.h"

#include <cmath>
#include <utility>

#include "core/curves/unzip_tree.h"

namespace isct {
namespace {

Complex unzipped_by(Step step, Slit slit, Complex z) {
  if (slit == Slit::tilted) return SlitMap(step).preimage(z);
  const Complex root = std::sqrt((z - step.du) * (z - step.du) + 4 * step.dt);
  return {std::copysign(root.real(), z.real() - step.du), std::abs(root.imag())};
}

/// The reference: each point passes all the slits before it, and is then the tip of the next.
Buffer<Cut> plain_cuts(const Buffer<double>& x, const Buffer<double>& y, Slit slit,
                       const Progress& progress) {
  Buffer<Cut> cuts;
  for (std::size_t n = 0; n < x.size(); ++n) {
    progress.advance(std::pow(static_cast<double>(n) / static_cast<double>(x.size()), 2));
    Complex z(x[n], y[n]);
    for (const Cut& cut : cuts) {
      if (cut) z = unzipped_by(cut.step, slit, z);
    }
    cuts.push_back(Cut::to(z, slit));
  }
  return cuts;
}

}  // namespace

Unzipped unzip(std::span<const Complex> points, Slit slit, TraceMethod method,
               const Progress& progress) {
  // Beyond this the kernels' fourth powers would leave the range of a double.
  constexpr double farthest = 1e60;

  progress.throw_if_cancelled();
  Unzipped result;
  Buffer<double> x;
  Buffer<double> y;
  x.reserve(points.size() + Batch::capacity);  // the tree fills up its last leaf
  y.reserve(points.size() + Batch::capacity);
  result.kept.reserve(points.size());
  for (std::size_t n = 1; n < points.size(); ++n) {
    const Complex z = points[n] - points[0].real();
    if (points[n] == points[n - 1]) {
      ++result.repeated;
    } else if (z.imag() > 0 && std::abs(z.real()) + z.imag() < farthest) {
      x.push_back(z.real());
      y.push_back(z.imag());
      result.kept.push_back(static_cast<std::uint32_t>(n));
    } else {
      ++result.swallowed;
    }
  }

  const Buffer<Cut> cuts = method == TraceMethod::fast
                               ? cuts_by_tree(std::move(x), std::move(y), slit, progress)
                               : plain_cuts(x, y, slit, progress);
  result.steps.reserve(cuts.size());
  for (std::size_t i = 0; i < cuts.size(); ++i) {
    if (!cuts[i]) continue;
    result.steps.push_back(cuts[i].step);
    result.kept[result.steps.size()] = result.kept[i + 1];
  }
  result.kept.resize(result.steps.size() + 1);
  result.swallowed += cuts.size() - result.steps.size();
  progress.advance(1);
  return result;
}

}  // namespace isct
