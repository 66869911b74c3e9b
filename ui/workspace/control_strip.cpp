#include "ui/workspace/control_strip.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QComboBox>
#include <QEvent>
#include <QLabel>
#include <QMenu>
#include <QRandomGenerator>
#include <QToolButton>
#include <algorithm>

#include "core/support/limits.h"
#include "ui/controls/bound.h"
#include "ui/controls/player.h"
#include "ui/kinds/experiment.h"
#include "ui/kinds/source.h"
#include "ui/kinds/view.h"
#include "ui/sampling/studied_curves.h"
#include "ui/settings/settings.h"
#include "ui/workspace/kappa_slider.h"

namespace isct {
namespace {

QWidget* captioned(const QString& caption, QWidget* control) {
  auto* group = new QWidget;
  auto* layout = new QVBoxLayout(group);
  layout->setContentsMargins(0, 0, 0, 0);
  layout->setSpacing(2);
  layout->addStretch();
  layout->addWidget(quiet_label(caption));
  layout->addWidget(control);
  layout->addStretch();
  group->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Preferred);
  return group;
}

/// Shows a control only while it acts. Its room stays, so that nothing moves.
void show_while(Document& document, QWidget* control, bool (*acts)(const Scene&)) {
  QSizePolicy policy = control->sizePolicy();
  policy.setRetainSizeWhenHidden(true);
  control->setSizePolicy(policy);
  follow(document, control, [=](const Scene& scene) { control->setVisible(acts(scene)); });
}

bool takes_source(const Scene& scene) {
  return kind_of(scene.view).topic.use_of(setting_named("driver")) != nullptr;
}

/// Whether the view shows files of its own, on which neither κ nor the seed acts.
bool shows_own_files(const Scene& scene) {
  return kind_of(scene.view).studied != nullptr && studied_curves(scene).are_users_own();
}

bool takes_seed(const Scene& scene) {
  if (shows_own_files(scene)) return false;
  return !takes_source(scene) || uses(scene.curve, "seed") ||
         std::ranges::any_of(experiments, [&](const Experiment* kind) {
           return kind->is_shown(scene) && !measures_own_curves(*kind, scene);
         });
}

}  // namespace

ControlStrip::ControlStrip(Document& document) : document_(document) {
  TextField* kappa =
      text_field(document, "kappa", "κ", 6,
                 "κ (kappa) says how hard the driver shakes, and so how rough the curve is. Type a "
                 "value from 0 to 64, such as 2.5 or 8/3 (Ctrl+L).");
  add_sweep();
  add_kappa_steps();
  add_way_to_type(kappa, "Type &kappa", "Ctrl+L");
  QWidget* seed = make_seed_controls();
  add_way_to_type(seed->findChild<QLineEdit*>(), "Type the s&eed", "Ctrl+Shift+L");
  QWidget* kappa_group = captioned("κ", row_of({kappa, tool_button(actions_.front())}, 2));
  // A lattice model has a κ of its own, which this field does not set.
  follow(document, kappa_group, [caption = kappa_group->findChild<QLabel*>()](const Scene& scene) {
    caption->setText(kind_of(scene.view).models != nullptr ? "κ of SLE" : "κ");
  });
  main_controls_ = row_of({kappa_group, new KappaSlider(document), seed}, 12);
  driver_controls_ = make_driver_controls();

  layout_ = new QHBoxLayout(this);
  layout_->setContentsMargins(8, 2, 8, 2);
  layout_->addWidget(main_controls_, 1);
  layout_->addWidget(driver_controls_, 0, Qt::AlignLeft);
  show_while(document, seed, takes_seed);
  show_while(document, driver_controls_, takes_source);
}

QSize ControlStrip::minimumSizeHint() const {
  return {main_controls_->minimumSizeHint().width() + 16, QWidget::minimumSizeHint().height()};
}

QSize ControlStrip::sizeHint() const { return minimumSizeHint(); }

/// All sources get the room of the widest, so that the κ slider keeps its length.
int ControlStrip::widest_driver_controls() const {
  const QLayout* row = driver_controls_->layout();
  int widest = 0;
  for (std::size_t kind = 0; kind < sources.size(); ++kind) {
    const Curve curve{.driver = static_cast<DriverKind>(kind)};
    int width = row->itemAt(0)->widget()->sizeHint().width();
    for (const auto& [control, applies] : source_controls_)
      width += applies(curve) ? row->spacing() + control->sizeHint().width() : 0;
    widest = std::max(widest, width);
  }
  return widest;
}

