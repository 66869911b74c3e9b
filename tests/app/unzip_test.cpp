#include <QImage>
#include <QJsonArray>

#include "tests/support/checks.h"
#include "tests/support/program.h"

namespace isct {
namespace {

using testing::HasSubstr;

double cell_of(const QString& table, int row, int column) {
  return table.trimmed().section('\n', row, row).section(',', column, column).toDouble();
}

TEST(Unzip, OurOwnOutputGivesBackItsDriver) {
  const Sandbox sandbox;
  const QString traced =
      sandbox.run("isct path --kappa 3 --steps 400 -o a.csv -o a.npy && cat a.csv").output;
  for (const QString file : {"a.csv", "a.npy", "a.csv --method direct"}) {
    const Outcome outcome = sandbox.run("isct unzip " + file);
    ASSERT_EQ(outcome.output.count('\n'), 402);
    for (int column = 0; column < 5; ++column)
      EXPECT_NEAR(cell_of(outcome.output, -1, column), cell_of(traced, -1, column), 1e-8);
  }
}

TEST(Unzip, ASkippedPointLeavesAGapAndIsCounted) {
  const Sandbox sandbox;
  sandbox.write("a.txt", "5 10\n5 11\n5 11\n9 10\n5 14\n");
  const Outcome outcome = sandbox.run("isct unzip a.txt --slit vertical");
  EXPECT_EQ(outcome.output.toStdString(), "n,t,u,x,y\n0,0,5,5,0\n1,0.25,5,5,1\n4," +
                                              outcome.output.section(',', -4, -4).toStdString() +
                                              ",5,5,4\n");
  EXPECT_NEAR(cell_of(outcome.output, -1, 1), 4, 1e-12);
  EXPECT_THAT(outcome.errors.toStdString(), HasSubstr("1 repeated and 1 swallowed"));
  const QJsonObject json =
      sandbox.run("isct unzip a.txt --slit vertical -o a.json && cat a.json").json();
  EXPECT_EQ(json["points"], 3);
  EXPECT_EQ(json["skipped"], 2);
  EXPECT_NEAR(json["time"].toDouble(), 4, 1e-12);
  EXPECT_EQ(json["tip"].toArray(), QJsonArray({5, 4}));
}

TEST(Unzip, APointBetweenBlankLinesIsRefusedAsThat) {
  const Sandbox sandbox;
  sandbox.write("a.csv", "x,y\n0,0\n\n0,1\n1,2\n");
  EXPECT_THAT(sandbox.run("isct unzip a.csv").errors.toStdString(),
              HasSubstr("line 2: blank lines part curves"));
}

TEST(Unzip, ARefusalNamesTheLineAndTheFlagThatFits) {
  const Sandbox sandbox;
  sandbox.write("image.csv", "x,y\n0,9\n1,8\n0,5\n");
  for (const auto& [flags, said] :
       {std::pair(
            "",
            "line 3: the curve leaves the half-plane above its first point; it fits with --mirror"),
        {"--mirror --curve 2", "no curve 2"},
        {"--turn many", "turn must be"},
        {"--columns x", "two columns"},
        {"--mirror --subdivide 1e-9", "more than 2 000 000"}}) {
    const Outcome outcome = sandbox.run(QString("isct unzip image.csv ") + flags);
    EXPECT_EQ(outcome.status, 2);
    EXPECT_THAT(outcome.errors.toStdString(), HasSubstr(said));
  }
}

TEST(Unzip, CurvesAreChosenByAColumnOrASplitAndCanBeReversed) {
  const Sandbox sandbox;
  sandbox.write("plain.csv", "x,y\n9,0\n9,1\n8,2\n");
  sandbox.write("both.csv", "x,y,L1\n1,2,1\n0,1,1\n0,0,1\n8,2,2\n9,1,2\n9,0,2\n");
  const QString plain = sandbox.run("isct unzip plain.csv").output;
  EXPECT_THAT(sandbox.run("isct unzip both.csv --columns x,y").errors.toStdString(),
              HasSubstr("--curve-column l1"));
  for (const QString flags : {"--curve-column L1", "--split 2"}) {
    const QString command = "isct unzip both.csv --reverse --curve 2 " + flags;
    EXPECT_EQ(sandbox.run(command).output, plain);
    EXPECT_EQ(
        sandbox.run(command + " -o a.isct && isct render a.isct -o a.csv && cat a.csv").output,
        plain);
  }
}

TEST(Arguments, AnEmptyValueIsAValueAndFilesMayFollowTwoDashes) {
  const Sandbox sandbox;
  const QJsonObject style =
      sandbox.run("isct path --caption= --crop -o a.isct && cat a.isct").json()["style"].toObject();
  EXPECT_EQ(style["text"], "");
  EXPECT_EQ(style["crop"], true);
  EXPECT_THAT(sandbox.run("isct path --caption --crop").errors.toStdString(),
              HasSubstr("--caption needs a value"));
  EXPECT_EQ(sandbox.run("isct path --walk --").output, sandbox.run("isct path --walk LL").output);

  sandbox.write("a.csv", "x,y\n0,0\n0,1\n1,2\n");
  sandbox.write("-b.csv", "x,y\n0,0\n0,1\n1,3\n");
  EXPECT_EQ(sandbox.run("isct estimate -- a.csv -b.csv").json()["curves"], 2);
  EXPECT_EQ(sandbox.run("isct unzip -- -b.csv").status, 0);
}

TEST(Unzip, AFigureCarriesItsCurveAndCanBeAnimated) {
  const Sandbox sandbox;
  sandbox.write("a.csv", "x,y\n0,0\n0,1\n1,2\n");
  ASSERT_EQ(sandbox
                .run("isct unzip a.csv --subdivide 0.05 --fill sides --size 300x200 -o a.png -o "
                     "b.csv && rm a.csv")
                .errors,
            "");
  EXPECT_EQ(sandbox.run("isct render a.png -o c.csv && cmp b.csv c.csv").status, 0);
  ASSERT_EQ(sandbox.run("isct render a.png --animate unzip --frames 3 -o f.png").status, 0);
  EXPECT_FALSE(QImage(sandbox.path("f-0001.png")) == QImage(sandbox.path("f-0002.png")));
}

}  // namespace

}  // namespace isct
