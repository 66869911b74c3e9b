// An overlay is something that is drawn with the path: a fill, the mapped grid, the counted boxes,
// Cardy's first hit or the overview. A new one is an object of this type, and a line in the list.
#pragma once

#include "ui/figures/canvas.h"
#include "ui/views/path/path.h"

namespace isct {

struct FollowedPath;

/// One pane of the Path view, at the moment that is shown.
struct PathPane {
  Canvas& canvas;
  const Scene& scene;
  const Pane& pane;
  const PathResult& result;
  const Stretch& stretch;
  std::size_t steps;             ///< how many have been played
  const FollowedPath* followed;  ///< null if nothing is followed or mapped
};

struct PathOverlay {
  enum class Layer { under_curve, over_curve };

  bool (*is_shown)(const Scene&);
  /// `note_row` is the line above the pane that it may write in, if it has a note.
  void (*paint)(const PathPane&, int note_row);
  Layer layer = Layer::under_curve;
  bool has_note = false;
  bool has_labels_under_axis = false;
  bool needs_tree = false;  ///< the path must keep its block tree
  /// What an unzoomed picture must show for its sake. It is null if the path's own frame will do.
  Box (*bounds)(const Scene&, const PathResult&) = nullptr;
};

/// The overlays that a scene shows, in the order in which they are painted.
std::vector<const PathOverlay*> shown_overlays(const Scene& scene);

/// Whether any shown overlay has a property, such as `&PathOverlay::needs_tree`.
bool any_overlay(const Scene& scene, bool PathOverlay::*property);

/// How many lines above a pane the overlays write in.
int note_rows(const Scene& scene);

void paint_overlays(const PathPane& at, PathOverlay::Layer layer);

}  // namespace isct
