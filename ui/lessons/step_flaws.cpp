#include "ui/lessons/step_flaws.h"

#include "ui/figures/math_text.h"

namespace isct {
namespace {

QStringList texts_of(const Lesson::Step& step) {
  return {step.title, step.text, step.to_try, step.answer, step.reference};
}

QString first_flaw(const Lesson& lesson, const QString& lead,
                   const std::function<QString(const Lesson::Step&)>& flaw_of) {
  for (std::size_t i = 0; i < lesson.steps.size(); ++i) {
    if (const QString flaw = flaw_of(lesson.steps[i]); !flaw.isEmpty())
      return lead.arg(i + 1) + flaw;
  }
  return {};
}

}  // namespace

QString formula_mistake(const Lesson::Step& step) {
  QString mistake = formula_error(step.formula);
  for (const QString& text : texts_of(step)) {
    if (mistake.isEmpty()) mistake = inline_formula_error(text);
  }
  return mistake;
}

QString formula_mistake(const Lesson& lesson) {
  return first_flaw(lesson, "step %1 shows a formula as it was typed: ",
                    [](const Lesson::Step& step) { return formula_mistake(step); });
}

QString missing_letters(const Lesson& lesson) {
  return first_flaw(lesson, "step %1 shows empty boxes: ", [&](const Lesson::Step& step) {
    return missing_letters(lesson.title + texts_of(step).join("") + step.formula);
  });
}

QString caption_flaw(const Lesson& lesson) {
  return first_flaw(lesson, "in step %1, ", [](const Lesson::Step& step) {
    const Style& style = step.scene.style;
    return style.caption ? caption_flaw(QString::fromStdString(style.text)) : QString();
  });
}

}  // namespace isct
