#include <QApplication>
#include <QDeadlineTimer>
#include <QProcess>
#include <QWindow>

#include "tests/benchmarks/figures.h"
#include "tests/support/fields.h"
#include "tests/support/program.h"
#include "tests/support/user.h"
#include "ui/controls/bound.h"
#include "ui/export/output.h"
#include "ui/settings/domains.h"

namespace isct {
namespace {

constexpr QSize view_size(1200, 800);

/// Times frames, each from a mouse event until the picture of the scene that it made is on the
/// window system's screen.
class FrameTimer {
 public:
  explicit FrameTimer(Scene scene) : user(with_endless_panels(std::move(scene))) {
    while (user.view().size() != view_size) {
      user.window.resize(user.window.size() + view_size - user.view().size());
      wait_for(100);
    }
    wait_until([&] { return user.view().source().is_settled(); });
    QObject::connect(&user.view(), &FigureView::frame_painted,
                     [this] { painted_ = user.view().source().frame(); });
    wait_for(500);
  }

  /// `event(i)` must change κ, the viewport or the play cursor.
  RowFigures measure(const std::function<void(int)>& event) {
    std::vector<double> times;
    for (int i = 1; i <= 400; ++i) {
      times.push_back(seconds_of([&] {
        event(i);
        wait_until([this] { return is_painted(); });
        QGuiApplication::sync();
      }));
    }
    return {quantile(times, 0.5) / unit, 0, quantile(times, 0.99) / unit};
  }

  const double unit = usual_plain_map_seconds();  // before the panels start
  User user;
  /// Whether a frame counts although a finer picture is to follow.
  bool takes_previews = !is_plain(user.scene().curve);

 private:
  static Scene with_endless_panels(Scene scene) {
    scene.dimension.box_samples = scene.cardy.path_samples = 1'000'000;
    return scene;
  }
  static void wait_for(int milliseconds) {
    wait_until([timer = QDeadlineTimer(milliseconds)] { return timer.hasExpired(); });
  }

  bool is_painted() {
    return painted_ && viewport_of(painted_->scene) == viewport_of(user.scene()) &&
           painted_->scene.path.cursor == user.scene().path.cursor &&
           painted_->picture->request == PictureRequest(user.scene()) &&
           (takes_previews || !painted_->picture->is_preview());
  }

