// The Construction view: the half-plane before and after the first maps.
#pragma once

#include "ui/scene/kinds.h"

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

Ranges construction_ranges(const Scene& scene, const Picture& picture);
Panes frame_construction(Canvas& canvas, const Scene& scene, const Picture& picture,
                         const Ranges& ranges);
void paint_construction(Canvas& canvas, const Scene& scene, const Picture& picture,
                        const Panes& layout);
Page* make_construction_page(Document& document);

}  // namespace isct
