#include "core/analysis/restriction.h"
#include "ui/figures/colour_bar.h"
#include "ui/figures/coloured_runs.h"
#include "ui/figures/label_placer.h"
#include "ui/figures/labels.h"
#include "ui/figures/planes.h"
#include "ui/settings/domains.h"
#include "ui/views/ensemble/map_figure.h"

namespace isct {
namespace {

bool is_map(EnsembleShow show) {
  return show == EnsembleShow::left || show == EnsembleShow::density;
}

Caption ensemble_caption(const Scene& scene, const Picture& picture) {
  const EnsembleTally& tally = ensemble_of(picture).tally;
  const std::array subjects = {"SLE curves", "Left passage", "Density of the curves",
                               "Restriction"};
  const QString subject = subjects.at(static_cast<std::size_t>(scene.ensemble.show));
  const QString kappa = "κ = " + kappa_label(tally.setup.kappa);
  const QString place = " in the " + domain_name(tally.setup.domain.acting_kind());
  QStringList parts = {
      count_label(tally.samples(), "curve") + (picture.is_partial ? " so far" : ""),
      seed_label(scene.style, tally.setup.seed)};
  if (scene.style.parameters) parts << "tolerance " + short_label(tally.tolerance, 2);
  return {.titles = {subject + place + ", " + kappa, subject + ", " + kappa, kappa},
          .detail = parts.join(separator_dot),
          .is_above_notes = true};
}

/// What is drawn, and then what it shows. Each is in wordings from the longest to the shortest.
using EnsembleNotes = std::array<QStringList, 2>;

EnsembleNotes notes_on_map(const EnsembleResult& result, EnsembleShow show) {
  const EnsembleMap& map = result.map_for(show);
  const double kappa = result.tally.setup.kappa;
  const QString event = show == EnsembleShow::left
                            ? "passed left of the point"
                            : "came within " + short_label(result.tally.grid->near(), 2);
  const QString colour = "colour: how often the curve " + event;
  if (!map.gaps) {
    const QString cause = kappa == 0 ? "at κ = 0 the curve is not random"
                                     : "from κ = 8 on the true curve visits every point";
    return {{{colour, event}, {cause + ", so there is no law to draw", cause, "no law here"}}};
  }
  const QString law = show == EnsembleShow::left ? "Schramm's formula" : "the Green's function";
  const QString fitted = map.fitted_constant ? ", times a fitted constant" : "";
  const QString typical = fixed_label(map.gaps->typical, 3);
  const QString chance = fixed_label(map.gaps->by_chance, 3);
  const QString gaps = "typical gap " + typical + "; chance alone gives " + chance;
  const bool is_biased = !map.caveat.empty();
  const QString brief = "gap " + typical + ", by chance " + chance;
  return {{{colour + "; dashed: " + law + fitted, "dashed: " + law + fitted,
            "dashed: " + law + (fitted.isEmpty() ? "" : ", fitted")},
           {gaps + (is_biased ? "; this tolerance adds a bias, which a finer one lessens" : ""),
            gaps + (is_biased ? "; the tolerance adds a bias" : ""),
            brief + (is_biased ? ", biased" : "")}}};
}

EnsembleNotes notes_on_curves(const Scene& scene, const EnsembleTally& tally) {
  const QString drawn = tally.curves.size() < tally.samples()
                            ? "the first " + count_label(tally.curves.size()) + " are drawn"
                            : "all are drawn";
  if (scene.ensemble.show == EnsembleShow::curves)
    return {{{"the curves are independent; " + drawn, drawn},
             {"on top: the seed's own Brownian curve, as in the Path view",
              "on top: the seed's curve"}}};
  const Obstacle& obstacle = scene.ensemble.obstacle;
  const std::size_t avoiding = tally.avoiding(obstacle);
  const auto [low, high] = binomial_interval(avoiding, tally.samples());
  const QString share =
      fixed_label(static_cast<double>(avoiding) / static_cast<double>(tally.samples()), 3);
  const QString interval = fixed_label(low, 3) + " to " + fixed_label(high, 3);
  const QString exact = fixed_label(exact_avoidance(obstacle.ratio), 3);
  return {
      {{"pale curves hit the obstacle; " + drawn + "; coarse curves avoid it a little too often",
        "pale curves hit the obstacle; " + drawn, "pale curves hit the obstacle"},
       {"a share of " + share + " avoids it (95 % interval " + interval + "); at κ = 8/3 exactly " +
            exact,
        "avoided: " + share + " (" + interval + "); at κ = 8/3 exactly " + exact,
        "avoided: " + share + "; at 8/3: " + exact}}};
}

ColourBar bar_of_map(const Theme& theme, const Scene& scene) {
  const EnsembleShow show = scene.ensemble.show;
  if (!is_map(show) || !scene.style.colour_bar || !scene.style.axes) return {};
  const QString name = show == EnsembleShow::left ? "passed left" : "came near";
  return {band_colours(theme, show),
          {0, 1},
          ticks_between(0, 1, 0.1),
          scene.style.axis_labels ? name : ""};
}

/// Lines of one call do not darken each other, so the curves are dealt out into layers.
void paint_translucent(Canvas& canvas, const Pane& pane, const std::vector<const Polyline*>& curves,
                       const QColor& colour, double width) {
  constexpr std::size_t layers = 10;
  const Sight sight = canvas.sight(pane);
  for (std::size_t layer = 0; layer < std::min(layers, curves.size()); ++layer) {
    std::vector<Stroke> strokes;
    for (std::size_t i = layer; i < curves.size(); i += layers) {
      for (Polyline& piece : thinned(*curves[i], sight.window, sight.pixel))
        strokes.push_back({std::move(piece)});
    }
    canvas.strokes(pane, strokes, {&colour, 1}, width);
  }
}

void paint_curves(Canvas& canvas, const Scene& scene, const Pane& pane,
                  const EnsembleTally& tally) {
  const Theme& theme = canvas.theme();
  const bool has_obstacle = scene.ensemble.show == EnsembleShow::obstacle;
  std::array<std::vector<const Polyline*>, 2> by_hit;
  for (std::size_t i = 0; i < tally.curves.size(); ++i) {
    const bool hits = has_obstacle && tally.reaches[i]->hits(scene.ensemble.obstacle);
    by_hit.at(hits ? 1 : 0).push_back(tally.curves[i].get());
  }
  const double strength = std::clamp(2 / std::sqrt(tally.curves.size()), 0.17, 0.8);
  const double width = 0.6 * scene.style.line_width;
  paint_translucent(canvas, pane, by_hit[1], with_alpha(theme.faint, 0.6 * strength), width);
  paint_translucent(canvas, pane, by_hit[0],
                    has_obstacle ? with_alpha(theme.primary(), strength)
                                 : with_alpha(theme.faint, 0.6 * strength),
                    width);
}

void paint_own_curve(Canvas& canvas, const Scene& scene, const Pane& pane, const PathResult& path) {
  const std::vector<QColor>& colours = canvas.theme().time_scale;
  const auto thin = [&](std::size_t run) {
    const std::size_t steps = path.driver.size();
    return path.visible(steps * run / colours.size(), steps * (run + 1) / colours.size(),
                        canvas.sight(pane));
  };
  canvas.strokes(pane, coloured_runs(colours.size(), thin, canvas.progress().silent()), colours,
                 1.2 * scene.style.line_width);
}

void paint_obstacle(Canvas& canvas, const Pane& pane, const DomainGrid& grid,
                    const Obstacle& obstacle) {
  const QColor& colour = canvas.theme().highlight();
  const Polyline outline = obstacle.outline(*grid.domain(), grid.boundary());
  canvas.fill(pane, {&outline, 1}, with_alpha(colour, 0.25));
  canvas.line(pane, outline, colour, 1.5);
  canvas.dot(pane, grid.domain()->image_of(obstacle.top()), 4.5, colour);
}

void paint_ends(Canvas& canvas, const Style& style, const Pane& pane, const DomainGrid& grid) {
  const Domain& domain = *grid.domain();
  const Theme& theme = canvas.theme();
  canvas.line(pane, PlaneMap({}, grid.domain()).boundary_in(pane.world), theme.faint, 1);
  LabelPlacer labels(canvas, pane);
  labels.clears_paper = true;
  labels.is_crowded = true;
  labels.keep_off(grid.boundary());
  for (const auto& [z, name, colour] : {std::tuple(domain.start(), "start", theme.ink),
                                        {domain.target(), "target", theme.series[2]}}) {
    canvas.dot(pane, z, 4.5, colour);
    const Complex away = z - domain.shape().image_of(0);
    if (style.axis_labels) labels.put(z, away / std::abs(away), {{name}}, colour);
  }
}

}  // namespace

Ranges ensemble_ranges(const Scene& /*scene*/, const Picture& picture) {
  const PlaneMap plane({}, ensemble_of(picture).tally.grid->domain());
  return {plane.frame_around(plane.domain()->shape().frame())};
}

Panes frame_ensemble(Canvas& canvas, const Scene& scene, const Picture& picture,
                     const Ranges& ranges) {
  const EnsembleResult& result = ensemble_of(picture);
  const EnsembleShow show = scene.ensemble.show;
  const QRectF area = paint_caption(canvas, scene.style, ensemble_caption(scene, picture));
  const ColourBar bar = bar_of_map(canvas.theme(), scene);
  const EnsembleNotes notes =
      is_map(show) ? notes_on_map(result, show) : notes_on_curves(scene, result.tally);
  canvas.description += ". " + notes[0].front() + "; " + notes[1].front();
  Panes layout = plane_panes(
      canvas, scene.style, area.adjusted(0, 0, -bar.room(), 0),
      {{ranges.whole, scene.ensemble.viewport, {}, PlaneMap({}, result.tally.grid->domain())}},
      {.note_rows = scene.style.caption ? 2 : 0, .has_labels_under_axis = true});
  bar.paint(canvas, layout[0].rect);
  if (!scene.style.caption) return layout;
  Pane wide = layout[0];
  wide.rect.setRight(area.right() - 8);
  paint_above(canvas, wide, 1, notes[0], canvas.theme().faint);
  paint_above(canvas, wide, 0, notes[1],
              show == EnsembleShow::curves ? canvas.theme().faint : QColor());
  return layout;
}

void paint_ensemble(Canvas& canvas, const Scene& scene, const Picture& picture,
                    const Panes& layout) {
  const EnsembleResult& result = ensemble_of(picture);
  const Pane& pane = layout.front();
  const EnsembleShow show = scene.ensemble.show;
  if (is_map(show)) {
    paint_map(canvas, scene, pane, result);
  } else {
    paint_curves(canvas, scene, pane, result.tally);
  }
  // A picture from before the curves were chosen has no path yet.
  if (show == EnsembleShow::curves && !picture.paths.empty())
    paint_own_curve(canvas, scene, pane, *picture.paths.front());
  if (show == EnsembleShow::obstacle)
    paint_obstacle(canvas, pane, *result.tally.grid, scene.ensemble.obstacle);
  paint_ends(canvas, scene.style, pane, *result.tally.grid);
}

}  // namespace isct
