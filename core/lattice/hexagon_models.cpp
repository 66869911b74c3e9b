// Percolation, the harmonic explorer and the Ising model: one exploration, of three colourings.
#include <algorithm>
#include <optional>
#include <utility>

#include "core/lattice/swendsen_wang.h"
#include "core/support/parallel.h"

namespace isct {
namespace {

using State = Scenery::State;

State colour(bool is_left) { return is_left ? State::left : State::right; }

/// Calls `visit` with each hexagon of a row whose centre is within a radius.
void for_row(std::int64_t row, double radius, const auto& visit) {
  const auto reach = static_cast<std::int64_t>(radius) + 1;
  for (Hexagon cell{-reach - row / 2, row}; cell.column <= reach - row / 2; ++cell.column) {
    if (squared_length(cell.centre()) < radius * radius) visit(cell);
  }
}

std::int64_t rows_within(double radius) {
  return static_cast<std::int64_t>(radius / Hexagon::row_height) + 1;
}

Scenery with_bottom_row(std::size_t radius) {
  Scenery scenery = Scenery::of_hexagons(static_cast<std::int64_t>(radius) + 4);
  for_row(0, static_cast<double>(radius) + 1, [&](Hexagon cell) {
    scenery.cells[scenery.index(cell)] = {colour(cell.column < 0), 0};
  });
  return scenery;
}

bool met(Scenery& scenery, Hexagon cell, std::size_t step, bool is_left) {
  Scenery::Cell& own = scenery.cells[scenery.index(cell)];
  own = {colour(is_left), std::min(own.met_at, static_cast<std::uint32_t>(step))};
  return is_left;
}

auto at_radius(std::size_t radius) {
  return [square = static_cast<double>(radius * radius)](Complex corner, Hexagon, Hexagon) {
    return squared_length(corner) >= square;
  };
}

/// Gives a new hexagon the colour that a random walk from it meets first.
class HarmonicExplorer {
 public:
  HarmonicExplorer(std::size_t radius, Tosses& tosses)
      : scenery(with_bottom_row(radius)),
        tosses_(tosses),
        reach_(static_cast<double>(scenery.reach)) {
    for (double side = finest; side < reach_; side *= 2)
      is_near_.emplace_back(squares_across(side) * squares_across(side));
  }

  bool is_left(Hexagon cell, std::size_t step) {
    const bool found = first_colour_from(cell);
    double side = finest;
    for (std::vector<bool>& level : is_near_) {
      for (const double dy : {-side, 0.0, side}) {
        for (const double dx : {-side, 0.0, side})
          level[square_of(cell.centre() + Complex(dx, dy), side)] = true;
      }
      side *= 2;
    }
    return met(scenery, cell, step, found);
  }

  Scenery scenery;

 private:
  /// Nearer to a colour than this, the walk goes step by step.
  static constexpr double finest = 8;

  std::size_t squares_across(double side) const {
    return static_cast<std::size_t>(2 * reach_ / side) + 4;
  }
  std::size_t square_of(Complex z, double side) const {
    return static_cast<std::size_t>(z.imag() / side + 1) * squares_across(side) +
           static_cast<std::size_t>((z.real() + reach_) / side + 1);
  }

  /// The radius of a circle about z that holds no colour.
  double room_at(Complex z) const {
    double room = std::sqrt(squared_length(z)) - reach_;
    double side = finest;
    for (std::size_t level = 0; room < 0.5 * reach_ && level < is_near_.size();
         ++level, side *= 2) {
      if (is_near_[level][square_of(
              {std::clamp(z.real(), -reach_, reach_), std::min(z.imag(), reach_)}, side)])
        break;
      room = std::max(room, side);
    }
    return std::min(room, z.imag());
  }

  bool first_colour_from(Hexagon cell) {
    for (;;) {
      if (cell.row == 0) return cell.column < 0;
      if (scenery.holds(cell) && scenery.cells[scenery.index(cell)].state != State::absent)
        return scenery.cells[scenery.index(cell)].state == State::left;
      const double room = room_at(cell.centre());
      cell = room < finest ? cell + hexagon_neighbours[tosses_.below(6)]
                           : Hexagon::nearest(cell.centre() + (room - 1) * any_direction());
    }
  }

  /// By rejection, since sines differ in their last bit from one machine to another.
  Complex any_direction() {
    for (;;) {
      const Complex z{2 * tosses_.fraction() - 1, 2 * tosses_.fraction() - 1};
      if (const double square = squared_length(z); square <= 1 && square > 1e-6)
        return z / std::sqrt(square);
    }
  }

