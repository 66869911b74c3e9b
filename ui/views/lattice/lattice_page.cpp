#include <QCheckBox>
#include <QComboBox>
#include <QLabel>
#include <QToolButton>

#include "ui/controls/bound.h"
#include "ui/controls/wrapping_row.h"
#include "ui/figures/labels.h"
#include "ui/pages/page.h"
#include "ui/views/lattice/lattice.h"
#include "ui/views/lattice/scenery_figure.h"
#include "ui/views/lattice/two_targets_figure.h"

namespace isct {
namespace {

class LatticeView : public FigureView {
 public:
  explicit LatticeView(Document& document) : FigureView(document, View::lattice) {}

  std::size_t steps() const { return source().frame() ? result().steps() : 1; }

  void step(int by) {
    const auto count = static_cast<double>(steps());
    const double now = std::floor(document().scene().lattice.cursor * count + 1e-6);
    edit_setting(document(), "step", "lattice.cursor",
                 (now == count && by > 0 ? 1 : std::clamp(now + by, 0.0, count)) / count);
  }

 protected:
  Drag drag_from(const Spot& spot) override {
    const Scene& scene = document().scene();
    for (std::size_t i = 0; has_two_targets(scene) && i < 2; ++i) {
      if (!spot.is_within(9, place_of_target(result().setup, scene.lattice.targets.at(i))))
        continue;
      return [=, this](Complex z) {
        const double degrees = std::round(std::abs(std::arg(z)) * 180 / std::numbers::pi);
        const double angle =
            std::clamp(degrees, allowed::target_angle.min, allowed::target_angle.max);
        document().edit("target", [=](Scene& edited) {
          std::array<double, 2>& targets = edited.lattice.targets;
          if (std::abs(angle - targets.at(1 - i)) >= 1) targets.at(i) = angle;
        });
      };
    }
    if (spot.pane.role != Pane::Role::driver) return {};
    return [this](Complex z) {
      edit_setting(
          document(), "play cursor", "lattice.cursor",
          z.real() >= 1 ? 1 : static_cast<double>(step_at(z)) / static_cast<double>(steps()));
    };
  }

  void click(const Spot& spot) override {
    const std::optional<Hexagon> cell = hexagon_at(spot);
    if (!cell) return;
    document().edit("flip of a hexagon", [&](Scene& scene) {
      std::vector<Hexagon>& flipped = scene.lattice.flipped;
      if (std::erase(flipped, *cell) == 0)
        flipped.insert(std::ranges::lower_bound(flipped, *cell), *cell);
    });
  }

  QString paint_pointed(Canvas& canvas, const Spot& spot) override {
    if (spot.pane.role == Pane::Role::driver) {
      const std::size_t step = step_at(spot.z);
      canvas.dot(frame().layout.front(), result().curve.points()[step], 5.5,
                 canvas.theme().series[2]);
      return "step " + count_label(step);
    }
    const std::optional<Hexagon> cell = hexagon_at(spot);
    if (!cell) return spot.label();
    Polyline outline = hexagon_outline(*cell);
    outline.push_back(outline.front());
    canvas.line(spot.pane, outline, canvas.theme().highlight(), 2);
    return "click to flip this hexagon";
  }

 private:
  const LatticeResult& result() const { return lattice_of(*frame().picture); }

  std::size_t step_at(Complex on_plot) const {
    const PathResult& path = *result().unzipped;
    return path.numbers[path.steps_at(std::clamp(on_plot.real(), 0.0, 1.0), Clock::time)];
  }

