#include <QElapsedTimer>

#include "core/paths/laws.h"
#include "ui/views/ensemble/ensemble.h"

namespace isct {
namespace {

using EnsemblePointer = std::shared_ptr<const EnsembleResult>;

struct EnsembleRequest {
  EnsembleSetup setup;
  std::size_t samples;
  EnsembleShow show;  ///< it decides the notice only

  bool operator==(const EnsembleRequest&) const = default;
};

/// Tuned: a drag's frame has time for this many curves of some 200 steps.
constexpr std::size_t sketched_curves = 32;

/// A first look, with curves that are coarse enough to come at once.
EnsemblePointer sketch_of(const EnsembleTally& empty, std::size_t samples,
                          const Progress& progress) {
  EnsembleSetup coarse = empty.setup;
  const double share = 0.8 * std::pow(30, -1 / exact_dimension(coarse.kappa));
  coarse.tolerance = std::max(empty.tolerance, share * empty.grid->radius());
  return std::make_shared<EnsembleResult>(
      measure(std::min(samples, sketched_curves), EnsembleTally(coarse, empty.grid), progress),
      true);
}

/// A few more curves, so that playback gets on although each of its frames ends the work before.
EnsemblePointer extended(const EnsembleResult& earlier, std::size_t samples,
                         const Progress& progress) {
  constexpr std::size_t quick_points = 16'000;
  const EnsembleTally& tally = earlier.tally;
  const std::size_t more = quick_points * tally.samples() / tally.points;
  return std::make_shared<EnsembleResult>(
      measure(std::min(samples, tally.samples() + more), tally, progress), false);
}

}  // namespace

DomainSettings ensemble_domain(const Scene& scene) {
  const DomainSettings& own = scene.curve.domain;
  if (!own.is_bounded()) return {.kind = DomainKind::disc};
  DomainSettings domain{.kind = own.acting_kind()};
  if (domain.kind == DomainKind::polygon) domain.polygon = own.polygon;
  if (own.geometry != Geometry::chordal) return domain;
  domain.from = own.from;
  domain.to = own.to;
  return domain;
}

std::size_t curves_played(const EnsembleSettings& settings) {
  return std::llround(std::pow(static_cast<double>(settings.samples), settings.cursor));
}

EnsembleResult::EnsembleResult(EnsembleTally counted, bool is_coarser)
    : tally(std::move(counted)),
      is_sketch(is_coarser),
      left(tally, EnsembleMap::Kind::left),
      density(tally, EnsembleMap::Kind::density) {}

const EnsembleResult& ensemble_of(const Picture& picture) {
  return *std::any_cast<const EnsemblePointer&>(picture.details);
}

void request_ensemble(PictureRequest& request, const Scene& scene, std::optional<QSize> /*size*/) {
  const EnsembleSettings& own = scene.ensemble;
  const DomainSettings domain = ensemble_domain(scene);
  request.details = ComparableAny(EnsembleRequest{
      {scene.curve.kappa, scene.curve.seed, domain, own.tolerance}, curves_played(own), own.show});
  if (own.show != EnsembleShow::curves) return;
  const double usual = BrownianSettings().tolerance * domain.unit();
  request.paths = {{{.seed = scene.curve.seed,
                     .driver = DriverKind::brownian,
                     .domain = domain,
                     .brownian = {std::min(usual, own.tolerance.value_or(usual))}}}};
}

void derive_ensemble(Picture& picture, const Derivation& work) {
  const auto& asked = picture.request.details.as<EnsembleRequest>();
  const auto* known = std::any_cast<EnsemblePointer>(&picture.details);
  const EnsemblePointer earlier = known != nullptr ? *known : nullptr;
  const auto take = [&](const EnsemblePointer& result) {
    picture.details = result;
    picture.is_partial = result->is_sketch || result->tally.samples() < asked.samples;
    picture.notice = picture.is_partial ? "" : notice_on(result->tally);
    const bool has_map = asked.show == EnsembleShow::left || asked.show == EnsembleShow::density;
    if (picture.notice.empty() && has_map) picture.notice = result->map_for(asked.show).caveat;
  };
  const bool goes_on = earlier && !earlier->is_sketch && earlier->tally.setup == asked.setup &&
                       earlier->tally.samples() <= asked.samples;
  if (goes_on && earlier->tally.samples() == asked.samples) return take(earlier);
  if (goes_on && work.is_quick) return take(extended(*earlier, asked.samples, work.progress));

  const bool keeps_grid = earlier && earlier->tally.setup.domain == asked.setup.domain;
  const EnsembleTally start =
      goes_on ? earlier->tally
              : EnsembleTally(asked.setup, keeps_grid ? earlier->tally.grid : nullptr);
  if (work.is_quick) return take(sketch_of(start, asked.samples, work.progress));

  // The sketch stays until there are as many of the true curves, unless they are slow to come.
  QElapsedTimer since_shown;
  since_shown.start();
  const auto show_now_and_then = [&](const EnsembleTally& tally) {
    if (!work.show || since_shown.elapsed() < (tally.samples() < sketched_curves ? 600 : 120))
      return;
    take(std::make_shared<EnsembleResult>(tally, false));
    work.show();
    since_shown.restart();
  };
  take(std::make_shared<EnsembleResult>(
      measure(asked.samples, start, work.progress, show_now_and_then), false));
}

}  // namespace isct
