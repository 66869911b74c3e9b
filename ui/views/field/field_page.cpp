#include <QComboBox>
#include <QLabel>
#include <QSlider>
#include <QToolButton>

#include "ui/controls/bound.h"
#include "ui/controls/wrapping_row.h"
#include "ui/figures/labels.h"
#include "ui/figures/ticks.h"
#include "ui/pages/page.h"
#include "ui/views/field/field.h"
#include "ui/views/field/field_result.h"

namespace isct {
namespace {

class FieldView : public FigureView {
 public:
  explicit FieldView(Document& document) : FigureView(document, View::field) {}

  /// Null until there is a picture.
  const FieldResult* result() const {
    return source().frame() ? &field_of(*frame().picture) : nullptr;
  }

  /// Steps through the frames of a stack, and otherwise along the lines.
  void step(int by) {
    const FieldSettings& field = document().scene().field;
    if (field.origin.frames > 1) {
      const auto last = static_cast<double>(field.origin.frames);
      edit_setting(document(), "frame", "field.frame",
                   std::clamp(static_cast<double>(field.frame) + by, 1.0, last));
    } else {
      const double from = field.cursor == 1 && by > 0 ? 0 : field.cursor;
      edit_setting(document(), "step", "field.cursor",
                   std::clamp(std::round(100 * from + by) / 100, 0.0, 1.0));
    }
  }

 protected:
  double narrowest_view(const Box& /*view*/) const override { return 4; }

  QString notice() const override {
    return FigureView::notice().isEmpty()
               ? ""
               : "This is the deepest zoom, since the grid has no finer detail";
  }

  Drag drag_from(const Spot& spot) override {
    if (spot.pane.role != Pane::Role::driver) return {};
    return [this](Complex z) {
      const std::optional<ChosenLine>& line = result()->chosen;
      if (!line || !line->driver) return;
      const double share =
          static_cast<double>(point_at(*line, z)) / static_cast<double>(line->points.size() - 1);
      edit_setting(document(), "play cursor", "field.cursor", z.real() >= 1 ? 1 : share);
    };
  }

  void click(const Spot& spot) override {
    if (spot.pane.role != Pane::Role::plane) return;
    const Complex z = point_aimed_at(spot);
    document().edit("choice of a line", [=](Scene& scene) {
      scene.field.line = scene.field.line ? std::nullopt : std::optional(z);
    });
  }

  QString paint_pointed(Canvas& canvas, const Spot& spot) override {
    const FieldResult& shown = *result();
    if (spot.pane.role == Pane::Role::driver && shown.chosen) {
      const std::size_t point = point_at(*shown.chosen, spot.z);
      canvas.dot(frame().layout.front(), shown.to_picture(shown.chosen->points[point]), 5.5,
                 canvas.theme().series[2]);
      return "point " + count_label(point);
    }
    const Field& values = shown.frame->values;
    const Complex z = shown.to_cells(spot.z) + Complex(0.5, 0.5);
    if (z.real() < 0 || z.imag() < 0 || z.real() >= static_cast<double>(values.width) ||
        z.imag() >= static_cast<double>(values.height))
      return {};
    const auto x = static_cast<std::size_t>(z.real());
    const auto y = static_cast<std::size_t>(z.imag());
    return "x = " + count_label(x) + ", y = " + count_label(y) + ": " +
           (std::isnan(values.at(x, y)) ? "missing" : short_label(values.at(x, y), 6)) +
           separator_dot +
           (shown.chosen ? "click to see all lines" : "click a line to see it alone");
  }

 private:
  static std::size_t point_at(const ChosenLine& line, Complex on_plot) {
    const PathResult& path = *line.driver;
    return path.numbers[path.steps_at(std::clamp(on_plot.real(), 0.0, 1.0), Clock::time)];
  }

