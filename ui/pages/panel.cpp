#include "ui/pages/panel.h"

#include <QApplication>
#include <QBoxLayout>
#include <QCloseEvent>
#include <QLabel>
#include <QPainter>
#include <QProgressBar>
#include <QSettings>
#include <QWindow>

#include "ui/controls/appearance.h"
#include "ui/figures/labels.h"
#include "ui/kinds/source.h"
#include "ui/pages/label_editor.h"
#include "ui/sampling/studied_curves.h"
#include "ui/settings/label_settings.h"

namespace isct {
namespace {

/// "5 of 20" or a percentage while it is sampling. A chart of two methods has no one count.
QString samples_label(const Plan& plan, const Measurements& measurements) {
  const std::size_t done = plan.samples_in(measurements);
  const bool has_one_method =
      plan.goals.empty() || plan.of_method(plan.goals.front().method) == plan;
  if (done == plan.samples())
    return done == 0 ? "" : has_one_method ? count_label(done, "sample") : "finished";
  // The title bar has no room for two long numbers.
  if (has_one_method && plan.samples() < 100'000)
    return count_label(done) + " of " + count_label(plan.samples());
  return fixed_label(std::floor(100 * plan.fraction_in(measurements)), 0) + " %";
}

}  // namespace

Panel::Panel(Document& document, Subject subject)
    : QDockWidget(kind_of(subject).topic.name()),
      document_(document),
      subject_(subject),
      progress_(new QProgressBar) {
  setObjectName(key_);
  setTitleBarWidget(make_title_bar());
  chart_->setObjectName(key_ + ".plot");
  chart_->setAccessibleName(windowTitle() + " chart");
  new LabelEditor(*chart_, document, key_, [this] {
    return LabelEditor::Place{chart_->labelled_pane(), enlargement_};
  });
  headline_->setObjectName(key_ + ".headline");
  remark_->setObjectName(key_ + ".remark");
  // Their text must not push the layout about while κ is dragged.
  headline_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
  remark_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
  remark_->setWordWrap(true);
  remark_->setAlignment(Qt::AlignTop);
  progress_->setRange(0, 1000);
  progress_->setTextVisible(false);
  progress_->setFixedHeight(4);
  result_line_ = row_of({headline_});

  QLabel* question = plain_label(kind_.question);
  question->setObjectName(key_ + ".question");
  question->setToolTip(kind_.question);
  question->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
  question->setIndent(2);

  auto* body = new QWidget;
  auto* layout = new QVBoxLayout(body);
  layout->setContentsMargins(6, 0, 6, 2);
  layout->setSpacing(3);
  for (QWidget* part : std::initializer_list<QWidget*>{question, make_choices(), chart_, progress_,
                                                       result_line_, remark_}) {
    layout->addWidget(part, part == chart_ ? 1 : 0);
  }
  layout->addStretch();
  setWidget(body);

  // Long enough that a drag of κ starts nothing, short enough not to be felt.
  pause_before_start_.setInterval(150);
  pause_before_start_.setSingleShot(true);
  connect(&pause_before_start_, &QTimer::timeout, this, &Panel::start);
  connect(&job_, &Job::failed, this, &Panel::failed);
  connect(&document, &Document::gesture_ended, this, &Panel::collect_present);
  kind_.equip(*this, document);
  set_enlargement(1);
  follow(document, this, [this](const Scene&) { follow_scene(); });
}

bool Panel::is_paused() const {
  return setting_named(key_ + ".paused").get(document_.scene()).toBool();
}

Scene Panel::scene_to_export() const {
  Scene scene = document_.scene();
  scene.subject = subject_;
  const Plan plan(scene, subject_);
  if (!is_paused() || measures_own_curves(kind_, scene)) return scene;
  for (std::size_t method = 0; method < kind_.methods.size(); ++method) {
    const Plan part = plan.of_method(method);
    const std::size_t samples = part.samples_in(measurements_);
    // The setting may count something that a sample has several of.
    const Setting& count = setting_named(kind_.methods[method].samples_key);
    if (samples > 0 && part.goals.size() == 1)
      count.set(scene,
                static_cast<qint64>(count.get(scene).toInteger() * samples / part.samples()));
  }
  return scene;
}

void Panel::set_aside(bool aside) {
  is_aside_ = aside;
  follow_scene();
}

void Panel::set_enlarged(bool on) { enlarge_->setChecked(on); }

void Panel::set_enlargement(double factor) {
  enlargement_ = factor;
  QFont large;
  if (factor > 1)
    large.setPixelSize(
        std::max(QFontInfo(QApplication::font()).pixelSize(), qRound(type::normal * factor)));
  headline_->setFont(large);
  QFont small = QApplication::font();
  small.setPixelSize(qRound(0.92 * QFontInfo(small).pixelSize()));
  remark_->setFont(small);
  remark_->setVisible(factor == 1);  // an audience gets the result alone
  remark_->setMinimumHeight(2 * QFontMetrics(small).lineSpacing() + 2);
  refresh(true);
}

void Panel::follow_scene() {
  const bool is_shown = kind_.is_shown(document_.scene());
  if (parentWidget() != nullptr) setVisible(is_shown && !is_aside_);
  std::optional<Plan> plan;
  if (is_shown && !is_paused()) plan = Plan(document_.scene(), subject_);
  if (plan != plan_) {
    plan_ = plan;
    job_.cancel();
    pause_before_start_.start();
  }
  refresh();
}

void Panel::start() {
  if (!plan_) return;
  constexpr std::size_t most_kept = 4 * most_visits;
  const Measurements known = plan_->usable(measurements_);
  if (measurements_.runs().size() > most_kept) measurements_ = known;
  job_.start([this, plan = *plan_, known](const Task& task) {
    carry_out(plan, known, task.progress.silent(), [&](const SampleRun::Pointer& update) {
      task.deliver([this, update] {
        measurements_.put(update);
        refresh();
        collect_present();
        keep_sums();
      });
    });
  });
  collect_present();
}

void Panel::collect_present() {
  if (kind_.collect == nullptr) return;
  if (document_.in_gesture() || !plan_ || plan_->samples_in(measurements_) == 0) return;
  document_.amend([this](Scene& scene) { kind_.collect(scene, scene.curve.kappa); });
}

void Panel::keep_sums() {
  if (!measures_own_curves(kind_, document_.scene())) return;
  document_.amend([this](Scene& scene) { studied_curves(scene).keep_sums(scene, measurements_); });
}

void Panel::refresh(bool redraw) {
  const Scene& scene = document_.scene();
  const ChartSpec spec = kind_.chart(scene, measurements_);
  if (redraw || !spec.has_plot_of(chart_->spec()))
    chart_->show_chart(spec, screen_theme(), enlargement_);
  chart_->show_labels(labels_on(scene, key_));
  headline_->setText(spec.headline);
  const bool is_other_driver = source_of(scene.curve).group != Source::Group::sle;
  const QString other = has_own_driver(scene.curve) ? "your own driver" : "this driver";
  remark_->setText(is_other_driver && studies_control(scene)
                       ? "These are statistics of random curves at this κ, not of " + other + '.'
                       : spec.remark);

  chart_->setAccessibleDescription(spec.description());

  const Plan plan(scene, subject_);
  count_->setText(measures_own_curves(kind_, scene) ? "your curves"
                                                    : samples_label(plan, measurements_));
  progress_->setValue(static_cast<int>(1000 * plan.fraction_in(measurements_)));
}

bool Panel::event(QEvent* event) {
  if (event->type() == QEvent::MouseButtonPress &&
      start_system_move(*static_cast<QMouseEvent*>(event)))
    return true;
  return QDockWidget::event(event);
}

/// Asks the window system to drag a floating panel by its title bar, since on Wayland a window
/// cannot move itself. If this returns false, QDockWidget drags the panel.
bool Panel::start_system_move(const QMouseEvent& press) {
  // Where QDockWidget's own dragging works it is better, since it can also dock the panel.
  static const QStringList with_own_dragging = {"xcb", "windows", "cocoa"};
  return isFloating() && press.button() == Qt::LeftButton &&
         titleBarWidget()->geometry().contains(press.position().toPoint()) &&
         !with_own_dragging.contains(QApplication::platformName()) &&
         windowHandle()->startSystemMove();
}

void Panel::closeEvent(QCloseEvent* event) {
  // A floating panel is also closed after the window. That must neither change the scene nor keep
  // the program from ending.
  if (parentWidget() == nullptr || !parentWidget()->isVisible()) return event->accept();
  event->ignore();
  if (const auto key = kind_.shown_key(document_.scene()))
    edit_setting(document_, windowTitle() + " panel", *key, false);
}

void Panel::remember_place() const {
  if (isFloating()) QSettings().setValue("places/" + key_, geometry());
}

void Panel::toggle_floating() {
  remember_place();
  setFloating(!isFloating());
  if (!isFloating()) return;
  QRect place = QSettings().value("places/" + key_).toRect();
  if (place.isEmpty() || QApplication::screenAt(place.center()) == nullptr) {
    // Left where it was, it would hide the other panel and look as if it were still docked.
    place.setSize(parentWidget()->size() * 0.5);
    place.moveCenter(parentWidget()->geometry().center());
  }
  setGeometry(place);
}

void Panel::paintEvent(QPaintEvent* /*event*/) {
  if (!isFloating()) return;
  QPainter painter(this);
  painter.setPen(screen_theme().faint);
  painter.drawRect(rect().adjusted(0, 0, -1, -1));
}

void Panel::changeEvent(QEvent* event) {
  if (event->type() == QEvent::PaletteChange) refresh(true);
  QDockWidget::changeEvent(event);
}

}  // namespace isct
