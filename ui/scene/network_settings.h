// The settings of the Network view.
#pragma once

#include "ui/scene/kind_ids.h"

namespace isct {

enum class NetworkPanes { both, network, lattice };

struct NetworkSettings {
  Viewport viewport{};
  std::size_t depth = 8;
  std::optional<std::size_t> walk_steps{};  ///< with none, the bold walk follows the depth
  NetworkPanes panes = NetworkPanes::both;
  bool show_bounds = false;
  bool show_height = false;

  std::size_t walk_length() const { return walk_steps.value_or(depth); }

  bool operator==(const NetworkSettings&) const = default;
};

}  // namespace isct
