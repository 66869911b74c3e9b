#include "ui/pages/label_editor.h"

#include <QContextMenuEvent>
#include <QInputDialog>
#include <QMenu>

#include "ui/figures/own_labels.h"
#include "ui/settings/label_settings.h"

namespace isct {

LabelEditor::LabelEditor(QWidget& widget, Document& document, QString figure,
                         std::function<std::optional<Place>()> place)
    : QObject(&widget),
      widget_(widget),
      document_(document),
      figure_(std::move(figure)),
      place_(std::move(place)) {
  widget.installEventFilter(this);
}

bool LabelEditor::eventFilter(QObject* /*watched*/, QEvent* event) {
  const QEvent::Type type = event->type();
  if (type == QEvent::MouseButtonRelease && held_) {
    held_.reset();
    dragging_.reset();
    return true;
  }
  if (type != QEvent::ContextMenu && type != QEvent::MouseButtonPress &&
      (type != QEvent::MouseMove || !held_))
    return false;
  const std::optional<Place> place = place_();
  if (!place) return false;
  const Pane& pane = place->pane;
  if (type == QEvent::ContextMenu) {
    const auto* asked = static_cast<QContextMenuEvent*>(event);
    const QPointF on_page = asked->reason() == QContextMenuEvent::Keyboard
                                ? pane.rect.center()
                                : QPointF(asked->pos()) / place->enlargement;
    if (pane.rect.contains(on_page)) show_menu(pane, on_page, asked->globalPos());
    return true;
  }
  const auto* mouse = static_cast<QMouseEvent*>(event);
  const QPointF on_page = mouse->position() / place->enlargement;
  if (mouse->button() == Qt::LeftButton && (held_ = grip_at(pane, on_page))) {
    dragging_.emplace(document_);
  } else if (held_ && pane.rect.contains(on_page)) {
    document_.edit("label", [&, grip = *held_](Scene& scene) {
      if (grip.label >= scene.labels.size()) return;
      Label& label = scene.labels[grip.label];
      if (grip.is_arrowhead) {
        label.arrow_to = pane.to_world(on_page);
      } else {
        label.at = pane.to_world(on_page);
      }
    });
  }
  return held_.has_value();
}

std::optional<LabelEditor::Grip> LabelEditor::grip_at(const Pane& pane, QPointF on_page) const {
  constexpr double reach = 8;
  const Scene& scene = document_.scene();
  for (std::size_t i = scene.labels.size(); i-- > 0;) {
    const Label& label = scene.labels[i];
    if (!is_on_figure(label, scene, figure_)) continue;
    if (label.arrow_to && QLineF(pane.to_page(*label.arrow_to), on_page).length() < reach)
      return Grip{i, true};
    if (place_of_words(pane, label).adjusted(-reach, -reach, reach, reach).contains(on_page))
      return Grip{i, false};
  }
  return std::nullopt;
}

void LabelEditor::show_menu(const Pane& pane, QPointF on_page, QPoint on_screen) {
  auto* menu = new QMenu(&widget_);
  menu->setAttribute(Qt::WA_DeleteOnClose);
  if (const std::optional<Grip> grip = grip_at(pane, on_page)) {
    const std::size_t i = grip->label;
    const Label label = document_.scene().labels[i];
    menu->addAction("&Change the text…", this, [=, this] { ask_for_text(label, i); });
    menu->addAction("&Remove", this, [=, this] {
      document_.edit("removing the label", [&](Scene& scene) { std::erase(scene.labels, label); });
    });
  } else {
    const Label label{.at = pane.to_world(on_page), .figure = figure_.toStdString()};
    // The arrow comes from the side that has more room.
    const QPointF inward = pane.rect.center() - on_page;
    Label arrow = label;
    arrow.arrow_to = label.at;
    arrow.at = pane.to_world(on_page +
                             QPointF(std::copysign(50, inward.x()), std::copysign(40, inward.y())));
    menu->addAction("Add a &label here…", this, [=, this] { ask_for_text(label, {}); });
    menu->addAction("Add an &arrow to here…", this, [=, this] { ask_for_text(arrow, {}); });
    for (QAction* action : menu->actions())
      action->setEnabled(document_.scene().labels.size() < most_labels);
  }
  menu->popup(on_screen);
}

void LabelEditor::ask_for_text(Label label, std::optional<std::size_t> replaced) {
  bool is_accepted = false;
  const QString text = QInputDialog::getText(
      &widget_, "Label", "Text, with any formula between dollar signs:", QLineEdit::Normal,
      QString::fromStdString(label.text), &is_accepted);
  label.text = text.trimmed().toStdString();
  if (!is_accepted || (label.text.empty() && !label.arrow_to)) return;
  document_.edit("label", [&](Scene& scene) {
    if (replaced && *replaced < scene.labels.size()) {
      scene.labels[*replaced] = label;
    } else {
      scene.labels.push_back(label);
    }
  });
}

}  // namespace isct
