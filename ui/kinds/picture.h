#pragma once

// From a scene to the results that its view draws.

#include "ui/kinds/path_result.h"
#include "ui/kinds/scene_queries.h"

namespace isct {

struct LatticeResult;
struct NetworkResult;

/// All that decides a view's results. Panning, colours and the play cursor are not part of it.
struct PictureRequest {
  /// With `export_size`, a zoomed Brownian path is refined for that many pixels.
  explicit PictureRequest(const Scene& scene, std::optional<QSize> export_size = {});

  View view;
  std::vector<PathRequest> paths;  ///< one for each κ
  std::size_t depth = 0;           ///< of the networks
  std::optional<LatticeSetup> lattice{};

  bool operator==(const PictureRequest&) const = default;
};

struct Picture {
  PictureRequest request;
  /// In the network and construction views, the unscaled path of the walk's first steps.
  std::vector<PathPointer> paths{};
  std::vector<std::shared_ptr<const NetworkResult>> networks{};
  std::shared_ptr<const LatticeResult> lattice{};

  std::vector<Curve> curves() const;
  bool is_preview() const;
};

using PicturePointer = std::shared_ptr<const Picture>;

/// The first steps of a curve's walk, unscaled.
Curve first_steps(const Curve& curve, std::size_t steps);

/// Computes a picture, keeping what it can of an earlier one. With `on_preview`, the first call of
/// that or the return comes quickly.
PicturePointer compute_picture(const PictureRequest& request, const PicturePointer& earlier = {},
                               const Progress& progress = {},
                               const std::function<void(const PicturePointer&)>& on_preview = {});

}  // namespace isct
