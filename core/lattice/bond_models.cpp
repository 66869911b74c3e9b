// FK-Ising and the uniform spanning tree: one exploration, of two kinds of bonds.
#include <utility>

#include "core/lattice/swendsen_wang.h"

namespace isct {
namespace {

struct Vertex {
  std::int64_t x;
  std::int64_t y;
};

constexpr std::array<Vertex, 4> square_neighbours = {{{1, 0}, {0, 1}, {-1, 0}, {0, -1}}};

/// The square lattice in a half-disc. Left of the imaginary axis, the bottom row and all beyond the
/// rim are wired together, as site 0. On the right there is nothing beyond.
class HalfDisc {
 public:
  static constexpr std::uint32_t nowhere = UINT32_MAX;

  struct Bond {
    std::uint32_t from;
    std::uint32_t to;
    std::size_t cell;  ///< in the scenery
  };

  explicit HalfDisc(std::size_t radius)
      : radius_(static_cast<double>(radius)),
        blank_(Scenery::of_bonds(static_cast<std::int64_t>(radius) + 3, {-0.25, 0.5})),
        sites_(blank_.cells.size() / 2, nowhere) {
    for_vertices([&](Vertex v) {
      const bool is_inside = distance_of(v) < radius_;
      if (v.x <= 0 && (v.y == 0 || !is_inside)) {
        sites_[cell_of(v, 0) / 2] = 0;
      } else if (is_inside) {
        sites_[cell_of(v, 0) / 2] = site_count++;
      }
    });
    for_vertices([&](Vertex v) {
      for (const std::size_t way : {0, 1}) {
        const Bond bond{site_of(v), site_of(next(v, way)), cell_of(v, way)};
        const bool is_wired = bond.from == 0 && bond.to == 0;
        if (bond.from != nowhere && bond.to != nowhere && !is_wired) bonds.push_back(bond);
        const auto [nearer, farther] = std::minmax({distance_of(v), distance_of(next(v, way))});
        if (is_wired ? farther < radius_ + 1.42 && faces_inside(v, way) : nearer < radius_)
          blank_.cells[bond.cell] = {is_wired ? Scenery::State::open : Scenery::State::closed, 0};
      }
    });
    for (const Bond& bond : bonds) blank_.cells[bond.cell].met_at = UINT32_MAX;
  }

  /// The curve runs between a vertex on its left and a dual vertex on its right. It turns about the
  /// dual one where the bond ahead is open, and otherwise about the vertex.
  LatticeSample explored(const std::vector<std::uint8_t>& is_open) const {
    Scenery scenery = blank_;
    for (std::size_t i = 0; i < bonds.size(); ++i) {
      Scenery::State& state = scenery.cells[bonds[i].cell].state;
      state = std::array{state, Scenery::State::open}[is_open[i]];  // a branch would be random
    }
    constexpr std::array<Complex, 4> towards_dual = {
        {{0.25, -0.25}, {0.25, 0.25}, {-0.25, 0.25}, {-0.25, -0.25}}};
    Polyline curve = {0};
    std::size_t way = 0;
    for (Vertex v{0, 0};;) {
      curve.push_back(place_of(v) + towards_dual[way]);
      const Vertex ahead = next(v, way);
      if (way == 0 && v.x == 0 && distance_of(v) >= radius_) break;
      bool passes = site_of(v) == 0 && site_of(ahead) == 0;
      if (!passes && site_of(ahead) != nowhere) {
        Scenery::Cell& cell = scenery.cells[cell_of(v, way)];
        cell.met_at = std::min(cell.met_at, static_cast<std::uint32_t>(curve.size() - 1));
        passes = cell.state == Scenery::State::open;
      }
      if (passes) v = ahead;
      way = (way + (passes ? 3 : 1)) % 4;
    }
    return {curve, out_of_half_disc(curve, radius_ + 0.5), std::move(scenery)};
  }

  std::uint32_t site_count = 1;
  std::vector<Bond> bonds;

 private:
  static Vertex next(Vertex v, std::size_t way) {
    return {v.x + square_neighbours[way].x, v.y + square_neighbours[way].y};
  }
  Complex place_of(Vertex v) const {
    return blank_.origin + Complex(static_cast<double>(v.x), static_cast<double>(v.y));
  }
  double distance_of(Vertex v) const { return std::sqrt(squared_length(place_of(v))); }
  std::size_t cell_of(Vertex v, std::size_t way) const {
    return way < 2 ? blank_.index(v.x, v.y, way == 1) : cell_of(next(v, way), way - 2);
  }
  std::uint32_t site_of(Vertex v) const { return v.y < 0 ? nowhere : sites_[cell_of(v, 0) / 2]; }