  std::shared_ptr<const Frame> painted_;
};

/// From 0 up to 1 and down again, 100 frames each way.
double to_and_fro(int frame) { return 1 - std::abs(frame % 200 - 100) / 100.0; }

RowFigures drag_kappa(const Scene& scene, double from = 8, double to = 2) {
  FrameTimer timer(scene);
  QWidget& slider = timer.user.widget("kappa.slider");
  User::press(slider, timer.user.place_of_kappa(from));
  return timer.measure([&](int i) {
    User::move(slider, timer.user.place_of_kappa(std::lerp(from, to, to_and_fro(i))));
  });
}

/// White noise has the most lines that a field can have.
RowFigures drag_level() {
  const auto noise =
      std::make_shared<MadeFrames>(1, [](std::size_t) { return white_noise(512, 512, 1); });
  FrameTimer timer({.view = View::field, .field = {.origin = {{"noise"}, 1}, .values = {noise}}});
  QWidget& slider = timer.user.widget("field.level.slider");
  const QPointF middle = slider.rect().center();
  User::press(slider, middle);
  return timer.measure(
      [&](int i) { User::move(slider, middle + QPointF(std::abs(i % 80 - 40) - 20, 0)); });
}

/// The target goes to and fro along the domain's top, or through its inside for a radial curve.
RowFigures drag_target(const Scene& scene) {
  FrameTimer timer(scene);
  const Complex target = domain_of(scene.curve)->target();
  const QPointF start = timer.user.place_of(target);
  User::press(timer.user.view(), start);
  return timer.measure(
      [&](int i) { User::move(timer.user.view(), start + QPointF(200 * to_and_fro(i), 0)); });
}

RowFigures zoom(FrameTimer& timer, QPointF place) {
  return timer.measure(
      [&](int i) { User::wheel(timer.user.view(), place, (i - 1) % 40 < 20 ? 1 : -1); });
}

void add_drag_row(const std::string& name, const Scene& scene) {
  add_row("drag of κ, " + name, [=] { return drag_kappa(scene); });
}

void add_domain_rows() {
  const Polyline room = {-2, 2, {2, 3}, {-1, 3}, {-1, 1}, {-2, 1}};
  const std::vector<std::pair<std::string, Curve>> curves = {
      {"radial walk", {.time = 3, .domain = {Geometry::radial}}},
      {"Brownian in a polygon",
       {.driver = DriverKind::brownian, .domain = {Geometry::chordal, DomainKind::polygon, room}}},
      {"walk in the square", {.domain = {.kind = DomainKind::square}}},
      {"dipolar walk in a polygon",
       {.time = 3, .domain = {Geometry::dipolar, DomainKind::polygon, room}}},
      {"radial Brownian in the square",
       {.driver = DriverKind::brownian, .domain = {Geometry::radial, DomainKind::square}}},
      {"dipolar Brownian in a polygon",
       {.driver = DriverKind::brownian, .domain = {Geometry::dipolar, DomainKind::polygon, room}}}};
  for (const auto& [name, curve] : curves) add_drag_row(name, {curve});
  for (const auto& [name, curve] : std::span(curves).first(2))
    add_row("drag of the target, " + name, [scene = Scene{curve}] { return drag_target(scene); });
}

void add_pan_and_zoom_rows() {
  for (const Model model : {Model::percolation, Model::spanning_tree}) {
    add_row(std::string("zoom of the largest ") + facts_of(model).key, [=] {
      FrameTimer timer({.view = View::lattice,
                        .lattice = {.model = model, .radius = facts_of(model).most_radius}});
      return zoom(timer, {600, 450});
    });
  }
  const Scene long_path{.curve = {.steps = 10'000'000}};
  add_row("pan of 10⁷ steps", [=] {
    FrameTimer timer(long_path);
    User::press(timer.user.view(), {500, 400});
    return timer.measure([&](int i) {
      User::move(timer.user.view(), {505 + 200 * to_and_fro(i), 400});
    });
  });
  add_row("zoom of 10⁷ steps", [=] {
    FrameTimer timer(long_path);
    return zoom(timer, timer.user.place_of(timer.user.frame().picture->paths[0]->point(5'000'000)));
  });
}

}  // namespace

int print_drag() {
  const RowFigures figures = drag_kappa({});
  std::printf("%f %f", figures.value, figures.slow_frames);
  return 0;
}

void add_window_rows() {
  add_drag_row("first screen", {});
  add_row("drag of κ, twice the pixels each way", [] {
    QProcess scaled;
    scaled.setEnvironment(QProcess::systemEnvironment() << "QT_SCALE_FACTOR=2");
    scaled.start(QCoreApplication::applicationFilePath(), {"--drag"});
    scaled.waitForFinished(-1);
    const QByteArrayList figures = scaled.readAllStandardOutput().split(' ');
    if (figures.size() != 2) throw std::runtime_error("the window did not open at the scale 2");
    return RowFigures{figures[0].toDouble(), 0, figures[1].toDouble()};
  });
  add_drag_row("sides filled", {.path = {.fill = Fill::sides}});
  add_drag_row("hull filled", {.path = {.fill = Fill::hull}});
  add_drag_row("network of depth 14", {.view = View::network, .network = {.depth = 14}});
  add_row("drag of κ, 25 flow lines", [] { return drag_kappa({.view = View::field}, 4, 0); });
  add_domain_rows();
  add_row("drag of the level, noise of 512²", drag_level);
  add_row("playback with the hull", [] {
    FrameTimer timer({.curve = {.driver = DriverKind::brownian}, .path = {.fill = Fill::hull}});
    // The player's own edit, without its timer's pauses.
    return timer.measure([&](int i) {
      edit_setting(timer.user.window.document(), "playback", "path.cursor", i / 400.0);
    });
  });
  add_pan_and_zoom_rows();
  add_row("PNG of 10⁶ steps at 4000×3000", [] {
    // The line grows with the figure: this width is 3 pixels at this size.
    const Scene scene{.curve = {.steps = 1'000'000},
                      .style = {.line_width = 0.68, .size = {4000, 3000}}};
    const Sandbox folder;
    return cost_of([&] { write_output(scene, compute_results(scene), folder.path("a.png")); }, 3);
  });
}

}  // namespace isct
