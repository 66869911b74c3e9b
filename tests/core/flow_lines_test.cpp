#include <gtest/gtest.h>

#include "core/maps/loewner_map.h"
#include "core/paths/flow_lines.h"

namespace isct {
namespace {

const Polyline flowing_points = {{-1, 0.5}, {0.3, 2.5}, {2, 1}};

TEST(FlowLines, FollowTheExactSolutionOfADriverAtRest) {
  const Driver still(std::vector<Step>(10, {0.1, 0}));
  const std::vector<Polyline> tracks = flow_lines(still, 5, flowing_points, 0.01);
  for (std::size_t i = 0; i < tracks.size(); ++i) {
    const Complex z = flowing_points[i];
    EXPECT_EQ(tracks[i].front(), z);
    EXPECT_LT(std::abs(tracks[i].back() - z * std::sqrt(1.0 + 2.0 / (z * z))), 1e-11);
  }
}

TEST(FlowLines, AreUndoneByTheSlitMaps) {
  for (const std::size_t steps : {8, 1000, 50'000}) {
    const Driver driver(Walk::random(3, steps), 3, static_cast<double>(steps));
    const LoewnerMap map(driver, std::make_shared<BlockTree>(driver),
                         static_cast<double>(steps) / 2);
    const std::vector<Polyline> tracks = flow_lines(driver, steps / 2, flowing_points, 0.01);
    for (std::size_t i = 0; i < tracks.size(); ++i)
      EXPECT_LT(std::abs(map(tracks[i].back()) - flowing_points[i]), 0.005) << steps;
  }
}

}  // namespace

}  // namespace isct