  /// Whether a bond is a side of a square that has a site which is not wired. Of the wired bonds
  /// only those are drawn, so that they close no loop.
  bool faces_inside(Vertex v, std::size_t way) const {
    for (const Vertex end : {v, next(v, way)}) {
      for (const std::size_t across : {way + 1, (way + 3) % 4}) {
        if (const std::uint32_t site = site_of(next(end, across)); site != 0 && site != nowhere)
          return true;
      }
    }
    return false;
  }

  void for_vertices(const auto& visit) const {
    for (std::int64_t y = 0; y < blank_.reach; ++y) {
      for (std::int64_t x = -blank_.reach; x < blank_.reach; ++x) visit(Vertex{x, y});
    }
  }

  double radius_;
  Scenery blank_;
  std::vector<std::uint32_t> sites_;
};

/// Swendsen and Wang's chain, looked at when it has just drawn its bonds.
class FkChain {
 public:
  FkChain(const LatticeSetup& setup, std::uint64_t stream)
      : disc_(setup.radius),
        // At the critical temperature the chance of a bond is √2/(1 + √2).
        chain_(std::vector<std::uint8_t>(disc_.site_count), 1, edges_of(disc_),
               1 - std::pow(1 + std::numbers::sqrt2, -1 / setup.temperature), {setup, stream}) {}

  LatticeSample operator()(bool /*with_scenery*/, const Progress& progress) {
    chain_.go_on(progress);
    return disc_.explored(chain_.bonded());
  }

 private:
  static std::vector<SwendsenWang::Edge> edges_of(const HalfDisc& disc) {
    std::vector<SwendsenWang::Edge> edges;
    edges.reserve(disc.bonds.size());
    for (const HalfDisc::Bond& bond : disc.bonds) edges.push_back({bond.from, bond.to});
    return edges;
  }

  HalfDisc disc_;
  SwendsenWang chain_;
};

/// Wilson's algorithm: from each site in turn, the loop-erased walk to the tree joins the tree.
class TreeGrower {
 public:
  TreeGrower(const LatticeSetup& setup, std::uint64_t stream)
      : disc_(setup.radius), tosses_(setup, stream), ways_(disc_.site_count) {
    for (std::uint32_t i = 0; i < disc_.bonds.size(); ++i) {
      const HalfDisc::Bond& bond = disc_.bonds[i];
      if (bond.from != 0) ways_[bond.from].add(bond.to, i);
      if (bond.to != 0) ways_[bond.to].add(bond.from, i);
    }
  }

  LatticeSample operator()(bool /*with_scenery*/, const Progress& progress) {
    std::vector<std::uint8_t> is_open(disc_.bonds.size());
    std::vector<std::uint8_t> is_in_tree(ways_.size());
    std::vector<std::uint8_t> last_exit(ways_.size());
    is_in_tree[0] = 1;
    for (std::uint32_t start = 1; start < ways_.size(); ++start) {
      if (start % 4096 == 0) progress.throw_if_cancelled();
      for (std::uint32_t site = start; is_in_tree[site] == 0;
           site = ways_[site].to[last_exit[site]])
        last_exit[site] = static_cast<std::uint8_t>(tosses_.below(ways_[site].count));
      for (std::uint32_t site = start; is_in_tree[site] == 0;
           site = ways_[site].to[last_exit[site]])
        is_in_tree[site] = is_open[ways_[site].bond[last_exit[site]]] = 1;
    }
    return disc_.explored(is_open);
  }

 private:
  struct Ways {
    std::array<std::uint32_t, 4> to;
    std::array<std::uint32_t, 4> bond;
    std::uint32_t count;

    void add(std::uint32_t site, std::uint32_t by) {
      to[count] = site;
      bond[count++] = by;
    }
  };

  HalfDisc disc_;
  Tosses tosses_;
  std::vector<Ways> ways_;
};

}  // namespace

Sampler fk_ising_sampler(const LatticeSetup& setup, std::uint64_t stream) {
  return FkChain(setup, stream);
}

Sampler spanning_tree_sampler(const LatticeSetup& setup, std::uint64_t stream) {
  return TreeGrower(setup, stream);
}

}  // namespace isct
