#include "ui/views/path/domain_menu.h"

#include <QActionGroup>
#include <QMenu>
#include <QToolButton>

#include "ui/controls/bound.h"
#include "ui/controls/file_dialogs.h"
#include "ui/document/curve_files.h"
#include "ui/kinds/source.h"
#include "ui/settings/domains.h"
#include "ui/views/path/polygon_dialog.h"

namespace isct {
namespace {

using SceneTest = std::function<bool(const Scene&)>;

bool has_choice_of_domain(const Scene& scene) {
  return scene.view != View::path || geometry_of(scene.curve) != Geometry::whole_plane;
}

void show_if(Document& document, QAction* action, const SceneTest& applies) {
  follow(document, action, [=](const Scene& scene) { action->setVisible(applies(scene)); });
}

QAction* add_option(QMenu& menu, QActionGroup& group, Document& document, const QString& label,
                    const SceneTest& is_chosen) {
  QAction* action = menu.addAction(label);
  action->setCheckable(true);
  group.addAction(action);
  follow(document, action, [=](const Scene& scene) { action->setChecked(is_chosen(scene)); });
  return action;
}

/// `shown` gives the domain that is chosen.
void add_domains(QMenu& menu, Document& document, const QString& name, bool are_bounded,
                 const std::function<DomainKind(const Scene&)>& shown) {
  auto* group = new QActionGroup(&menu);
  for (const auto& [kind, label] : {std::pair(DomainKind::half_plane, "&Half-plane"),
                                    {DomainKind::disc, "&Disc"},
                                    {DomainKind::strip, "&Strip"},
                                    {DomainKind::square, "S&quare"},
                                    {DomainKind::triangle, "&Triangle"},
                                    {DomainKind::polygon, "Your &polygon"}}) {
    const DomainKind own = kind;
    if (are_bounded && !DomainSettings{.kind = own}.is_bounded()) continue;
    QAction* action = add_option(menu, *group, document, label,
                                 [=](const Scene& scene) { return shown(scene) == own; });
    action->setObjectName(name + '.' + domain_name(own));
    QObject::connect(action, &QAction::triggered, [=, &document] {
      document.edit("domain", [=](Scene& scene) { take_domain(scene, own); });
    });
    show_if(document, action, [=](const Scene& scene) {
      return has_choice_of_domain(scene) &&
             (own != DomainKind::polygon || !scene.curve.domain.polygon.empty());
    });
  }
}

void add_polygon_actions(QMenu& menu, Document& document, QWidget* parent) {
  QAction* draw = menu.addAction("Dr&aw a polygon…", [=, &document] {
    if (const auto corners = ask_for_polygon(parent, document.scene().curve.domain.polygon))
      document.edit("polygon",
                    [&](Scene& scene) { take_domain(scene, DomainKind::polygon, *corners); });
  });
  QAction* open = menu.addAction("&Open a polygon…", [=, &document] {
    const QString path = ask_what_to_open(parent, "Open a polygon",
                                          "Tables (" + table_file_patterns.join(' ') + ')');
    if (path.isEmpty()) return;
    document.edit("polygon", [&](Scene& scene) {
      take_domain(scene, DomainKind::polygon, open_polygon(path));
    });
  });
  for (QAction* action : {draw, open}) show_if(document, action, has_choice_of_domain);
}

void add_geometries(QMenu& menu, Document& document) {
  auto* group = new QActionGroup(&menu);
  for (const auto& [geometry, label] :
       {std::pair(Geometry::chordal, "&Chordal: to a point of the boundary"),
        {Geometry::radial, "&Radial: to a point inside"},
        {Geometry::dipolar, "D&ipolar: to an arc of the boundary"},
        {Geometry::whole_plane, "&Whole-plane: from 0 to infinity"}}) {
    const Geometry own = geometry;
    QAction* action = add_option(menu, *group, document, label, [=](const Scene& scene) {
      return geometry_of(scene.curve) == own;
    });
    action->setObjectName("geometry." + geometry_name(own));
    QObject::connect(action, &QAction::triggered, [=, &document] {
      document.edit("geometry", [=](Scene& scene) { take_geometry(scene, own); });
    });
    show_if(document, action,
            [](const Scene& scene) { return !source_of(scene.curve).own_geometry(scene.curve); });
  }
}

void add_way_back(QMenu& menu, Document& document) {
  QAction* restore = menu.addAction("Put th&e start and the target back", [&document] {
    document.edit("start and target", [](Scene& scene) {
      scene.curve.domain.from = scene.curve.domain.to = std::nullopt;
    });
  });
  show_if(document, restore,
          [](const Scene& scene) { return scene.curve.domain.from || scene.curve.domain.to; });
}

void add_domain_options(QMenu& menu, Document& document) {
  const auto add_toggle = [&](const char* key, const char* label, const SceneTest& applies) {
    QAction* action = toggle_action(document, &menu, key, label);
    menu.addAction(action);
    show_if(document, action, applies);
  };
  add_toggle("path.show_half_plane", "Show the half-plane &beside it", can_show_half_plane);
  add_toggle("to_target", "Run o&n to the target", [](Scene scene) {
    scene.curve.brownian.to_target = true;
    return runs_to_target(scene.curve);
  });
  add_way_back(menu, document);
}

}  // namespace

QWidget* domain_control(Document& document) {
  auto* menu = new QMenu;
  QToolButton* button = menu_button("domain", menu);
  button->setObjectName("domain");
  add_domains(*menu, document, "domain", false,
              [](const Scene& scene) { return domain_kind_of(scene.curve); });
  add_polygon_actions(*menu, document, button);
  menu->addSeparator();
  add_geometries(*menu, document);
  menu->addSeparator();
  add_domain_options(*menu, document);
  follow(document, button, [button](const Scene& scene) {
    const Geometry geometry = geometry_of(scene.curve);
    const QString domain = domain_name(domain_kind_of(scene.curve));
    button->setText((geometry == Geometry::chordal ? domain
                     : geometry == Geometry::whole_plane
                         ? geometry_name(geometry)
                         : geometry_name(geometry) + ", " + domain) +
                    " ▾");
    button->setToolTip(
        "Chooses the domain in which the curve grows, and the kind of target that it heads for");
    button->setVisible(source_of(scene.curve).has_domains);
  });
  return button;
}

QWidget* bounded_domain_control(Document& document, DomainSettings (*shown)(const Scene&)) {
  auto* menu = new QMenu;
  QToolButton* button = menu_button("domain", menu);
  button->setObjectName("bounded_domain");
  const auto kind = [shown](const Scene& scene) { return shown(scene).acting_kind(); };
  add_domains(*menu, document, "bounded_domain", true, kind);
  add_polygon_actions(*menu, document, button);
  add_way_back(*menu, document);
  button->setToolTip("Chooses the domain, which the Path view then has too");
  follow(document, button,
         [=](const Scene& scene) { button->setText(domain_name(kind(scene)) + " ▾"); });
  return button;
}

}  // namespace isct
