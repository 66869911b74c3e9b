// A panel's title bar, choices and settings.
#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>
#include <QJsonArray>
#include <QLabel>
#include <QMenu>
#include <QToolButton>

#include "ui/pages/panel.h"
#include "ui/sampling/studied_curves.h"
#include "ui/settings/unused_settings.h"

namespace isct {

QWidget* Panel::make_title_bar() {
  QLabel* title = plain_label(windowTitle());
  QFont bold;
  bold.setBold(true);
  title->setFont(bold);

  QAction* pause = toggle_action(document_, this, key_ + ".paused", "Pause sampling");
  follow(document_, pause, [=](const Scene&) {
    pause->setIcon(icon(pause->isChecked() ? Icon::play : Icon::pause));
  });

  auto* folded = new QFrame(this, Qt::Popup);
  folded->setFrameShape(QFrame::StyledPanel);
  settings_ = new QFormLayout(folded);
  QToolButton* settings = tool_button(Icon::settings, "Settings", [] {});
  connect(settings, &QToolButton::triggered, folded, [=, this] {
    folded->adjustSize();
    folded->move(mapToGlobal(QPoint(width() - folded->width(), settings->geometry().bottom())));
    folded->show();
    folded->nextInFocusChain()->nextInFocusChain()->setFocus();
  });

  exports_ = new QMenu;
  exports_->addAction("Export &figure…", this, &Panel::figure_wanted);
  exports_->addAction("Export &data…", this, &Panel::data_wanted);
  exports_->addAction("Copy as &command", this, &Panel::command_wanted);
  QToolButton* save = menu_button("Export", exports_);
  save->defaultAction()->setIcon(icon(Icon::save));

  QToolButton* enlarge = tool_button(Icon::enlarge, "Enlarge", [] {});
  enlarge_ = enlarge->defaultAction();
  enlarge_->setCheckable(true);
  connect(enlarge_, &QAction::toggled, this, &Panel::enlarge_toggled);
  follow(document_, enlarge, [this](const Scene& scene) {
    if (!kind_.is_shown(scene)) set_enlarged(false);
  });

  QWidget* bar =
      row_of({title, quiet_label("  "), count_, nullptr, tool_button(pause), settings, save,
              enlarge, tool_button(Icon::detach, "Float or dock", [this] { toggle_floating(); }),
              tool_button(Icon::close, "Close", [this] { close(); })},
             0);
  count_->setMinimumWidth(1);
  bar->layout()->setContentsMargins(8, 2, 2, 2);
  return bar;
}

QWidget* Panel::make_choices() {
  const auto button = [&](const QString& label, const QString& tip,
                          const Document::Change& change) {
    auto* action = new QAction(label);
    action->setToolTip(tip);
    connect(action, &QAction::triggered, this, [=, this] {
      document_.edit(label.toLower(), [&](Scene& scene) {
        change(scene);
        setting_named(key_ + ".paused").set(scene, false);
      });
    });
    return tool_button(action);
  };
  QToolButton* more = button("More", "Doubles the number of samples, and keeps those already taken",
                             [this](Scene& scene) {
                               for (const Method* method : kind_.chosen(scene)) {
                                 const Setting& samples = setting_named(method->samples_key);
                                 samples.set(scene, 2 * samples.get(scene).toDouble());
                               }
                             });
  QWidget* row = row_of({}, 3);
  choices_ = static_cast<QBoxLayout*>(row->layout());
  if (!kind_.charts.empty())
    choices_->addWidget(
        choice_box(document_, key_ + ".chart", "chart", kind_.charts, "Chooses the chart"));
  if (kind_.methods.size() > 1) {
    Options methods;
    for (const Method& method : kind_.methods) methods.emplace_back(method.key, method.name);
    if (!kind_.both.isEmpty()) methods.emplace_back(both_methods, kind_.both);
    choices_->addWidget(choice_box(
        document_, key_ + ".method", "method", methods,
        "Chooses how to measure. The first method traces curves and is biased. Following points "
        "as they flow under the maps needs no curve, and is far more accurate."));
  }
  choices_->addStretch(1);
  choices_->addWidget(more);
  follow(document_, more,
         [=, this](const Scene& scene) { more->setVisible(!measures_own_curves(kind_, scene)); });
  if (kind_.collect == nullptr) return row;

  QToolButton* sweep =
      button("Sweep", "Measures at several values of κ, and charts the results against κ",
             [this](Scene& scene) {
               for (const double kappa : kind_.sweep) kind_.collect(scene, kappa);
               setting_named(key_ + ".chart").set(scene, "kappa");
             });
  QToolButton* forget =
      button("Forget the collected κ", "Empties the chart against κ",
             [this](Scene& scene) { setting_named(key_ + ".visited").set(scene, QJsonArray()); });
  forget->setAutoRaise(false);
  settings_->addRow(check_box(document_, key_ + ".overlay", "Overlay the collected κ",
                              "Draws the last few values of κ that were measured, too"));
  settings_->addRow(forget);
  choices_->insertWidget(choices_->indexOf(more), sweep);
  return row;
}

void Panel::add_setting(const QString& label, QWidget* control) {
  const int common_rows = kind_.collect != nullptr ? 2 : 0;
  const int row = settings_->rowCount() - common_rows;
  label.isEmpty() ? settings_->insertRow(row, control) : settings_->insertRow(row, label, control);
}

void Panel::add_field(const QString& caption, const QString& key, const QString& label,
                      const QString& tip) {
  QWidget* control =
      text_field(document_, key, label, setting_named(key).get({}).isArray() ? 40 : 10, tip);
  add_setting(caption, control);
  follow(document_, control, [=, this](const Scene& scene) {
    Scene charted = scene;
    charted.subject = subject_;
    const std::optional<std::size_t> method = setting_named(key).traits.method;
    const bool applies = method
                             ? std::ranges::count(kind_.chosen(scene), &kind_.methods[*method]) > 0
                             : is_drawn(key, charted);
    if (control->isHidden() || !applies) settings_->setRowVisible(control, applies);
  });
}

void Panel::add_choice(QWidget* control) {
  choices_->insertWidget(kind_.charts.empty() ? 0 : 1, control);
}

void Panel::add_offer(QWidget* button) { result_line_->layout()->addWidget(button); }

}  // namespace isct
