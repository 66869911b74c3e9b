#include <QCheckBox>
#include <QLabel>
#include <QMenu>
#include <QSlider>
#include <QToolButton>
#include <cmath>

#include "ui/controls/bound.h"
#include "ui/figures/labels.h"
#include "ui/pages/page.h"
#include "ui/views/network/lattice_figure.h"
#include "ui/views/network/network.h"

namespace isct {
namespace {

void show_walk(Scene& scene, const Walk& walk) {
  scene.take_walk(walk);
  scene.network.walk_steps = walk.size();
}

class NetworkView : public FigureView {
 public:
  explicit NetworkView(Document& document) : FigureView(document, View::network) {}

 protected:
  void click(const Spot& spot) override {
    if (const auto vertex = vertex_near(spot)) {
      document().edit("walk", [&](Scene& scene) { show_walk(scene, Network::walk_to(*vertex)); });
    } else if (const auto step = step_near(spot)) {
      document().edit("flip of a step", [&](Scene& scene) { scene.flip_step(*step); });
    }
  }

  QString paint_pointed(Canvas& canvas, const Spot& spot) override {
    const QColor& colour = canvas.theme().ink;
    if (const auto step = step_near(spot)) {
      const Polyline walk = lattice_points(frame().scene.curve.first_tosses(*step + 1), *step + 1);
      const Complex from = walk[*step];
      canvas.line(spot.pane, {from, walk.back()}, colour, 3.5);
      canvas.dashes(spot.pane, {from, from + std::conj(walk.back() - from)}, colour, 1.5);
      return "click to flip step " + count_label(*step + 1);
    }
    const auto vertex = vertex_near(spot);
    if (!vertex) return spot.label();
    const Walk walk = Network::walk_to(*vertex);
    for (const Pane& pane : frame().layout) {
      Polyline path = lattice_points(walk, walk.size());
      for (std::size_t n = 0; pane.role == Pane::Role::plane && n < path.size(); ++n) {
        path[n] = network(pane)[*vertex >> (walk.size() - n)];
      }
      canvas.line(pane, path, colour, 2.2);
      canvas.dot(pane, path.back(), 5, colour);
    }
    const Complex z = network(spot.pane)[*vertex];
    QString description =
        (walk.size() == 0 ? "the root" : walk_label(walk)) + separator_dot + point_label(z, 4);
    canvas.text(spot.pane.to_page(z) - QPointF(0, 12), description,
                {Qt::AlignHCenter | Qt::AlignBottom, colour, type::normal, true});
    return description;
  }

 private:
  const Network& network(const Pane& pane) const {
    return networks_of(*frame().picture)[pane.index]->network;
  }

  std::optional<std::size_t> vertex_near(const Spot& spot) const {
    if (spot.pane.role != Pane::Role::plane) return std::nullopt;
    const std::size_t vertex = network(spot.pane).nearest_vertex(spot.z);
    return spot.is_within(14, network(spot.pane)[vertex]) ? std::optional(vertex) : std::nullopt;
  }

  /// The step of the walk in whose column of the lattice a spot lies.
  std::optional<std::size_t> step_near(const Spot& spot) const {
    const double column = std::floor(spot.z.real());
    const bool is_step = spot.pane.role == Pane::Role::lattice && column >= 0 &&
                         column + 1 <= spot.pane.world.right &&
                         column < static_cast<double>(frame().scene.network.walk_length());
    return is_step ? std::optional(static_cast<std::size_t>(column)) : std::nullopt;
  }
};

}  // namespace

Page* make_network_page(Document& document) {
  auto* depth = new QSlider(Qt::Horizontal);
  depth->setRange(1, allowed::live_network_depth.max);
  depth->setPageStep(2);
  depth->setMinimumWidth(90);
  depth->setToolTip("The network holds the paths of all walks of this many steps");
  bind_slider(depth, document, "network.depth", "depth", 1);

  auto* walk = new TextField(
      document, "walk", 20,
      [](const Scene& scene) {
        return walk_label(
            scene.curve.first_tosses(std::min<std::size_t>(scene.network.walk_length(), 201)), 200);
      },
      [](Scene& scene, const QString& text) { show_walk(scene, Walk::parse(text.toStdString())); });
  walk->setObjectName("walk");
  walk->setToolTip(
      "Type a walk in + and -, or R and L. You can also click a step on the lattice, or a vertex "
      "of the network.");
  walk->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);

  TextField* length = text_field(document, "network.walk_steps", "the walk's length", 5,
                                 "How many steps of the walk are drawn in bold. If this field is "
                                 "empty, the walk is as long as the network is deep.");
  follow(document, length, [length](const Scene& scene) {
    length->setPlaceholderText(QString::number(scene.network.depth));
  });

  const auto stepper = [&](Icon which, const QString& label, bool is_on) {
    return tool_button(which, label, [=, &document] {
      const auto steps = static_cast<qint64>(document.scene().network.walk_length());
      edit_setting(document, "the walk's length", "network.walk_steps",
                   std::max<qint64>(0, steps + (is_on ? 1 : -1)));
    });
  };
  QToolButton* back = stepper(Icon::step_back, "One step fewer", false);
  QToolButton* on = stepper(Icon::step_on, "One step more", true);

  auto* menu = new QMenu;
  menu->addAction(
      toggle_action(document, menu, "network.show_bounds", "&Bounding paths (all +, all −)"));
  menu->addAction(toggle_action(document, menu, "network.show_height", "Limit &height H∞"));
  menu->addSeparator();
  add_choices(*menu, document, "network.panes",
              {{"both", "Lattice &and network"},
               {"network", "&Network alone"},
               {"lattice", "&Lattice alone"}});

  QWidget* controls = row_of(
      {quiet_label("depth"), depth, text_field(document, "network.depth", "depth", 3, "1 to 20"),
       quiet_label("  walk"), walk, row_of({back, length, on}, 0), menu_button("Show ▾", menu)});
  return new Page(document, new NetworkView(document), controls,
                  {nullptr, back->defaultAction(), on->defaultAction()});
}

}  // namespace isct