  Tosses& tosses_;
  double reach_;
  /// For squares of each size, whether they or their neighbours hold a colour.
  std::vector<std::vector<bool>> is_near_;
};

/// Spins on the hexagons of a half-disc, whose rim has the left colour left of the imaginary axis.
class IsingChain {
 public:
  IsingChain(const LatticeSetup& setup, std::uint64_t stream)
      : radius_(static_cast<double>(setup.radius)),
        scenery_(with_bottom_row(setup.radius)),
        sites_(scenery_.cells.size()) {
    std::vector<std::uint8_t> spins = {0, 1};  // sites 0 and 1 are the right rim and the left
    for (std::int64_t row = 0; row < rows_within(radius_ + 1); ++row) {
      for_row(row, radius_ + 1.01, [&](Hexagon cell) {
        const bool is_left = cell.centre().real() < 0;
        sites_[scenery_.index(cell)] = is_free(cell) ? static_cast<std::uint32_t>(spins.size())
                                       : is_left     ? 1
                                                     : 0;
        if (is_free(cell)) spins.push_back(is_left ? 1 : 0);
        hexagons_.push_back(cell);
      });
    }
    std::vector<SwendsenWang::Edge> edges;
    for (const Hexagon cell : hexagons_) {
      for (std::size_t way = 0; is_free(cell) && way < 6; ++way) {
        const Hexagon other = cell + hexagon_neighbours[way];
        if (way < 3 || !is_free(other)) edges.push_back({site_of(cell), site_of(other)});
      }
    }
    // At the critical temperature e^(−2J/T) = 1/√3.
    chain_.emplace(std::move(spins), 2, std::move(edges), 1 - std::pow(3, -0.5 / setup.temperature),
                   Tosses(setup, stream));
  }

  LatticeSample operator()(bool with_scenery, const Progress& progress) {
    chain_->go_on(progress);
    Scenery scenery = with_scenery ? scenery_ : Scenery();
    for (std::size_t i = 0; with_scenery && i < hexagons_.size(); ++i) {
      const Hexagon cell = hexagons_[i];
      scenery.cells[scenery.index(cell)] = {colour(chain_->spin(site_of(cell)) == 1),
                                            is_free(cell) ? UINT32_MAX : 0};
    }
    const auto is_left = [&](Hexagon cell, std::size_t step) {
      return with_scenery ? met(scenery, cell, step, chain_->spin(site_of(cell)) == 1)
                          : chain_->spin(site_of(cell)) == 1;
    };
    const auto is_end = [&](Complex, Hexagon left, Hexagon right) {
      return left.row > 0 && !is_free(left) && !is_free(right);
    };
    Polyline curve = explore_hexagons(is_left, is_end);
    return {curve, out_of_half_disc(curve, radius_), std::move(scenery)};
  }

 private:
  bool is_free(Hexagon cell) const {
    return cell.row > 0 && squared_length(cell.centre()) < radius_ * radius_;
  }
  std::uint32_t site_of(Hexagon cell) const {
    return is_free(cell) ? sites_[scenery_.index(cell)] : cell.centre().real() < 0 ? 1 : 0;
  }

  double radius_;
  Scenery scenery_;
  std::vector<std::uint32_t> sites_;
  std::vector<Hexagon> hexagons_;
  std::optional<SwendsenWang> chain_;
};

}  // namespace

Sampler percolation_sampler(const LatticeSetup& setup, std::uint64_t stream) {
  return [setup, stream, count = std::uint64_t{0}](bool with_scenery,
                                                   const Progress& progress) mutable {
    // A hash of the cell, so the half-plane needs no memory, and a larger radius shows more of it.
    const auto is_left = [&, sample = count++](Hexagon cell) {
      if (cell.row == 0) return cell.column < 0;
      const RandomWords words =
          random_words(setup.seed, RandomUse::percolation,
                       {static_cast<std::uint64_t>(cell.column),
                        static_cast<std::uint64_t>(cell.row), stream, sample});
      return (static_cast<double>(words[0] >> 11) * 0x1p-53 < setup.p) !=
             std::ranges::binary_search(setup.flipped, cell);
    };
    Scenery scenery = with_scenery ? with_bottom_row(setup.radius) : Scenery();
    const double radius = static_cast<double>(setup.radius) + 1;
    const auto colour_row = [&](std::size_t row) {
      for_row(static_cast<std::int64_t>(row), radius, [&](Hexagon cell) {
        scenery.cells[scenery.index(cell)].state = colour(is_left(cell));
      });
    };
    if (with_scenery) parallel_for(rows_within(radius), colour_row, progress);
    Polyline curve = explore_hexagons(
        [&](Hexagon cell, std::size_t step) {
          return with_scenery ? met(scenery, cell, step, is_left(cell)) : is_left(cell);
        },
        at_radius(setup.radius));
    return LatticeSample{curve, curve, std::move(scenery)};
  };
}

Sampler harmonic_sampler(const LatticeSetup& setup, std::uint64_t stream) {
  return [radius = setup.radius, tosses = Tosses(setup, stream)](bool,
                                                                 const Progress& progress) mutable {
    HarmonicExplorer explorer(radius, tosses);
    const auto is_left = [&](Hexagon cell, std::size_t step) {
      if (step % 1024 == 0) progress.throw_if_cancelled();
      return explorer.is_left(cell, step);
    };
    Polyline curve = explore_hexagons(is_left, at_radius(radius));
    return LatticeSample{curve, curve, std::move(explorer.scenery)};
  };
}

Sampler ising_sampler(const LatticeSetup& setup, std::uint64_t stream) {
  return IsingChain(setup, stream);
}

}  // namespace isct
