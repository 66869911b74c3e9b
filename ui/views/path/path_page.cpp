#include <QCheckBox>
#include <QComboBox>
#include <QSlider>
#include <QToolButton>
#include <cmath>

#include "ui/controls/bound.h"
#include "ui/figures/labels.h"
#include "ui/kinds/source.h"
#include "ui/pages/page.h"
#include "ui/settings/domains.h"
#include "ui/views/path/domain_menu.h"
#include "ui/views/path/ends.h"
#include "ui/views/path/followed.h"
#include "ui/views/path/path.h"
#include "ui/views/path/pen.h"
#include "ui/views/path/show_menu.h"
#include "ui/views/path/unzipping.h"

namespace isct {
namespace {

class PathView : public FigureView {
 public:
  explicit PathView(Document& document) : FigureView(document, View::path) {}

  QString notice() const override {
    if (!source().frame()) return {};
    for (const PathPointer& path : frame().picture->paths) {
      if (!path->notice.empty()) return QString::fromStdString(path->notice);
    }
    const Scene& scene = frame().scene;
    const bool is_past_detail =
        scene.path.viewport && scene.path.viewport->width() < frame().whole.width() / 40;
    const QString limit = FigureView::notice();
    return limit.isEmpty() && is_past_detail ? source_of(scene.curve).past_detail : limit;
  }

  /// Moves the play cursor by whole steps.
  void step(int by) {
    if (!source().frame()) return;
    const PathResult& result = path(0);
    document().edit("step", [&](Scene& scene) {
      move_playhead(scene, stepped(result, {scene.path.cursor, clock_of(scene)}, by));
    });
  }

  /// How much of the stretch in view has been played, and the way to another share of it.
  double played() const {
    const PathSettings& settings = document().scene().path;
    if (!source().frame() || stretch().is_whole()) return settings.cursor;
    return stretch().share_at(path(0).steps_at(settings.cursor, clock_of(document().scene())));
  }
  void play_to(Scene& scene, double share) const {
    scene.path.cursor = share;
    if (source().frame()) move_playhead(scene, stretch().playhead_at(share));
  }

 protected:
  Drag drag_from(const Spot& spot) override {
    if (is_plot(spot.pane)) {
      return [this](Complex z) {
        const Stretch shown = stretch();
        const double place = std::clamp(z.real(), 0.0, 1.0);
        document().edit("play cursor",
                        [&](Scene& scene) { play_to(scene, shown.share_at_place(place)); });
      };
    }
    const Scene& scene = document().scene();
    const double unit = unit_of(scene.curve);
    if (uses(scene.curve, "strokes") && Pen::starts_at(scene.curve, spot.pane, spot.z))
      return Pen(document(), spot.pane);
    for (const PathEnd end : {PathEnd::target, PathEnd::start}) {
      const std::optional<Complex> handle = handle_of(path(spot.pane.index), end);
      if (spot.pane.role != Pane::Role::plane || !handle || !spot.is_within(9, *handle)) continue;
      return [=, this, held = frame().picture->paths[spot.pane.index]](Complex z) {
        document().edit(end == PathEnd::start ? "start" : "target",
                        [&](Scene& edited) { move_end(edited, *held, end, z, spot.pane.unit()); });
      };
    }
    if (!scene.path.show_hit || spot.pane.role != Pane::Role::plane || !is_plain(scene.curve))
      return {};
    const auto setter = [&](const char* key, double origin) {
      return [=, this](Complex z) {
        edit_setting(document(), "Cardy's interval", key,
                     std::clamp(std::round(100 * (z.real() / unit - origin)) / 100, 0.01, 100.0));
      };
    };
    if (spot.is_within(12, scene.cardy.x * unit)) return setter("cardy.x", 0);
    if (spot.is_within(12, (scene.cardy.x + scene.cardy.epsilon) * unit))
      return setter("cardy.epsilon", scene.cardy.x);
    return {};
  }

  Drag slide_from(const Spot& spot) override {
    const std::optional<std::size_t> number = followed_at(spot);
    if (!number) return {};
    return [=, this](Complex z) {
      document().edit("followed point", [&](Scene& scene) {
        if (*number < scene.path.follow.size())
          scene.path.follow[*number] = point_to_follow(z, spot.pane.unit());
      });
    };
  }

  void click(const Spot& spot) override {
    if (spot.pane.role != Pane::Role::plane || !can_follow(document().scene())) return;
    const std::optional<std::size_t> number = followed_at(spot);
    document().edit("followed point", [&](Scene& scene) {
      Polyline& points = scene.path.follow;
      if (!number) return follow_point(scene, point_to_follow(spot.z, spot.pane.unit()));
      points.erase(points.begin() + static_cast<std::ptrdiff_t>(*number));
    });
  }

