#include "core/lattice/samplers.h"

namespace isct {
namespace {

/// The walk that never returns to the axis: half its steps are level, and of the others the share
/// (y + 1)/2y goes up. Erasing its loops leaves the way by which it last left each site.
class LoopEraser {
 public:
  LoopEraser(const LatticeSetup& setup, std::uint64_t stream)
      : radius_(static_cast<std::int64_t>(setup.radius)),
        tosses_(setup, stream),
        last_exit_((2 * far_ + 1) * (far_ + 1)) {}

  LatticeSample operator()(bool with_scenery, const Progress& progress) {
    Scenery scenery = with_scenery ? Scenery::of_bonds(radius_ + 2, 0) : Scenery();
    const Tosses at_start = tosses_;
    walk(tosses_, progress,
         [&](std::int64_t x, std::int64_t y, std::uint8_t way) { exit_at(x, y) = way; });
    Polyline curve = {0, {0, 1}};
    for (std::int64_t x = 0, y = 1; x * x + y * y < radius_ * radius_;) {
      const std::uint8_t way = exit_at(x, y);
      curve.emplace_back(x += dx[way], y += dy[way]);
    }
    if (with_scenery) add_loops(scenery, curve, at_start, progress);
    return {curve, curve, std::move(scenery)};
  }

 private:
  static constexpr std::array<int, 4> dx = {1, 0, -1, 0};
  static constexpr std::array<int, 4> dy = {0, 1, 0, -1};

  std::uint8_t& exit_at(std::int64_t x, std::int64_t y) {
    return last_exit_[y * (2 * far_ + 1) + x + far_];
  }

  void walk(Tosses& tosses, const Progress& progress, const auto& leave) const {
    std::uint64_t steps = 0;
    for (std::int64_t x = 0, y = 1; x * x + y * y < far_ * far_;) {
      if (++steps % (1 << 20) == 0) progress.throw_if_cancelled();
      const std::int64_t toss = tosses.below(4 * y);
      const auto way = static_cast<std::uint8_t>((toss >= y ? 1 : 0) + (toss > 2 * y ? 1 : 0) +
                                                 (toss > 3 * y ? 1 : 0));
      leave(x, y, way);
      x += dx[way];
      y += dy[way];
    }
  }

  /// Walks again, and marks each bond with the point of the curve that it had come to.
  void add_loops(Scenery& scenery, const Polyline& curve, Tosses tosses,
                 const Progress& progress) const {
    std::vector<std::uint32_t> number(scenery.cells.size() / 2);
    for (std::uint32_t n = 1; n < curve.size(); ++n)
      number[scenery.index(std::lround(curve[n].real()), std::lround(curve[n].imag()), false) / 2] =
          n;
    std::uint32_t reached = 1;
    walk(tosses, progress, [&](std::int64_t x, std::int64_t y, std::uint8_t way) {
      if (x * x + y * y >= radius_ * radius_) return;
      if (number[scenery.index(x, y, false) / 2] == reached + 1) ++reached;
      Scenery::Cell& cell = scenery.cells[scenery.index(x + std::min(0, dx[way]),
                                                        y + std::min(0, dy[way]), way % 2 == 1)];
      cell = {Scenery::State::open, std::min(cell.met_at, reached)};
    });
  }

  std::int64_t radius_;
  /// A walk that stopped at the radius would keep loops' beginnings that a longer one erases.
  std::int64_t far_ = 4 * radius_;
  Tosses tosses_;
  std::vector<std::uint8_t> last_exit_;
};

}  // namespace

Sampler loop_erased_sampler(const LatticeSetup& setup, std::uint64_t stream) {
  return LoopEraser(setup, stream);
}

}  // namespace isct
