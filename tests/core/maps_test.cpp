#include <numbers>

#include "core/maps/kernels.h"
#include "core/maps/loewner_map.h"
#include "core/maps/network.h"
#include "core/paths/construction.h"
#include "core/paths/trace.h"
#include "tests/support/checks.h"

namespace isct {
namespace {

LoewnerMap map_of(const Driver& driver) {
  return {driver, std::make_shared<BlockTree>(driver), static_cast<double>(driver.size())};
}

TEST(SlitMap, SendsZeroToTheTipAndBothEndsToTheFoot) {
  const SlitMap map({1, std::sqrt(6)});
  EXPECT_TRUE(is_near(map(0), {1.97958916543, 1.84593429196}, 1e-11));
  EXPECT_NEAR(std::arg(map(0)), map.alpha * std::numbers::pi, 1e-14);
  EXPECT_EQ(map(-map.p), 0.0);
  EXPECT_EQ(map(map.q), 0.0);
  EXPECT_EQ(map({-1, -0.0}), map({-1, 0.0}));
}

TEST(SlitMap, KeepsItsAccuracyForAVerySteepStep) {
  const SlitMap map({1e-20, 1});
  EXPECT_NEAR(map.q / 4e-20, 1, 1e-14);
}

TEST(SlitMap, RealPreimagesMapBack) {
  const SlitMap map({0.3, -1.1});
  for (const double x : {-50.0, -0.01, 0.2, 7.0})
    EXPECT_TRUE(is_near(map(map.real_preimage(x)), x, 1e-8));
}

TEST(Network, EveryVertexIsTheTipOfItsWalk) {
  const Network network({1, std::sqrt(6)}, 9);
  ASSERT_EQ(network.size(), 1023);
  for (std::size_t vertex = 1; vertex <= network.size(); ++vertex) {
    const Walk walk = Network::walk_to(vertex);
    ASSERT_TRUE(is_near(network[vertex], direct_point(Driver(walk, 6), walk.size()), 1e-12));
  }
}

TEST(Network, IsItsOwnMirrorImageAtAnyThreadCount) {
  const auto make = [] { return Network({1, 2}, 15); };
  const Network network = with_threads(1, make);
  const Network threaded = with_threads(3, make);
  EXPECT_EQ(network.size(), 65'535);
  for (std::uint64_t word = 0; word < 1U << 15; ++word) {
    const std::size_t vertex = Network::vertex(word, 15);
    ASSERT_EQ(network[vertex], -std::conj(network[Network::vertex(word ^ 0x7FFF, 15)]));
    ASSERT_EQ(network[vertex], threaded[vertex]);
  }
}

TEST(Network, TheLimitHeightMeetsTheTable) {
  const std::array heights = {6.3340, 4.5384, 3.7631, 3.3131, 3.0137, 2.7978, 2.6335, 2.5033};
  for (int kappa = 1; kappa <= 8; ++kappa)
    EXPECT_NEAR(limit_height(kappa), heights[kappa - 1], 1e-4) << kappa;
  EXPECT_TRUE(std::isinf(limit_height(0)));
}

TEST(LoewnerMap, IsTheIdentityLessTwoTOverZFarAway) {
  const LoewnerMap map = map_of(Driver(Walk::random(4, 30'000), 6, 10'000));  // t = 3
  for (const Complex z : {Complex(0, 4000), Complex(3000, 1), Complex(-2000, 2000)}) {
    EXPECT_TRUE(is_near((map(z) - z) * z, -6.0, 0.01));
  }
}

TEST(LoewnerMap, KeepsRightAngles) {
  const LoewnerMap map = map_of(Driver(Walk::random(4, 5000), 4, 5000));
  constexpr double h = 1e-5;
  for (const double x : {-2.0, -0.3, 0.4, 3.0}) {
    for (const double y : {0.1, 0.5, 2.0}) {
      const Complex across = map({x + h, y}) - map({x - h, y});
      const Complex up = map({x, y + h}) - map({x, y - h});
      EXPECT_TRUE(is_near(up / across, {0, 1}, 1e-4));
    }
  }
}

TEST(Grid, LinesEndOnTheProperSideOfTheSlit) {
  // At κ = 0 the map is √(z² − 4), and the slit runs from 0 to 2i.
  const Box window{-4, 0, 4, 4};
  const Grid grid = image_of_grid(straight_grid({-1.6, 0, 1.6, 3}, 1.5),
                                  map_of(Driver(Walk::parse("+"), 0)), {window, 0.01});
  ASSERT_EQ(grid.verticals.size(), 3);
  for (const int side : {-1, 1}) {
    const Polyline& line = grid.verticals[1 + side];
    EXPECT_TRUE(is_near(line.front(), {0, std::sqrt(4 - 1.5 * 1.5)}, 1e-9));
    for (std::size_t i = 1; i < line.size(); ++i) {
      EXPECT_GT(side * line[i].real(), 0);
      EXPECT_NEAR(std::abs(std::sqrt(line[i] * line[i] + 4.0).real()), 1.5, 1e-9);
    }
  }
}

TEST(Grid, StaysSmoothInADeepZoom) {
  const LoewnerMap map = map_of(Driver(Walk::parse("++-"), 4));
  const Complex centre = map({1, 0.7});
  const Sight sight{Box{-1e-5, -1e-5, 1e-5, 1e-5}.moved(centre), 2e-8};
  const auto pieces = thinned(image_of_segment({1, 0}, {1, 3}, map, sight), sight.window, 0);
  ASSERT_EQ(pieces.size(), 1);
  EXPECT_LT(longest_segment(pieces[0]), 40 * sight.pixel);
}

TEST(Construction, SlitsJoinThePathsTipsAndTheAxisZipsOntoThem) {
  const Driver driver(Walk::parse("++-+-"), 6);
  const Construction construction(driver, 5, {{-10, 0, 10, 10}, 0.01});
  ASSERT_EQ(construction.slits.size(), 5);
  for (std::size_t n = 1; n <= 5; ++n) {
    const Complex tip = direct_point(driver, n);
    EXPECT_TRUE(is_near(construction.slits[n - 1].back(), tip, 1e-10));
    EXPECT_TRUE(is_near(construction.slits[n - 1].front(), direct_point(driver, n - 1), 1e-10));
    // The map is far from smooth at these points, so their rounding shows.
    EXPECT_TRUE(is_near(construction.map(construction.left_preimages[n]), tip, 0.01));
    EXPECT_TRUE(is_near(construction.map(construction.right_preimages[n]), tip, 0.01));
  }
}

TEST(Construction, AGrowingSlitIsTheStartOfTheFinishedOne) {
  const Driver driver(Walk::parse("+"), 2);
  EXPECT_TRUE(is_near(Construction(driver, 0.25, {{}, 1}).tips.back(),
                      direct_point(driver, 1) / 2.0, 1e-12));
}

TEST(SlitMap, ThePreimageUndoesTheMapAtAnyAngleAndDistance) {
  check_property(
      [] {
        const SlitMap map({1, any_int(-1000, 1000) * std::pow(10, any_int(-4, -1))});
        const double size = std::pow(10, any_int(-40, 10) / 10.0) * (map.p + map.q);
        const Complex z = std::array{0.0, -map.p, map.q}[any_int(0, 2)] +
                          std::polar(size, any_int(1, 999) * std::numbers::pi / 1000);
        RC_ASSERT(std::abs(map.preimage(map(z)) - z) < 1e-8 * (map.p + map.q));
      },
      20'000);
  EXPECT_TRUE(is_near(SlitMap({1, 0}).preimage({3, 4}),
                      std::sqrt(Complex(3, 4) * Complex(3, 4) + 4.0), 1e-14));
}

TEST(StepKernel, IsExactToRoundingOnBothSidesOfItsApproximant) {
  for (const double du : {0.0, 2.5, -40.0, 1e4}) {
    const SlitMap map({1, du});
    const double h = (map.p + map.q) / 2;
    for (double radius = 1.1; radius < 1e6; radius *= radius < 3 ? 1.03 : 3) {
      for (const double angle : {1e-9, 0.01, 0.5, 1.2, 1.6, 2.4, 3.14159}) {
        const Complex z = (map.q - map.p) / 2 + std::polar(h * radius, angle);
        Batch batch({&z, 1});
        apply_step(map, batch);
        ASSERT_LT(std::abs(batch[0] - map(z)), 1e-14 * h * radius) << du << z;
        if (angle > 2) continue;  // there the plain formula loses digits of the height
        ASSERT_NEAR(batch[0].imag() / map(z).imag(), 1, 1e-12) << du << z;
      }
    }
  }
}

}  // namespace
}  // namespace isct
