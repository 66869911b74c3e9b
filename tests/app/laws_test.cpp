#include <QJsonArray>
#include <complex>

#include <numbers>
#include "tests/support/checks.h"
#include "tests/support/program.h"

namespace isct {
namespace {

TEST(EnsembleCommand, PrintsTheMapWithItsLawAtAnyThreadCount) {
  const Sandbox folder;
  const QString command = "isct ensemble --kappa 4 --samples 40 --seed 3";
  const Outcome outcome = folder.run(command + " --threads 1");
  EXPECT_EQ(outcome.errors, "");
  const QStringList rows = outcome.output.trimmed().split('\n');
  EXPECT_EQ(rows[0], "x,y,measured,exact");
  const QStringList middle = rows[rows.size() / 2].split(',');
  EXPECT_EQ(middle.first(2), QStringList({"0", "0"}));
  EXPECT_NEAR(middle[3].toDouble(), 0.5, 1e-7);
  EXPECT_EQ(outcome.output, folder.run(command + " --threads 3 --show left").output);
  EXPECT_NE(outcome.output, folder.run(command + " --show density").output);
}

TEST(EnsembleCommand, SaysWhenTheMapIsBiasedOrHasNoLaw) {
  const Sandbox folder;
  EXPECT_TRUE(folder.run("isct ensemble --samples 4").errors.contains("tolerance 0.03 biases"));
  const Outcome filling = folder.run("isct ensemble --samples 2 --kappa 8");
  EXPECT_TRUE(filling.errors.contains("no law"));
  EXPECT_TRUE(filling.output.endsWith(",\n"));
}

TEST(EnsembleCommand, GivesTheExactShareOnlyAtEightThirds) {
  const auto obstacle = [](const QString& kappa) {
    return Sandbox()
        .run("isct ensemble --samples 20 --set ensemble.obstacle=-2,0.6 -o a.json --kappa " +
             kappa + " && cat a.json")
        .json()["obstacle"]
        .toObject();
  };
  EXPECT_NEAR(obstacle("8/3")["exact"].toDouble(), std::pow(0.64, 0.625), 1e-12);
  EXPECT_TRUE(obstacle("3")["exact"].isNull());
}

TEST(FollowFlag, GivesTheImageAndTheMartingaleOfEachPoint) {
  const auto followed = [](const QString& flags) {
    return Sandbox()
        .run("isct path -o a.json " + flags + " && cat a.json")
        .json()["followed"]
        .toArray();
  };
  const QJsonArray straight = followed("--kappa 0 --steps 100 --follow 1,1 --follow -3,0");
  const std::complex<double> image = std::sqrt(std::complex(4.0, 2.0));
  EXPECT_EQ(straight[0].toObject()["point"].toArray(), QJsonArray({1, 1}));
  EXPECT_NEAR(straight[0].toObject()["image"].toArray()[0].toDouble(), image.real(), 1e-8);
  EXPECT_NEAR(straight[0].toObject()["image"].toArray()[1].toDouble(), image.imag(), 1e-8);
  EXPECT_NEAR(straight[1].toObject()["image"].toArray()[0].toDouble(), -std::sqrt(13), 1e-8);

  const QJsonArray random = followed("--kappa 4 --steps 500 --follow 1,2 --follow 1,0");
  const double angle = std::atan2(random[0].toObject()["image"].toArray()[1].toDouble(),
                                  random[0].toObject()["image"].toArray()[0].toDouble());
  EXPECT_NEAR(random[0].toObject()["left"].toDouble(), 1 - angle / std::numbers::pi, 1e-9);
  EXPECT_TRUE(random[1].toObject()["left"].isNull());
  EXPECT_TRUE(
      followed("--driver-formula t --steps 50 --follow 1,2")[0].toObject()["left"].isNull());
}

TEST(SeveralCurvesFlag, WritesEachCurveWithItsOwnDriver) {
  const Outcome outcome =
      Sandbox().run("isct path --driver dyson --curves 3 --steps 300 --kappa 2");
  const QStringList rows = outcome.output.trimmed().split('\n');
  EXPECT_EQ(rows[0], "n,t,u,x,y,curve");
  ASSERT_EQ(rows.size(), 1 + 3 * 101);
  const auto last_of = [&](qsizetype curve) { return rows[101 * curve].split(','); };
  for (const int curve : {1, 2, 3}) EXPECT_EQ(last_of(curve)[5].toInt(), curve);
  EXPECT_LT(last_of(1)[2].toDouble(), last_of(2)[2].toDouble());
  EXPECT_LT(last_of(2)[2].toDouble(), last_of(3)[2].toDouble());
}

TEST(TwoTargetsSetting, WritesBothCurvesAndWhereTheyPart) {
  const Sandbox folder;
  const QJsonObject json = folder
                               .run(
                                   "isct lattice --radius 12 --set lattice.two_targets=true -o "
                                   "a.csv -o a.json && cat a.json")
                               .json();
  const QList<QByteArray> rows = folder.read("a.csv").split('\n');
  const qsizetype second = 2 + json["steps_to_targets"][0].toInt();
  const int shared = json["shared_steps"].toInt();
  EXPECT_EQ(rows[second], "2,0,0");
  EXPECT_EQ(rows[1 + shared].mid(1), rows[second + shared].mid(1));
  EXPECT_NE(rows[2 + shared].mid(1), rows[second + shared + 1].mid(1));
}

TEST(LawFlags, NothingIsStatedWhereItsLawDoesNotHold) {
  const Sandbox folder;
  const QJsonObject simple = folder
                                 .run(
                                     "isct path --driver brownian --kappa 2 --set "
                                     "path.show_outer=true -o a.json && cat a.json")
                                 .json();
  EXPECT_TRUE(simple["outer_boundary"]["dimension"].isNull());
  const Outcome unzipped = folder.run(
      "isct path --curves 3 --steps 300 -o a.isct && isct render a.isct --animate unzip -o a.gif");
  EXPECT_EQ(unzipped.status, 2);
  EXPECT_THAT(unzipped.errors.toStdString(), testing::HasSubstr("only for one curve"));
}

TEST(LawFlags, BadValuesAreRefusedWithTheirCause) {
  const Sandbox folder;
  for (const auto& [words, cause] : std::initializer_list<std::pair<const char*, const char*>>{
           {"ensemble --domain strip", "bounded domain"},
           {"ensemble --show hull", "curves or left"},
           {"ensemble --samples 0", "samples"},
           {"ensemble --set ensemble.obstacle=0,0.5", "from the start"},
           {"ensemble --from 0,0", "boundary"},
           {"path --follow 1,-1", "on the axis or above it"},
           {"path --follow 1", "2 values"},
           {"path --follow 1,1 --domain disc", "plain half-plane"},
           {"path --follow 1,1 --curves 3", "one curve"},
           {"path --curves 65", "2 to 64"},
           {"path --curves 8 --steps 5", "at least 8"},
           {"path --curves 3 --driver brownian", "cannot be used"},
           {"path --curves 3 --geometry radial", "chordal"},
           {"lattice --set lattice.targets=60,60", "apart"}}) {
    const Outcome outcome = folder.run(QString("isct ") + words);
    EXPECT_EQ(outcome.status, 2) << words;
    EXPECT_THAT(outcome.errors.toStdString(), testing::HasSubstr(cause)) << words;
  }
}

}  // namespace
}  // namespace isct
