#include "ui/results/results.h"

namespace isct {

Results compute_results(const Scene& scene, const Results& known, const Progress& progress) {
  if (scene.is_chart()) {
    return {.measurements = carry_out(Plan(scene, scene.subject), known.measurements, progress)};
  }
  return {compute_picture(PictureRequest(scene, scene.style.pixels()), known.picture, progress)};
}

Results preview_results(const Scene& scene, const Results& known, const Progress& progress) {
  if (scene.is_chart()) return known;
  return {compute_picture(PictureRequest(scene), known.picture, progress)};
}

}  // namespace isct
