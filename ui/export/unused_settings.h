#pragma once

// Which settings make no difference to what is written, so that a user can be told.

#include <QStringList>

#include "ui/export/animation.h"

namespace isct {

/// What is made of a scene.
struct Products {
  QStringList endings;
  std::optional<Animation::Kind> animation{};
};

/// The end of the sentence "It has no effect …", or nothing if the setting may have one.
QString why_unused(const QString& key, const Scene& scene, const Products& products);

inline bool is_drawn(const QString& key, const Scene& scene) {
  return why_unused(key, scene, {{"png"}}).isEmpty();
}

/// The scene without the tables, ensembles, formulas and typed walks that its figure leaves out.
/// They may be large, and private.
Scene as_drawn(Scene scene);

}  // namespace isct
