// The paths that a worker draws from. A script knows each by a number.
#pragma once

#include "core/paths/followed_point.h"
#include "core/paths/martingales.h"

namespace isct {

/// A path, with the points that were last followed beside it.
struct HeldPath {
  TracedPath path;
  Polyline followed{};
  std::optional<Following> following{};
  Martingales seeds{};
};

namespace argument {

/// The one whose number is the argument `path`.
HeldPath& held();
inline TracedPath& path() { return held().path; }

}  // namespace argument
}  // namespace isct
