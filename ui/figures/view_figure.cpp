#include "ui/figures/view_figure.h"

#include "ui/figures/frames.h"

namespace isct {

Box whole_of(const Scene& scene, const Picture& picture) {
  if (scene.view == View::path) return whole_path(scene, picture);
  return scene.view == View::network ? whole_network(scene, picture)
                                     : whole_construction(scene, picture);
}

Layout paint_view(Canvas& canvas, const Scene& scene, const Picture& picture, const Box& whole,
                  const Box& held_driver) {
  Layout layout = scene.view == View::path ? paint_path(canvas, scene, picture, whole, held_driver)
                  : scene.view == View::network ? paint_network(canvas, scene, picture, whole)
                                                : paint_construction(canvas, scene, picture, whole);
  for (const Pane& pane : layout) {
    if (pane.is_zoomable()) paint_tick_notes(canvas, scene, pane);
  }
  return layout;
}

std::vector<Curve> curves_of(const Picture& picture) {
  std::vector<Curve> curves;
  curves.reserve(picture.paths.size());
  for (const PathPointer& path : picture.paths) curves.push_back(path->request.curve);
  return curves;
}

}  // namespace isct
