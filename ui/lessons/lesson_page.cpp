#include "ui/lessons/lesson_page.h"

#include "ui/document/course.h"
#include "ui/export/web_figures.h"
#include "ui/html/markup.h"
#include "ui/lessons/step_pictures.h"

namespace isct {
namespace {

QString number_html(const QString& number) {
  return element("span", {{"class", "number"}}, number) + ' ';
}

QString words_html(const Lesson::Step& step) {
  const Attributes in_english = {{"lang", "en"}};
  QString html = text_element("p", step.text);
  if (!step.formula.isEmpty())
    html += element("div", {{"class", "formula"}}, displayed_formula(step.formula));
  if (!step.to_try.isEmpty()) {
    const bool works_here = is_all_live(step.scene, panels_beside(step));
    html +=
        element("div", {{"class", works_here ? "try" : "try elsewhere"}},
                element("b", in_english, works_here ? "Try" : "Try (needs the desktop program)") +
                    text_element("div", step.to_try));
  }
  if (!step.answer.isEmpty()) {
    html += element(
        "details", {},
        element("summary", in_english, "Show the answer") + text_element("div", step.answer));
  }
  return element("div", {{"class", "words"}},
                 html + text_element("p", step.reference, {{"class", "reference"}}));
}

/// A step's name in the address is also the name of its section, so links need no script.
QString anchor_of(const QString& number) { return "step=" + number; }

QString contents_html(std::span<const Lesson> lessons, std::size_t first) {
  QString html;
  for (const Track& track : tracks) {
    if (track.first < first || track.first >= first + lessons.size()) continue;
    QString items;
    for (std::size_t i = track.first; i < track.first + track.count; ++i) {
      items += element("li", {},
                       element("a", {{"href", '#' + anchor_of(QString::number(i + 1))}},
                               text_html(lessons[i - first].title)));
    }
    html += element("div", {},
                    text_element("h2", track.title) +
                        element("ol", {{"start", QString::number(track.first + 1)}}, items));
  }
  return element("nav", {{"id", "contents"}, {"aria-label", "Contents"}}, html);
}

class LessonWriter {
 public:
  LessonWriter(std::span<const Lesson> lessons, const Progress& progress)
      : page(std::ranges::any_of(lessons, has_live_step)), progress_(progress) {
    for (const Lesson& lesson : lessons) steps_ += static_cast<double>(lesson.steps.size());
  }

  /// Each step's number starts with `prefix`.
  QString steps_html(const Lesson& lesson, const QString& prefix, const QString& heading) {
    QString html;
    for (std::size_t i = 0; i < lesson.steps.size(); ++i, ++done_) {
      const Lesson::Step& step = lesson.steps[i];
      const QString number = prefix + QString::number(i + 1);
      naming_step(i, [&] {
        const QString stage = stage_html(page, step.scene, panels_beside(step), known_,
                                         progress_.stage(done_ / steps_, (done_ + 1) / steps_));
        html += element("section", {{"id", anchor_of(number)}},
                        element(heading, {{"dir", "auto"}},
                                number_html(number) + text_html(step.title)) +
                            words_html(step) + stage) +
                '\n';
      });
    }
    return html;
  }

  WebPage page;

 private:
  static bool has_live_step(const Lesson& lesson) {
    return std::ranges::any_of(lesson.steps, is_live, &Lesson::Step::scene);
  }

  const Progress& progress_;
  Results known_;
  double steps_ = 0;
  double done_ = 0;
};

}  // namespace

QByteArray lesson_page(std::span<const Lesson> lessons, std::size_t first,
                       const Progress& progress) {
  LessonWriter writer(lessons, progress);
  const bool is_course = lessons.size() > 1;
  const QString title = is_course ? course_title : lessons.front().title;
  QString body =
      text_element("h1", title) +
      (is_course ? contents_html(lessons, first) : writer.steps_html(lessons.front(), "", "h2"));
  for (std::size_t i = 0; is_course && i < lessons.size(); ++i) {
    const QString number = QString::number(first + i + 1);
    const QString header = element("h2", {}, number_html(number) + text_html(lessons[i].title)) +
                           element("a", {{"href", "#contents"}}, "Contents");
    body +=
        element("article", {{"id", anchor_of(number)}},
                element("header", {}, header) + writer.steps_html(lessons[i], number + '.', "h3"));
  }
  const QString& language = lessons.front().language;
  return writer.page.bytes(title.isEmpty() ? "ISCT Explorer" : title,
                           language.isEmpty() ? "en" : language,
                           element("main", {{"class", "lesson"}}, body));
}

}  // namespace isct
