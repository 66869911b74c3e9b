#pragma once
// The scene that comes back at launch, and those that it took the place of.

#include <QDateTime>
#include <QFileInfo>

#include "ui/scene/scene.h"

namespace isct {

QString last_state_path();

/// Writes the last state. The one that is there already may be another window's work, so it joins
/// the earlier states, unless its time is `continued`: that of the state this scene went on from.
/// Throws Failure.
void write_last_state(const Scene& scene, const QDateTime& continued);

/// The newest first.
QFileInfoList earlier_states();

}  // namespace isct
