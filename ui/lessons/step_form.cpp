#include "ui/lessons/step_form.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QRegularExpression>

#include "ui/controls/banner.h"
#include "ui/controls/bound.h"
#include "ui/kinds/experiment.h"
#include "ui/lessons/math_label.h"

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

}  // namespace

StepForm::StepForm()
    : text_(text_box("text", "The step's text", 4)),
      formula_(
          described(new QLineEdit, "formula",
                    R"(As in TeX: \frac{a}{b}, \sqrt{x}, x^2, g_t, \kappa; \\ starts a new line)")),
      preview_(new MathLabel),
      fault_(plain_label()),
      to_try_(text_box("try", "Something to try", 2)),
      strip_(described(new QCheckBox("κ and source"), "strip",
                       "The strip at the top stays on show while this step is presented")),
      bar_(described(new QCheckBox("playback"), "bar",
                     "The bar under the picture stays on show while this step is presented")),
      subject_(described(new QComboBox, "subject",
                         "The picture, or one of the panels in this step's scene")) {
  formula_->setPlaceholderText(R"(A formula, such as U_t = \sqrt\kappa B_t)");
  fault_->setObjectName("talk.fault");
  fault_->setWordWrap(true);
  auto* layout = new QVBoxLayout(this);
  layout->setContentsMargins(0, 0, 0, 0);
  layout->addWidget(text_, 3);
  for (QWidget* part : QWidgetList{formula_, preview_, fault_}) layout->addWidget(part);
  layout->addWidget(to_try_, 1);
  layout->addWidget(row_of({quiet_label("Keeps"), strip_, bar_, nullptr}));
  layout->addWidget(row_of({quiet_label("Shows"), subject_}));

  for (const QPlainTextEdit* box : {text_, to_try_})
    connect(box, &QPlainTextEdit::textChanged, this, &StepForm::edited);
  for (const QCheckBox* box : {strip_, bar_})
    connect(box, &QCheckBox::clicked, this, &StepForm::edited);
  connect(formula_, &QLineEdit::textEdited, this, &StepForm::edited);
  connect(formula_, &QLineEdit::textChanged, this, &StepForm::preview_formula);
  connect(subject_, &QComboBox::activated, this, &StepForm::edited);
  preview_formula();
}

void StepForm::show_step(const Lesson::Step& step) {
  const QSignalBlocker quiet(this);
  text_->setPlainText(step.text);
  formula_->setText(step.formula);
  formula_->setCursorPosition(0);
  to_try_->setPlainText(step.to_try);
  strip_->setChecked(step.needs.strip);
  bar_->setChecked(step.needs.bar);
  show_subjects(step.scene);
}

void StepForm::show_subjects(const Scene& scene) {
  subject_->clear();
  panel_keys_.clear();
  for (int chart = 1; chart <= std::ssize(experiments); ++chart) {
    const Experiment& kind = kind_of(static_cast<Subject>(chart));
    if (!kind.is_shown(scene)) continue;
    subject_->addItem(kind.topic.name(), chart);
    panel_keys_ << *kind.shown_key(scene);
  }
  subject_->insertItem(0, "the picture alone", picture_alone);
  if (!panel_keys_.empty()) subject_->insertItem(0, "picture and panels", 0);
  subject_->setCurrentIndex(std::max(0, subject_->findData(static_cast<int>(scene.subject))));
}

void StepForm::write_into(Lesson::Step& step) const {
  step.text = text_->toPlainText().trimmed();
  step.formula = formula_->text().replace(QRegularExpression("[\\x00-\\x1F]"), " ").trimmed();
  step.to_try = to_try_->toPlainText().trimmed();
  step.needs = {strip_->isChecked(), bar_->isChecked()};
  const int subject = subject_->currentData().toInt();
  // With no panel open the list has one entry, which must not change the scene.
  if (panel_keys_.empty()) return;
  step.scene.subject = subject == picture_alone ? Subject::view : static_cast<Subject>(subject);
  for (const QString& key : panel_keys_)
    setting_named(key).set(step.scene, subject != picture_alone);
}

void StepForm::focus_text() { text_->setFocus(); }

void StepForm::preview_formula() {
  const QString error = formula_error(formula_->text());
  preview_->set_formula(error.isEmpty() ? formula_->text() : QString());
  fault_->setText("⚠ " + as_sentence(error) + " The step shows it as you typed it.");
  fault_->setVisible(!error.isEmpty());
}

}  // namespace isct
