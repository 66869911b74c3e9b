// The kinds of file that can be made of a scene.
#pragma once

#include <QStringList>
#include <optional>

namespace isct {

enum class AnimationKind {
  growth,  ///< the path, the walk on the network or the slits grow
  sweep,   ///< κ goes from one end of the scene's sweep to the other
  zoom,    ///< the view flies from the whole picture to the scene's viewport
  unzip,   ///< the path sinks into the axis, while its driver is written
};

inline const QStringList figure_endings = {"png", "svg", "pdf"};
inline const QString page_ending = "html";
inline const QStringList animation_endings = {"mp4", "gif", "png"};

inline bool is_figure_ending(const QString& ending) {
  return figure_endings.contains(ending) || ending == page_ending;
}

/// What is made of a scene.
struct Products {
  QStringList endings;
  std::optional<AnimationKind> animation{};
};

}  // namespace isct
