// The settings of the Construction view.
#pragma once

#include "core/paths/construction_frames.h"
#include "ui/scene/kind_ids.h"

namespace isct {

enum class Pattern { checkerboard, grid };

struct ConstructionSettings {
  Viewport viewport{};
  double steps = 1;  ///< a fraction is a slit that is still growing
  Pattern pattern = Pattern::checkerboard;
  Complex point = usual_marked_point;

  bool operator==(const ConstructionSettings&) const = default;
};

}  // namespace isct
