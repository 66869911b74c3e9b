#pragma once

#include <QString>

#include "ui/scene/scene.h"

namespace isct {

/// A user's driver, and how its file was understood.
struct OpenedDriver {
  DriverFile file;
  QString reading;  ///< for the status bar: "read 4 steps, as a walk of ± steps"
};

/// Throws InputError.
OpenedDriver open_driver_file(const QString& path);

}  // namespace isct
