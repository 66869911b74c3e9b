// The Path view: the curve of the scene's source, above its driver.
#pragma once

#include "core/paths/stretch.h"
#include "ui/kinds/view.h"
#include "ui/results/picture.h"

namespace isct {

/// The playbacks that take the curve away are for one curve in the plain half-plane.
bool can_unzip(const Curve& curve);
bool unzips(const Scene& scene);
/// Whether a curve has sides, and whether it has a hull.
bool offers_fill(const Curve& curve, Fill fill);

/// The path that a pane shows.
const PathResult& path_in(const Picture& picture, const Pane& pane);

/// What a pane shows if the scene is zoomed, and the stretch of a path in it.
std::optional<Box> zoomed_part(const Scene& scene, const Pane& pane);
Stretch stretch_in(const Scene& scene, const PathResult& result, const Pane& pane);
/// Moves the play cursor, and changes the scene's clock only if the playhead needs another.
void move_playhead(Scene& scene, const Playhead& head);

Ranges path_ranges(const Scene& scene, const Picture& picture);
Panes frame_path(Canvas& canvas, const Scene& scene, const Picture& picture, const Ranges& ranges);
void paint_path(Canvas& canvas, const Scene& scene, const Picture& picture, const Panes& layout);
Page* make_path_page(Document& document);

}  // namespace isct
