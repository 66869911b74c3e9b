#include <QJsonArray>

#include "tests/support/checks.h"
#include "tests/support/program.h"

namespace isct {
namespace {

QJsonObject json_of_path(const Sandbox& folder, const QString& flags) {
  return folder.run("isct path " + flags + " -o path.json && cat path.json").json();
}

Complex point_in_json(const QJsonValue& value) {
  return {value[0].toDouble(), value[1].toDouble()};
}

TEST(DomainCommands, AStillDriverGivesEachGeometrysExactTip) {
  const Sandbox folder;
  const auto tip = [&](const QString& flags) {
    return point_in_json(
        json_of_path(folder, "--driver-formula 0 --steps 500 --time 2 " + flags)["tip"]);
  };
  const Complex x = tip("--geometry radial");
  EXPECT_TRUE(is_near(4.0 * x / ((1.0 + x) * (1.0 + x)), std::exp(-2), 1e-6));
  EXPECT_TRUE(is_near(tip("--geometry dipolar"), {0, 2 * std::acos(std::exp(-1))}, 1e-6));
  EXPECT_TRUE(is_near(tip("--geometry whole-plane"), std::exp(-2) / x, 1e-9));
}

TEST(DomainCommands, ABrownianCurveRunsToItsTargetUnlessATimeIsGiven) {
  const Sandbox folder;
  folder.write("room.csv", "x,y\n0,0\n4,0\n4,3\n2,3\n2,1\n0,1\n0,0\n");
  const QJsonObject whole =
      json_of_path(folder, "--tolerance 0.05 --domain room.csv --from 0,0.5 --to 3,3");
  EXPECT_LT(std::abs(point_in_json(whole["tip"]) - Complex(3, 3)), 0.1);
  EXPECT_LE(whole["longest_segment"].toDouble(), 0.05);
  EXPECT_EQ(json_of_path(folder, "--tolerance 0.05 --domain disc --time 2")["time"], 2);
}

TEST(DomainCommands, ACurveStartsWhereItIsToldWhateverValueItsDriverStartsAt) {
  const Sandbox folder;
  for (const char* geometry : {"chordal", "radial", "dipolar"}) {
    const QJsonObject json = json_of_path(
        folder,
        QString("--driver-formula 1+t --steps 100 --domain square --from 0.5,0 --geometry ") +
            geometry);
    EXPECT_TRUE(is_near(point_in_json(json["from"]), 0.5, 1e-9)) << geometry;
  }
}

TEST(DomainCommands, ACurveThatCannotReachItsTargetSaysSo) {
  const Sandbox folder;
  folder.write("hall.csv", "x,y\n0,0\n16,0\n16,1\n0,1\n");
  const Outcome outcome =
      folder.run("isct path --tolerance 0.05 --kappa 2 --domain hall.csv --from 0,0.5 --to 16,0.5");
  EXPECT_EQ(outcome.status, 0);
  EXPECT_THAT(outcome.errors.toStdString(), testing::HasSubstr("from its target"));
}

TEST(DomainCommands, BadValuesAreRefusedWithWhatIsAllowed) {
  const Sandbox folder;
  folder.write("bow.csv", "x,y\n0,0\n2,2\n2,0\n0,2\n");
  folder.write("hall.csv", "x,y\n0,0\n30,0\n30,1\n0,1\n");
  folder.write("ray.csv", "x,y\n0,0\n0,20\n0,50\n");
  for (const auto& [command, cause] :
       {std::pair("path --rho -2", "above -2"),
        {"path --geometry radial --to 2,0", "inside the domain"},
        {"path --domain disc --to 0.2,0", "nearest point is 1,0"},
        {"path --geometry dipolar --time 50", "at most 20"},
        {"path --domain bow.csv", "crosses itself at 1,1"},
        {"path --driver brownian --domain hall.csv --from 0,0.5", "too deep in a narrow part"},
        {"path --domain disk", "half-plane, disc"},
        {"path --rho 1 --geometry radial", "chordal geometry only"},
        {"path --hurst 1.2", "0.99"},
        {"unzip ray.csv --geometry dipolar", "--domain-size 50"},
        {"unzip ray.csv --geometry radial", "--reverse and --domain-size 50"}}) {
    const Outcome outcome = folder.run(QString("isct ") + command);
    EXPECT_EQ(outcome.status, 2) << command;
    EXPECT_THAT(outcome.errors.toStdString(), testing::HasSubstr(cause));
  }
}

TEST(DomainCommands, EstimateFindsTheKappaOfRadialAndDipolarCurves) {
  for (const char* geometry : {"radial", "dipolar"}) {
    const Sandbox folder;
    const Outcome outcome =
        folder.run(QString("mkdir c && for s in $(seq 100); do isct path --geometry %1 --kappa 3 "
                           "--steps 500 --time 2 --seed $s -o c/$s.npy; done "
                           "&& isct estimate c --geometry %1")
                       .arg(geometry));
    const QJsonObject json = outcome.json();
    EXPECT_NEAR(json["estimate"].toDouble(), 3, 3 * json["standard_error"].toDouble());
    EXPECT_NEAR(json["time"].toDouble(), 2, 1e-3);
    EXPECT_TRUE(json["consistent"].toBool() && json["tests"]["left_passage"].isNull());
  }
}

TEST(DomainCommands, AFigureReopensWithItsPolygonAndItsRadialCurve) {
  const Sandbox folder;
  folder.write("room.csv", "0 0\n4 0\n4 3\n0 1\n");
  for (const char* command :
       {"path --steps 500 --geometry radial --domain room.csv --to 3,1 -o a.csv",
        "path --steps 500 --alpha 1.2 --domain strip -o a.csv",
        "path --steps 500 --geometry radial -o r.csv && isct unzip r.csv --geometry radial "
        "--domain square -o a.csv"})
    EXPECT_EQ(folder
                  .run("isct " + QString(command) +
                       " -o a.svg && isct render a.svg -o b.csv && cmp a.csv b.csv")
                  .status,
              0)
        << command;
}

}  // namespace
}  // namespace isct
