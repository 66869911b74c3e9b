// The Network view: the paths of all short walks, above the lattice of those walks.
#pragma once

#include "core/maps/network.h"
#include "ui/scene/kinds.h"

namespace isct {

/// The most steps of the bold walk.
inline constexpr std::size_t most_walk_steps = 200'000;

enum class NetworkPanes { both, network, lattice };

struct NetworkSettings {
  Viewport viewport{};
  std::size_t depth = 8;
  std::size_t walk_steps = 10;
  NetworkPanes panes = NetworkPanes::both;
  bool show_bounds = false;
  bool show_height = false;

  bool operator==(const NetworkSettings&) const = default;
};

struct NetworkResult {
  Network network;
  Box bounds;
  double limit_height;
  Points rightmost;  ///< the path of + + + …, as long as the network is deep or the walk is long
};

Ranges network_ranges(const Scene& scene, const Picture& picture);
Panes frame_network(Canvas& canvas, const Scene& scene, const Picture& picture,
                    const Ranges& ranges);
void paint_network(Canvas& canvas, const Scene& scene, const Picture& picture, const Panes& layout);
Page* make_network_page(Document& document);

}  // namespace isct
