#pragma once

#include <QString>

#include "ui/scene/scene.h"

namespace isct {

/// A user's driver, and how its file was understood.
struct OpenedDriver {
  DriverFile file;
  QString reading;              ///< for the status bar: "read 4 steps, as a walk of ± steps"
  bool is_interpreted = false;  ///< the file was more than plain values, so the user must be told
};

/// `columns` may choose "T,U" or "U", by name or by number from 1. Throws InputError.
OpenedDriver open_driver_file(const QString& path, const QString& columns = {});

}  // namespace isct
