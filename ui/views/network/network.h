// The Network view: the paths of all short walks, above the lattice of those walks.
#pragma once

#include "core/maps/network.h"
#include "ui/kinds/view.h"
#include "ui/results/picture.h"

namespace isct {

struct NetworkResult {
  Network network;
  Box bounds;
  double limit_height;
  Points rightmost;  ///< the path of + + + …, as long as the network is deep or the walk is long
};

/// A picture of this view has a network for each κ. Its paths are those of the bold walk.
using Networks = std::vector<std::shared_ptr<const NetworkResult>>;
inline const Networks& networks_of(const Picture& picture) {
  return std::any_cast<const Networks&>(picture.details);
}
inline std::size_t depth_of(const Picture& picture) {
  return picture.request.details.as<std::size_t>();
}

Ranges network_ranges(const Scene& scene, const Picture& picture);
Panes frame_network(Canvas& canvas, const Scene& scene, const Picture& picture,
                    const Ranges& ranges);
void paint_network(Canvas& canvas, const Scene& scene, const Picture& picture, const Panes& layout);
Page* make_network_page(Document& document);

}  // namespace isct
