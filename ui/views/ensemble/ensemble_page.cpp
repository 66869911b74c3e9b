#include <QComboBox>
#include <QLabel>
#include <QToolButton>

#include "core/analysis/restriction.h"
#include "core/paths/ends.h"
#include "core/support/error.h"
#include "ui/controls/bound.h"
#include "ui/controls/wrapping_row.h"
#include "ui/figures/labels.h"
#include "ui/pages/page.h"
#include "ui/views/ensemble/ensemble.h"
#include "ui/views/path/domain_menu.h"

namespace isct {
namespace {

class EnsembleView : public FigureView {
 public:
  explicit EnsembleView(Document& document) : FigureView(document, View::ensemble) {}

  /// The tolerance of the curves that are shown or on their way.
  std::optional<double> tolerance() const {
    if (!source().frame()) return std::nullopt;
    return EnsembleTally({.tolerance = document().scene().ensemble.tolerance}, tally().grid)
        .tolerance;
  }

  QString notice() const override {
    const std::string own = source().frame() ? notice_on(tally()) : "";
    return own.empty() || frame().picture->is_partial ? FigureView::notice()
                                                      : QString::fromStdString(own);
  }

  /// Adds a curve, or takes one away.
  void step(int by) {
    const EnsembleSettings& settings = document().scene().ensemble;
    const auto all = static_cast<double>(settings.samples);
    const auto now = static_cast<double>(curves_played(settings));
    const double next = now == all && by > 0 ? 1 : std::clamp(now + by, 1.0, all);
    if (all > 1)
      edit_setting(document(), "step", "ensemble.cursor", std::log(next) / std::log(all));
  }

 protected:
  Drag drag_from(const Spot& spot) override {
    const std::shared_ptr<const Domain> domain = tally().grid->domain();
    for (const PathEnd end : {PathEnd::target, PathEnd::start}) {
      if (spot.is_within(9, end == PathEnd::start ? domain->start() : domain->target()))
        return dragging_end(domain, end, spot.pane.unit());
    }
    const EnsembleSettings& settings = document().scene().ensemble;
    if (settings.show != EnsembleShow::obstacle) return {};
    const Obstacle held = settings.obstacle;
    const bool is_at_top = spot.is_within(9, domain->image_of(held.top()));
    const Complex grip = preimage_of(*domain, spot.z);
    if (!is_at_top && !(domain->shape().contains(spot.z) && held.holds(grip))) return {};
    // Its dot goes where the pointer is. Held anywhere else, it slides along the boundary.
    return [=, this, start = spot.z](Complex pointed) {
      if (pointed == start) return;
      const Complex z = preimage_of(*domain, pointed);
      Obstacle moved =
          Obstacle::with_top(is_at_top ? z : std::copysign(std::abs(held.x * z / grip), z.real()));
      if (!is_at_top) moved.ratio = held.ratio;
      document().edit("obstacle", [&](Scene& scene) { scene.ensemble.obstacle = moved; });
    };
  }

  QString paint_pointed(Canvas& canvas, const Spot& spot) override {
    const DomainGrid& grid = *tally().grid;
    const EnsembleShow show = frame().scene.ensemble.show;
    if (grid.cells().empty() || !grid.domain()->shape().contains(spot.z)) return spot.label();
    if (show == EnsembleShow::obstacle)
      return spot.label() + separator_dot + "drag the obstacle to move it, or its dot to resize it";
    const auto distance = [&](const DomainGrid::Cell& cell) {
      return squared_length(grid.point(cell.number) - spot.z);
    };
    const std::size_t number = std::ranges::min(grid.cells(), {}, distance).number;
    const EnsembleMap& map = ensemble_of(*frame().picture).map_for(show);
    const double measured = map.measured.values[number];
    const double error =
        std::sqrt(measured * (1 - measured) / static_cast<double>(tally().samples()));
    const QString values = "measured " +
                           (error > 0 ? estimate_label({measured, error}) : short_label(measured)) +
                           (!map.gaps ? ""
                                      : (map.fitted_constant ? ", fitted law " : ", exact ") +
                                            fixed_label(map.exact.values[number], 3));
    const Complex z = grid.point(number);
    canvas.dot(spot.pane, z, 4, canvas.theme().ink);
    const bool is_high = spot.pane.to_page(z).y() < spot.pane.rect.top() + 30;
    canvas.text(spot.pane.to_page(z) + QPointF(0, is_high ? 28 : -16), values,
                {.anchor = Qt::AlignCenter, .on_paper = true});
    return (show == EnsembleShow::density ? "near " : "left of ") + Spot{spot.pane, z}.label() +
           ": " + values;
  }

