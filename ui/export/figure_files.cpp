#include "ui/export/figure_files.h"

#include <QBuffer>
#include <QPdfWriter>
#include <QRegularExpression>
#include <QSvgGenerator>
#include <cmath>

#include "ui/charts/chart.h"
#include "ui/experiments/experiment.h"
#include "ui/export/unused_settings.h"
#include "ui/scene/files.h"
#include "ui/scene/scene_file.h"
#include "ui/views/view.h"

namespace isct {
namespace {

/// Pixels to a page unit. The page has the same area at every size, so a larger export is the same
/// figure in more pixels.
double page_ratio(QSizeF pixels) {
  constexpr double page_area = 960 * 640;
  constexpr double shortest_side = 300;
  return std::min(std::sqrt(pixels.width() * pixels.height() / page_area),
                  std::min(pixels.width(), pixels.height()) / shortest_side);
}

const Theme& theme_of(const Style& style) {
  return style.background == Background::dark ? Theme::dark() : Theme::light();
}

void paint_subject(Canvas& canvas, const Scene& scene, const Results& results) {
  if (scene.style.background != Background::transparent && !canvas.is_raster()) {
    canvas.painter().fillRect(canvas.page(), canvas.theme().paper);
  }
  if (scene.is_chart()) {
    paint_chart(canvas, kind_of(scene.subject).chart(scene, results.measurements), scene.style);
  } else {
    paint_view(canvas, scene, *results.picture,
               results.held ? *results.held : Ranges{whole_of(scene, *results.picture)});
  }
}

/// Gives Qt's SVG its size in pixels, a fallback font and the scene.
QByteArray finished_svg(const QByteArray& bytes, const Scene& scene) {
  static const QRegularExpression size(R"(<svg width="[^"]*" height="[^"]*")");
  static const QRegularExpression family(R"re(\n?font-family="([^"]*)" font-size)re");
  QString svg = QString::fromUtf8(bytes);
  svg.replace(size, QString(R"(<svg width="%1" height="%2")")
                        .arg(scene.style.size.width())
                        .arg(scene.style.size.height()));
  svg.replace(family, R"( font-family="'\1', sans-serif" font-size)");
  QString metadata = "<metadata>\n";
  for (const QString& part : embedded_parts(as_drawn(scene))) {
    metadata +=
        QString("<%1 xmlns=\"%2\">%3</%1>\n").arg(embedded_element, embedded_namespace, part);
  }
  return svg.insert(svg.indexOf("<defs>"), metadata + "</metadata>\n").toUtf8();
}

}  // namespace

QImage figure_image(const Scene& scene, const Results& results, const Progress& progress) {
  const Style& style = scene.style;
  const bool is_clear = style.background == Background::transparent;
  QImage image(style.size, is_clear ? QImage::Format_ARGB32_Premultiplied : QImage::Format_RGB32);
  if (image.isNull()) throw std::bad_alloc();
  image.fill(is_clear ? Qt::transparent : theme_of(style).paper);
  {
    Canvas canvas(image, page_ratio(style.size), theme_of(style), progress);
    paint_subject(canvas, scene, results);
  }
  const int dots_per_metre = qRound(style.dpi / 0.0254);
  image.setDotsPerMeterX(dots_per_metre);
  image.setDotsPerMeterY(dots_per_metre);
  return image;
}

QByteArray png_bytes(const QImage& image) {
  QBuffer buffer;
  constexpr int quick_compression = 60;  // zlib's level 3
  if (!image.save(&buffer, "png", quick_compression))
    throw Failure("cannot encode the picture as PNG");
  return buffer.data();
}

QByteArray figure_png(const Scene& scene, const Results& results, const Progress& progress) {
  QImage image = figure_image(scene, results, progress);
  const QStringList parts = embedded_parts(as_drawn(scene));
  for (qsizetype i = 0; i < parts.size(); ++i) image.setText(embedded_png_key(i), parts[i]);
  return png_bytes(image);
}

QByteArray figure_svg(const Scene& scene, const Results& results, const Progress& progress) {
  QBuffer buffer;
  QSvgGenerator generator;
  generator.setOutputDevice(&buffer);
  generator.setSize(scene.style.size);
  generator.setViewBox(QRect({}, scene.style.size));
  generator.setTitle("ISCT Explorer figure");
  generator.setDescription("Open this file in isct to get its scene back.");
  {
    Canvas canvas(generator, scene.style.size, page_ratio(scene.style.size), theme_of(scene.style),
                  progress);
    paint_subject(canvas, scene, results);
  }
  return finished_svg(buffer.data(), scene);
}

QByteArray figure_pdf(const Scene& scene, const Results& results, const Progress& progress) {
  QBuffer buffer;
  buffer.open(QIODevice::WriteOnly);
  QPdfWriter writer(&buffer);
  writer.setCreator("ISCT Explorer " ISCT_VERSION);
  const QSizeF points = (QSizeF(scene.style.size) * 72 / scene.style.dpi).expandedTo({3, 3});
  writer.setPageSize(QPageSize(points, QPageSize::Point, {}, QPageSize::ExactMatch));
  writer.setPageMargins({});
  writer.setResolution(qRound(scene.style.dpi));
  {
    const QSizeF pixels(writer.width(), writer.height());
    Canvas canvas(writer, pixels, page_ratio(pixels), theme_of(scene.style), progress);
    paint_subject(canvas, scene, results);
  }
  return buffer.data();
}

}  // namespace isct
