#pragma once

#include <QImage>

namespace isct {

/// How far apart two pictures look, as a share of the ink in the first: 0 for the same picture, and
/// 1 or more for a blank or an unrelated one. They are blurred first, so antialiasing counts
/// little.
double difference(const QImage& expected, const QImage& actual);

}  // namespace isct
