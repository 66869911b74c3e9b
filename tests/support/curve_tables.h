#pragma once

#include <QByteArray>

#include "core/analysis/unzipped_ensemble.h"
#include "core/support/numbers.h"

namespace isct {

/// Some of the control's curves as CSV, with a column that numbers them.
inline QByteArray control_table(const ControlCurves& control, std::size_t first, std::size_t end) {
  std::string text = "curve,x,y\n";
  for (std::size_t i = first; i < end; ++i) {
    for (const Complex z : trace(Driver(control.driver(i))))
      text += std::to_string(i) + ',' + exact_text(z.real()) + ',' + exact_text(z.imag()) + '\n';
  }
  return QByteArray::fromStdString(text);
}

}  // namespace isct
