#pragma once

#include <QWidget>

#include "ui/document/document.h"
#include "ui/kinds/source.h"

class QBoxLayout;
class QLineEdit;
class QMenu;

namespace isct {

/// κ, the seed and the driver: what all views and panels follow.
class ControlStrip : public QWidget {
  Q_OBJECT

 public:
  explicit ControlStrip(Document& document);

  /// Adds its actions, with their shortcuts, to a menu.
  void add_actions_to(QMenu& menu) const;

  QSize sizeHint() const override;
  QSize minimumSizeHint() const override;

 signals:
  void file_wanted(const isct::Source& source);

 protected:
  bool event(QEvent* event) override;

 private:
  QWidget* make_seed_controls();
  QWidget* make_driver_controls();
  QWidget* make_driver_choice();
  void add_sweep();
  void add_kappa_steps();
  void add_way_to_type(QLineEdit* field, const QString& label, const char* keys);
  int widest_driver_controls() const;

  Document& document_;
  QList<QAction*> actions_;
  QWidget* main_controls_;
  QWidget* driver_controls_;
  /// What follows the choice of the source, each with the curves that it acts on.
  std::vector<std::pair<QWidget*, std::function<bool(const Curve&)>>> source_controls_;
  QBoxLayout* layout_;
};

/// The switch and list of the comparison mode, and the mark of an edited walk.
QWidget* comparison_controls(Document& document);

}  // namespace isct
