#include "ui/controls/bound.h"

#include <QAbstractSlider>
#include <QActionGroup>
#include <QBoxLayout>
#include <QCheckBox>
#include <QComboBox>
#include <QGuiApplication>
#include <QJsonArray>
#include <QKeyEvent>
#include <QLabel>
#include <QMenu>
#include <QRegularExpression>
#include <QToolButton>

#include "ui/figures/labels.h"
#include "ui/settings/settings.h"

namespace isct {
namespace {

QString without_mnemonic(QString label) { return label.remove('&'); }

void describe(QWidget* widget, const QString& key, const QString& label, const QString& tip) {
  widget->setObjectName(key);
  widget->setAccessibleName(without_mnemonic(label));
  widget->setToolTip(tip);
}

int index_in(const Options& options, const QJsonValue& value) {
  const auto found = std::ranges::find(options, value, &Options::value_type::first);
  return found == options.end() ? -1 : static_cast<int>(found - options.begin());
}

/// A setting as it is shown: counts in groups of three, and the named thirds as fractions.
QString shown_text(const Setting& setting, const Scene& scene) {
  const QJsonValue value = setting.get(scene);
  const auto number = [](const QJsonValue& each, int digits) {
    if (each.toInteger() >= 10'000) return count_label(each.toInteger());
    const QString named = kappa_label(each.toDouble());
    return named.contains('/') ? named : QString::number(each.toDouble(), 'g', digits);
  };
  if (value.isNull()) return QString();
  QStringList items;
  for (const auto item : value.toArray()) items << number(item, 4);
  if (value.isArray()) return items.join(", ");
  if (!value.isDouble() || setting.key == u"seed") return setting.text(scene);
  return number(value, setting.traits.shown_digits);
}

}  // namespace

void follow(Document& document, QObject* owner, const std::function<void(const Scene&)>& show) {
  QObject::connect(&document, &Document::changed, owner,
                   [&document, show] { show(document.scene()); });
  show(document.scene());
}

void release(QWidget& holder, Document& document) {
  document.disconnect();
  document.history().disconnect();
  // The tab bars of docks are left to the main window's layout, which goes on using them.
  const auto next_child = [&]() -> QWidget* {
    for (QWidget* child : holder.findChildren<QWidget*>(QString(), Qt::FindDirectChildrenOnly)) {
      if (!child->inherits("QTabBar")) return child;
    }
    return nullptr;
  };
  while (QWidget* child = next_child()) delete child;
}

bool edit_setting(Document& document, const QString& label, const QString& key,
                  const QJsonValue& value) {
  return document.edit(without_mnemonic(label),
                       [&](Scene& scene) { setting_named(key).set(scene, value); });
}

TextField::TextField(Document& document, const QString& label, int characters, Read read,
                     Write write)
    : document_(document),
      characters_(characters),
      read_(std::move(read)),
      write_(std::move(write)) {
  setAccessibleName(label);
  setAcceptDrops(false);
  setMaxLength(1 << 20);
  setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);
  connect(this, &QLineEdit::editingFinished, this, &TextField::commit);
  follow(document, this, [this](const Scene& scene) {
    if (read_(scene) != shown_) show_value();
  });
  connect(&document.history(), &QUndoGroup::indexChanged, this, [this] {
    if (!hasFocus() && !shows_value()) show_value();
  });
}

QSize TextField::sizeHint() const {
  return {fontMetrics().horizontalAdvance('0') * characters_ + 12, QLineEdit::sizeHint().height()};
}

void TextField::show_value() {
  shown_ = read_(document_.scene());
  setText(shown_);
  if (!hasFocus()) setCursorPosition(0);
  if (testAttribute(Qt::WA_SetPalette)) setPalette({});
}

void TextField::commit() {
  if (!isModified()) return;
  setModified(false);
  QString problem;
  const auto listening =
      connect(&document_, &Document::rejected, [&](const QString& message) { problem = message; });
  const bool is_taken =
      document_.edit(accessibleName(), [&](Scene& scene) { write_(scene, text()); });
  disconnect(listening);
  if (is_taken) return show_value();

  QPalette warning;
  warning.setColor(QPalette::Text, QColor(0xD55E00));
  setPalette(warning);
  static const QRegularExpression place(R"(at position (\d+))");
  if (const auto match = place.match(problem); match.hasMatch())
    setSelection(match.captured(1).toInt() - 1, 1);
}

bool TextField::event(QEvent* event) {
  if (event->type() == QEvent::ShortcutOverride || event->type() == QEvent::KeyPress) {
    const auto* key = static_cast<QKeyEvent*>(event);
    // With nothing typed, undo and redo belong to the scene.
    const bool is_history = key->matches(QKeySequence::Undo) || key->matches(QKeySequence::Redo);
    if (is_history && shows_value()) {
      event->ignore();
      return false;
    }
    if (!shows_value() && key->key() == Qt::Key_Escape) {
      if (event->type() == QEvent::KeyPress) show_value();
      event->accept();
      return true;
    }
  }
  return QLineEdit::event(event);
}

TextField* text_field(Document& document, const QString& key, const QString& label, int characters,
                      const QString& tip) {
  const Setting& setting = setting_named(key);
  auto* edit = new TextField(
      document, label, characters,
      [&setting](const Scene& scene) { return shown_text(setting, scene); },
      [&setting](Scene& scene, const QString& text) { setting.set(scene, text); });
  describe(edit, key, label, tip);
  return edit;
}

QCheckBox* check_box(Document& document, const QString& key, const QString& label,
                     const QString& tip) {
  auto* box = new QCheckBox(label);
  describe(box, key, label, tip);
  follow(document, box, [box, &setting = setting_named(key)](const Scene& scene) {
    box->setChecked(setting.get(scene).toBool());
  });
  QObject::connect(box, &QCheckBox::clicked,
                   [=, &document](bool on) { edit_setting(document, label, key, on); });
  return box;
}

QAction* toggle_action(Document& document, QObject* owner, const QString& key,
                       const QString& label) {
  auto* action = new QAction(label, owner);
  action->setObjectName(key);
  action->setCheckable(true);
  follow(document, action, [action, &setting = setting_named(key)](const Scene& scene) {
    action->setChecked(setting.get(scene).toBool());
  });
  QObject::connect(action, &QAction::triggered,
                   [=, &document](bool on) { edit_setting(document, label, key, on); });
  return action;
}

QComboBox* choice_box(Document& document, const QString& key, const QString& label,
                      const Options& options, const QString& tip) {
  auto* box = new QComboBox;
  describe(box, key, label, tip);
  box->setFocusPolicy(Qt::TabFocus);  // after a click, Space still plays
  box->setSizeAdjustPolicy(QComboBox::AdjustToContents);
  for (const auto& option : options) box->addItem(option.second);
  const auto show = [=, &setting = setting_named(key)](const Scene& scene) {
    box->setCurrentIndex(index_in(options, setting.get(scene)));
  };
  follow(document, box, show);
  QObject::connect(box, &QComboBox::activated, [=, &document](int index) {
    if (!edit_setting(document, label, key, options[index].first)) show(document.scene());
  });
  return box;
}

QList<QAction*> add_choices(QMenu& menu, Document& document, const QString& key,
                            const Options& options) {
  auto* group = new QActionGroup(&menu);
  for (const auto& option : options) {
    QAction* action = menu.addAction(option.second, [=, &document] {
      edit_setting(document, option.second, key, option.first);
    });
    action->setCheckable(true);
    group->addAction(action);
    follow(document, action, [=, &setting = setting_named(key)](const Scene& scene) {
      action->setChecked(setting.get(scene) == option.first);
    });
  }
  return group->actions();
}

QWidget* sweep_range_controls(Document& document) {
  return row_of({text_field(document, "sweep.from", "start of the sweep", 5, {}), plain_label("to"),
                 text_field(document, "sweep.to", "end of the sweep", 5, {}), nullptr});
}

void bind_slider(QAbstractSlider* slider, Document& document, const QString& key,
                 const QString& label, double scale) {
  describe(slider, key + ".slider", label, slider->toolTip());
  follow(document, slider, [=, &setting = setting_named(key)](const Scene& scene) {
    const QSignalBlocker quiet(slider);
    slider->setValue(qRound(setting.get(scene).toDouble() * scale));
  });
  connect_slider(slider, document, label, [=](Scene& scene) {
    setting_named(key).set(scene, slider->sliderPosition() / scale);
  });
}

void connect_slider(QAbstractSlider* slider, Document& document, const QString& label,
                    const Document::Change& take_position) {
  slider->setAccessibleName(label);
  const auto gesture = std::make_shared<std::optional<Document::Gesture>>();
  QObject::connect(slider, &QAbstractSlider::sliderPressed, [=, &document] {
    if (!*gesture) gesture->emplace(document);
  });
  QObject::connect(slider, &QAbstractSlider::sliderReleased, [=] { gesture->reset(); });
  QObject::connect(slider, &QAbstractSlider::actionTriggered, [=, &document](int action) {
    // A click on the groove moves the handle before it counts as pressed.
    if (action == QAbstractSlider::SliderMove && !*gesture &&
        QGuiApplication::mouseButtons() != Qt::NoButton) {
      gesture->emplace(document);
    }
    document.edit(label, take_position);
  });
}

QToolButton* tool_button(QAction* action) {
  auto* button = new QToolButton;
  button->setDefaultAction(action);
  button->setAutoRaise(true);
  button->setFocusPolicy(Qt::TabFocus);
  button->setObjectName(action->objectName().isEmpty() ? without_mnemonic(action->text())
                                                       : action->objectName());
  if (action->parent() == nullptr) action->setParent(button);
  return button;
}

QToolButton* tool_button(Icon which, const QString& tip, const std::function<void()>& on_click) {
  auto* action = new QAction(icon(which), tip);
  QObject::connect(action, &QAction::triggered, on_click);
  return tool_button(action);
}

QToolButton* push_button(const QString& text, const QString& tip,
                         const std::function<void()>& on_click) {
  auto* action = new QAction(text);
  action->setToolTip(tip);
  QObject::connect(action, &QAction::triggered, on_click);
  QToolButton* button = tool_button(action);
  button->setAutoRaise(false);
  return button;
}

QToolButton* popup_button(const QString& text, QMenu* menu) {
  auto* action = new QAction(text);
  QToolButton* button = tool_button(action);
  QObject::connect(action, &QAction::triggered,
                   [=] { menu->popup(button->mapToGlobal(button->rect().bottomLeft())); });
  return button;
}

QToolButton* menu_button(const QString& text, QMenu* menu) {
  QToolButton* button = popup_button(text, menu);
  menu->setParent(button, menu->windowFlags());
  return button;
}

QLabel* plain_label(const QString& text) {
  auto* label = new QLabel;
  label->setTextFormat(Qt::PlainText);
  label->setText(text);
  return label;
}

QLabel* quiet_label(const QString& text) {
  QLabel* label = plain_label(text);
  label->setForegroundRole(QPalette::PlaceholderText);
  return label;
}

QLabel* explanation_label(Document& document, const QString& name, QString (*text)(const Scene&)) {
  QLabel* label = quiet_label();
  label->setObjectName(name);
  label->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
  label->setWordWrap(true);
  label->setAlignment(Qt::AlignTop);
  label->setMinimumHeight(2 * label->fontMetrics().lineSpacing());
  follow(document, label, [=](const Scene& scene) { label->setText(text(scene)); });
  return label;
}

QWidget* column_of(std::initializer_list<QWidget*> widgets) {
  auto* column = new QWidget;
  auto* layout = new QVBoxLayout(column);
  layout->setContentsMargins(0, 0, 0, 0);
  layout->setSpacing(3);
  for (QWidget* widget : widgets) layout->addWidget(widget);
  return column;
}

QWidget* row_of(std::initializer_list<QWidget*> widgets, int spacing) {
  auto* row = new QWidget;
  auto* layout = new QHBoxLayout(row);
  layout->setContentsMargins(0, 0, 0, 0);
  layout->setSpacing(spacing);
  for (QWidget* widget : widgets) {
    if (widget == nullptr) {
      layout->addStretch();
    } else {
      layout->addWidget(widget);
    }
  }
  return row;
}

}  // namespace isct
