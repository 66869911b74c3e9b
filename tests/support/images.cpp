#include "tests/support/images.h"

namespace isct {

double difference(const QImage& expected, const QImage& actual) {
  const auto blurred = [&](const QImage& image) {
    return image.scaled(expected.size() / 8, Qt::IgnoreAspectRatio, Qt::SmoothTransformation);
  };
  const QImage a = blurred(expected);
  const QImage b = blurred(actual);
  const auto distance = [](QRgb p, QRgb q) {
    return std::abs(qRed(p) - qRed(q)) + std::abs(qGreen(p) - qGreen(q)) +
           std::abs(qBlue(p) - qBlue(q));
  };
  double ink = 0;
  double apart = 0;
  for (int y = 0; y < a.height(); ++y) {
    for (int x = 0; x < a.width(); ++x) {
      ink += distance(a.pixel(x, y), expected.pixel(0, 0));
      apart += distance(a.pixel(x, y), b.pixel(x, y));
    }
  }
  return apart / ink;
}

}  // namespace isct
