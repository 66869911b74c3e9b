#pragma once

// A scene's figure in each format, at the scene's export size. Any thread may call these.

#include <QImage>

#include "ui/results/results.h"

namespace isct {

QImage figure_image(const Scene& scene, const Results& results, const Progress& progress = {});

/// What the figure shows, in words and numbers, for a screen reader.
QString figure_description(const Scene& scene, const Results& results);

/// PNG and SVG carry the scene.
QByteArray figure_png(const Scene& scene, const Results& results, const Progress& progress = {});
QByteArray figure_svg(const Scene& scene, const Results& results, const Progress& progress = {});
QByteArray figure_pdf(const Scene& scene, const Results& results, const Progress& progress = {});

/// An image as PNG, with whatever text it has been given.
QByteArray png_bytes(const QImage& image);

}  // namespace isct
