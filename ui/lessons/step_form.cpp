#include "ui/lessons/step_form.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QRegularExpression>
#include <limits>

#include "ui/controls/banner.h"
#include "ui/controls/bound.h"
#include "ui/figures/math_tree.h"
#include "ui/kinds/experiment.h"
#include "ui/lessons/math_label.h"
#include "ui/lessons/scene_changes.h"
#include "ui/lessons/step_flaws.h"

namespace isct {
namespace {

constexpr int picture_alone = -1;

template <class Widget>
Widget* described(Widget* widget, const char* name, const char* tip) {
  widget->setObjectName(QString("talk.") + name);
  widget->setAccessibleName(name);
  widget->setToolTip(tip);
  widget->setAcceptDrops(false);
  return widget;
}

QPlainTextEdit* text_box(const char* name, const char* prompt, int lines) {
  QPlainTextEdit* box = described(new WithMinimumHint<QPlainTextEdit>, name, prompt);
  box->setPlaceholderText(prompt);
  box->setTabChangesFocus(true);
  box->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Expanding);
  box->setMinimumHeight(lines * box->fontMetrics().lineSpacing() + 12);
  return box;
}

QLineEdit* line_box(const char* name, const char* prompt) {
  QLineEdit* box = described(new QLineEdit, name, prompt);
  box->setPlaceholderText(prompt);
  box->setMaxLength(std::numeric_limits<int>::max());
  return box;
}

/// `toPlainText` would turn no-break spaces into ordinary ones.
QString typed_text(const QPlainTextEdit& box) {
  return box.document()->toRawText().replace(QChar::ParagraphSeparator, '\n').trimmed();
}

}  // namespace

StepForm::StepForm()
    : title_(line_box("step_title", "The step's title")),
      answer_(line_box("answer", "An answer to reveal")),
      reference_(line_box("reference", "A reference")),
      text_(text_box("text", "The step's text, with formulas such as $x^2$", 3)),
      formula_(
          described(new QLineEdit, "formula",
                    R"(As in TeX: \frac{a}{b}, \sqrt{x}, x^2, g_t, \kappa; \\ starts a new line)")),
      preview_(new MathLabel),
      fault_(plain_label()),
      to_try_(text_box("try", "Something to try", 2)),
      strip_(described(new QCheckBox("κ and source"), "strip",
                       "The strip at the top stays visible while this step is presented")),
      bar_(described(new QCheckBox("playback"), "bar",
                     "The bar under the picture stays visible while this step is presented")),
      subject_(described(
          new QComboBox, "subject",
          "Chooses whether the step shows its picture large, or the chart of one of its panels")) {
  formula_->setPlaceholderText(R"(A formula, such as U_t = \sqrt\kappa B_t)");
  fault_->setObjectName("talk.fault");
  fault_->setWordWrap(true);
  auto* layout = new QVBoxLayout(this);
  layout->setContentsMargins(0, 0, 0, 0);
  layout->setSpacing(3);
  layout->addWidget(title_);
  layout->addWidget(text_, 3);
  for (QWidget* part : QWidgetList{formula_, preview_, fault_}) layout->addWidget(part);
  layout->addWidget(to_try_, 1);
  layout->addWidget(row_of({answer_, reference_}, 3));
  layout->addWidget(row_of({quiet_label("Keeps"), strip_, bar_, nullptr}));
  layout->addWidget(row_of({quiet_label("Shows"), subject_}));

  for (const QPlainTextEdit* box : {text_, to_try_})
    connect(box, &QPlainTextEdit::textChanged, this, &StepForm::edited);
  for (const QCheckBox* box : {strip_, bar_})
    connect(box, &QCheckBox::clicked, this, &StepForm::edited);
  for (const QLineEdit* box : {title_, formula_, answer_, reference_})
    connect(box, &QLineEdit::textEdited, this, &StepForm::edited);
  connect(this, &StepForm::edited, this, &StepForm::preview_formula);
  connect(subject_, &QComboBox::activated, this, &StepForm::edited);
  preview_formula();
}

void StepForm::show_step(const Lesson::Step& step) {
  const QSignalBlocker quiet(this);
  text_->setPlainText(step.text);
  for (const auto& [box, text] : {std::pair(title_, step.title),
                                  {formula_, step.formula},
                                  {answer_, step.answer},
                                  {reference_, step.reference}}) {
    box->setText(text);
    box->setCursorPosition(0);
  }
  to_try_->setPlainText(step.to_try);
  strip_->setChecked(step.needs.strip);
  bar_->setChecked(step.needs.bar);
  show_subjects(step.scene);
  preview_formula();
}

void StepForm::show_subjects(const Scene& scene) {
  subject_->clear();
  subject_->addItem("the picture alone", picture_alone);
  if (shown_panel_count(scene) > 0) subject_->insertItem(0, "picture and panels", 0);
  for (int chart = 1; chart <= std::ssize(experiments); ++chart) {
    const Experiment& kind = kind_of(static_cast<Subject>(chart));
    if (kind.shown_key(scene)) subject_->addItem(kind.topic.name(), chart);
  }
  const bool shows_chart = scene.is_chart() && kind_of(scene.subject).is_shown(scene);
  subject_->setCurrentIndex(shows_chart ? subject_->findData(static_cast<int>(scene.subject)) : 0);
  shown_subject_ = subject_->currentData().toInt();
}

void StepForm::write_words_into(Lesson::Step& step) const {
  step.text = typed_text(*text_);
  step.formula = formula_->text().replace(QRegularExpression("[\\x00-\\x1F]"), " ").trimmed();
  step.to_try = typed_text(*to_try_);
  step.title = title_->text().trimmed();
  step.answer = answer_->text().trimmed();
  step.reference = reference_->text().trimmed();
}

void StepForm::write_into(Lesson::Step& step) const {
  write_words_into(step);
  step.needs = {strip_->isChecked(), bar_->isChecked()};
  const int subject = subject_->currentData().toInt();
  if (subject == shown_subject_) return;
  step.scene.subject = subject == picture_alone ? Subject::view : static_cast<Subject>(subject);
  if (subject == picture_alone) hide_panels(step.scene);
  if (step.scene.is_chart())
    setting_named(*kind_of(step.scene.subject).shown_key(step.scene)).set(step.scene, true);
}

void StepForm::focus_text() { text_->setFocus(); }

void StepForm::preview_formula() {
  Lesson::Step step;
  write_words_into(step);
  preview_->set_formula(formula_error(step.formula).isEmpty() ? step.formula : QString());
  const QString error = formula_mistake(step);
  fault_->setText("⚠ " + as_sentence(error) + " The step shows it as you typed it.");
  fault_->setVisible(!error.isEmpty());
}

}  // namespace isct
