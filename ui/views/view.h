#pragma once

// The three views. The window and every export paint them through these functions.

#include "ui/figures/canvas.h"
#include "ui/jobs/picture.h"

namespace isct {

/// What an animation or a drag shows throughout, in place of each picture's own bounds.
struct HeldRanges {
  Box whole{};   ///< of an unzoomed view
  Box driver{};  ///< of the driver's plot
};

/// The part of the plane that a view shows when it is not zoomed.
Box whole_of(const Scene& scene, const Picture& picture);

/// Paints the picture's view, and returns where its panes lie. What is said about κ and the walk
/// comes from the picture, which during a drag may be a moment older than the scene. The driver's
/// plot takes in `held_driver` as well as its own range.
Layout paint_view(Canvas& canvas, const Scene& scene, const Picture& picture, const Box& whole,
                  const Box& held_driver = {});

Box whole_path(const Scene& scene, const Picture& picture);
Box whole_network(const Scene& scene, const Picture& picture);
Box whole_construction(const Scene& scene, const Picture& picture);

Layout paint_path(Canvas& canvas, const Scene& scene, const Picture& picture, const Box& whole,
                  const Box& held_driver);
Layout paint_network(Canvas& canvas, const Scene& scene, const Picture& picture, const Box& whole);
Layout paint_construction(Canvas& canvas, const Scene& scene, const Picture& picture,
                          const Box& whole);

/// The curve of each of a picture's paths.
std::vector<Curve> curves_of(const Picture& picture);

}  // namespace isct
