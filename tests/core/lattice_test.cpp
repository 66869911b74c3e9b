// Each sampler on a tiny lattice, against a count of all the cases or an exact solution.
#include <bit>
#include <map>
#include <set>

#include "core/analysis/lattice_ensemble.h"
#include "core/curves/crossings.h"
#include "core/lattice/pivot_walk.h"
#include "core/lattice/samplers.h"
#include "tests/support/checks.h"

namespace isct {
namespace {

using Site = std::pair<int, int>;
using Chances = std::map<std::string, double>;

/// Compares the frequencies of some feature of the samples with weights, allowing four standard
/// errors, and more for a chain.
void expect_chances(const LatticeSetup& setup, const Chances& weights,
                    const std::function<std::string(const LatticeSample&)>& feature) {
  constexpr int count = 20'000;
  const Sampler next = sampler_of(setup, 0);
  Chances seen;
  for (int i = 0; i < count; ++i) seen[feature(next(true, {}))] += 1.0 / count;
  double total = 0;
  for (const auto& [name, weight] : weights) total += weight;
  ASSERT_GE(weights.size(), 2);
  for (const auto& [name, share] : seen) EXPECT_TRUE(weights.contains(name)) << name;
  for (const auto& [name, weight] : weights) {
    const double chance = weight / total;
    EXPECT_NEAR(seen[name], chance,
                1.0 / count + (facts_of(setup.model).is_chain ? 5 : 4) * std::sqrt(chance / count))
        << name;
  }
}

std::string spelled_points(std::span<const Complex> points) {
  std::ostringstream text;
  for (const Complex z : points) text << z;
  return text.str();
}

/// The hexagons within the radius 2, above row 0.
const std::array<Hexagon, 5> inner_hexagons = {{{-2, 1}, {-1, 1}, {0, 1}, {-2, 2}, {-1, 2}}};

TEST(Lattice, PercolationsCurvesHaveTheChancesOfAllColourings) {
  std::vector<Hexagon> cells;
  for (std::int64_t row = 1; row <= 3; ++row) {
    for (Hexagon cell{-6, row}; cell.column < 6; ++cell.column) {
      if (std::abs(cell.centre()) < 2.7) cells.push_back(cell);
    }
  }
  Chances weights;
  for (unsigned bits = 0; bits < 1U << cells.size(); ++bits) {
    const auto is_left = [&](Hexagon cell, std::size_t) {
      return cell.row == 0 ? cell.column < 0
                           : (bits >> (std::ranges::find(cells, cell) - cells.begin()) & 1) == 1;
    };
    const Polyline curve =
        explore_hexagons(is_left, [](Complex z, Hexagon, Hexagon) { return std::abs(z) >= 2; });
    weights[spelled_points(curve)] += std::pow(0.6 / 0.4, std::popcount(bits));
  }
  expect_chances({.radius = 2, .p = 0.6}, weights,
                 [](const LatticeSample& sample) { return spelled_points(sample.curve); });
}

TEST(Lattice, IsingsSpinsHaveBoltzmannsWeights) {
  for (const double temperature : {1.0, 2.0}) {
    const double coupling = std::log(3.0) / 4 / temperature;
    Chances weights;
    for (unsigned bits = 0; bits < 32; ++bits) {
      double energy = 0;
      for (std::size_t i = 0; i < 5; ++i) {
        for (const Hexagon offset : hexagon_neighbours) {
          const Hexagon other = inner_hexagons[i] + offset;
          const auto j = std::ranges::find(inner_hexagons, other) - inner_hexagons.begin();
          const bool is_left = j < 5 ? (bits >> j & 1) == 1 : other.centre().real() < 0;
          energy -= (is_left == ((bits >> i & 1) == 1) ? 1 : -1) * (j < 5 ? 0.5 : 1);
        }
      }
      weights[std::to_string(bits)] = std::exp(-coupling * energy);
    }
    expect_chances(
        {Model::ising, 2, 1, 0.5, temperature}, weights, [](const LatticeSample& sample) {
          unsigned bits = 0;
          for (std::size_t i = 0; i < 5; ++i)
            bits |= sample.scenery.cells[sample.scenery.index(inner_hexagons[i])].state ==
                            Scenery::State::left
                        ? 1U << i
                        : 0;
          return std::to_string(bits);
        });
  }
}

/// The bonds within the radius 2. Site 0 is the wired boundary.
struct TinyBond {
  int x;
  int y;
  bool is_upright;
  int from;
  int to;
};
const std::array<TinyBond, 10> tiny_bonds = {{{0, 0, false, 0, 1},
                                              {1, 0, false, 1, 2},
                                              {1, 0, true, 1, 5},
                                              {0, 0, true, 0, 4},
                                              {-1, 0, true, 0, 3},
                                              {-2, 1, false, 0, 3},
                                              {-1, 1, false, 3, 4},
                                              {0, 1, false, 4, 5},
                                              {-1, 1, true, 3, 0},
                                              {0, 1, true, 4, 0}}};

void expect_bond_chances(Model model, const std::function<double(int open, int clusters)>& weight) {
  constexpr std::size_t count = 10;
  Chances weights;
  for (unsigned bits = 0; bits < 1U << count; ++bits) {
    std::array<int, 6> cluster = {0, 1, 2, 3, 4, 5};
    for (std::size_t i = 0; i < count; ++i) {
      if ((bits >> i & 1) == 1)
        std::ranges::replace(cluster, +cluster[tiny_bonds[i].from], +cluster[tiny_bonds[i].to]);
    }
    const double own = weight(std::popcount(bits),
                              static_cast<int>(std::set(cluster.begin(), cluster.end()).size()));
    if (own > 0) weights[std::to_string(bits & 0xCF)] += own;
  }
  expect_chances({model, 2}, weights, [](const LatticeSample& sample) {
    unsigned bits = 0;
    for (std::size_t i = 0; i < count; ++i) {
      const TinyBond& bond = tiny_bonds[i];
      bits |= sample.scenery.cells[sample.scenery.index(bond.x, bond.y, bond.is_upright)].state ==
                      Scenery::State::open
                  ? 1U << i
                  : 0;
    }
    return std::to_string(bits & 0xCF);
  });
}

TEST(Lattice, FkBondsWeighTwoForEachCluster) {
  expect_bond_chances(Model::fk_ising,
                      [](int open, int clusters) { return std::pow(2, open / 2.0 + clusters); });
}

TEST(Lattice, AllSpanningTreesAreEquallyLikely) {
  expect_bond_chances(Model::spanning_tree,
                      [](int open, int clusters) { return open == 5 && clusters == 1 ? 1 : 0; });
}

/// The function that is the mean of its neighbours on the sites of a square, and `fixed` elsewhere.
std::map<Site, double> harmonic_within(int reach, const std::vector<Site>& neighbours,
                                       const std::function<std::optional<double>(Site)>& fixed) {
  std::map<Site, double> values;
  std::vector<std::pair<double*, std::vector<const double*>>> equations;
  for (int x = -reach; x <= reach; ++x) {
    for (int y = -1; y <= reach; ++y) {
      values[{x, y}] = fixed({x, y}).value_or(0);
      if (fixed({x, y})) continue;
      equations.push_back({&values[{x, y}], {}});
      for (const auto& [dx, dy] : neighbours)
        equations.back().second.push_back(&values[{x + dx, y + dy}]);
    }
  }
  for (int sweep = 0; sweep < 500; ++sweep) {
    for (const auto& [value, around] : equations) {
      *value = 0;
      for (const double* other : around) *value += *other / static_cast<double>(around.size());
    }
  }
  return values;
}

TEST(Lattice, TheLoopErasedWalkGrowsByItsHarmonicFunction) {
  // From its tip it goes on in proportion to the function that is 0 on itself and y where it stops.
  auto values = harmonic_within(
      9, {{1, 0}, {-1, 0}, {0, 1}, {0, -1}}, [](Site site) -> std::optional<double> {
        if (site.second <= 0 || site == Site(0, 1)) return 0;
        return std::hypot(site.first, site.second) >= 8 ? std::optional<double>(site.second)
                                                        : std::nullopt;
      });
  const Chances weights = {
      {"(1,1)", values[{1, 1}]}, {"(-1,1)", values[{-1, 1}]}, {"(0,2)", values[{0, 2}]}};
  expect_chances({Model::loop_erased, 2}, weights, [](const LatticeSample& sample) {
    return spelled_points({&sample.curve[2], 1});
  });
}

TEST(Lattice, TheHarmonicExplorerColoursByHarmonicMeasure) {
  // The first hexagon is left or right alike. If it is left, the second is the one on its right.
  auto values = harmonic_within(
      30, {{1, 0}, {-1, 0}, {0, 1}, {0, -1}, {-1, 1}, {1, -1}},
      [](Site site) -> std::optional<double> {
        const Complex z = Hexagon{site.first, site.second}.centre();
        if (site.second <= 0 || site == Site(-1, 1)) return site.first < 0 ? 1 : 0;
        return std::abs(z) > 14 ? std::optional(std::arg(z) / std::numbers::pi) : std::nullopt;
      });
  const Chances weights = {{"alike", values[{0, 1}]}, {"unlike", 1 - values[{0, 1}]}};
  expect_chances({Model::harmonic, 3}, weights, [](const LatticeSample& sample) {
    const auto state = [&](Hexagon cell) {
      return sample.scenery.cells[sample.scenery.index(cell)].state;
    };
    const Scenery::State first = state({-1, 1});
    return state({first == Scenery::State::left ? 0 : -2, 1}) == first ? "alike" : "unlike";
  });
}

void count_walks(Polyline& walk, Chances& ends) {
  if (walk.size() == 9) return void(++ends[spelled_points({&walk.back(), 1})]);
  for (const Complex step : {Complex(1), Complex(-1), Complex(0, 1), Complex(0, -1)}) {
    const Complex next = walk.back() + step;
    if (next.imag() < 1 || std::ranges::count(walk, next) > 0) continue;
    walk.push_back(next);
    count_walks(walk, ends);
    walk.pop_back();
  }
}

TEST(Lattice, PivotsMakeAllSelfAvoidingWalksEquallyLikely) {
  Polyline start = {0};
  Chances ends;
  count_walks(start, ends);
  double walks = 0;
  for (const auto& [end, count] : ends) walks += count;
  PivotWalk walk(8);
  Tosses tosses({}, 0);
  constexpr int count = 20'000;
  Chances seen;
  for (int i = 0; i < count; ++i) {
    for (int attempt = 0; attempt < 40; ++attempt)
      walk.try_pivot(tosses.below(8), 1 + tosses.below(7));
    seen[spelled_points({&walk.points_within(99).at(8), 1})] += 1.0 / count;
  }
  EXPECT_EQ(seen.size(), ends.size());
  for (const auto& [end, number] : ends)
    EXPECT_NEAR(seen[end], number / walks, 5 * std::sqrt(number / walks / count)) << end;
}

TEST(Lattice, ASeedNamesASimpleCurveForGoodAtAnyThreadCount) {
  const std::array<std::size_t, model_count> lengths = {112, 162, 533, 416, 1818, 479, 10150};
  for (std::size_t model = 0; model < model_count; ++model) {
    const LatticeSetup setup{static_cast<Model>(model), 40};
    const LatticeSample sample = sampler_of(setup, 0)(true, {});
    EXPECT_EQ(sample.curve.size(), lengths[model]) << model;
    EXPECT_FALSE(first_crossing(sample.curve)) << model;
    EXPECT_EQ(Box::around(sample.in_half_plane).bottom, 0) << model;
    EXPECT_TRUE(sample.curve == sampler_of(setup, 0)(false, {}).curve) << model;
    const auto tally = [&] { return measure(LatticeEnsemble{{setup.model, 12}}, 3); };
    EXPECT_TRUE(with_threads(1, tally) == with_threads(3, tally)) << model;
  }
}

}  // namespace

}  // namespace isct
