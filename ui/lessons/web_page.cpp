#include <QBuffer>

#include "ui/document/resources.h"
#include "ui/export/figure_files.h"
#include "ui/figures/labels.h"
#include "ui/figures/math_text.h"
#include "ui/lessons/slides.h"
#include "ui/lessons/step_pictures.h"

namespace isct {
namespace {

constexpr QSize web_picture_size(1080, 720);
const QString own_direction = R"(dir="auto")";

/// All that the author wrote passes through here, and so stays text.
QString escaped(const QString& text) { return printable(text.toStdString()).toHtmlEscaped(); }

QString svg_path_data(const QPainterPath& path) {
  QString data;
  for (int i = 0; i < path.elementCount(); ++i) {
    const QPainterPath::Element element = path.elementAt(i);
    data += element.isMoveTo() ? 'M' : element.isLineTo() ? 'L' : element.isCurveTo() ? 'C' : ' ';
    data += QString::number(element.x, 'f', 1) + ',' + QString::number(element.y, 'f', 1);
  }
  return data;
}

/// A formula as outlines, so that the reader needs no font. It stands on the text's baseline.
QString formula_html(const QString& tex) {
  if (!formula_error(tex).isEmpty()) return "⚠ <code>" + escaped(tex) + "</code>";
  const MathBox box = typeset(parse_math(tex));
  const auto number = [](double value) { return QString::number(value, 'f', 2); };
  const double scale = 0.92 / MathBox::em;
  return QString(R"(<svg role="img" aria-label="%1" viewBox="0 %2 %3 %4" )"
                 R"(style="width:%5em;vertical-align:%6em"><path d="%7"/></svg>)")
      .arg(escaped(tex), number(-box.ascent()), number(box.width),
           number(box.ascent() + box.descent()), number(scale * box.width),
           number(-scale * box.descent()), svg_path_data(box.ink));
}

QString text_html(const QString& text) {
  QString html;
  for (const TextPart& part : text_parts(text)) {
    if (part.is_formula) {
      html += formula_html(part.text);
      continue;
    }
    QStringList lines = part.text.split('\n');
    for (QString& line : lines) line = escaped(line);
    html += lines.join("<br>");
  }
  return html;
}

/// An element that is left out if it has no content.
QString element(const QString& name, const QString& attributes, const QString& content) {
  if (content.isEmpty()) return {};
  return '<' + (name + ' ' + attributes).trimmed() + '>' + content + "</" + name + ">\n";
}

/// A slider has many frames, so they are JPEG where that is smaller.
QString data_address(const QImage& image, bool is_frame) {
  const QByteArray png = png_bytes(image);
  QBuffer jpeg;
  const bool is_smaller = is_frame && image.save(&jpeg, "JPEG", 80) && jpeg.size() < png.size();
  return QString(is_smaller ? "data:image/jpeg;base64," : "data:image/png;base64,") +
         QString::fromLatin1((is_smaller ? jpeg.data() : png).toBase64());
}

QString image_html(const QString& address, const QString& description, const QString& attributes) {
  return R"(<img alt=")" + escaped(description) + R"(" )" + attributes + R"( src=")" + address +
         "\">\n";
}

QString figure_html(const Lesson::Step& step, Measurements& known, const Progress& progress) {
  const QString description = step.title.isEmpty() ? "The picture of this step" : step.title;
  QString images = image_html(
      data_address(step_image(step, web_picture_size, known, progress), false), description, "");
  QString controls;
  int first = 1;  // the slider's first image, among the figure's
  for (const StepSlider& slider : step_sliders(step, web_picture_size, progress)) {
    for (std::size_t i = 0; i < slider.frames.size(); ++i) {
      const QString value = slider.values[static_cast<qsizetype>(i)];
      images += image_html(data_address(slider.frames[i], true), description,
                           R"(hidden data-value=")" + value + '"');
    }
    controls += QString(R"(<label>%1 <input type="range" autocomplete="off" max="%2" value="%3" )"
                        R"(data-first="%4"> <output></output></label>)")
                    .arg(slider.name)
                    .arg(slider.frames.size() - 1)
                    .arg(slider.start)
                    .arg(first);
    first += static_cast<int>(slider.frames.size());
  }
  return element("figure", "", images + controls);
}

QString words_html(const Lesson::Step& step) {
  const auto headed = [](const QString& heading, const QString& text) {
    return text.isEmpty() ? text : heading + element("div", own_direction, text_html(text));
  };
  return element("p", own_direction, text_html(step.text)) +
         element("p", R"(class="formula")",
                 step.formula.isEmpty() ? "" : formula_html(step.formula)) +
         element("div", R"(class="try")", headed("<b>Try</b>", step.to_try)) +
         element("details", "", headed("<summary>Show the answer</summary>", step.answer)) +
         element("p", R"(class="reference" )" + own_direction, text_html(step.reference));
}

}  // namespace

QByteArray web_page(const Lesson& lesson, const Progress& progress) {
  const auto count = static_cast<double>(lesson.steps.size());
  QString body = element("h1", own_direction, text_html(lesson.title)) +
                 element("p", R"(class="note")",
                         "The sliders work on this page. Anything else that a step asks you to try "
                         "needs the program ISCT Explorer.");
  Measurements known;
  for (std::size_t i = 0; i < lesson.steps.size(); ++i) {
    const Lesson::Step& step = lesson.steps[i];
    const Progress part =
        progress.stage(static_cast<double>(i) / count, static_cast<double>(i + 1) / count);
    naming_step(i, [&] {
      const QString heading = element("span", "", QString::number(i + 1)) + text_html(step.title);
      body += element("section", "",
                      element("h2", own_direction, heading) + element("div", "", words_html(step)) +
                          figure_html(step, known, part));
    });
  }
  const QString head =
      R"(<meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">)" +
      element("title", "", escaped(lesson.title)) +
      element("style", "", text_of_resource(":/web/lesson.css"));
  return ("<!DOCTYPE html>\n" +
          element("html", "",
                  element("head", "", head) +
                      element("body", "",
                              body + element("script", "", text_of_resource(":/web/lesson.js")))))
      .toUtf8();
}

}  // namespace isct
