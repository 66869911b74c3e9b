#include <QJsonArray>

#include "tests/ui/fixtures.h"

namespace isct {
namespace {

TEST(RestrictionPanel, OffersTheExactKappaAndThenShowsWhatTheCommandPrints) {
  Scene scene = small_scene();
  scene.restriction = {.shown = true, .samples = 100};
  User user(scene);
  user.settle();
  const ChartSpec& chart = user.window.panel(Subject::restriction).chart().spec();
  EXPECT_THAT(chart.remark, says("exact only at κ = 8/3"));
  user.click("Take κ = 8/3");
  user.settle();
  EXPECT_FALSE(user.shows("Take κ = 8/3"));

  const QJsonArray printed =
      Sandbox().run("isct restriction --samples 100").json()["points"].toArray();
  ASSERT_EQ(printed.size(), 9);
  for (int i = 0; i < printed.size(); ++i)
    EXPECT_EQ(chart.series[0].points[i].y, printed[i]["probability"].toDouble());
}

TEST(RestrictionPanel, NoExactValueIsPrintedAtAnotherKappa) {
  const QJsonObject json = Sandbox().run("isct restriction --kappa 2 --samples 20").json();
  EXPECT_TRUE(json["points"][0]["exact"].isNull());
}

}  // namespace
}  // namespace isct
