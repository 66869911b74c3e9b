#pragma once

// From a scene to the results that its view draws.

#include "ui/kinds/view.h"
#include "ui/results/path_result.h"
#include "ui/settings/scene_queries.h"

namespace isct {

/// A value of any type that can be compared, which std::any cannot.
class ComparableAny {
 public:
  ComparableAny() = default;
  template <class T>
  explicit ComparableAny(T value)
      : value_(std::move(value)), equal_([](const std::any& a, const std::any& b) {
          return std::any_cast<const T&>(a) == std::any_cast<const T&>(b);
        }) {}

  template <class T>
  const T& as() const {
    return std::any_cast<const T&>(value_);
  }

  bool operator==(const ComparableAny& other) const {
    return value_.type() == other.value_.type() &&
           (equal_ == nullptr || equal_(value_, other.value_));
  }

 private:
  std::any value_;
  bool (*equal_)(const std::any&, const std::any&) = nullptr;
};

/// All that decides a view's results. Panning, colours and the play cursor are not part of it.
struct PictureRequest {
  /// With `export_size`, a zoomed Brownian path is refined for that many pixels.
  explicit PictureRequest(const Scene& scene, std::optional<QSize> export_size = {});

  View view;
  std::vector<PathRequest> paths;  ///< one for each κ, or none if the view draws no path
  ComparableAny details;  ///< whatever else decides its results, in a type of the view's own

  bool operator==(const PictureRequest&) const = default;
};

/// The results that a view draws. It never changes once it is shared.
struct Picture {
  PictureRequest request;
  std::vector<PathPointer> paths{};  ///< those that the request asks for
  /// What the view has computed besides, in a type of its own. The view's header has a function
  /// that reads it.
  std::any details{};
  bool is_partial = false;  ///< more is to come of the details
  std::string notice{};     ///< what the user should know about the details; usually empty

  std::vector<Curve> curves() const;
  bool is_preview() const;
};

/// The first steps of a curve's walk, unscaled.
Curve first_steps(const Curve& curve, std::size_t steps);

/// Computes a picture, keeping what it can of an earlier one. With `on_preview`, the first call of
/// that or the return comes quickly.
PicturePointer compute_picture(const PictureRequest& request, const PicturePointer& earlier = {},
                               const Progress& progress = {},
                               const std::function<void(const PicturePointer&)>& on_preview = {});

/// Paints the picture's view, and returns where its panes lie. What is said about κ and the walk
/// comes from the picture, which during a drag may be a moment older than the scene.
Panes paint_view(Canvas& canvas, const Scene& scene, const Picture& picture, const Ranges& ranges);

}  // namespace isct
