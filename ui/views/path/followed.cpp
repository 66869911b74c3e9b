#include "ui/views/path/followed.h"

#include "core/paths/fills.h"
#include "core/paths/laws.h"
#include "ui/settings/domains.h"
#include "ui/views/path/path.h"

namespace isct {
namespace {

using FollowedPaths = std::vector<FollowedPath>;

std::shared_ptr<const Following> following_of(const PathResult& path, const Polyline& points,
                                              const Progress& progress) {
  const Curve& curve = path.request.curve;
  const double least = uses(curve, "tolerance")
                           ? least_hull_resolution(path, curve.brownian.tolerance, curve.time,
                                                   std::nullopt, path.is_preview)
                           : 0;
  return std::make_shared<Following>(path, points, least, progress);
}

/// The first is the path's own, and the others are those of the next seeds.
std::shared_ptr<const Martingales> martingales_of(const FollowedPath& known, Complex z,
                                                  std::size_t seeds, const Progress& progress) {
  const PathResult& path = *known.path;
  const Curve& curve = path.request.curve;
  const auto driver_of = [&](std::size_t i) {
    Curve other = curve;
    other.seed += i;
    other.walk.edited_steps = {};
    return i == 0 ? path.driver : source_of(curve).driver_for_point(other, z);
  };
  auto all = std::make_shared<Martingales>(known.seeds ? *known.seeds : Martingales());
  all->extend(z, curve.kappa, seeds, driver_of, progress);
  return all;
}

void leave_the_end(Scene& scene) {
  if (scene.path.cursor == 1 && !shows_mapped(scene) && scene.compared.empty())
    scene.path.cursor = 0.5;
}

}  // namespace

bool can_follow(const Scene& scene) {
  return is_plain(scene.curve) && source_of(scene.curve).is_one_curve && !unzips(scene);
}

std::span<const Complex> followed_points(const Scene& scene) {
  return std::span(scene.path.follow).first(can_follow(scene) ? scene.path.follow.size() : 0);
}

bool shows_mapped(const Scene& scene) {
  return (scene.path.show_mapped || !scene.path.follow.empty()) && can_follow(scene) &&
         kappas_of(scene).size() == 1;
}

bool has_martingale(const Curve& curve) {
  return source_of(curve).driver_for_point != nullptr && passes_points(curve.kappa);
}

FollowRequest::FollowRequest(const Scene& scene)
    : points(can_follow(scene) ? scene.path.follow : Polyline()),
      is_mapped(shows_mapped(scene)),
      seeds(first_inside() ? scene.path.seeds : 1) {}

std::optional<std::size_t> FollowRequest::first_inside() const {
  const auto found = std::ranges::find_if(points, [](Complex z) { return z.imag() > 0; });
  return found == points.end() ? std::nullopt : std::optional(found - points.begin());
}

const FollowedPath* followed_in(const Picture& picture, std::size_t index) {
  const auto* all = std::any_cast<FollowedPaths>(&picture.details);
  return all != nullptr && index < all->size() ? &(*all)[index] : nullptr;
}

void derive_followed(Picture& picture, const Derivation& work) {
  // Tuned: about what a drag's frame has time for.
  constexpr std::size_t quick_seeds = 8;
  constexpr std::size_t quick_steps = 200'000;
  const auto& request = picture.request.details.as<FollowRequest>();
  FollowedPaths all;
  picture.is_partial = false;
  for (const PathPointer& path : picture.paths) {
    if (path->is_blank || (request.points.empty() && !request.is_mapped)) break;
    FollowedPath next{path, request};
    const FollowedPath* earlier = followed_in(picture, all.size());
    if (earlier != nullptr && earlier->path == path && earlier->request.points == request.points) {
      next.following = earlier->following;
      if (earlier->request.seeds == request.seeds) next.seeds = earlier->seeds;
    } else {
      next.following = following_of(*path, request.points, work.progress.silent());
    }

    const Curve& curve = path->request.curve;
    const auto inside = request.first_inside();
    const auto is_missing = [&] {
      return !next.seeds || next.seeds->graphs.size() < request.seeds;
    };
    if (inside && request.seeds > 1 && has_martingale(curve) && is_missing()) {
      const bool is_long = curve.total_steps() << 2 * curve.walk.refine.value_or(0) > quick_steps;
      const std::size_t seeds =
          work.is_quick ? std::min(request.seeds, quick_seeds) : request.seeds;
      if (!work.is_quick || !(is_long || next.seeds))
        next.seeds = martingales_of(next, request.points[*inside], seeds, work.progress);
      picture.is_partial = picture.is_partial || is_missing();
    }
    all.push_back(std::move(next));
  }
  picture.details = std::move(all);
}

QJsonArray followed_json(const FollowedPath& followed) {
  const Driver& driver = followed.path->driver;
  const Curve& curve = followed.path->request.curve;
  QJsonArray all;
  for (std::size_t i = 0; i < followed.request.points.size(); ++i) {
    const FollowedPoint& point = followed.following->points[i];
    const bool has_left = has_martingale(curve) && !point.is_on_axis();
    QJsonObject json{
        {"point", codec::point.write(followed.request.points[i])},
        {"image", codec::point.write(point.offset(driver.size()))},
        {"left", has_left ? point.left(driver.size(), curve.kappa) : QJsonValue()},
        {"swallowed", point.swallowed_at ? driver.time(*point.swallowed_at) : QJsonValue()},
        {"resolution", followed.following->resolution}};
    if (const auto& seeds = followed.seeds; seeds && i == followed.request.first_inside()) {
      json["seeds"] = QJsonObject{{"count", count_json(seeds->graphs.size())},
                                  {"mean", seeds->mean.back().imag()},
                                  {"standard_error", seeds->standard_error},
                                  {"exact", seeds->mean.front().imag()}};
    }
    all.append(json);
  }
  return all;
}

void follow_point(Scene& scene, Complex z) {
  leave_the_end(scene);
  Polyline& points = scene.path.follow;
  if (points.size() == allowed::followed_points.max) points.erase(points.begin());
  points.push_back(z);
}

void show_mapped(Scene& scene, bool is_shown) {
  if (is_shown) leave_the_end(scene);
  scene.path.show_mapped = is_shown;
}

}  // namespace isct
