// The Network view.
#include <deque>

#include "core/maps/network.h"
#include "core/paths/trace.h"
#include "web/bindings/call.h"

namespace isct {
namespace {

/// The network of the arguments `kappa` and `depth`. The last few are kept, for pointing.
const Network& chosen_network() {
  constexpr std::size_t most = 8;
  using Key = std::pair<double, std::size_t>;
  static std::deque<std::pair<Key, Network>> known;
  const Key key(argument::number("kappa"), argument::count("depth"));
  for (const auto& [other, network] : known) {
    if (other == key) return network;
  }
  if (known.size() == most) known.pop_front();
  return known.emplace_back(key, Network({1, std::sqrt(key.first)}, key.second)).second;
}

}  // namespace

ISCT_EXPORT(network) {
  give("bounds", chosen_network().bounds());
  give("limitHeight", limit_height(argument::number("kappa")));
}

/// One level's edges. A `stride` above 1 keeps one edge in so many.
ISCT_EXPORT(network_edges) {
  const Network& network = chosen_network();
  const std::size_t count = std::size_t{1} << argument::count("level");
  const std::size_t stride = argument::count("stride");
  const Box window = argument::box("window");
  std::vector<Polyline> edges;
  for (std::size_t first = 0; first < count; first += stride) {
    const std::size_t vertex = Network::sampled_vertex(count + first, stride);
    Complex from = network[vertex / 2];
    Complex to = network[vertex];
    if (clip_segment(from, to, window)) edges.push_back({from, to});
  }
  give_lines("lines", edges);
}

ISCT_EXPORT(network_vertices) {
  const Network& network = chosen_network();
  Polyline points;
  for (std::size_t vertex = 1; vertex <= network.size(); ++vertex)
    points.push_back(network[vertex]);
  give("points", points);
}

ISCT_EXPORT(nearest_vertex) {
  const Network& network = chosen_network();
  const std::size_t vertex = network.nearest_vertex(argument::point("z"));
  give("point", network[vertex]);
  give("walk", Network::walk_to(vertex).spelled());
}

/// The unscaled path of a walk that is spelled out.
ISCT_EXPORT(walk_path) {
  const Walk walk = Walk::parse(argument::text("walk"));
  // The fast method first makes tables, which do not pay for a short walk.
  const TraceMethod method = walk.size() <= 64 ? TraceMethod::direct : TraceMethod::fast;
  give("points",
       walk.size() == 0 ? Points(1, 0) : trace(Driver(walk, argument::number("kappa")), method));
}

}  // namespace isct
