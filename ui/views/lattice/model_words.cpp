#include "ui/figures/labels.h"
#include "ui/views/lattice/lattice.h"

namespace isct {

const ModelWords& words_of(Model model) {
  static const std::array<ModelWords, model_count> all = {{
      {"loop-erased walk",
       "A random walk leaves the axis for good, and each loop is erased as it closes. Its limit is "
       "proved to be SLE(2)."},
      {"self-avoiding walk",
       "All long walks that never meet themselves or the axis are equally likely. Their limit is "
       "conjectured to be SLE(8/3)."},
      {"Ising model",
       "Neighbouring hexagons tend to agree, and the curve parts the two colours. At the critical "
       "temperature its limit is SLE(3): proved for the square lattice, and expected for this "
       "one."},
      {"harmonic explorer",
       "The hexagon ahead takes the colour that a random walk from it meets first. The limit is "
       "proved to be SLE(4)."},
      {"FK-Ising model",
       "Bonds open by chance, and each cluster doubles a pattern's weight. The curve runs between "
       "bonds and dual bonds. At the critical temperature its limit is proved to be SLE(16/3)."},
      {"percolation",
       "Each hexagon tosses a coin for its colour, and the curve keeps one colour on its left. At "
       "p = ½ its limit is proved to be SLE(6)."},
      {"spanning tree",
       "All trees that join every site to the left boundary are equally likely, and the curve "
       "winds round the tree; from afar, colours show its order. Its limit is proved to be "
       "SLE(8)."},
  }};
  return all.at(static_cast<std::size_t>(model));
}

QString off_critical_label(const LatticeSetup& setup) {
  if (setup.p != LatticeSetup().p) return "p = " + short_label(setup.p);
  return setup.temperature != 1 ? "T = " + short_label(setup.temperature) + " × critical" : "";
}

}  // namespace isct
