#include "ui/export/sheet.h"

#include "core/support/error.h"
#include "ui/charts/chart.h"
#include "ui/figures/axes.h"
#include "ui/figures/labels.h"
#include "ui/kinds/experiment.h"
#include "ui/results/results.h"
#include "ui/settings/label_settings.h"

namespace isct {
namespace {

double ratio_of(const Scene& scene) {
  const Style& style = scene.style;
  const auto of_type = [&](double points) { return points / type::normal * style.dpi / 72; };
  if (style.type_size) return of_type(*style.type_size);
  // The page then has the same area at every size, so a larger export is the same figure in more
  // pixels. A chart has less in it than a view, so its type can be larger.
  const QSizeF pixels = style.pixels();
  const double growing = std::min(std::sqrt(pixels.width() * pixels.height() / (960 * 640)),
                                  std::min(pixels.width(), pixels.height()) / 300) *
                         (scene.is_chart() ? 1.35 : 1);
  constexpr double legible_points = 8;
  return style.printed ? std::max(growing, of_type(legible_points)) : growing;
}

/// Lays a figure out on sheets of any size, without painting its content.
class Fitter {
 public:
  Fitter(const Scene& scene, const Results& results)
      : scene_(scene), results_(results), theme_(Theme::of(scene.style)) {
    if (scene.is_chart()) {
      chart_ = kind_of(scene.subject).chart(scene, results.measurements);
    } else {
      ranges_ = exported_ranges(scene, results);
    }
  }

  struct Outcome {
    Panes panes;
    bool has_room = true;
    bool has_clash = false;
    double margin = 0;  ///< that the ticks need
  };

  Outcome lay_out(const Sheet& sheet) const {
    QImage nowhere(1, 1, QImage::Format_RGB32);
    Canvas canvas(nowhere, sheet.pixels, sheet.ratio, theme_);
    canvas.margin = sheet.margin;
    const Panes panes =
        scene_.is_chart() ? Panes{frame_chart(canvas, chart_, scene_.style)}
                          : kind_of(scene_.view).frame(canvas, scene_, *results_.picture, ranges_);
    Style style = scene_.style;
    style.axis_labels = style.axis_labels || viewport_of(scene_);
    Outcome outcome{.panes = panes, .has_clash = canvas.has_clash()};
    for (const Pane& pane : panes) {
      const double least_height = scene_.is_chart() ? 60 : 24;
      outcome.has_room =
          outcome.has_room && pane.rect.width() >= 48 && pane.rect.height() >= least_height;
      outcome.margin = std::max(outcome.margin, margin_for(style, pane.tick_width));
    }
    return outcome;
  }

  /// The sheet, cropped if the style says so.
  Sheet shaped(Sheet sheet) const {
    const Style& style = scene_.style;
    const bool keeps_width = style.printed && !style.printed->height;
    if (style.crop && std::ranges::any_of(lay_out(sheet).panes, &Pane::is_zoomable)) {
      sheet = cropped(sheet, &QSize::rheight);
      if (!keeps_width) sheet = cropped(sheet, &QSize::rwidth);
    } else if (style.crop && keeps_width) {
      // What has no shape of its own gets the usual one, which is flatter across a whole page.
      const double width = sheet.units().width();
      const double height = std::max(250.0, (width < 500 ? 0.82 : 0.55) * width) * sheet.ratio;
      sheet.pixels.setHeight(std::min(sheet.pixels.height(), 2 * qRound(height / 2)));
    }
    return sheet;
  }

 private:
  /// Shortens one side for as long as the planes keep their scale. Films need an even length.
  Sheet cropped(Sheet sheet, int& (QSize::*side)()) const {
    const Outcome whole = lay_out(sheet);
    const auto keeps_scale = [](const Pane& now, const Pane& before) {
      return !now.is_zoomable() || now.unit() <= before.unit() * (1 + 1e-6);
    };
    int& length = (sheet.pixels.*side)();
    int enough = length;
    for (int too_short = 0; enough - too_short > 2;) {
      length = (too_short + enough + 2) / 4 * 2;
      const Outcome outcome = lay_out(sheet);
      (outcome.has_room && std::ranges::equal(outcome.panes, whole.panes, keeps_scale) &&
               (side == &QSize::rheight || !outcome.has_clash)
           ? enough
           : too_short) = length;
    }
    length = enough;
    return sheet;
  }

  const Scene& scene_;
  const Results& results_;
  Theme theme_;
  ChartSpec chart_;
  Ranges ranges_;
};

}  // namespace

Ranges exported_ranges(const Scene& scene, const Results& results) {
  Ranges ranges = results.held ? *results.held : whole_of(scene, *results.picture);
  for (const Label& label : labels_on(scene, topic_of(scene).key)) {
    ranges.whole.include(label.at);
    ranges.whole.include(label.arrow_to.value_or(label.at));
  }
  return ranges;
}

Sheet sheet_for(const Scene& scene, const Results& results) {
  if (results.sheet) return *results.sheet;
  const Style& style = scene.style;
  const Fitter fitter(scene, results);
  // The margin decides the ticks, and the ticks the margin.
  Sheet sheet = fitter.shaped({style.pixels(), style.inches() * 72, ratio_of(scene)});
  for (int pass = 0; pass < 4; ++pass) {
    const double needed = fitter.lay_out(sheet).margin;
    if (pass > 0 && needed <= sheet.margin) break;
    sheet = fitter.shaped({style.pixels(), sheet.points, sheet.ratio, needed});
  }
  if (sheet.pixels.width() != style.pixels().width())
    sheet.points.setWidth(sheet.pixels.width() * 72 / style.dpi);
  if (sheet.pixels.height() != style.pixels().height())
    sheet.points.setHeight(sheet.pixels.height() * 72 / style.dpi);

  const Fitter::Outcome outcome = fitter.lay_out(sheet);
  const bool could_fail = style.type_size || style.printed || !style.text.empty();
  if (could_fail && (!outcome.has_room || outcome.has_clash)) {
    const QSizeF centimetres = style.inches() * 2.54;
    throw InputError(QString("%1 × %2 cm cannot hold this figure in %3-point type; take a larger "
                             "size or smaller type, or leave out a part such as the caption")
                         .arg(short_label(centimetres.width(), 3),
                              short_label(centimetres.height(), 3),
                              short_label(sheet.ratio * type::normal * 72 / style.dpi, 3))
                         .toStdString());
  }
  return sheet;
}

Panes panes_on(const Scene& scene, const Results& results) {
  return Fitter(scene, results).lay_out(sheet_for(scene, results)).panes;
}

}  // namespace isct
