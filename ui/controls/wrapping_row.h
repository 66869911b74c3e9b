#pragma once

#include <QWidget>

namespace isct {

/// Widgets side by side, each at its own size. Those that find no room go on to another line.
QWidget* wrapping_row_of(std::initializer_list<QWidget*> widgets);

}  // namespace isct
