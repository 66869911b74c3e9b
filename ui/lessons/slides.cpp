#include "ui/lessons/slides.h"

#include <QBuffer>
#include <QPdfWriter>

#include "core/support/error.h"
#include "ui/document/course.h"
#include "ui/document/files.h"
#include "ui/export/output.h"
#include "ui/figures/lettering.h"
#include "ui/figures/math_text.h"
#include "ui/figures/theme.h"
#include "ui/html/web_page.h"
#include "ui/lessons/lesson_page.h"
#include "ui/lessons/step_flaws.h"
#include "ui/lessons/step_pictures.h"

namespace isct {
namespace {

// In the page's units, of which 144 make an inch.
constexpr QSizeF slide_size(1920, 1080);
constexpr double slide_margin = 56;
constexpr QRectF words_place(slide_margin, 150, 520, 1080 - 150 - 80);
constexpr QRectF picture_place(612, 140, 1272, 860);

/// Sets a step's words from the top of their column, and returns their height. Without a painter it
/// only measures.
double set_words(QPainter* painter, const Lesson::Step& step, bool with_answer, int pixels) {
  const Theme& theme = Theme::light();
  double y = 0;
  const auto add_text = [&](const QString& text, int size, const QColor& colour, double gap) {
    if (text.isEmpty()) return;
    const Paragraph paragraph(text, figure_font(size), words_place.width());
    if (painter != nullptr) {
      painter->setPen(colour);
      paragraph.draw(*painter, words_place.topLeft() + QPointF(0, y));
    }
    y += paragraph.height() + gap * pixels;
  };
  const auto add_headed = [&](const QString& heading, const QString& text) {
    add_text(text.isEmpty() ? "" : heading, pixels, theme.primary(), 0.1);
    add_text(text, pixels, theme.ink, 0.7);
  };
  add_text(step.text, pixels, theme.ink, 0.7);
  if (!formula_error(step.formula).isEmpty()) {
    add_text("⚠ " + step.formula, pixels, theme.ink, 0.7);
  } else if (const MathBox box = typeset(parse_math(step.formula)); !box.ink.isEmpty()) {
    const double scale = std::min(1.05 * pixels / MathBox::em, words_place.width() / box.width);
    const MathBox set = box.scaled(scale, scale);
    const QPointF origin((words_place.width() - set.width) / 2, y + set.ascent());
    if (painter != nullptr)
      painter->fillPath(set.ink.translated(words_place.topLeft() + origin), theme.ink);
    y += set.ascent() + set.descent() + pixels;
  }
  add_headed("Try in ISCT Explorer", step.to_try);
  add_headed("Answer", with_answer ? step.answer : "");
  add_text(step.reference, pixels * 4 / 5, theme.faint, 0);
  return y;
}

void paint_slide(QPainter& painter, const Lesson& lesson, std::size_t number, const QImage& image,
                 bool with_answer) {
  const Lesson::Step& step = lesson.steps[number];
  const double width = slide_size.width() - 2 * slide_margin;
  const QString title = step.title.isEmpty() ? lesson.title : step.title;
  int pixels = 52;
  while (pixels > 10 && Paragraph(title, figure_font(pixels), width).height() > 90) --pixels;
  painter.setPen(Theme::light().ink);
  Paragraph(title, figure_font(pixels), width).draw(painter, {slide_margin, 44});
  painter.setPen(Theme::light().faint);
  const QString place = QString("%1 of %2").arg(number + 1).arg(lesson.steps.size());
  // The marks keep a title that runs from right to left apart from the numbers after it.
  const QString name =
      lesson.title.isRightToLeft() ? "\u2067" + lesson.title + "\u2069" : lesson.title;
  Paragraph(name + " · " + place, figure_font(20), width).draw(painter, {slide_margin, 1026});

  // The answer's page has the same type, so that nothing moves when it comes.
  pixels = 34;
  while (pixels > 4 && set_words(nullptr, step, true, pixels) > words_place.height()) --pixels;
  QRectF frame = picture_place;
  if (set_words(&painter, step, with_answer, pixels) == 0 && step.answer.isEmpty())
    frame.moveCenter({slide_size.width() / 2, frame.center().y()});
  painter.drawImage(frame, image);
}

void paint_place(QPainter& painter, const QString& lesson, int page) {
  const Paragraph words(lesson + QString("p. %1").arg(page), figure_font(20), 400);
  painter.setPen(Theme::light().faint);
  words.draw(painter, {slide_size.width() - slide_margin - words.width(), 1026});
}

void paint_title_page(QPainter& painter, const QString& title, const QString& subtitle) {
  constexpr double indent = 180;
  const double width = slide_size.width() - 2 * indent;
  int pixels = 96;
  while (pixels > 10 && Paragraph(title, figure_font(pixels), width).height() > 420) --pixels;
  const Paragraph words(title, figure_font(pixels), width);
  painter.setPen(Theme::light().ink);
  words.draw(painter, {indent, 560 - words.height()});
  painter.fillRect(QRectF(indent, 600, width, 6), Theme::light().primary());
  painter.setPen(Theme::light().faint);
  Paragraph(subtitle, figure_font(44), width).draw(painter, {indent, 640});
}

/// The first two tracks fill the left column.
void paint_contents(QPainter& painter, std::span<const Lesson> lessons, std::size_t first) {
  painter.setPen(Theme::light().ink);
  Paragraph("Contents", figure_font(52), 800).draw(painter, {slide_margin, 44});
  constexpr double row_height = 52;
  const QPointF top(slide_margin, 140);
  QPointF at = top;
  const auto write = [&](const QString& text, double indent, const QColor& colour) {
    painter.setPen(colour);
    Paragraph(text, figure_font(32), 680).draw(painter, at + QPointF(indent, 0));
  };
  std::size_t page = 3;
  for (std::size_t i = 0; i < lessons.size(); ++i, at.ry() += row_height) {
    if (const Track* track = track_starting_at(first + i)) {
      if (track == &tracks[2] && i > 0)
        at = top + QPointF(slide_size.width() / 2 - slide_margin, 0);
      if (at.y() > top.y()) at.ry() += row_height / 2;
      write(QString("\\emph{%1}").arg(track->title), 0, Theme::light().ink);
      at.ry() += row_height;
    }
    write(QString::number(first + i + 1), 0, Theme::light().primary());
    write(lessons[i].title, 70, Theme::light().ink);
    write(QString("p. %1").arg(page), 740, Theme::light().faint);
    for (const Lesson::Step& step : lessons[i].steps) page += step.answer.isEmpty() ? 1 : 2;
  }
}

/// A title page, a page of the shape 16:9 for each step, and a further one for each answer.
QByteArray slides_pdf(std::span<const Lesson> lessons, std::size_t first,
                      const Progress& progress) {
  const bool is_course = lessons.size() > 1;
  QBuffer buffer;
  buffer.open(QIODevice::WriteOnly);
  QPdfWriter writer(&buffer);
  writer.setCreator("ISCT Explorer " ISCT_VERSION);
  writer.setTitle(is_course ? course_title : lessons.front().title);
  writer.setResolution(144);
  writer.setPageSize(QPageSize(slide_size / 2, QPageSize::Point, {}, QPageSize::ExactMatch));
  writer.setPageMargins({});
  QPainter painter(&writer);
  painter.setRenderHint(QPainter::LosslessImageRendering);
  Measurements known;
  const Track* track = is_course ? track_starting_at(first) : nullptr;
  paint_title_page(painter, writer.title(),
                   track != nullptr && track->count == lessons.size() ? track->title : "");
  if (is_course) {
    writer.newPage();
    paint_contents(painter, lessons, first);
  }
  double steps = 0;
  double done = 0;
  for (const Lesson& lesson : lessons) steps += static_cast<double>(lesson.steps.size());
  int page = is_course ? 2 : 1;
  for (const Lesson& lesson : lessons) {
    ++first;
    for (std::size_t i = 0; i < lesson.steps.size(); ++i) {
      naming_step(i, [&] {
        const QImage image =
            step_image(lesson.steps[i], (2 * picture_place.size()).toSize(), known, progress);
        for (const bool with_answer : {false, true}) {
          if (with_answer && lesson.steps[i].answer.isEmpty()) return;
          writer.newPage();
          paint_slide(painter, lesson, i, image, with_answer);
          paint_place(painter, is_course ? QString("lesson %1 · ").arg(first) : "", ++page);
        }
      });
      progress.advance(++done / steps);
    }
  }
  painter.end();
  return buffer.data();
}

}  // namespace

QStringList slide_warnings(const Lesson& lesson, const QStringList& endings) {
  QStringList warnings = {formula_mistake(lesson), caption_flaw(lesson),
                          endings.contains("pdf") ? missing_letters(lesson) : "",
                          endings.contains(page_ending) ? missing_module_notice() : ""};
  warnings.removeAll("");
  if (std::ranges::any_of(lesson.steps, leaves_panels_out)) {
    warnings << R"(panels that the lesson does not name are left out; to have them, put )"
                R"("dimension": {"shown": true} in its scene)";
  }
  return warnings;
}

void write_slides(std::span<const Lesson> lessons, const QString& path, const Progress& progress,
                  std::size_t first) {
  check_output(path, slide_endings);
  if (lessons.front().steps.empty()) throw InputError("the talk has no step yet");
  write_file(path, ending_of(path) == u"pdf" ? slides_pdf(lessons, first, progress)
                                             : lesson_page(lessons, first, progress));
}

}  // namespace isct
