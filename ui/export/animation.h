#pragma once

#include <QStringList>

#include "core/support/numbers.h"
#include "ui/kinds/products.h"
#include "ui/scene/scene.h"

namespace isct {

struct Animation {
  using Kind = AnimationKind;

  Kind kind = Kind::growth;
  std::size_t frames = 120;
  std::size_t frames_per_second = 30;
};

inline const QStringList animation_names = {"growth", "sweep", "zoom", "unzip"};
inline constexpr CountRange frame_count_range{"frames", 2, 100'000};
inline constexpr CountRange frame_rate_range{"fps", 1, 120};

/// The files that writing the animation would overwrite or remove.
QStringList files_replaced(const Animation& animation, const QString& path);

/// Throws InputError or Failure for all that is known to go wrong before a frame is drawn.
void check_animation(const Scene& scene, const Animation& animation, const QString& path);

/// Writes the scene's view as MP4 or GIF, or for "name.png" as a FrameSequence, and returns the
/// words that name what it wrote. No file is touched until every frame is drawn.
QString write_animation(const Scene& scene, const Animation& animation, const QString& path,
                        const Progress& progress = {});

}  // namespace isct
