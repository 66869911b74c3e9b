// The curve is unzipped chordally, piece by piece as a LoewnerChain traces it. When the marks are
// lopsided, the rest of the curve is taken to a half-plane with fresh marks.
#include "core/curves/geometry_zipper.h"

#include <numbers>

#include "core/curves/unzip_tree.h"
#include "core/domains/shape.h"

namespace isct {
namespace {

class PieceZipper {
 public:
  PieceZipper(Geometry geometry, std::span<const Complex> points, Slit slit)
      : geometry_(geometry), slit_(slit) {
    const bool is_radial = geometry == Geometry::radial;
    for (std::size_t n = 1; n < points.size(); ++n) {
      const Complex z = is_radial ? points[n] * std::conj(points[0]) / std::abs(points[0])
                                  : points[n] - points[0].real();
      const bool is_inside = is_radial ? squared_length(z) > 1e-24 && squared_length(z) < 1
                                       : z.imag() > 0 && z.imag() < std::numbers::pi;
      if (points[n] == points[n - 1]) {
        ++result_.repeated;
      } else if (is_inside) {
        rest_.push_back(own_to_half_plane(geometry, z));
        numbers_.push_back(static_cast<std::uint32_t>(n));
      }
    }
    count_ = points.size();
  }

  Unzipped run(const Progress& progress) && {
    const auto all = static_cast<double>(rest_.size());
    for (std::size_t guess = 64; !rest_.empty();) {
      progress.advance(1 - static_cast<double>(rest_.size()) / all);
      const std::size_t used = try_piece(std::min(guess, rest_.size()), {progress.cancelled});
      guess = used == 0 ? 3 * guess : std::max<std::size_t>(64, used);
    }
    result_.swallowed = count_ - result_.kept.size() - result_.repeated;
    return std::move(result_);
  }

 private:
  /// Returns how many points the next piece has, or 0 if it has more than `count`.
  std::size_t try_piece(std::size_t count, const Progress& progress) {
    const CutSequence cuts({rest_.data(), count}, slit_, progress);
    const std::size_t before = result_.steps.size();
    Marks marks(geometry_);
    std::size_t used = 0;
    for (; used < count && !marks.is_lopsided(); ++used) {
      const Cut& cut = cuts.cuts()[used];
      if (!cut) continue;
      const Step own = take_cut(marks, cut);
      if (!(own.dt > 0) || !std::isfinite(own.dt + own.du)) return finish();  // it is at its target
      result_.steps.push_back(own);
      result_.kept.push_back(numbers_[used]);
    }
    if (used == rest_.size()) return finish();
    if (!marks.is_lopsided()) {
      result_.steps.resize(before);
      result_.kept.resize(before + 1);
      return 0;
    }
    rest_.erase(rest_.begin(), rest_.begin() + static_cast<std::ptrdiff_t>(used));
    numbers_.erase(numbers_.begin(), numbers_.begin() + static_cast<std::ptrdiff_t>(used));
    cuts.unzip(rest_, used);
    std::ranges::transform(rest_, rest_.begin(), marks.from_fresh().inverse());
    return used;
  }

  Step take_cut(Marks& marks, const Cut& cut) const {
    if (slit_ == Slit::tilted) return marks.take_chordal(cut.step);
    const double jump = marks.take_jump(cut.step.du);
    const Step upright = marks.take_chordal({cut.step.dt, 0});
    return {upright.dt, jump + upright.du};
  }

  std::size_t finish() {
    rest_.clear();
    return 1;
  }

  Geometry geometry_;
  Slit slit_;
  std::size_t count_ = 0;
  std::vector<Complex> rest_;
  std::vector<std::uint32_t> numbers_;
  Unzipped result_;
};

}  // namespace

Complex own_to_half_plane(Geometry geometry, Complex z) {
  if (geometry == Geometry::chordal) return z;
  return geometry == Geometry::dipolar ? std::tanh(z / 2.0) : disc_to_half_plane(z);
}

Unzipped unzip_in(Geometry geometry, std::span<const Complex> points, Slit slit,
                  const Progress& progress) {
  if (geometry == Geometry::chordal) return unzip(points, slit, TraceMethod::fast, progress);
  return PieceZipper(geometry, points, slit).run(progress);
}

}  // namespace isct
