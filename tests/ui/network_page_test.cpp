#include "tests/ui/fixtures.h"
#include "ui/views/network/network.h"

namespace isct {
namespace {

Scene network_scene() {
  Scene scene = small_scene();
  scene.view = View::network;
  scene.network = {.depth = 3, .walk_steps = 6};
  return scene;
}

TEST(NetworkPage, AFlippedStepHoldsInEveryViewUntilItIsRestored) {
  User user(network_scene());
  user.settle();
  ASSERT_EQ(user.text("walk"), "++−−+−");
  User::click(user.view(), user.place_of({2.5, 1.5}, Pane::Role::lattice));
  EXPECT_EQ(user.text("walk"), "+++−+−");
  user.keys("Ctrl+1");
  user.settle();
  EXPECT_EQ(user.frame().picture->paths[0]->driver.walk(),
            Walk::random(1, 2000).starting_with(Walk::parse("+++")));
  user.click("walk edited: restore");
  user.settle();
  EXPECT_EQ(user.frame().picture->paths[0]->driver.walk(), Walk::random(1, 2000));
}

TEST(NetworkPage, AVertexShowsItsWalkAndAClickTakesIt) {
  User user(network_scene());
  user.settle();
  const QPointF vertex =
      user.place_of(networks_of(*user.frame().picture)[0]->network[Network::vertex(0b001, 3)]);
  User::move(user.view(), vertex);
  wait_until([&] { return user.text("pointed").startsWith("−−+ "); });
  User::click(user.view(), vertex);
  EXPECT_EQ(user.scene().curve.walk.edited_steps, Walk::parse("--+"));
}

TEST(NetworkPage, TakesATypedWalkThatIsLongerThanTheDepth) {
  User user(network_scene());
  user.type("walk", "LLRL -+-+");
  user.settle();
  EXPECT_EQ(user.frame().picture->paths[0]->driver.walk(), Walk::parse("--+--+-+"));
  EXPECT_EQ(networks_of(*user.frame().picture)[0]->network.size(), 15);
}

TEST(NetworkPage, TheWalkFollowsTheDepthUnlessItsLengthIsSet) {
  User user(small_scene());
  user.keys("Ctrl+2");
  const auto drawn_steps = [&] {
    user.settle();
    return user.frame().picture->paths[0]->driver.size();
  };
  EXPECT_EQ(drawn_steps(), 8);
  user.type("network.depth", "5");
  EXPECT_EQ(drawn_steps(), 5);
  user.click("One step more");
  user.type("network.depth", "3");
  EXPECT_EQ(drawn_steps(), 6);
  user.type("network.walk_steps", "");
  EXPECT_EQ(drawn_steps(), 3);
}

TEST(NetworkPage, RefusesAMalformedWalkAndTooGreatADepth) {
  User user(network_scene());
  user.type("walk", "++x");
  EXPECT_THAT(user.window.banner().message(), says("'x' at position 3"));
  user.type("network.depth", "21");
  EXPECT_THAT(user.window.banner().message(), says("from 1 to 20, not '21'"));
  EXPECT_EQ(differences(user.scene(), network_scene()), "");
  user.type("network.depth", "17");
  user.settle();
  EXPECT_EQ(networks_of(*user.frame().picture)[0]->network.depth(), 17);
}

TEST(ConstructionPage, GrowsSlitsThroughFractionsOfAStep) {
  User user(small_scene());
  user.keys("Ctrl+3");
  user.click("Grow the next slit");
  wait_until([&] { return user.scene().construction.steps > 1; });
  EXPECT_LT(user.scene().construction.steps, 2);
  user.settle();
  EXPECT_EQ(user.frame().scene.construction.steps, 2);
  user.click("Take the last slit back");
  user.settle();
  EXPECT_EQ(user.frame().scene.construction.steps, 1);
}

TEST(ConstructionPage, ADraggedPointShowsItsImage) {
  Scene scene = small_scene();
  scene.view = View::construction;
  scene.curve.kappa = 0;
  User user(scene);
  user.settle();
  User::drag(user.view(), user.place_of({-2, 3}, Pane::Role::source),
             user.place_of({1.5, 1}, Pane::Role::source));
  user.settle();
  const Complex z = user.scene().construction.point;
  EXPECT_TRUE(is_near(z, {1.5, 1}, 0.02));
  EXPECT_EQ(user.frame().image.pixelColor(user.place_of(std::sqrt(z * z - 4.0)).toPoint()),
            Theme::light().primary());
}

}  // namespace
}  // namespace isct
