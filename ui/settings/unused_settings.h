#pragma once

// Which settings make no difference to what is written, so that a user can be told.

#include <QStringList>

#include "ui/kinds/products.h"
#include "ui/scene/scene.h"

namespace isct {

/// The end of the sentence "It has no effect …", or nothing if the setting may have one.
QString why_unused(const QString& key, const Scene& scene, const Products& products);

inline bool is_drawn(const QString& key, const Scene& scene) {
  return why_unused(key, scene, {{"png"}}).isEmpty();
}

/// The scene without the bulky settings, such as tables, that its figure does not draw.
Scene as_drawn(Scene scene);

}  // namespace isct