  /// A line that stands out draws a click to itself, before any faint one that is nearer.
  Complex point_aimed_at(const Spot& spot) const {
    const ShownLines& lines = *result()->lines;
    const Complex z = result()->to_cells(spot.z);
    std::optional<Complex> best;
    const auto consider = [&](std::span<const Complex> line) {
      const Complex point = nearest_point(line, z);
      if (std::abs(point - z) < (best ? std::abs(*best - z) : 4 * spot.pane.unit())) best = point;
    };
    for (const EdgeLine& line : lines.from_edges) consider(line.in_frame());
    if (best) return *best;
    for (const std::size_t number : lines.long_lines) consider(lines.all[number]);
    return best.value_or(z);
  }
};

/// It spans the values of the shown frame.
QSlider* level_slider(Document& document, const FieldView& view) {
  constexpr double notches = 1000;
  auto* slider = new QSlider(Qt::Horizontal);
  slider->setObjectName("field.level.slider");
  slider->setToolTip("The level of the lines");
  slider->setRange(0, static_cast<int>(notches));
  slider->setSingleStep(5);
  slider->setPageStep(50);
  slider->setMinimumWidth(190);
  QObject::connect(&view.source(), &FrameSource::updated, slider, [slider, &view] {
    if (view.result() == nullptr || slider->isSliderDown()) return;
    const ValueSpread& spread = view.result()->frame->spread;
    const double share = (view.result()->lines->level - spread.low) / (spread.high - spread.low);
    const QSignalBlocker quiet(slider);
    slider->setValue(qRound(notches * (std::isfinite(share) ? std::clamp(share, 0.0, 1.0) : 0.5)));
  });
  connect_slider(slider, document, "level", [slider, &view](Scene& scene) {
    if (view.result() == nullptr) return;
    const ValueSpread& spread = view.result()->frame->spread;
    if (spread.low == spread.high) return;
    const double level = std::lerp(spread.low, spread.high, slider->sliderPosition() / notches);
    const double step = round_step((spread.high - spread.low) / notches / 2);
    // At the ends of a double's range the step is 0 or infinite.
    const double rounded = QString::number(std::round(level / step) * step, 'g', 14).toDouble();
    scene.field.level = {LevelRule::Kind::number, std::isnormal(step) ? rounded : level};
  });
  return slider;
}

QString what_is_shown(const Scene& scene) {
  if (!scene.field.is_free_field()) {
    return "The lines are where your field equals the level. The panel measures the longer ones in "
           "all frames. Click a line to see it alone.";
  }
  if (scene.curve.kappa > level_line_kappa) {
    return "The Gaussian free field is a random surface, and these are its flow lines for 16/κ. "
           "The two at ±90° bound a curve of SLE(κ) type, which is not drawn. This is duality.";
  }
  if (scene.curve.kappa == level_line_kappa) {
    return "The Gaussian free field is a random surface. The line at height 0, from the bottom to "
           "the top, is proved to tend to SLE with κ = 4. Lower κ to see its flow lines.";
  }
  return "Each line takes the field's height as its compass direction, plus an angle. In the "
         "continuum the middle one is proved to be SLE at this κ; on a grid that is a conjecture.";
}

QWidget* free_field_controls(Document& document) {
  const auto set_kappa = [&document](const char* text, double kappa) {
    return push_button(text, "Sets κ to " + kappa_label(kappa),
                       [=, &document] { edit_setting(document, "κ", "kappa", kappa); });
  };
  return row_of(
      {set_kappa("Level line", level_line_kappa), set_kappa("Flow lines", 1), quiet_label("side"),
       text_field(document, "field.side", "side", 5, "The field's width and height in cells"),
       quiet_label("lines"),
       text_field(document, "field.angles", "number of lines", 4,
                  "How many flow lines are drawn, unless κ is 4")});
}

QWidget* field_controls(Document& document, FieldView& view) {
  QToolButton* open = push_button("Open a field…", "Opens an array, an image, or a stack of them",
                                  [&view] { emit view.files_wanted(); });
  QToolButton* prepare = push_button(
      "Prepare…", "Says what the data are, and removes missing values, holes and trends",
      [&view] { emit view.preparation_wanted(); });
  QToolButton* close =
      push_button("Free field", "Closes your field, and shows the free field", [&document] {
        document.edit("free field", [](Scene& scene) {
          scene.field = {.side = scene.field.side, .angles = scene.field.angles};
          scene.estimate.forget_fit_ranges();
        });
      });
  QWidget* level =
      row_of({quiet_label("level"), level_slider(document, view),
              text_field(document, "field.level", "level", 8,
                         "The value at which the lines are drawn. Type a number, or median or mean "
                         "to use that of each frame."),
              push_button("Median", "Takes each frame's median as its level", [&document] {
                edit_setting(document, "level", "field.level", "median");
              })});
  QWidget* frame = row_of(
      {quiet_label("frame"),
       text_field(
           document, "field.frame", "frame", 5,
           "The frame that is shown. The keys comma and full stop step through the frames.")});
  QWidget* edge =
      choice_box(document, "field.edge", "edge", {{"forced", "forced edges"}, {"own", "own edges"}},
                 "To start a line at an edge, the program can force the edge to be low on one side "
                 "of a point and high on the other. That is valid only at κ = 6. Choose the data's "
                 "own edge if they already have such a boundary condition.");
  QWidget* free_field = free_field_controls(document);
  QWidget* all = wrapping_row_of({open, prepare, free_field, close, level, frame, edge});
  follow(document, all, [=](const Scene& scene) {
    free_field->setVisible(scene.field.is_free_field());
    for (QWidget* own : std::initializer_list<QWidget*>{prepare, close, level, edge})
      own->setVisible(!scene.field.is_free_field());
    frame->setVisible(scene.field.origin.frames > 1);
  });
  return all;
}

}  // namespace

Page* make_field_page(Document& document) {
  auto* view = new FieldView(document);
  return page_with_playback(document, view,
                            explanation_label(document, "field.explanation", what_is_shown),
                            field_controls(document, *view),
                            {.key = "field.cursor",
                             .tip = "How much of each line has been drawn",
                             .seconds_for_all = [] { return 10.0; },
                             .step = [view](int by) { view->step(by); }});
}

}  // namespace isct
