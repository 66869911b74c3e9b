#pragma once

// Controls that show one setting of a document's scene, and edit it. Each is named after the
// setting's key, and its `label` names the step in the history.

#include <QJsonValue>
#include <QLineEdit>

#include "ui/controls/icons.h"
#include "ui/document/document.h"
#include "ui/settings/settings.h"

class QAbstractSlider;
class QBoxLayout;
class QCheckBox;
class QComboBox;
class QLabel;
class QMenu;
class QToolButton;

namespace isct {

/// Calls `show` now, and whenever the scene changes while `owner` lives.
void follow(Document& document, QObject* owner, const std::function<void(const Scene&)>& show);

/// For the destructor of a widget that holds a document: its children point to that, so they go
/// first.
void release(QWidget& holder, Document& document);

/// Edits one setting.
bool edit_setting(Document& document, const QString& label, const QString& key,
                  const QJsonValue& value);

/// A typed value. What is rejected stays, to be corrected, until Escape or the next change.
class TextField : public QLineEdit {
 public:
  using Read = std::function<QString(const Scene&)>;
  using Write = std::function<void(Scene&, const QString&)>;

  TextField(Document& document, const QString& label, int characters, Read read, Write write);

  /// False while something typed has not been taken.
  bool shows_value() const { return text() == shown_; }

  QSize sizeHint() const override;
  QSize minimumSizeHint() const override { return sizeHint(); }

 protected:
  bool event(QEvent* event) override;

 private:
  void commit();
  void show_value();

  Document& document_;
  int characters_;
  Read read_;
  Write write_;
  QString shown_;
};

TextField* text_field(Document& document, const QString& key, const QString& label, int characters,
                      const QString& tip);

QCheckBox* check_box(Document& document, const QString& key, const QString& label,
                     const QString& tip);
QAction* toggle_action(Document& document, QObject* owner, const QString& key,
                       const QString& label);

QComboBox* choice_box(Document& document, const QString& key, const QString& label,
                      const Options& options, const QString& tip);
QList<QAction*> add_choices(QMenu& menu, Document& document, const QString& key,
                            const Options& options);

/// The two ends of the sweep of κ.
QWidget* sweep_range_controls(Document& document);

/// Binds a slider whose value is the setting times `scale`. A whole drag is one step in the
/// history.
void bind_slider(QAbstractSlider* slider, Document& document, const QString& key,
                 const QString& label, double scale);

/// The editing half of that.
void connect_slider(QAbstractSlider* slider, Document& document, const QString& label,
                    const Document::Change& take_position);

QToolButton* tool_button(QAction* action);
QToolButton* tool_button(Icon which, const QString& tip, const std::function<void()>& on_click);
/// A button with a frame and a text.
QToolButton* push_button(const QString& text, const QString& tip,
                         const std::function<void()>& on_click);
/// A button that opens a menu, and one that owns its menu too.
QToolButton* popup_button(const QString& text, QMenu* menu);
QToolButton* menu_button(const QString& text, QMenu* menu);

/// A label for text that is never markup, and one in the palette's quieter colour.
QLabel* plain_label(const QString& text = {});
QLabel* quiet_label(const QString& text = {});

/// A quiet label of two lines or more that explains the scene.
QLabel* explanation_label(Document& document, const QString& name, QString (*text)(const Scene&));

/// Widgets one above the other, in a widget of their own.
QWidget* column_of(std::initializer_list<QWidget*> widgets);

/// Widgets side by side, in a widget of their own. A null one is a stretch.
QWidget* row_of(std::initializer_list<QWidget*> widgets, int spacing = 6);

}  // namespace isct
