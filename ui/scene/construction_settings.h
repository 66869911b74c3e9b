// The settings of the Construction view.
#pragma once

#include "ui/scene/kind_ids.h"

namespace isct {

inline constexpr double most_construction_steps = 64;

enum class Pattern { checkerboard, grid };

struct ConstructionSettings {
  Viewport viewport{};
  double steps = 1;  ///< a fraction is a slit that is still growing
  Pattern pattern = Pattern::checkerboard;
  Complex point{-2, 3};

  bool operator==(const ConstructionSettings&) const = default;
};

}  // namespace isct
