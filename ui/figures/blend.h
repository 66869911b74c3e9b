#pragma once

#include <QRgb>

namespace isct {

/// Lays a colour over a premultiplied pixel, with an opacity from 0 to 255.
inline QRgb blended(QRgb under, QRgb colour, unsigned opacity) {
  const auto mix = [&](unsigned shift) {  // two channels at once
    const unsigned sum = ((colour | 0xFF000000) >> shift & 0xFF00FF) * opacity +
                         (under >> shift & 0xFF00FF) * (255 - opacity) + 0x800080;
    return ((sum + (sum >> 8 & 0xFF00FF)) >> 8 & 0xFF00FF) << shift;
  };
  return mix(0) | mix(8);
}

}  // namespace isct