  /// The hexagon of percolation that a spot is in, if it is large enough to aim at.
  std::optional<Hexagon> hexagon_at(const Spot& spot) const {
    const LatticeSetup& setup = result().setup;
    if (setup.model != Model::percolation || spot.pane.role != Pane::Role::plane ||
        spot.pane.index != 0 || spot.pane.unit() > 0.3)
      return std::nullopt;
    const Hexagon cell = Hexagon::nearest(spot.z);
    return cell.row > 0 && std::abs(cell.centre()) < static_cast<double>(setup.radius) + 1
               ? std::optional(cell)
               : std::nullopt;
  }
};

QComboBox* model_box(Document& document) {
  auto* box = new QComboBox;
  box->setObjectName("lattice.model");
  box->setToolTip("Chooses the lattice model. Clicking a mark under the κ slider chooses one too.");
  box->setFocusPolicy(Qt::TabFocus);
  for (std::size_t i = 0; i < model_count; ++i) box->addItem(words_of(static_cast<Model>(i)).name);
  follow(document, box, [box](const Scene& scene) {
    box->setCurrentIndex(static_cast<int>(scene.lattice.model));
  });
  QObject::connect(box, &QComboBox::activated, [&document](int index) {
    document.edit("model", [=](Scene& scene) { take_model(scene, static_cast<Model>(index)); });
  });
  return box;
}

/// The model's own settings, which show while they act.
QWidget* model_controls(Document& document) {
  QWidget* p = row_of(
      {quiet_label("p"),
       text_field(
           document, "lattice.p", "p", 5,
           "The chance that a hexagon is blue. The critical value, which gives SLE, is ½.")});
  QWidget* temperature =
      row_of({quiet_label("temperature"),
              text_field(document, "lattice.temperature", "temperature", 5,
                         "The temperature, where 1 is the critical temperature")});
  QToolButton* restore =
      push_button("Unflip", "Undoes all the flips that you have made", [&document] {
        edit_setting(document, "the seed's colours", "lattice.flipped", QJsonArray());
      });
  QWidget* radius = row_of(
      {quiet_label("radius"), text_field(document, "lattice.radius", "radius", 5,
                                         "How far the curve is followed, in lattice spacings")});
  QCheckBox* sle = check_box(document, "lattice.show_sle", "SLE beside it",
                             "Shows an SLE curve with the slider's κ, at the same scale");
  QCheckBox* targets = check_box(document, "lattice.two_targets", "two targets",
                                 "Explores the same colours towards two points of the rim, which "
                                 "you can drag. This shows locality.");
  QWidget* all =
      wrapping_row_of({model_box(document), radius, p, temperature, targets, sle, restore});
  follow(document, all, [=](const Scene& scene) {
    const Model model = scene.lattice.model;
    p->setVisible(model == Model::percolation);
    targets->setVisible(model == Model::percolation);
    sle->setVisible(!has_two_targets(scene));
    temperature->setVisible(model == Model::ising || model == Model::fk_ising);
    restore->setVisible(!lattice_setup(scene).flipped.empty());
  });
  return all;
}

}  // namespace

QWidget* other_kappa_notice(Document& document) {
  QLabel* notice = quiet_label();
  notice->setObjectName("kappa.not_the_models");
  QToolButton* match =
      push_button("Use the model's κ", "Sets κ to that of the model's limit", [&document] {
        document.edit(
            "κ", [](Scene& scene) { scene.curve.kappa = facts_of(scene.lattice.model).kappa; });
      });
  QWidget* both = row_of({notice, match}, 8);
  follow(document, both, [=](const Scene& scene) {
    notice->setText("κ = " + kappa_label(scene.curve.kappa) + " does not act here");
    both->setVisible(scene.view == View::lattice &&
                     (!scene.lattice.show_sle || has_two_targets(scene)) &&
                     scene.curve.kappa != facts_of(scene.lattice.model).kappa);
  });
  return both;
}

Page* make_lattice_page(Document& document) {
  auto* view = new LatticeView(document);
  const auto rule = [](const Scene& scene) {
    if (!has_two_targets(scene)) return words_of(scene.lattice.model).rule;
    return QString(
        "The curve looks only at the hexagon ahead, so it cannot know its target until it meets "
        "the rim between the two. This is locality. Drag a target.");
  };
  // A short curve goes slowly enough for each decision to be seen.
  const auto seconds = [view] { return std::min(15.0, static_cast<double>(view->steps()) / 3); };
  return page_with_playback(document, view, explanation_label(document, "lattice.rule", rule),
                            model_controls(document),
                            {.key = "lattice.cursor",
                             .tip = "How much of the curve has been explored",
                             .seconds_for_all = seconds,
                             .step = [view](int by) { view->step(by); }});
}

}  // namespace isct
