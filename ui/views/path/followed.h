// Points that are followed under the map g_t, and the pane that shows the plane after that map.
#pragma once

#include "core/paths/followed_point.h"
#include "core/paths/martingales.h"
#include "ui/results/picture.h"

namespace isct {

/// Points can be followed beside one curve in the plain half-plane, unless playback unzips it.
bool can_follow(const Scene& scene);
inline constexpr const char* where_points_follow =
    "beside one curve in the plain half-plane that playback does not unzip";
/// The points that are followed, which is none if they cannot be.
std::span<const Complex> followed_points(const Scene& scene);
/// Whether the plane after g_t stands beside the curve. A comparison of κ has no room for it.
bool shows_mapped(const Scene& scene);
/// Whether the chance of left passage is known for the points inside: it is for SLE with 0 < κ < 8.
bool has_martingale(const Curve& curve);

/// What the Path view needs besides its paths.
struct FollowRequest {
  explicit FollowRequest(const Scene& scene);

  Polyline points;
  bool is_mapped;
  std::size_t seeds;

  /// The number of the first point that is not on the axis. Other seeds are overlaid for that one.
  std::optional<std::size_t> first_inside() const;
  bool operator==(const FollowRequest&) const = default;
};

struct FollowedPath {
  PathPointer path;
  FollowRequest request;
  std::shared_ptr<const Following> following{};
  std::shared_ptr<const Martingales> seeds{};  ///< null unless several are overlaid
};

/// That of one of a picture's paths. It is null if nothing is followed or mapped.
const FollowedPath* followed_in(const Picture& picture, std::size_t index);

void derive_followed(Picture& picture, const Derivation& work);

/// The member `followed` of the path's JSON.
QJsonArray followed_json(const FollowedPath& followed);

/// Follows one more point, or shows the plane after g_t. At the curve's end that plane is empty, so
/// these go back to halfway. With too many points, the oldest goes.
void follow_point(Scene& scene, Complex z);
void show_mapped(Scene& scene, bool is_shown);

}  // namespace isct