  double narrowest_view(const Box& /*view*/) const override { return tally().grid->near(); }

 private:
  const EnsembleTally& tally() const { return ensemble_of(*frame().picture).tally; }

  /// That of the nearest point of the domain.
  static Complex preimage_of(const Domain& domain, Complex z) {
    if (!domain.shape().contains(z)) z = domain.shape().nearest_on_boundary(z);
    domain.to_half_plane({&z, 1});
    return z;
  }

  Drag dragging_end(const std::shared_ptr<const Domain>& domain, PathEnd end, double unit) {
    return [=, this](Complex z) {
      document().edit(end == PathEnd::start ? "start" : "target", [&](Scene& scene) {
        try {
          scene.curve.domain = with_end_moved(ensemble_domain(scene), *domain, end, z, unit);
        } catch (const InputError&) {
          return;  // the end stays where it last was allowed
        }
        scene.path.viewport.reset();
        scene.path.foci.clear();
      });
    };
  }
};

QString what_ensemble_shows(const Scene& scene) {
  switch (scene.ensemble.show) {
    case EnsembleShow::curves:
      return "The theorems of SLE are about the law of the curve, which only many samples show. "
             "These curves are independent, and all run from the start to the target.";
    case EnsembleShow::left:
      return "Each point is coloured by how often the curve passed to its left. If Schramm's "
             "formula holds, the colour changes along the dashed lines, in any domain.";
    case EnsembleShow::density:
      return "Each point is coloured by how often the curve came near it. The Green's function "
             "predicts that up to one factor, so the colour should change along the dashed lines.";
    case EnsembleShow::obstacle:
      break;
  }
  return "Drag the obstacle along the boundary, or its dot to change its size. At κ = 8/3 the "
         "chance of avoiding it is known exactly.";
}

QWidget* ensemble_controls(Document& document, const EnsembleView& view) {
  QComboBox* show = choice_box(document, "ensemble.show", "what the ensemble shows",
                               {{"curves", "the curves"},
                                {"left", "left passage"},
                                {"density", "density"},
                                {"obstacle", "an obstacle"}},
                               "Chooses what is shown of the curves");
  TextField* tolerance =
      text_field(document, "ensemble.tolerance", "tolerance", 6,
                 "The longest segment of a curve. Finer curves have less bias, "
                 "and take much longer. Empty means 3 % of the domain's radius.");
  QObject::connect(&view.source(), &FrameSource::updated, tolerance, [tolerance, &view] {
    if (const auto value = view.tolerance()) tolerance->setPlaceholderText(short_label(*value));
  });
  QToolButton* finer = push_button("Finer", "Halves the tolerance", [&] {
    if (const auto value = view.tolerance())
      edit_setting(document, "tolerance", "ensemble.tolerance", *value / 2);
  });
  QToolButton* offer =
      push_button("Take κ = 8/3", "Sets κ to the one value at which the law is exact",
                  [&] { edit_setting(document, "κ", "kappa", restriction_kappa); });
  follow(document, offer, [offer](const Scene& scene) {
    offer->setVisible(scene.ensemble.show == EnsembleShow::obstacle &&
                      !has_restriction(scene.curve.kappa));
  });
  return wrapping_row_of(
      {show, bounded_domain_control(document, ensemble_domain),
       row_of({quiet_label("curves"), text_field(document, "ensemble.samples", "number of curves",
                                                 6, "How many curves are grown")}),
       row_of({quiet_label("tolerance"), tolerance, finer}), offer});
}

}  // namespace

Page* make_ensemble_page(Document& document) {
  auto* view = new EnsembleView(document);
  return page_with_playback(
      document, view, explanation_label(document, "ensemble.explanation", what_ensemble_shows),
      ensemble_controls(document, *view),
      {.key = "ensemble.cursor",
       .tip = "How many of the curves have arrived",
       .seconds_for_all = [] { return 15.0; },
       .step = [view](int by) { view->step(by); }});
}

}  // namespace isct
