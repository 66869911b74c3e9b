#pragma once

#include <QString>

#include "ui/figures/theme.h"

namespace isct {

/// Sets the application's palette: "light", "dark", or the desktop's own for anything else.
void apply_appearance(const QString& name);

/// The figures' colours that go with the application's palette.
const Theme& screen_theme();

}  // namespace isct
