#include "ui/views/network/network.h"
#include "ui/results/data_files.h"

namespace isct {
namespace {

std::vector<Setting> network_settings() {
  const SettingRows<&Scene::network> row{"network."};
  return {
      row("viewport", &NetworkSettings::viewport, codec::viewport, figure_only),
      row("depth", &NetworkSettings::depth, codec::Count{allowed::network_depth},
          {.flag = {"--depth", "n", "The network's depth, 1 to 20"}}),
      row("walk_steps", &NetworkSettings::walk_steps,
          codec::Optional{codec::Count{allowed::walk_steps}}, figure_only),
      row("panes", &NetworkSettings::panes,
          codec::Choice<NetworkPanes>{"panes", {"both", "network", "lattice"}}, figure_only),
      row("show_bounds", &NetworkSettings::show_bounds, figure_only),
      row("show_height", &NetworkSettings::show_height, figure_only),
  };
}

std::vector<BorrowedSetting> borrowed_by_network() {
  const auto is_walk_given = [](const Scene& scene) {
    return scene.curve.walk.edited_steps.size() >= scene.network.walk_length();
  };
  return {
      {"seed",
       {.unused = {unused_without_figure, unused_if(is_walk_given, "when every step is given")}}},
      {"edited_steps", figure_only},
      {"compared"}};
}

void request_network(PictureRequest& request, const Scene& scene, std::optional<QSize> /*size*/) {
  request.paths = {{first_steps(scene.curve, scene.network.walk_length())}};
  request.details = ComparableAny(scene.network.depth);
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

void prepare_networks(Picture& picture, const PicturePointer& earlier, const Progress& progress) {
  const PictureRequest& request = picture.request;
  const bool has_same_depth = earlier && earlier->request.view == request.view &&
                              earlier->request.details == request.details;
  Networks networks;
  for (std::size_t i = 0; i < request.paths.size(); ++i) {
    const bool is_known =
        has_same_depth && picture.paths[i] && picture.paths[i]->request == request.paths[i];
    networks.push_back(is_known
                           ? networks_of(*earlier)[i]
                           : network_result(request.paths[i].curve, depth_of(picture), progress));
  }
  picture.details = std::move(networks);
}

void network_csv(const Scene& /*scene*/, const Results& results, const ByteSink& sink,
                 const Progress& progress) {
  write_network_csv(networks_of(*results.picture).front()->network, sink, progress);
}

QJsonObject network_json(const Scene& scene, const Results& results) {
  const NetworkResult& result = *networks_of(*results.picture).front();
  QJsonObject json = settings_json(scene, {"kappa", "seed", "network.depth"});
  json["vertices"] = count_json(result.network.size());
  json["bounds"] = codec::box.write(result.bounds);
  json["limit_height"] = std::isfinite(result.limit_height) ? result.limit_height : QJsonValue();
  return json;
}

QString why_network_is_still(const Scene& scene) {
  const bool is_deep = scene.network.depth > allowed::live_network_depth.max;
  return is_deep ? "a network of this depth is too large for a browser" : "";
}

void grow_walk(Scene& scene, double fraction) {
  scene.network.walk_steps =
      std::llround(fraction * static_cast<double>(scene.network.walk_length()));
}

}  // namespace

const ViewKind network_view = {
    .topic = {.key = "network",
              .title = "&Network",
              .settings = network_settings,
              .borrowed = borrowed_by_network,
              .data = {{"csv", network_csv}, DataFile::json(network_json)},
              .why_still = why_network_is_still},
    .viewport = viewport_in<&Scene::network>,
    .can_compare = [](const Curve&) { return true; },
    .request = request_network,
    .prepare = prepare_networks,
    .ranges = network_ranges,
    .frame = frame_network,
    .paint = paint_network,
    .animations = {.grow = grow_walk},
    .page = make_network_page};

}  // namespace isct
