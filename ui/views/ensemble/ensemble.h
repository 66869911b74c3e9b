// The Ensemble view: many independent curves in a bounded domain, beside their exact laws.
#pragma once

#include "core/analysis/ensemble_map.h"
#include "ui/results/picture.h"

namespace isct {

/// The curve's domain if that is bounded, and otherwise the disc.
DomainSettings ensemble_domain(const Scene& scene);

/// How many curves have arrived at the play cursor.
std::size_t curves_played(const EnsembleSettings& settings);

/// The curves so far, with both of their maps.
struct EnsembleResult {
  EnsembleResult(EnsembleTally counted, bool is_coarser);

  EnsembleTally tally;
  bool is_sketch;  ///< the curves are coarser than was asked for
  EnsembleMap left;
  EnsembleMap density;

  /// The views of the curves themselves go with the map of left passage.
  const EnsembleMap& map_for(EnsembleShow show) const {
    return show == EnsembleShow::density ? density : left;
  }
};

const EnsembleResult& ensemble_of(const Picture& picture);
void request_ensemble(PictureRequest& request, const Scene& scene, std::optional<QSize> size);
void derive_ensemble(Picture& picture, const Derivation& work);

Ranges ensemble_ranges(const Scene& scene, const Picture& picture);
Panes frame_ensemble(Canvas& canvas, const Scene& scene, const Picture& picture,
                     const Ranges& ranges);
void paint_ensemble(Canvas& canvas, const Scene& scene, const Picture& picture,
                    const Panes& layout);
Page* make_ensemble_page(Document& document);

}  // namespace isct
