// The Construction view: the half-plane before and after the first maps.
#pragma once

#include "ui/kinds/view.h"
#include "ui/results/picture.h"

namespace isct {

Ranges construction_ranges(const Scene& scene, const Picture& picture);
Panes frame_construction(Canvas& canvas, const Scene& scene, const Picture& picture,
                         const Ranges& ranges);
void paint_construction(Canvas& canvas, const Scene& scene, const Picture& picture,
                        const Panes& layout);
Page* make_construction_page(Document& document);

}  // namespace isct
