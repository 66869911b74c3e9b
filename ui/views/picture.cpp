#include "ui/jobs/picture.h"

#include <cmath>

namespace isct {
namespace {

/// The first steps of a curve's walk, unscaled.
Curve first_steps(const Curve& curve, std::size_t steps) {
  return {.kappa = curve.kappa,
          .seed = curve.seed,
          .steps = std::max<std::size_t>(steps, 1),
          .edited_steps = curve.edited_steps,
          .unscaled = true};
}

PathRequest path_request(const Scene& scene, std::optional<QSize> export_size) {
  if (scene.view == View::network) return {first_steps(scene.curve, scene.network.walk_steps)};
  if (scene.view == View::construction) {
    return {first_steps(scene.curve, static_cast<std::size_t>(most_construction_steps))};
  }
  PathRequest request{.curve = scene.curve, .keep_tree = scene.path.show_grid};
  if (scene.curve.driver != DriverKind::brownian) return request;
  request.foci = scene.path.foci;
  if (const Viewport& view = scene.path.viewport; view && export_size) {
    // A viewport that was typed, not zoomed to, has no stages yet.
    if (request.foci.empty())
      request.foci = stages_towards({}, {*view, view->centre()}, scene.curve.time);
    constexpr double longest_in_pixels = 2.5;
    const double pixel =
        std::max(view->width() / export_size->width(), view->height() / export_size->height());
    const double zoom = magnification(*view, scene.curve.time);
    if (zoom > 1.5 && zoom <= deepest_magnification)
      request.sharpened = {*view, longest_in_pixels * pixel};
  }
  return request;
}

std::shared_ptr<const NetworkResult> network_result(const Curve& curve, std::size_t depth,
                                                    const Progress& progress) {
  Network network({1, std::sqrt(curve.kappa)}, depth, progress);
  const Box bounds = network.bounds();
  const Walk all_right = Walk::parse(std::string(std::max(depth, curve.steps), '+'));
  return std::make_shared<NetworkResult>(NetworkResult{std::move(network), bounds,
                                                       limit_height(curve.kappa),
                                                       trace(Driver(all_right, curve.kappa))});
}

}  // namespace

PictureRequest::PictureRequest(const Scene& scene, std::optional<QSize> export_size)
    : view(scene.view), depth(view == View::network ? scene.network.depth : 0) {
  PathRequest path = path_request(scene, export_size);
  for (const double kappa : scene.kappas()) {
    path.curve.kappa = kappa;
    paths.push_back(path);
  }
}

bool Picture::is_preview() const {
  return !std::ranges::equal(paths, request.paths,
                             [](const PathPointer& path, const PathRequest& asked) {
                               return !path->is_preview && path->request == asked;
                             });
}

PicturePointer compute_picture(const PictureRequest& request, const PicturePointer& earlier,
                               const Progress& progress,
                               const std::function<void(const PicturePointer&)>& on_preview) {
  const std::size_t count = request.paths.size();
  Picture picture{request};
  if (earlier) picture.paths = earlier->paths;
  picture.paths.resize(count);
  const std::vector<PathPointer> before = picture.paths;

  for (std::size_t i = 0; request.view == View::network && i < count; ++i) {
    const bool is_known = before[i] && before[i]->request == request.paths[i] &&
                          earlier->request.depth == request.depth;
    picture.networks.push_back(
        is_known ? earlier->networks[i]
                 : network_result(request.paths[i].curve, request.depth, progress));
  }
  if (on_preview) {
    for (std::size_t i = 0; i < count; ++i) {
      picture.paths[i] = quick_path(request.paths[i], before[i], progress);
    }
    if (picture.is_preview()) on_preview(std::make_shared<Picture>(picture));
  }
  for (std::size_t i = 0; i < count; ++i) {
    const auto show = [&](const PathPointer& sharper) {
      picture.paths[i] = sharper;
      on_preview(std::make_shared<Picture>(picture));
    };
    const auto share = [&](std::size_t panes) {
      return static_cast<double>(panes) / static_cast<double>(count);
    };
    const PathPointer so_far = picture.paths[i];
    picture.paths[i] = full_path(request.paths[i], so_far, progress.stage(share(i), share(i + 1)),
                                 on_preview ? std::function(show) : nullptr);
  }
  return std::make_shared<Picture>(std::move(picture));
}

}  // namespace isct