bool ControlStrip::event(QEvent* event) {
  if (event->type() == QEvent::Resize || event->type() == QEvent::LayoutRequest) {
    // In a narrow window the driver's controls go on a line of their own.
    constexpr int gap = 12;
    const int room = widest_driver_controls();
    if (driver_controls_->minimumWidth() != room) driver_controls_->setFixedWidth(room);
    const bool fits = minimumSizeHint().width() + gap + room <= width();
    const auto direction = fits ? QBoxLayout::LeftToRight : QBoxLayout::TopToBottom;
    if (layout_->direction() != direction) layout_->setDirection(direction);
    if (layout_->spacing() != (fits ? gap : 0)) layout_->setSpacing(fits ? gap : 0);
  }
  return QWidget::event(event);
}

void ControlStrip::add_actions_to(QMenu& menu) const { menu.addActions(actions_); }

void ControlStrip::add_sweep() {
  auto* sweep = new Player(
      document_, "Sweep κ", this, [this, phase = 0.0, last = -1.0](double seconds) mutable {
        constexpr double seconds_each_way = 10;
        const Scene& scene = document_.scene();
        const double span = scene.sweep_to - scene.sweep_from;
        // It goes on from wherever κ has been put.
        if (scene.curve.kappa != last && span != 0)
          phase = std::clamp((scene.curve.kappa - scene.sweep_from) / span, 0.0, 1.0);
        phase = std::fmod(phase + seconds / seconds_each_way, 2);
        last = std::round(100 * (scene.sweep_from + span * (1 - std::abs(1 - phase)))) / 100;
        return edit_setting(document_, "sweep of κ", "kappa", last);
      });
  sweep->setShortcut(QKeySequence("Ctrl+K"));
  follow(document_, sweep, [sweep](const Scene& scene) {
    sweep->setToolTip("Sweep κ between " + kappa_label(scene.sweep_from) + " and " +
                      kappa_label(scene.sweep_to) + " (Ctrl+K)");
  });
  actions_ << sweep;
}

void ControlStrip::add_kappa_steps() {
  for (const double by : {0.1, -0.1}) {
    auto* action = new QAction(by > 0 ? "Raise κ by 0.1" : "Lower κ by 0.1", this);
    action->setShortcut(QKeySequence(by > 0 ? "Ctrl+Up" : "Ctrl+Down"));
    connect(action, &QAction::triggered, this, [=, this] {
      const double kappa = std::round(10 * (document_.scene().curve.kappa + by)) / 10;
      edit_setting(document_, "κ", "kappa", std::clamp(kappa, 0.0, limits::kappa));
    });
    actions_ << action;
  }
}

void ControlStrip::add_way_to_type(QLineEdit* field, const QString& label, const char* keys) {
  auto* action = new QAction(label, this);
  action->setShortcut(QKeySequence(keys));
  connect(action, &QAction::triggered, field, [field] {
    field->setFocus();
    field->selectAll();
  });
  actions_ << action;
}

QWidget* ControlStrip::make_seed_controls() {
  const auto button = [&](Icon which, const QString& label, const char* keys,
                          std::uint64_t (*next)(std::uint64_t)) {
    auto* action = new QAction(icon(which), label, this);
    action->setShortcut(QKeySequence(keys));
    connect(action, &QAction::triggered, [=, this] {
      document_.edit("seed", [&](Scene& scene) {
        scene.curve.seed = next(scene.curve.seed);
        scene.curve.walk.edited_steps = {};
        scene.lattice.flipped.clear();
      });
    });
    actions_ << action;
    return tool_button(action);
  };
  return captioned(
      "seed",
      row_of({text_field(document_, "seed", "seed", 7,
                         "Chooses the random sample. A given seed always produces the same one."),
              button(Icon::previous, "Previous seed", "Ctrl+[",
                     [](std::uint64_t seed) { return seed - std::min<std::uint64_t>(seed, 1); }),
              button(Icon::next, "Next seed", "Ctrl+]",
                     [](std::uint64_t seed) { return std::max(seed, seed + 1); }),
              button(Icon::dice, "Random seed", "Ctrl+R",
                     [](std::uint64_t) -> std::uint64_t {
                       return QRandomGenerator::global()->bounded(1'000'000);
                     })},
             0));
}

