#pragma once

#include <QImage>

#include "ui/export/animation.h"
#include "ui/results/results.h"

namespace isct {

/// What each frame of an animation shows. All have one page, and axes that hold still.
class Storyboard {
 public:
  Storyboard(Scene scene, const Animation& animation, const Progress& progress);

  /// Frames come quickest in their order.
  QImage image_at(double fraction, const Progress& progress);
  Scene scene_at(double fraction) const;

 private:
  void fly(Scene& scene, double fraction) const;
  void compute(const Scene& scene, const Progress& progress);

  Scene scene_;
  Animation::Kind kind_;
  const ViewAnimations& view_;
  Results results_;
  Box take_off_;
};

}  // namespace isct
