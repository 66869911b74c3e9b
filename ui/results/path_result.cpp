#include "ui/results/path_result.h"

#include "ui/figures/labels.h"
#include "ui/settings/domains.h"

namespace isct {
namespace {

/// How many steps a drag's frame has time for. Tuned.
std::size_t quick_steps(const Curve& curve, const Driver& driver) {
  if (is_plain(curve)) return driver.walk() ? 200'000 : quick_unequal_steps;
  return geometry_of(curve) == Geometry::chordal && domain_kind_of(curve) != DomainKind::polygon
             ? 50'000
             : 9000;
}

/// The steps of a preview that hold the jumps of the whole driver.
std::vector<std::size_t> merged_jumps(std::vector<std::size_t> jumps, std::size_t steps,
                                      std::size_t most) {
  for (std::size_t& jump : jumps) jump /= (steps + most - 1) / most;
  jumps.erase(std::unique(jumps.begin(), jumps.end()), jumps.end());
  return jumps;
}

/// The earlier preview's chain, if the curve differs only in the ends that a domain gives it.
std::shared_ptr<const LoewnerChain> chain_to_reuse(const PathWork& work) {
  if (!work.earlier || !work.earlier->is_preview) return nullptr;
  Curve moved = work.earlier->request.curve;
  moved.domain.from = work.request.curve.domain.from;
  moved.domain.to = work.request.curve.domain.to;
  return moved == work.request.curve ? work.earlier->chain : nullptr;
}

}  // namespace

PathPointer compute_path(const PathWork& work) {
  const PathRequest& request = work.request;
  if (const PathPointer& earlier = work.earlier) {
    if (earlier->request == request && (work.is_quick || !earlier->is_preview)) return earlier;
    // It serves to look at while the request's zoom is refined.
    if (work.is_quick && earlier->request.curve == request.curve &&
        (earlier->tree || earlier->chain || !request.keep_tree))
      return earlier;
  }
  return source_of(request.curve).path(work);
}

std::shared_ptr<PathResult> traced(const PathWork& work, Driver driver,
                                   const std::vector<std::size_t>& jumps) {
  constexpr std::size_t quick_direct_steps = 500;
  const Curve& curve = work.request.curve;
  const std::shared_ptr<const Domain> domain = domain_of(curve, driver.position(0));
  check_driver_in(geometry_of(curve), driver);
  const std::size_t steps = driver.size();
  const bool is_direct = curve.method == TraceMethod::direct;
  const bool is_long = work.is_quick && steps > quick_steps(curve, driver);
  const bool is_slow = work.is_quick && is_direct && steps > quick_direct_steps;
  const std::size_t most = is_long ? std::min(preview_steps, quick_steps(curve, driver)) : steps;
  if (is_long) driver = driver.coarsened(most);

  auto result = std::make_shared<PathResult>(
      work.request,
      TracedPath::of(std::move(driver), domain, is_slow ? TraceMethod::fast : curve.method,
                     work.progress, is_long ? chain_to_reuse(work) : nullptr));
  result->is_preview = is_long || is_slow;
  result->jumps = merged_jumps(jumps, steps, most);
  complete(*result, work.progress.silent());
  if (result->notice.empty() && !is_long && jumps.empty() &&
      domain_kind_of(curve) == DomainKind::polygon)
    result->notice = long_segment_notice(result->path.points(), domain->shape());
  return result;
}

void complete(PathResult& result, const Progress& progress) {
  const PathRequest& request = result.request;
  if (request.keep_tree || request.with_half_plane) result.make_maps(progress);
  if (const Domain* domain = result.plane.domain()) {
    result.is_endless = is_endless(request.curve);
    result.notice = domain->shape().warning();
    if (request.with_half_plane)
      result.in_half_plane = std::make_shared<PathResult>(request, result.before_domain(progress));
  }
  if (request.keep_tree) return;
  result.tree.reset();
  if (!result.is_preview) result.chain.reset();
}

QString length_label(const Curve& curve, std::optional<std::size_t> steps) {
  return (steps ? separator_dot + count_label(*steps, "step") : "") +
         (curve.time != 1 && uses(curve, "time") ? separator_dot + "T = " + short_label(curve.time)
                                                 : "");
}

void describe_length(QJsonObject& json, const PathResult& result) {
  json["steps"] = static_cast<qint64>(result.driver.size());
  json["time"] = result.driver.time(result.driver.size()) - result.driver.time(0);
}

}  // namespace isct
