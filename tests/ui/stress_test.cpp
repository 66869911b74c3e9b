#include <QComboBox>
#include <random>

#include "tests/support/percolation_interface.h"
#include "tests/ui/fixtures.h"
#include "ui/controls/appearance.h"
#include "ui/kinds/source.h"
#include "ui/kinds/view.h"
#include "ui/settings/domains.h"

namespace isct {
namespace {

/// Does one thing at random, as an impatient user might.
class Fidget {
 public:
  Fidget(User& user, unsigned seed) : user_(user), random_(seed) {}

  void act() {
    const View view = user_.scene().view;
    const int what = below(16);
    if (what < 3)
      return User::drag(user_.widget("kappa.slider"), user_.place_of_kappa(below(80) / 10.0),
                        user_.place_of_kappa(below(80) / 10.0));
    if (what == 3) return User::wheel(user_.view(), somewhere(), below(9) - 4);
    if (what == 4) return User::drag(user_.view(), somewhere(), somewhere());
    if (what == 5) return User::click(user_.view(), somewhere());
    if (what == 6) return User::move(user_.view(), somewhere());
    if (what < 10)
      return user_.keys(
          one_of({"Ctrl+1", "Ctrl+2", "Ctrl+3", "Ctrl+4", "Ctrl+5", "Ctrl+6", "Ctrl+Z", "Ctrl+Z",
                  "Ctrl+Shift+Z", "Ctrl+]", "Ctrl+[", "Ctrl+0", "Ctrl++", "Ctrl+Up", "Ctrl+Down"}));
    if (what == 10 && view == View::path) return take_any_source();
    if (what == 11 && estimate_experiment.is_shown(user_.scene()))
      return user_.choose("estimate.chart", below(8));
    if (what == 11 && below(4) == 0)
      return void(
          edit_setting(user_.window.document(), "panel", "restriction.shown", below(2) == 0));
    if (what == 11)
      return user_.choose(
          one_of({"dimension.method", "cardy.method", "dimension.chart", "cardy.chart"}), below(2));
    if (what == 12 && can_compare(user_.scene())) return user_.click("compare");
    if (what == 13 && user_.shows("time"))
      return user_.type("time", one_of({"0.5", "1", "2", "0", "x"}));
    if (what == 14) return user_.window.resize(1200 + below(200), 700 + below(100));
    if (view == View::network)
      return user_.type(below(2) == 0 ? "network.depth" : "network.walk_steps",
                        QString::number(below(13)));
    if (view == View::lattice)
      return below(2) == 0 ? user_.choose("lattice.model", below(7))
                           : user_.type("lattice.radius", one_of({"2", "5", "12", "0"}));
    if (view == View::construction)
      return user_.type("construction.steps", one_of({"0", "0.4", "1", "3.5", "9", "99"}));
    if (view == View::field) return change_field();
    if (view == View::ensemble)
      return below(2) == 0 ? user_.choose("ensemble.show", below(4))
                           : user_.type("ensemble.samples", one_of({"1", "3", "9", "0"}));
    if (below(3) == 0) return take_any_domain();
    if (below(3) == 0)
      return void(edit_setting(user_.window.document(), "fill", "path.fill",
                               one_of({"none", "sides", "hull"})));
    if (below(3) == 0)
      return void(edit_setting(user_.window.document(), "refinement", "refine", below(2)));
    QAction* toggle = user_.window.findChild<QAction*>(
        one_of({"path.show_grid", "path.show_hit", "path.show_driver", "unscaled", "path.unzip",
                "path.show_coarser", "path.show_flow", "path.show_obstacle", "path.show_outer",
                "path.show_mapped"}));
    toggle->trigger();
  }

 private:
  /// It passes over the one source that would ask for a file.
  void take_any_source() {
    const int kind = below(static_cast<int>(sources.size()));
    auto& box = dynamic_cast<QComboBox&>(user_.widget("driver"));
    if (kind != static_cast<int>(DriverKind::file)) emit box.activated(box.findData(kind));
  }

  /// Goes between the free field and the user's own, and moves the level of the latter.
  void change_field() {
    user_.window.document().edit("field", [&](Scene& scene) {
      scene.field = below(2) == 0 ? own_field_ : FieldSettings{.side = 32};
      scene.field.side = 32;
    });
    edit_setting(user_.window.document(), "level", "field.level", below(5) / 4.0 - 0.5);
  }

  void take_any_domain() {
    user_.window.document().edit("domain", [&](Scene& scene) {
      below(2) == 0 ? take_geometry(scene, static_cast<Geometry>(below(2) * below(4)))
                    : take_domain(scene, static_cast<DomainKind>(below(2) * below(5)));
    });
  }

  int below(int count) { return static_cast<int>(random_() % static_cast<unsigned>(count)); }
  const char* one_of(const std::vector<const char*>& items) {
    return items[random_() % items.size()];
  }
  QPointF somewhere() { return QPoint{below(user_.view().width()), below(user_.view().height())}; }

  User& user_;
  std::mt19937 random_;
  FieldSettings own_field_ = open_scene(ISCT_TEST_DATA "/format-3/field.isct").field;
};

/// Compares what is shown with what a fresh computation of the scene gives.
void expect_shown_is_scene(User& user) {
  const Scene& scene = user.scene();
  ASSERT_EQ(user.view().source().failure(), "");
  const Frame& frame = user.frame();
  const PicturePointer picture = compute_picture(PictureRequest(scene));
  QImage image(user.view().size(), QImage::Format_RGB32);
  image.fill(screen_theme().paper);
  {
    Canvas canvas(image, 1, screen_theme());
    Ranges ranges = whole_of(scene, *picture);
    ranges.is_live = true;  // as in the window, where the Construction's panes hold still
    paint_view(canvas, scene, *picture, ranges);
  }
  EXPECT_TRUE(image == frame.image) << differences(scene, frame.scene);
  for (const Subject subject :
       {Subject::dimension, Subject::cardy, Subject::restriction, Subject::estimate}) {
    if (!kind_of(subject).is_shown(scene)) continue;
    const auto chart = kind_of(subject).chart;
    EXPECT_TRUE(chart(scene, carry_out(Plan(scene, subject)))
                    .has_plot_of(user.window.panel(subject).chart().spec()));
  }
}

/// The flag --gtest_random_seed gives other changes.
TEST(Window, ShowsTheSceneAfterThousandsOfRandomChanges) {
  Scene scene = small_scene(true);
  scene.curve.brownian.tolerance = 0.08;
  const Points points = percolation_interface(1, 200);
  scene.curve.curve_file = {.name = "interface.csv",
                            .points = std::make_shared<Polyline>(points.begin(), points.end())};
  scene.lattice.radius = 8;
  scene.field.side = 32;
  scene.restriction.samples = 8;
  scene.ensemble = {.samples = 5, .tolerance = 0.15};
  scene.estimate = {.samples = 20, .radius = 8};
  User user(scene);
  Fidget fidget(user, 2010 + static_cast<unsigned>(GTEST_FLAG_GET(random_seed)));
  for (int round = 0; round < 20; ++round) {
    SCOPED_TRACE(round);
    for (int i = 0; i < 150; ++i) fidget.act();
    user.settle();
    expect_shown_is_scene(user);
  }
}

}  // namespace
}  // namespace isct
