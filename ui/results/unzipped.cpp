#include "core/curves/geometry_zipper.h"
#include "core/support/error.h"
#include "ui/figures/labels.h"
#include "ui/results/path_result.h"
#include "ui/settings/domains.h"

namespace isct {

std::shared_ptr<PathResult> unzipped(const PathWork& work, std::span<const Complex> points) {
  // Tuned: about what a frame has time for. The curve's start is right whatever follows it.
  const Curve& curve = work.request.curve;
  const std::size_t quick_points = curve.method == TraceMethod::direct ? 200 : 20'000;
  const bool is_cut = work.is_quick && points.size() > quick_points;
  const Geometry geometry = geometry_of(curve);
  const auto unzip_all = [&](std::span<const Complex> some) {
    return geometry == Geometry::chordal ? unzip(some, curve.slit, curve.method, work.progress)
                                         : unzip_in(geometry, some, curve.slit, work.progress);
  };
  Unzipped found = unzip_all(is_cut ? points.first(quick_points) : points);
  if (found.steps.empty() && is_cut) found = unzip_all(points);
  if (found.steps.empty())
    throw InputError(geometry == Geometry::chordal
                         ? "no point of the curve lies above the axis"
                         : "no point of the curve lies inside the domain");

  Points kept(found.kept.size());
  for (std::size_t n = 0; n < kept.size(); ++n) kept[n] = points[found.kept[n]];
  const std::shared_ptr<const Domain> domain = domain_of(curve, driver_start(geometry, points[0]));
  if (domain && !is_in_own_domain(curve)) {
    for (Complex& z : kept) z = own_to_half_plane(geometry, z);
    domain->from_half_plane(kept);
  }
  auto result = std::make_shared<PathResult>(
      work.request, Driver(std::move(found.steps), 0, driver_start(geometry, points[0])),
      std::move(kept));
  result->plane = PlaneMap({}, domain);
  complete(*result, work.progress.silent());
  result->is_preview = is_cut;
  result->plane.keep_in_frame(Box::around(points));
  result->numbers = std::move(found.kept);
  result->details = SkippedPoints{found.repeated, found.swallowed};
  if (!is_cut && found.repeated + found.swallowed > 0) {
    result->notice = "skipped " + grouped_text(found.repeated) + " repeated and " +
                     grouped_text(found.swallowed) + " swallowed points";
  }
  return result;
}

SkippedPoints skipped_points(const PathResult& result) {
  const auto* skipped = std::any_cast<SkippedPoints>(&result.details);
  return skipped != nullptr ? *skipped : SkippedPoints();
}

QString unzipped_label(const PathResult& result) {
  const std::size_t skipped = skipped_points(result).total();
  return separator_dot + count_label(result.driver.size() + 1, "point") +
         (skipped > 0 ? separator_dot + count_label(skipped) + " skipped" : "") +
         (result.request.curve.slit == Slit::vertical ? separator_dot + "vertical slits" : "");
}

void describe_unzipped(QJsonObject& json, const PathResult& result) {
  for (const char* key : {"kappa", "seed", "unscaled"}) json.remove(key);
  describe_length(json, result);
  json["slit"] = codec::slit.write(result.request.curve.slit);
  json["skipped"] = static_cast<qint64>(skipped_points(result).total());
  json["repeated"] = static_cast<qint64>(skipped_points(result).repeated);
  json["swallowed"] = static_cast<qint64>(skipped_points(result).swallowed);
}

}  // namespace isct
