#include "ui/views/path/path_animations.h"

#include <cmath>

#include "ui/results/picture.h"
#include "ui/views/path/path.h"

namespace isct {
namespace {

void grow_path(Scene& scene, double fraction) {
  scene.path.unzip = scene.path.show_flow = false;
  scene.path.cursor = fraction;
}

void grow_stretch_in_view(Scene& scene, const Picture& picture, const Panes& panes,
                          double fraction) {
  const Stretch stretch = stretch_in(scene, *picture.paths.front(), panes.front());
  if (!stretch.is_whole()) move_playhead(scene, stretch.playhead_at(fraction));
}

void unzip_path(Scene& scene, double fraction) {
  scene.path.unzip = true;
  // With the cursor at its very end, the curve would be shown whole again.
  scene.path.cursor = std::min(fraction, std::nextafter(1.0, 0.0));
}

/// A viewport that was typed, not zoomed to, has no stages yet.
void add_missing_stages(Scene& scene) {
  if (const Viewport view = scene.path.viewport; view && scene.path.foci.empty())
    look_at(scene, view, view->centre());
}

void drop_deeper_stages(Scene& scene) {
  const double least = extent(scene.path.viewport.value_or(Box())) / 2;
  std::vector<Focus>& foci = scene.path.foci;
  foci.erase(
      std::ranges::find_if(foci, [&](const Focus& focus) { return extent(focus.view) < least; }),
      foci.end());
}

}  // namespace

ViewAnimations path_animations() {
  return {.grow = grow_path,
          .grow_in_view = grow_stretch_in_view,
          .unzip = unzip_path,
          .begin_flight = add_missing_stages,
          .follow_flight = drop_deeper_stages};
}

}  // namespace isct
