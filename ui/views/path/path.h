// The Path view: the curve of the scene's source, above its driver.
#pragma once

#include "ui/kinds/view.h"

namespace isct {

Ranges path_ranges(const Scene& scene, const Picture& picture);
Panes frame_path(Canvas& canvas, const Scene& scene, const Picture& picture, const Ranges& ranges);
void paint_path(Canvas& canvas, const Scene& scene, const Picture& picture, const Panes& layout);
Page* make_path_page(Document& document);

}  // namespace isct