  QString paint_pointed(Canvas& canvas, const Spot& spot) override {
    const Clock clock = clock_of(frame().scene);
    const PathResult& pointed = path(spot.pane.index);
    if (pointed.is_blank || is_unzipping(frame().scene) || spot.pane.role == Pane::Role::image)
      return spot.label();
    if (followed_at(spot)) return "drag to move this point, or click to stop following it";
    const Stretch shown = stretch();
    const auto step = is_plot(spot.pane)
                          ? std::optional(shown.step_at_place(std::clamp(spot.z.real(), 0.0, 1.0)))
                          : step_near(spot);
    if (!step) {
      const bool offers = spot.pane.role == Pane::Role::plane && can_follow(frame().scene);
      return spot.label() + (offers ? separator_dot + "click to follow this point" : "");
    }
    const double moment = pointed.fraction_at(*step, clock);
    for (const Pane& pane : frame().layout) {
      const PathResult& result = path_in(*frame().picture, pane);
      const std::size_t n = pane.index == spot.pane.index ? *step : result.steps_at(moment, clock);
      const bool is_driver = pane.role == Pane::Role::driver;
      if (is_plot(pane))
        canvas.dashes(pane,
                      {{shown.place_of(n), pane.world.bottom}, {shown.place_of(n), pane.world.top}},
                      canvas.theme().faint, 1);
      if (pane.role == Pane::Role::image || pane.role == Pane::Role::chart) continue;
      canvas.dot(pane,
                 is_driver ? Complex(shown.place_of(n), result.plotted_driver(n)) : result.point(n),
                 5.5, canvas.theme().series[2]);
    }
    const Spot tip{frame().layout[spot.pane.index], pointed.point(*step)};
    return "step " + count_label(*step) + separator_dot +
           "t = " + short_label(pointed.driver.time(*step), 5) + separator_dot +
           "U = " + short_label(pointed.driver.position(*step)) + separator_dot + tip.label();
  }

  /// A deep zoom that missed the curve by a pixel would end in empty space.
  Complex zoom_centre(const Spot& spot) const override {
    const auto step =
        source_of(frame().scene.curve).refines_in_zoom ? step_near(spot) : std::nullopt;
    return step ? path(spot.pane.index).point(*step) : spot.z;
  }

  double narrowest_view(const Box& view) const override {
    const Curve& curve = frame().scene.curve;
    if (!source_of(curve).refines_in_zoom) return FigureView::narrowest_view(view);
    return narrowest_refined_view(view, time_for_zoom(curve));
  }

 private:
  static bool is_plot(const Pane& pane) {
    return pane.role == Pane::Role::driver || pane.role == Pane::Role::chart;
  }

  /// The number of the followed point at a spot.
  std::optional<std::size_t> followed_at(const Spot& spot) const {
    const std::span points = followed_points(document().scene());
    for (std::size_t i = 0; spot.pane.role == Pane::Role::plane && i < points.size(); ++i) {
      if (spot.is_within(8, points[i])) return i;
    }
    return std::nullopt;
  }

  const PathResult& path(std::size_t index) const { return *frame().picture->paths[index]; }

  Stretch stretch() const { return stretch_in(frame().scene, path(0), frame().layout.front()); }

  std::optional<std::size_t> step_near(const Spot& spot) const {
    const PathResult& result = path_in(*frame().picture, spot.pane);
    const PathSettings& settings = frame().scene.path;
    return result.path.nearest(result.plane.to_path(spot.z), 14 * spot.pane.unit(),
                               result.steps_at(settings.cursor, clock_of(frame().scene)));
  }
};

}  // namespace

Page* make_path_page(Document& document) {
  auto* view = new PathView(document);
  auto* play = view->make_player(
      "Play", [=, &document, share = 0.0, left_at = -1.0](double seconds) mutable {
        constexpr double seconds_for_all = 12;
        // A zoom's cursor moves by whole steps, so the share between two is kept here.
        const PathSettings& path = document.scene().path;
        if (path.cursor != left_at) share = view->played();
        // At the very end an unzipped curve would be whole again.
        const double end = unzips(document.scene()) ? 1 - 1e-12 : 1;
        share = std::min(end, (share >= end ? 0 : share) + path.speed * seconds / seconds_for_all);
        document.edit("playback", [&](Scene& scene) { view->play_to(scene, share); });
        left_at = document.scene().path.cursor;
        return share < end;
      });
  const auto step = [view](int by) { view->step(by); };
  QToolButton* back = step_button(play, -1, step);
  QToolButton* on = step_button(play, 1, step);
  QSlider* scrubber = scrubber_for(play, "How much of the path is drawn");
  const int notches = scrubber->maximum();
  scrubber->setObjectName("path.cursor.slider");
  connect_slider(scrubber, document, "play cursor", [=](Scene& scene) {
    view->play_to(scene, 1.0 * scrubber->sliderPosition() / notches);
  });
  QObject::connect(&view->source(), &FrameSource::updated, scrubber, [=] {
    if (!scrubber->isSliderDown()) scrubber->setValue(qRound(view->played() * notches));
  });

  QCheckBox* unzip = check_box(document, "path.unzip", "unzip",
                               "Playback sinks the curve into the axis, and plots its driver");
  unzip->setFocusPolicy(Qt::TabFocus);

  Options speeds;
  for (const double speed : {0.001, 0.01, 0.1, 0.25, 0.5, 1.0, 2.0, 4.0})
    speeds.emplace_back(speed, short_label(speed) + "×");
  QComboBox* clock =
      choice_box(document, "path.clock", "clock", {{"time", "by time"}, {"step", "by step"}},
                 "Chooses whether playback and colours follow the time or the number of the step. "
                 "By step, a Brownian curve grows at a nearly even speed.");
  QWidget* controls =
      row_of({row_of({tool_button(play), back, on}, 0), scrubber, unzip,
              choice_box(document, "path.speed", "speed", speeds,
                         "Playback speed: at 1× the path takes 12 seconds"),
              clock, domain_control(document), menu_button("Show ▾", path_options(document))});
  // Where the steps are even in time, the two clocks are one.
  follow(document, clock, [clock](const Scene& scene) {
    clock->setVisible(!runs_to_target(scene.curve) &&
                      (!uses(scene.curve, "steps") || scene.path.clock == Clock::step));
  });
  follow(document, unzip, [unzip](const Scene& scene) {
    unzip->setVisible(!scene.path.show_flow && can_unzip(scene.curve) &&
                      (scene.path.unzip || source_of(scene.curve).is_unzipped));
  });
  return new Page(document, view, controls, {play, back->defaultAction(), on->defaultAction()});
}

}  // namespace isct
