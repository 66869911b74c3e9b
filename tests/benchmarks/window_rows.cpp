#include <QApplication>
#include <QDeadlineTimer>
#include <QScreen>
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
  void measure(benchmark::UserCounters& row, const std::function<void(int)>& event) {
    std::vector<double> times;
    for (int i = 1; i <= 400; ++i) {
      times.push_back(seconds_of([&] {
        event(i);
        wait_until([this] { return is_painted(); });
        QGuiApplication::sync();
      }));
    }
    row["value"] = quantile(times, 0.5) / unit;
    row["p99"] = quantile(times, 0.99) / unit;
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

void drag_kappa(benchmark::UserCounters& row, const Scene& scene, double from = 8, double to = 2) {
  FrameTimer timer(scene);
  QWidget& slider = timer.user.widget("kappa.slider");
  User::press(slider, timer.user.place_of_kappa(from));
  timer.measure(row, [&](int i) {
    User::move(slider, timer.user.place_of_kappa(std::lerp(from, to, to_and_fro(i))));
  });
  User::release(slider, timer.user.place_of_kappa(from));
}

/// White noise has the most lines that a field can have.
void drag_level(benchmark::UserCounters& row) {
  const auto noise =
      std::make_shared<MadeFrames>(1, [](std::size_t) { return white_noise(512, 512, 1); });
  FrameTimer timer({.view = View::field, .field = {.origin = {{"noise"}, 1}, .values = {noise}}});
  QWidget& slider = timer.user.widget("field.level.slider");
  const QPointF middle = slider.rect().center();
  User::press(slider, middle);
  timer.measure(
      row, [&](int i) { User::move(slider, middle + QPointF(std::abs(i % 80 - 40) - 20, 0)); });
  User::release(slider, middle);
}

/// The target goes to and fro along the domain's top, or through its inside for a radial curve.
void drag_target(benchmark::UserCounters& row, const Scene& scene) {
  FrameTimer timer(scene);
  const Complex target = domain_of(scene.curve)->target();
  const QPointF start = timer.user.place_of(target);
  User::press(timer.user.view(), start);
  timer.measure(
      row, [&](int i) { User::move(timer.user.view(), start + QPointF(200 * to_and_fro(i), 0)); });
  User::release(timer.user.view(), start);
}

void add_domain_rows(const std::string& at_scale) {
  const Polyline room = {-2, 2, {2, 3}, {-1, 3}, {-1, 1}, {-2, 1}};
  const std::vector<std::pair<const char*, Curve>> curves = {
      {"walk in the square", {.domain = {.kind = DomainKind::square}}},
      {"radial walk", {.time = 3, .domain = {Geometry::radial}}},
      {"dipolar walk in a polygon",
       {.time = 3, .domain = {Geometry::dipolar, DomainKind::polygon, room}}},
      {"Brownian in a polygon",
       {.driver = DriverKind::brownian, .domain = {Geometry::chordal, DomainKind::polygon, room}}},
      {"radial Brownian in the square",
       {.driver = DriverKind::brownian, .domain = {Geometry::radial, DomainKind::square}}},
      {"dipolar Brownian in a polygon",
       {.driver = DriverKind::brownian, .domain = {Geometry::dipolar, DomainKind::polygon, room}}}};
  for (const auto& [name, curve] : curves) {
    add_row(std::string("domains, frame of a κ drag, ") + name + at_scale, 300'000,
            [scene = Scene{curve}](auto& row) { drag_kappa(row, scene); });
  }
  for (const std::size_t i : {1, 3}) {
    add_row(std::string("domains, frame of a dragged target, ") + curves[i].first + at_scale,
            300'000, [scene = Scene{curves[i].second}](auto& row) { drag_target(row, scene); });
  }
}

}  // namespace

void add_window_rows() {
  const double scale = QApplication::primaryScreen()->devicePixelRatio();
  const std::string at_scale = ", scale " + QString::number(scale).toStdString() + ": maps";
  add_row("frame of a κ drag, N = 50 000" + at_scale, 180'000 * scale,
          [](auto& row) { drag_kappa(row, {}); });
  add_row("frame of a κ drag, N = 50 000, sides filled" + at_scale, 250'000 * scale,
          [](auto& row) { drag_kappa(row, {.path = {.fill = Fill::sides}}); });
  add_row("frame of a κ drag, N = 50 000, hull filled" + at_scale, 400'000 * scale,
          [](auto& row) { drag_kappa(row, {.path = {.fill = Fill::hull}}); });
  add_row("frame of playback with the hull" + at_scale, 300'000 * scale, [](auto& row) {
    FrameTimer timer({.curve = {.driver = DriverKind::brownian}, .path = {.fill = Fill::hull}});
    // The player's own edit, without its timer's pauses.
    timer.measure(row, [&](int i) {
      edit_setting(timer.user.window.document(), "playback", "path.cursor", i / 400.0);
    });
  });
  add_row("frame of a κ drag, network of depth 14" + at_scale, 300'000,
          [](auto& row) { drag_kappa(row, {.view = View::network, .network = {.depth = 14}}); });
  for (const Model model : {Model::percolation, Model::spanning_tree}) {
    const Scene largest{.view = View::lattice,
                        .lattice = {.model = model, .radius = facts_of(model).most_radius}};
    add_row("frame of a zoom, " + std::string(facts_of(model).key) + " at its largest" + at_scale,
            300'000, [=](auto& row) {
              FrameTimer timer(largest);
              timer.measure(row, [&](int i) {
                User::wheel(timer.user.view(), {600, 450}, (i - 1) % 40 < 20 ? 1 : -1);
              });
            });
  }
  add_row("frame of a κ drag from 4 to 0, 25 flow lines" + at_scale, 300'000,
          [](auto& row) { drag_kappa(row, {.view = View::field}, 4, 0); });
  add_row("frame of a drag of the level, noise of 512²" + at_scale, 300'000, drag_level);
  add_domain_rows(at_scale);
  const Scene long_path{.curve = {.steps = 10'000'000}};
  add_row("frame of a pan, N = 10⁷" + at_scale, 300'000, [=](auto& row) {
    FrameTimer timer(long_path);
    User::press(timer.user.view(), {500, 400});
    timer.measure(row, [&](int i) {
      User::move(timer.user.view(), {505 + 200 * to_and_fro(i), 400});
    });
    User::release(timer.user.view(), {500, 400});
  });
  add_row("frame of a zoom, N = 10⁷" + at_scale, 300'000, [=](auto& row) {
    FrameTimer timer(long_path);
    const QPointF cursor =
        timer.user.place_of(timer.user.frame().picture->paths[0]->point(5'000'000));
    timer.measure(
        row, [&](int i) { User::wheel(timer.user.view(), cursor, (i - 1) % 40 < 20 ? 1 : -1); });
  });
  add_row("PNG of 10⁶ steps at 4000×3000, traced and written: maps", 2e7, [](auto& row) {
    // The line grows with the figure: this width is 3 pixels at this size.
    const Scene scene{.curve = {.steps = 1'000'000},
                      .style = {.line_width = 0.68, .size = {4000, 3000}}};
    const Sandbox folder;
    const auto cost = [&] {
      return plain_maps_of(
          [&] { write_output(scene, compute_results(scene), folder.path("a.png")); }, 3);
    };
    row["value"] = cost();
    row["one thread"] = on_one_thread(cost);
    row["scalar"] = with_scalar_code(cost);
  });
}

}  // namespace isct
