// The lattice models whose curves become SLE.
#pragma once

#include <cstdint>
#include <functional>

#include "core/lattice/hexagons.h"
#include "core/support/progress.h"

namespace isct {

enum class Model {
  loop_erased,
  self_avoiding,
  ising,
  harmonic,
  fk_ising,
  percolation,
  spanning_tree
};

/// All that decides a model's samples.
struct LatticeSetup {
  Model model = Model::percolation;
  std::size_t radius = 200;
  std::uint64_t seed = 1;
  double p = 0.5;                  ///< of percolation
  double temperature = 1;          ///< of both Ising models, in units of the critical one
  std::vector<Hexagon> flipped{};  ///< of percolation

  bool operator==(const LatticeSetup&) const = default;
};

/// What lies round a sample's curve: hexagons, or the bonds of the square lattice.
struct Scenery {
  /// A hexagon has the left colour or the right. A bond is open, or else its dual bond is.
  enum class State : std::uint8_t { absent, left, right, open = left, closed = right };
  struct Cell {
    State state = State::absent;
    std::uint32_t met_at = UINT32_MAX;  ///< the curve's first step that depends on it
  };

  bool has_hexagons = false;
  Complex origin{};        ///< where vertex (0, 0) lies
  std::int64_t reach = 0;  ///< no cell is farther from the origin along x or y
  std::vector<Cell> cells{};

  static Scenery of_hexagons(std::int64_t reach);
  static Scenery of_bonds(std::int64_t reach, Complex origin);

  /// Where a cell within reach is in `cells`. A bond leaves its vertex upwards, or to the right.
  std::size_t index(Hexagon cell) const {
    return cell.row * (2 * reach + 1) + cell.column + cell.row / 2 + reach;
  }
  std::size_t index(std::int64_t x, std::int64_t y, bool is_upright) const {
    return 2 * (y * (2 * reach + 1) + x + reach) + (is_upright ? 1 : 0);
  }
  bool holds(Hexagon cell) const {
    return cell.row >= 0 && cell.row * (2 * reach + 1) < std::ssize(cells) &&
           std::abs(cell.column + cell.row / 2) <= reach;
  }
};

struct LatticeSample {
  Polyline curve;  ///< on the lattice, from 0
  /// The curve's first points as they are unzipped: in the half-plane, out to the radius.
  Polyline in_half_plane{};
  Scenery scenery{};
};

/// Gives one sample after another, with its scenery if that is asked for.
using Sampler = std::function<LatticeSample(bool with_scenery, const Progress&)>;

struct ModelFacts {
  const char* key;
  double kappa;
  std::size_t most_radius;
  /// Successive samples are then states of one Markov chain, and not quite independent.
  bool is_chain;
  Sampler (*sampler)(const LatticeSetup&, std::uint64_t stream);
};

const ModelFacts& facts_of(Model model);
inline constexpr std::size_t model_count = 7;
inline constexpr std::size_t least_radius = 2;

/// Throws InputError unless the model allows the radius.
void check_radius(Model model, std::size_t radius);

/// The seed and the stream name its samples for good. Stream 0 begins with the one that is shown.
Sampler sampler_of(const LatticeSetup& setup, std::uint64_t stream);

}  // namespace isct
