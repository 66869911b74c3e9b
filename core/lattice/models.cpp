#include "core/lattice/models.h"

#include "core/lattice/samplers.h"
#include "core/support/error.h"

namespace isct {

Scenery Scenery::of_hexagons(std::int64_t reach) {
  return {true, 0, reach, std::vector<Cell>((2 * reach + 1) * (reach * 7 / 6 + 2))};
}

Scenery Scenery::of_bonds(std::int64_t reach, Complex origin) {
  return {false, origin, reach, std::vector<Cell>(2 * (2 * reach + 1) * (reach + 1))};
}

const ModelFacts& facts_of(Model model) {
  static const std::array<ModelFacts, model_count> all = {{
      {"loop-erased", 2, 1200, false, loop_erased_sampler},
      {"self-avoiding", 8.0 / 3, 400, true, self_avoiding_sampler},
      {"ising", 3, 500, true, ising_sampler},
      {"harmonic", 4, 1000, false, harmonic_sampler},
      {"fk-ising", 16.0 / 3, 500, true, fk_ising_sampler},
      {"percolation", 6, 1200, false, percolation_sampler},
      {"spanning-tree", 8, 400, false, spanning_tree_sampler},
  }};
  return all.at(static_cast<std::size_t>(model));
}

void check_radius(Model model, std::size_t radius) {
  const ModelFacts& facts = facts_of(model);
  if (radius >= least_radius && radius <= facts.most_radius) return;
  throw InputError("the radius of " + std::string(facts.key) + " must be from " +
                   std::to_string(least_radius) + " to " + std::to_string(facts.most_radius) +
                   ", not " + std::to_string(radius));
}

Sampler sampler_of(const LatticeSetup& setup, std::uint64_t stream) {
  check_radius(setup.model, setup.radius);
  return facts_of(setup.model).sampler(setup, stream);
}

Polyline out_of_half_disc(const Polyline& curve, double radius) {
  // A curve along the rim stands out of the disc by less than this.
  const double rim = radius + 1;
  Polyline image;
  for (const Complex z : curve) {
    image.push_back(z / (1.0 + z * z / (rim * rim)));
    if (squared_length(image.back()) >= radius * radius) break;
  }
  return image;
}

}  // namespace isct
