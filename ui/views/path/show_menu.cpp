#include "ui/views/path/show_menu.h"

#include <QMenu>

#include "ui/controls/bound.h"
#include "ui/figures/labels.h"
#include "ui/settings/domains.h"
#include "ui/views/path/followed.h"
#include "ui/views/path/outlines.h"
#include "ui/views/path/path.h"

namespace isct {
namespace {

/// A click on the plane follows any point. These entries say so, and serve the keyboard.
void add_following(QMenu& parent, Document& document) {
  QMenu* menu = parent.addMenu("Fo&llow a point");
  const auto add_point = [&](const char* label, Complex first) {
    menu->addAction(label, [=, &document] {
      document.edit("followed point", [=](Scene& scene) {
        // Each further point lies farther out, on the other side.
        const auto count = static_cast<int>(scene.path.follow.size());
        const double x = first.real() * (count % 2 == 0 ? 1 : -1) * std::floor(1 + count / 2.0);
        follow_point(scene, unit_of(scene.curve) * Complex(x, first.imag()));
      });
    });
  };
  add_point("A point &inside (or click the plane)", {0.5, 0.5});
  add_point("A point of the &axis (or click the axis)", 0.5);
  QAction* stop = menu->addAction("&Stop following", [&document] {
    edit_setting(document, "followed points", "path.follow", QJsonArray());
  });
  menu->addSeparator();
  QList<QAction*> seeds = add_choices(*menu, document, "path.seeds",
                                      {{1, "&One seed"},
                                       {10, "&10 seeds, with their mean"},
                                       {50, "&50 seeds"},
                                       {200, "&200 seeds"}});
  QAction* mapped = parent.addAction("The plane &after gₜ", [&document](bool is_on) {
    document.edit("the plane after the map", [=](Scene& scene) { show_mapped(scene, is_on); });
  });
  mapped->setObjectName("path.show_mapped");
  mapped->setCheckable(true);
  follow(document, menu, [=](const Scene& scene) {
    menu->menuAction()->setVisible(can_follow(scene));
    stop->setEnabled(!scene.path.follow.empty());
    for (QAction* action : seeds)
      action->setEnabled(FollowRequest(scene).first_inside() && has_martingale(scene.curve));
    mapped->setVisible(can_follow(scene) && kappas_of(scene).size() == 1);
    mapped->setChecked(shows_mapped(scene));
    mapped->setEnabled(scene.path.follow.empty());
  });
}

}  // namespace

QMenu* path_options(Document& document) {
  auto* menu = new QMenu;
  const auto add = [&](const char* key, const char* label) {
    QAction* action = toggle_action(document, menu, key, label);
    menu->addAction(action);
    return action;
  };
  const auto show_with = [&](const char* key, QAction* action) {
    follow(document, action,
           [=](const Scene& scene) { action->setVisible(uses(scene.curve, key)); });
  };
  const auto show_if_plain = [&](QAction* action) {
    follow(document, action,
           [=](const Scene& scene) { action->setVisible(is_plain(scene.curve)); });
  };
  add("path.colour_by_time", "&Colour by time");
  add("path.show_driver", "&Driver's plot");
  show_with("refine", add("path.show_coarser", "Coarser &walk, under a refined one"));
  add("path.show_overview", "&Overview, in a deep zoom");
  add("path.show_grid", "Mapped &grid");
  show_if_plain(add("path.show_hit", "Cardy's first &hit"));
  const QList<QAction*> fills = add_choices(*menu->addMenu("&Fill"), document, "path.fill",
                                            {{"none", "&None"},
                                             {"sides", "&Sides: left and right of the curve"},
                                             {"hull", "&Hull: what the curve has cut off"}});
  follow(document, menu, [fills](const Scene& scene) {
    for (int i = 0; i < fills.size(); ++i)
      fills[i]->setVisible(offers_fill(scene.curve, static_cast<Fill>(i)));
  });
  Options sides = {{QJsonValue(), "None"}};
  for (int level = 0; level <= 8; ++level)
    sides.emplace_back(level, "Side " + power_label(2, -level));
  show_if_plain(add("path.show_obstacle", "Obs&tacle, for restriction"));
  QAction* outer = add("path.show_outer", "Out&er boundary, for duality");
  follow(document, outer,
         [=](const Scene& scene) { outer->setVisible(offers_outer_boundary(scene.curve)); });
  add_following(*menu, document);
  QMenu* boxes = menu->addMenu("&Boxes");
  add_choices(*boxes, document, "path.box_level", sides);
  show_if_plain(boxes->menuAction());
  menu->addSeparator();
  for (QAction* playback : {add("path.unzip", "Playback un&zips the curve"),
                            add("path.show_flow", "Playback lets &points flow")}) {
    follow(document, playback,
           [=](const Scene& scene) { playback->setVisible(can_unzip(scene.curve)); });
  }
  QAction* unscaled = add("unscaled", "&Unscaled walk (dt = 1)");
  follow(document, unscaled, [=](const Scene& scene) {
    const Curve& curve = scene.curve;
    unscaled->setVisible(uses(curve, "unscaled") &&
                         (curve.walk.unscaled || geometry_of(curve) == Geometry::chordal));
  });
  add_choices(*menu->addMenu("&Method"), document, "method",
              {{"fast", "&Fast, by blocks of steps"}, {"direct", "&Plain, step by step (slow)"}});
  return menu;
}

}  // namespace isct
