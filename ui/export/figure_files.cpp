#include "ui/export/figure_files.h"

#include <QBuffer>
#include <QPdfWriter>
#include <QRegularExpression>
#include <QSvgGenerator>
#include <cmath>

#include "ui/charts/chart.h"
#include "ui/document/files.h"
#include "ui/document/scene_file.h"
#include "ui/export/sheet.h"
#include "ui/figures/own_labels.h"
#include "ui/figures/svg_text.h"
#include "ui/kinds/experiment.h"
#include "ui/kinds/view.h"
#include "ui/settings/label_settings.h"
#include "ui/settings/unused_settings.h"

namespace isct {
namespace {

void paint_subject(Canvas& canvas, const Scene& scene, const Results& results, const Sheet& sheet) {
  if (!scene.style.is_clear() && !canvas.is_raster())
    canvas.painter().fillRect(canvas.page().adjusted(-1, -1, 1, 1), canvas.theme().paper);
  canvas.margin = sheet.margin;
  if (scene.is_chart()) {
    const Pane plot =
        paint_chart(canvas, kind_of(scene.subject).chart(scene, results.measurements), scene.style);
    paint_labels(canvas, labelled_plot(plot), labels_on(scene, topic_of(scene).key));
  } else {
    paint_view(canvas, scene, *results.picture, exported_ranges(scene, results));
  }
}

/// Gives Qt's SVG its printed size, a fallback font and the scene.
QByteArray finished_svg(const QByteArray& bytes, const Scene& scene, QSizeF points) {
  static const QRegularExpression size(R"(<svg width="[^"]*" height="[^"]*")");
  static const QRegularExpression family(R"re(\n?font-family="([^"]*)" font-size)re");
  QString svg = QString::fromUtf8(bytes);
  const QSizeF millimetres = points * 25.4 / 72;
  svg.replace(size, QString(R"(<svg width="%1mm" height="%2mm")")
                        .arg(millimetres.width())
                        .arg(millimetres.height()));
  svg.replace(family, QString(R"( font-family="'\1', %1" font-size)")
                          .arg(scene.style.font == "latex" ? "serif" : "sans-serif"));
  svg = with_labels_filled_in(svg);
  QString metadata = "<metadata>\n";
  for (const QString& part : embedded_parts(as_drawn(scene))) {
    metadata +=
        QString("<%1 xmlns=\"%2\">%3</%1>\n").arg(embedded_element, embedded_namespace, part);
  }
  return svg.insert(svg.indexOf("<defs>"), metadata + "</metadata>\n").toUtf8();
}

/// Qt rounds a page to whole points. The exact size takes their place, in as many bytes.
QByteArray with_exact_page(QByteArray pdf, QSizeF points) {
  const QByteArray exact = "0 0 " + QByteArray::number(points.width(), 'f', 2) + ' ' +
                           QByteArray::number(points.height(), 'f', 2);
  for (const QByteArray name :
       {"/MediaBox [", "/CropBox [", "/BleedBox [", "/TrimBox [", "/ArtBox ["}) {
    const qsizetype at = pdf.indexOf(name);
    const qsizetype length = pdf.indexOf(']', at) - at - name.size();
    if (at >= 0 && exact.size() <= length)
      pdf.replace(at + name.size(), length, exact.leftJustified(length));
  }
  return pdf;
}

}  // namespace

QImage figure_image(const Scene& scene, const Results& results, const Progress& progress) {
  const Style& style = scene.style;
  const Sheet sheet = sheet_for(scene, results);
  const Theme theme = Theme::of(style);
  QImage image(sheet.pixels,
               style.is_clear() ? QImage::Format_ARGB32_Premultiplied : QImage::Format_RGB32);
  if (image.isNull()) throw std::bad_alloc();
  image.fill(theme.paper);
  {
    Canvas canvas(image, sheet.ratio, theme, progress);
    paint_subject(canvas, scene, results, sheet);
  }
  const int dots_per_metre = qRound(style.dpi / 0.0254);
  image.setDotsPerMeterX(dots_per_metre);
  image.setDotsPerMeterY(dots_per_metre);
  return image;
}

QString figure_description(const Scene& scene, const Results& results) {
  if (scene.is_chart()) {
    const Experiment& kind = kind_of(scene.subject);
    return kind.topic.name() + " chart. " + kind.chart(scene, results.measurements).description();
  }
  QImage nowhere(1, 1, QImage::Format_RGB32);
  Canvas canvas(nowhere, Style().size, 1, Theme::light());
  kind_of(scene.view).frame(canvas, scene, *results.picture, whole_of(scene, *results.picture));
  return canvas.description;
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
  const Sheet sheet = sheet_for(scene, results);
  const Theme theme = Theme::of(scene.style);
  QSvgGenerator generator;
  generator.setOutputDevice(&buffer);
  generator.setSize(sheet.pixels);
  generator.setViewBox(QRect({}, sheet.pixels));
  generator.setTitle("ISCT Explorer figure");
  generator.setDescription("Open this file in isct to get its scene back.");
  {
    Canvas canvas(generator, sheet.pixels, sheet.ratio, theme, progress);
    paint_subject(canvas, scene, results, sheet);
  }
  return finished_svg(buffer.data(), scene, sheet.points);
}

QByteArray figure_pdf(const Scene& scene, const Results& results, const Progress& progress) {
  QBuffer buffer;
  buffer.open(QIODevice::WriteOnly);
  QPdfWriter writer(&buffer);
  writer.setCreator("ISCT Explorer " ISCT_VERSION);
  const Sheet sheet = sheet_for(scene, results);
  const Theme theme = Theme::of(scene.style);
  const QSizeF page(std::max(3, qCeil(sheet.points.width())),
                    std::max(3, qCeil(sheet.points.height())));
  writer.setPageSize(QPageSize(page, QPageSize::Point, {}, QPageSize::ExactMatch));
  writer.setPageMargins({});
  writer.setResolution(qRound(scene.style.dpi));
  {
    const double to_device = writer.resolution() / scene.style.dpi;
    Canvas canvas(writer, QSizeF(sheet.pixels) * to_device, sheet.ratio * to_device, theme,
                  progress);
    // A PDF counts from the bottom, so that is where the exact page lies.
    canvas.painter().translate(
        0, (page.height() - sheet.points.height()) * scene.style.dpi / 72 / sheet.ratio);
    paint_subject(canvas, scene, results, sheet);
  }
  return with_exact_page(buffer.data(), sheet.points);
}

}  // namespace isct
