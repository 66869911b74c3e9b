#pragma once

#include "ui/figures/canvas.h"
#include "ui/kinds/picture.h"
#include "ui/kinds/topic.h"

namespace isct {

class Document;
class Page;

/// What a figure takes in when it is not zoomed. A drag or an animation holds these still.
struct Ranges {
  void include(const Ranges& other) {
    whole.include(other.whole);
    second.include(other.second);
  }

  Box whole{};
  Box second{};  ///< of a pane that shows something else, such as the driver's plot
  /// Whether the figure is in the window. Its ranges then change from one frame to the next, so
  /// they must not decide how its panes are arranged.
  bool is_live = false;
};

/// One of the window's tabs, and its figure in every export.
struct ViewKind {
  Topic topic;
  const Viewport& (*viewport)(const Scene&);
  /// Adapts other settings to a new viewport, in which the point `pin` stays where it was. It is
  /// null if nothing depends on the viewport.
  void (*follow_viewport)(Scene&, Complex pin) = nullptr;
  /// Whether it has a pane for each κ with this curve. Null if it never has.
  bool (*can_compare)(const Curve&) = nullptr;
  /// Says which path it needs, if any, and anything else that decides its results.
  void (*request)(PictureRequest&, const Scene&, std::optional<QSize> export_size);
  /// Computes what it needs besides paths, keeping what it can of an earlier picture.
  void (*prepare)(Picture&, const PicturePointer& earlier, const Progress&) = nullptr;
  Ranges (*ranges)(const Scene&, const Picture&);
  /// Places the panes, and paints the caption and the axes. It must be quick: cropping tries many
  /// sizes.
  Panes (*frame)(Canvas&, const Scene&, const Picture&, const Ranges&);
  void (*paint)(Canvas&, const Scene&, const Picture&, const Panes&);
  /// Takes the scene back to a fraction of its growth, for an animation.
  void (*grow)(Scene&, double fraction);
  Page* (*page)(Document&);
};

template <auto Settings>
const Viewport& viewport_in(const Scene& scene) {
  return (scene.*Settings).viewport;
}

inline Ranges whole_of(const Scene& scene, const Picture& picture) {
  return kind_of(scene.view).ranges(scene, picture);
}

/// Paints the picture's view, and returns where its panes lie. What is said about κ and the walk
/// comes from the picture, which during a drag may be a moment older than the scene.
Panes paint_view(Canvas& canvas, const Scene& scene, const Picture& picture, const Ranges& ranges);

}  // namespace isct
