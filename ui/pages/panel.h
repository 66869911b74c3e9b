#pragma once

#include <QDockWidget>
#include <QTimer>

#include "ui/charts/chart_view.h"
#include "ui/controls/bound.h"
#include "ui/jobs/job.h"
#include "ui/kinds/experiment.h"
#include "ui/sampling/measurements.h"

class QFormLayout;
class QMenu;
class QProgressBar;

namespace isct {

/// A docked chart whose samples stream in from the background. It measures what the scene asks for
/// and no more, and shows only tallies of the scene's own experiments.
class Panel : public QDockWidget {
  Q_OBJECT

 public:
  Panel(Document& document, Subject subject);

  ChartView& chart() const { return *chart_; }
  const Measurements& measurements() const { return measurements_; }
  bool is_settled() const { return !job_.busy() && !pause_before_start_.isActive(); }

  /// The scene whose figure is this panel's chart. A paused panel exports the samples it has.
  Scene scene_to_export() const;

  /// Makes room for another panel, whatever the scene says.
  void set_aside(bool aside);
  void set_enlargement(double factor);

  /// Works the title bar's button that enlarges the panel.
  void set_enlarged(bool on);
  /// Floats the panel where it last floated, or docks it.
  void toggle_floating();
  void remember_place() const;

  /// Adds a row to the settings that fold away.
  void add_setting(const QString& label, QWidget* control);

  /// The same for a method's own setting, which shows with that method only.
  void add_field(const QString& caption, const QString& key, const QString& label,
                 const QString& tip);

  /// Adds a control beside the choice of the chart.
  void add_choice(QWidget* control);

  /// Adds a button to the result's line.
  void add_offer(QWidget* button);

  QMenu& export_menu() const { return *exports_; }

 signals:
  void enlarge_toggled(bool on);
  void figure_wanted();
  void data_wanted();
  void command_wanted();
  /// The CSV of the present view is wanted, with this setting switched on.
  void table_wanted(const QString& key);
  void copied(const QString& what);
  void failed(const QString& message);

 protected:
  bool event(QEvent* event) override;
  void closeEvent(QCloseEvent* event) override;
  void paintEvent(QPaintEvent* event) override;
  void changeEvent(QEvent* event) override;

 private:
  QWidget* make_title_bar();
  QWidget* make_choices();
  bool start_system_move(const QMouseEvent& press);
  bool is_paused() const;
  void follow_scene();
  void start();
  void collect_present();
  void keep_sums();
  void refresh(bool redraw = false);

  Document& document_;
  const Subject subject_;
  const Experiment& kind_ = kind_of(subject_);
  const QString key_ = kind_.topic.key;
  ChartView* chart_ = new ChartView;
  QLabel* headline_ = plain_label();
  QLabel* count_ = quiet_label();
  QLabel* remark_ = quiet_label();
  QProgressBar* progress_;
  QAction* enlarge_;
  QMenu* exports_;
  QBoxLayout* choices_;
  QWidget* result_line_;
  QFormLayout* settings_;
  bool is_aside_ = false;
  double enlargement_ = 1;

  Measurements measurements_;
  std::optional<Plan> plan_;  ///< nothing while paused or closed
  QTimer pause_before_start_;
  Job job_{Job::Kind::background};
};

}  // namespace isct
