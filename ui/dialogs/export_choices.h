// What the export dialogs remember. It is kept in QSettings and not in the scene, so that exporting
// never changes the window.
#pragma once

#include "ui/scene/scene.h"

namespace isct {

/// Stores the style, the parts and the sweep range that a user chose for exporting the scene
/// `shown`.
void remember_export_choices(const Scene& shown, const Scene& exported);

/// The scene that an export dialog starts from: `shown`, with the choices of the last export. A
/// setting that has been changed in the window since then keeps its new value. A scene that brings
/// a different page of its own, as a reopened figure does, is left as it is.
Scene with_export_choices(const Scene& shown);

}  // namespace isct
