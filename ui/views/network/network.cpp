#include "ui/views/network/network.h"
#include "core/support/limits.h"
#include "ui/kinds/data_files.h"

namespace isct {
namespace {

std::vector<Setting> network_settings() {
  const SettingRows<NetworkSettings> row{"network.", &Scene::network};
  return {
      row("viewport", &NetworkSettings::viewport, codec::viewport),
      row("depth", &NetworkSettings::depth, codec::Count{{"depth", 1, limits::network_depth}}),
      row("walk_steps", &NetworkSettings::walk_steps,
          codec::Count{{"the walk's length", 0, most_walk_steps}}),
      row("panes", &NetworkSettings::panes,
          codec::Choice<NetworkPanes>{"panes", {"both", "network", "lattice"}}),
      row("show_bounds", &NetworkSettings::show_bounds),
      row("show_height", &NetworkSettings::show_height),
  };
}

std::vector<Idle> idle_on_network(const Scene& scene, bool has_figure) {
  return {{R"(network\.(?!depth).*|seed|edited_steps)", !has_figure, without_figure},
          {"seed", scene.curve.edited_steps.size() >= scene.network.walk_steps,
           "when every step is given"}};
}

void request_network(PictureRequest& request, const Scene& scene, std::optional<QSize> /*size*/) {
  request.paths = {{first_steps(scene.curve, scene.network.walk_steps)}};
  request.depth = scene.network.depth;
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
  for (std::size_t i = 0; i < request.paths.size(); ++i) {
    const bool is_known = picture.paths[i] && picture.paths[i]->request == request.paths[i] &&
                          earlier->request.depth == request.depth;
    picture.networks.push_back(
        is_known ? earlier->networks[i]
                 : network_result(request.paths[i].curve, request.depth, progress));
  }
}

void network_csv(const Scene& /*scene*/, const Results& results, const ByteSink& sink,
                 const Progress& progress) {
  write_network_csv(results.picture->networks.front()->network, sink, progress);
}

QJsonObject network_json(const Scene& scene, const Results& results) {
  const NetworkResult& result = *results.picture->networks.front();
  QJsonObject json = settings_json(scene, {"kappa", "seed", "network.depth"});
  json["vertices"] = count_json(result.network.size());
  json["bounds"] = codec::box.write(result.bounds);
  json["limit_height"] = std::isfinite(result.limit_height) ? result.limit_height : QJsonValue();
  return json;
}

void grow_walk(Scene& scene, double fraction) {
  scene.network.walk_steps = std::llround(fraction * static_cast<double>(scene.network.walk_steps));
}

}  // namespace

const ViewKind network_view = {
    .topic = {.key = "network",
              .title = "&Network",
              .settings = network_settings,
              .flags = {{"--depth", "network.depth", "n", "The network's depth, 1 to 20"}},
              .borrowed = "edited_steps|compared",
              .idle = idle_on_network,
              .data = {{"csv", network_csv}, DataFile::json(network_json)}},
    .viewport = viewport_in<&Scene::network>,
    .can_compare = [](const Curve&) { return true; },
    .request = request_network,
    .prepare = prepare_networks,
    .ranges = network_ranges,
    .frame = frame_network,
    .paint = paint_network,
    .grow = grow_walk,
    .page = make_network_page};

}  // namespace isct