QWidget* ControlStrip::make_driver_choice() {
  auto* box = new QComboBox;
  box->setFocusPolicy(Qt::TabFocus);
  box->setObjectName("driver");
  box->setAccessibleName("driver");
  box->setToolTip(
      "Chooses the driver, which is the function that steers the curve: a coin-toss walk, Brownian "
      "motion, another random process, or a driver or curve of your own");
  for (const auto group :
       {Source::Group::sle, Source::Group::users_own, Source::Group::other_random}) {
    if (box->count() > 0) box->insertSeparator(box->count());
    for (std::size_t kind = 0; kind < sources.size(); ++kind) {
      if (sources[kind]->group == group) box->addItem(sources[kind]->name, static_cast<int>(kind));
    }
  }
  box->setMaxVisibleItems(box->count());
  const auto show = [box](const Scene& scene) {
    box->setCurrentIndex(box->findData(static_cast<int>(scene.curve.driver)));
  };
  follow(document_, box, show);
  connect(box, &QComboBox::activated, [=, this](int index) {
    const int number = box->itemData(index).toInt();
    const auto kind = static_cast<DriverKind>(number);
    if (sources.at(number)->lacks_file(document_.scene().curve)) {
      emit file_wanted(*sources.at(number));
    } else {
      document_.edit("driver", [&](Scene& scene) { take_driver(scene, kind); });
    }
    show(document_.scene());
  });
  return box;
}

QWidget* ControlStrip::make_driver_controls() {
  QWidget* all = row_of({captioned("source", make_driver_choice())}, 10);
  const auto add = [&](QWidget* control, const std::function<bool(const Curve&)>& applies) {
    all->layout()->addWidget(control);
    source_controls_.emplace_back(control, applies);
    follow(document_, control,
           [=](const Scene& scene) { control->setVisible(applies(scene.curve)); });
  };
  for (const Source* source : sources) {
    const auto [caption, control] =
        source->control(document_, [=, this] { emit file_wanted(*source); });
    if (control == nullptr) continue;
    add(captioned(caption, control),
        [=](const Curve& curve) { return &source_of(curve) == source; });
  }
  const auto add_field = [&](const char* key, const char* caption, int width, const char* tip) {
    add(captioned(caption, text_field(document_, key, key, width, tip)),
        [=](const Curve& curve) { return uses(curve, key); });
  };
  add_field("steps", "steps N", 10,
            "The number of steps per unit time. The path has N·T steps, and may have 20 000 000.");
  add_field("time", "time T", 5, "How long the driver runs");
  static_cast<QBoxLayout*>(all->layout())->addStretch();
  return all;
}

QWidget* comparison_controls(Document& document) {
  QToolButton* edited =
      push_button("walk edited: restore", "Undoes your edits of the walk",
                  [&document] { edit_setting(document, "the seed's walk", "edited_steps", ""); });

  auto* compare = new QCheckBox("Compare κ");
  compare->setObjectName("compare");
  compare->setToolTip("Shows the same walk at two to four values of κ, side by side");
  QObject::connect(compare, &QCheckBox::clicked, [&document](bool on) {
    document.edit("comparison", [on](Scene& scene) {
      scene.compared.assign(on ? 1 : 0, scene.curve.kappa < 4 ? 6 : 2);
    });
  });
  const auto listed = [](const Scene& scene) {
    QStringList labels;
    for (const double kappa : kappas_of(scene)) labels << kappa_label(kappa);
    return labels.join(", ");
  };
  auto* list = new TextField(document, "values of κ", 14, listed, set_kappas);
  list->setObjectName("compared");
  list->setToolTip("Two to four values, separated by commas. The slider moves the first.");

  compare->setFocusPolicy(Qt::TabFocus);
  QLabel* idle = quiet_label();
  idle->setObjectName("kappa.idle");
  QWidget* all = row_of({edited, idle}, 8);
  for (const ViewKind* view : views) {
    if (view->models != nullptr)
      all->layout()->addWidget(view->models->other_kappa_notice(document));
  }
  all->layout()->addWidget(compare);
  all->layout()->addWidget(list);
  follow(document, all, [=](const Scene& scene) {
    edited->setVisible(scene.curve.walk.edited_steps.size() > 0);
    compare->setChecked(!scene.compared.empty());
    idle->setText(shows_own_files(scene) ? "κ does not act on your own data"
                                         : "κ does not act on this driver");
    idle->setVisible(shows_own_files(scene) ||
                     (kind_of(scene.view).can_compare != nullptr && !can_compare(scene)));
    compare->setVisible(can_compare(scene));
    list->setVisible(kappas_of(scene).size() > 1);
  });
  return all;
}

}  // namespace isct
