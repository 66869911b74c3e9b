#include "ui/results/path_result.h"

#include <cmath>

#include "core/support/error.h"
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

  const bool is_fast = !is_direct || is_slow;
  const Progress& progress = work.progress;
  std::shared_ptr<const BlockTree> tree;
  std::shared_ptr<const LoewnerChain> chain;
  Points points;
  if (domain) {
    chain = std::make_shared<LoewnerChain>(domain->geometry(), driver, progress.stage(0, 0.4));
    points =
        is_fast ? chain->tips(progress.stage(0.4, 1)) : chain->direct_tips(progress.stage(0.4, 1));
    domain->from_half_plane(points);
  } else {
    tree = std::make_shared<const BlockTree>(driver, progress.stage(0, is_fast ? 0.2 : 0));
    points = is_fast ? trace(*tree, driver.position(0), progress.stage(0.2, 1))
                     : trace(driver, TraceMethod::direct, progress);
    if (!work.request.keep_tree) tree.reset();
  }
  auto result = std::make_shared<PathResult>(work.request, std::move(driver), std::move(points));
  result->tree = std::move(tree);
  result->chain = std::move(chain);
  result->plane = PlaneMap({}, domain);
  result->jumps = merged_jumps(jumps, steps, most);
  complete(*result, progress.silent());
  if (result->notice.empty() && !is_long && jumps.empty() &&
      domain_kind_of(curve) == DomainKind::polygon)
    result->notice = long_segment_notice(result->path.points(), domain->shape());
  result->is_preview = is_long || is_slow;
  if (!std::isfinite(std::abs(result->path.points().back()) + result->bounds().width())) {
    throw InputError("the driver jumps too far in too short a time for its curve to be computed");
  }
  return result;
}

void complete(PathResult& result, const Progress& progress) {
  const PathRequest& request = result.request;
  const Domain* domain = result.plane.domain();
  if (domain == nullptr) {
    if (request.keep_tree && !result.tree)
      result.tree = std::make_shared<BlockTree>(result.driver, progress);
    return;
  }
  result.is_endless = is_endless(request.curve);
  result.notice = domain->shape().warning();
  if ((request.keep_tree || request.with_half_plane) && !result.chain)
    result.chain = std::make_shared<LoewnerChain>(domain->geometry(), result.driver, progress);
  if (request.with_half_plane) {
    auto beside =
        std::make_shared<PathResult>(request, result.driver, result.chain->tips(progress));
    beside->plane = PlaneMap({}, std::make_shared<Domain>(half_plane_shape(), domain->geometry()));
    beside->chain = result.chain;
    beside->jumps = result.jumps;
    beside->is_endless = result.is_endless;
    result.in_half_plane = std::move(beside);
  }
  if (!request.keep_tree) result.chain.reset();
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
