#pragma once

#include <QWidget>

#include "ui/document/document.h"
#include "ui/figures/pane.h"

namespace isct {

/// Lets the user add labels and arrows to a widget's figure by its context menu, and drag them.
class LabelEditor : public QObject {
 public:
  struct Place {
    Pane pane;
    double enlargement;  ///< of the page on the widget
  };

  /// `figure` is the key of the view or experiment. The widget owns the editor.
  LabelEditor(QWidget& widget, Document& document, QString figure,
              std::function<std::optional<Place>()> place);

 protected:
  bool eventFilter(QObject* watched, QEvent* event) override;

 private:
  /// A label by its number in the scene, and which of its ends.
  struct Grip {
    std::size_t label;
    bool is_arrowhead;
  };

  std::optional<Grip> grip_at(const Pane& pane, QPointF on_page) const;
  void show_menu(const Pane& pane, QPointF on_page, QPoint on_screen);
  void ask_for_text(Label label, std::optional<std::size_t> replaced);

  QWidget& widget_;
  Document& document_;
  QString figure_;
  std::function<std::optional<Place>()> place_;
  std::optional<Grip> held_;
  std::optional<Document::Gesture> dragging_;
};

}  // namespace isct
