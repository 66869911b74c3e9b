// The Lattice view: a sample of a model with its interface, above that curve's driver.
#pragma once

#include "ui/kinds/view.h"
#include "ui/results/picture.h"

namespace isct {

/// How a model is spoken of.
struct ModelWords {
  QString name;
  QString rule;  ///< with what is known of its limit
};
const ModelWords& words_of(Model model);

/// The scene's model, without the settings that do not act on it.
LatticeSetup lattice_setup(const Scene& scene);

/// Whether percolation is explored towards two targets, which shows locality.
bool has_two_targets(const Scene& scene);

/// "p = 0.52" or "T = 1.1 Tc", and nothing at the critical point.
QString off_critical_label(const LatticeSetup& setup);

/// The rules for p and for the temperature.
QString unused_without_percolation(const Usage& usage);
QString unused_without_temperature(const Usage& usage);

/// Takes a model with its κ, and a radius that it allows.
void take_model(Scene& scene, Model model);

Ranges lattice_ranges(const Scene& scene, const Picture& picture);
Panes frame_model(Canvas& canvas, const Scene& scene, const Picture& picture, const Ranges& ranges);
void paint_model(Canvas& canvas, const Scene& scene, const Picture& picture, const Panes& layout);
/// Says so while the strip shows a κ that belongs to nothing in this view, and offers the model's.
QWidget* other_kappa_notice(Document& document);
Page* make_lattice_page(Document& document);

}  // namespace isct
