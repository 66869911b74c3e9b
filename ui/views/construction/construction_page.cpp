#include <QComboBox>
#include <QLabel>
#include <QSlider>
#include <QToolButton>
#include <cmath>

#include "ui/controls/bound.h"
#include "ui/pages/page.h"
#include "ui/views/construction/construction.h"

namespace isct {
namespace {

constexpr double steps_on_slider = 24;

class ConstructionView : public FigureView {
 public:
  explicit ConstructionView(Document& document) : FigureView(document, View::construction) {}

  bool is_fitted() const override { return FigureView::is_fitted() && !is_point_lost(); }

  QString notice() const override {
    return is_point_lost() ? "z or f(z) is out of view; Ctrl+0 brings it back"
                           : FigureView::notice();
  }

 protected:
  /// Also puts z back where it starts, if it or its image would otherwise be out of view.
  void fit(Scene& scene) const override {
    FigureView::fit(scene);
    if (!source().frame()) return;
    const Surface& surface = frame().surface;
    QImage nowhere(1, 1, QImage::Format_RGB32);
    Canvas canvas(nowhere, surface.pixels, surface.ratio, *surface.theme);
    const Picture& picture = *frame().picture;
    Ranges ranges = construction_ranges(scene, picture);
    ranges.is_live = true;
    if (!shows_point(scene, frame_construction(canvas, scene, picture, ranges)))
      scene.construction.point = ConstructionSettings().point;
  }

  Drag drag_from(const Spot& spot) override {
    if (spot.pane.role != Pane::Role::source ||
        !spot.is_within(14, document().scene().construction.point))
      return {};
    return [this](Complex z) { move_point(z); };
  }

  void click(const Spot& spot) override {
    if (spot.pane.role == Pane::Role::source) move_point(spot.z);
  }

  /// The "before" pane follows the "after" pane, so a zoom on it is a zoom on the point's image.
  std::optional<Spot> in_plane(const Spot& spot) const override {
    const Scene& scene = document().scene();
    Spot image{frame().layout.front(),
               image_of(scene, {spot.z.real(), std::max(0.0, spot.z.imag())})};
    if (viewport_of(scene)) image.pane.show(*viewport_of(scene));
    return image;
  }

 private:
  Complex image_of(const Scene& scene, Complex z) const {
    const Driver& driver = frame().picture->paths.front()->driver;
    return LoewnerMap(driver, std::make_shared<BlockTree>(driver), scene.construction.steps)(z);
  }

  /// Whether z and f(z) are both inside their panes.
  bool shows_point(const Scene& scene, const Panes& layout) const {
    const Complex z(scene.construction.point.real(), std::abs(scene.construction.point.imag()));
    return layout[1].world.squared_distance(z) == 0 &&
           layout[0].world.squared_distance(image_of(scene, z)) == 0;
  }

  /// Whether the view is not zoomed, and yet z or f(z) is outside it.
  bool is_point_lost() const {
    return source().frame() && !frame().scene.construction.viewport &&
           !shows_point(frame().scene, frame().layout);
  }

  void move_point(Complex z) {
    document().edit("the point z", [z](Scene& scene) {
      scene.construction.point = {z.real(), std::max(0.0, z.imag())};
    });
  }
};

/// Grows or shrinks the slits towards a number of steps. Returns whether there is still a way to
/// go.
bool grow_towards(Document& document, double target, double seconds) {
  constexpr double seconds_a_step = 0.7;
  const double steps = document.scene().construction.steps;
  const double stride = seconds / seconds_a_step;
  const double next =
      std::abs(target - steps) <= stride ? target : steps + std::copysign(stride, target - steps);
  return edit_setting(document, "step", "construction.steps", next) && next != target;
}

}  // namespace

Page* make_construction_page(Document& document) {
  auto* view = new ConstructionView(document);
  const auto target = std::make_shared<double>();
  auto* play = view->make_player("Play", [&document](double seconds) {
    return grow_towards(document, steps_on_slider, seconds);
  });
  auto* glide = view->make_player("Step", [=, &document](double seconds) {
    // Quick clicks add up, and go faster.
    const double left = std::abs(*target - document.scene().construction.steps);
    return grow_towards(document, *target, seconds * std::max(1.0, left));
  });
  QObject::connect(play, &QAction::triggered, [=, &document](bool on) {
    glide->setChecked(false);
    if (on && document.scene().construction.steps >= steps_on_slider)
      edit_setting(document, "step", "construction.steps", 0);
  });
  const auto stepper = [&](Icon which, const QString& label, int by) {
    return tool_button(which, label, [=, &document] {
      const double from = glide->isChecked() ? *target : document.scene().construction.steps;
      *target =
          std::clamp((by > 0 ? std::floor(from) : std::ceil(from)) + by, 0.0, allowed::slits.max);
      play->setChecked(false);
      glide->setChecked(true);
    });
  };
  QToolButton* back = stepper(Icon::step_back, "Take the last slit back", -1);
  QToolButton* on = stepper(Icon::step_on, "Grow the next slit", 1);

  constexpr int notches = 20;
  auto* slider = new QSlider(Qt::Horizontal);
  slider->setRange(0, static_cast<int>(steps_on_slider) * notches);
  slider->setPageStep(notches);
  slider->setToolTip("How many slits have grown");
  bind_slider(slider, document, "construction.steps", "step", notches);
  QObject::connect(slider, &QSlider::sliderPressed, view, [=] {
    play->setChecked(false);
    glide->setChecked(false);
  });

  QWidget* controls =
      row_of({row_of({tool_button(play), back, on}, 0), slider, quiet_label("steps"),
              text_field(document, "construction.steps", "steps", 5,
                         "0 to 64; a fraction is a slit that is still growing"),
              quiet_label("  z"),
              text_field(document, "construction.point", "the point z", 11,
                         "The point z as x, y. You can also drag it."),
              choice_box(document, "construction.pattern", "pattern",
                         {{"checkerboard", "checkerboard"}, {"grid", "grid"}},
                         "Chooses the pattern that shows how the map bends the plane")});
  return new Page(document, view, controls, {play, back->defaultAction(), on->defaultAction()});
}

}  // namespace isct
