#pragma once

#include "ui/figures/canvas.h"
#include "ui/kinds/topic.h"

class QWidget;

namespace isct {

class Document;
class Page;
class StudiedCurves;
struct Picture;
struct PictureRequest;
using PicturePointer = std::shared_ptr<const Picture>;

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

/// How a view takes part in exported animations. All but the first may be null.
struct ViewAnimations {
  /// Takes the scene back to a fraction of its growth.
  void (*grow)(Scene&, double fraction);
  /// Corrects the growth once the picture and its panes are known, so that a zoom plays what is in
  /// view.
  void (*grow_in_view)(Scene&, const Picture&, const Panes&, double fraction) = nullptr;
  /// Goes to a fraction of the curve's unzipping.
  void (*unzip)(Scene&, double fraction) = nullptr;
  /// Prepares a flight from the whole picture to the scene's viewport.
  void (*begin_flight)(Scene&) = nullptr;
  /// Adapts the scene to the viewport that the flight has reached.
  void (*follow_flight)(Scene&) = nullptr;
};

/// How a view is asked for the results that come after its paths.
struct Derivation {
  Progress progress;
  bool is_quick = false;  ///< they must come at once, and the picture may be marked as partial
  std::function<void()> show{};  ///< shows the picture as it is so far; it may be null
};

/// For a view that shows a lattice model: lets the marks on the κ slider choose the model.
struct ModelChoice {
  Model (*chosen)(const Scene&);
  void (*choose)(Scene&, Model);
  QString (*name)(Model);
  /// Makes a notice for the row of tabs, for when the slider's κ is not the model's.
  QWidget* (*other_kappa_notice)(Document&);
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
  /// Computes what it needs before its paths, keeping what it can of an earlier picture.
  void (*prepare)(Picture&, const PicturePointer& earlier, const Progress&) = nullptr;
  /// Computes what depends on its paths, or takes long. It starts from an earlier picture's
  /// details.
  void (*derive)(Picture&, const Derivation&) = nullptr;
  Ranges (*ranges)(const Scene&, const Picture&);
  /// Places the panes, and paints the caption and the axes. It must be quick: cropping tries many
  /// sizes.
  Panes (*frame)(Canvas&, const Scene&, const Picture&, const Ranges&);
  void (*paint)(Canvas&, const Scene&, const Picture&, const Panes&);
  ViewAnimations animations;
  Page* (*page)(Document&);
  const ModelChoice* models = nullptr;
  /// The curves that it puts under study, if they are not those of the scene's source.
  const StudiedCurves* (*studied)(const Scene&) = nullptr;
  /// Words for its subcommand that are not the flags of settings, such as files, quoted for a
  /// shell.
  QStringList (*command_words)(const Scene&) = nullptr;
  /// The place in the manual that explains what it shows of a scene.
  const char* (*manual_page)(const Scene&) = [](const Scene&) { return "guide.md#the-views"; };
};

template <auto Settings>
const Viewport& viewport_in(const Scene& scene) {
  return (scene.*Settings).viewport;
}

inline Ranges whole_of(const Scene& scene, const Picture& picture) {
  return kind_of(scene.view).ranges(scene, picture);
}

}  // namespace isct
