#include "ui/kinds/path_result.h"

#include <cmath>

#include "core/support/error.h"
#include "ui/kinds/source.h"

namespace isct {

PathPointer compute_path(const PathWork& work) {
  const PathRequest& request = work.request;
  if (const PathPointer& earlier = work.earlier) {
    if (earlier->request == request && (work.is_quick || !earlier->is_preview)) return earlier;
    // It serves to look at while the request's zoom is refined.
    if (work.is_quick && earlier->request.curve == request.curve &&
        (earlier->tree || !request.keep_tree))
      return earlier;
  }
  return source_of(request.curve).path(work);
}

std::shared_ptr<PathResult> traced(const PathWork& work, Driver driver) {
  constexpr std::size_t quick_walk_steps = 200'000;
  constexpr std::size_t quick_direct_steps = 500;
  const bool is_direct = work.request.curve.method == TraceMethod::direct;
  const bool is_long =
      work.is_quick && driver.size() > (driver.walk() ? quick_walk_steps : quick_unequal_steps);
  const bool is_slow = work.is_quick && is_direct && driver.size() > quick_direct_steps;
  if (is_long) driver = driver.coarsened(preview_steps);

  const bool is_fast = !is_direct || is_slow;
  const Progress& progress = work.progress;
  auto tree = std::make_shared<const BlockTree>(driver, progress.stage(0, is_fast ? 0.2 : 0));
  Points points = is_fast ? trace(*tree, driver.position(0), progress.stage(0.2, 1))
                          : trace(driver, TraceMethod::direct, progress);
  if (!work.request.keep_tree) tree.reset();
  auto result = std::make_shared<PathResult>(work.request, std::move(driver), std::move(points));
  result->tree = std::move(tree);
  result->is_preview = is_long || is_slow;
  if (!std::isfinite(std::abs(result->path.points().back()) + result->bounds().width())) {
    throw InputError("the driver jumps too far in too short a time for its curve to be computed");
  }
  return result;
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
