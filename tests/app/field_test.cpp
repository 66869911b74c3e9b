#include <QJsonArray>

#include "tests/support/checks.h"
#include "tests/support/program.h"

namespace isct {
namespace {

const QString field_samples = ISCT_TEST_DATA "/fields/";

TEST(FieldCommand, PrintsLevelLinesInCells) {
  const Sandbox folder;
  folder.write("peak.txt", "0 0 0\n0 4 0\n0 0 0\n");
  EXPECT_EQ(folder.run("isct field peak.txt --level 3").output.toStdString(),
            "curve,x,y\n1,0.75,1\n1,1,1.25\n1,1.25,1\n1,1,0.75\n1,0.75,1\n");
}

TEST(FieldCommand, DrawsAndTestsValuesFromBothEndsOfADoublesRange) {
  const Sandbox folder;
  for (const QByteArray size : {"5e-324", "1.7e308"}) {
    QByteArray text;
    for (int cell = 0; cell < 900; ++cell)
      text += std::array<QByteArray, 3>{size, '-' + size, "0"}[cell * cell / 7 % 3] +
              (cell % 30 == 29 ? '\n' : ' ');
    folder.write("a.txt", text);
    for (const char* level : {"median", "mean", "0"}) {
      EXPECT_EQ(folder
                    .run(QString("isct field a.txt --level %1 -o a.png -o a.svg -o a.csv && "
                                 "isct estimate --field a.txt --level %1")
                             .arg(level))
                    .status,
                0);
      EXPECT_FALSE(folder.read("a.csv").contains("nan") || folder.read("a.svg").contains("nan"));
    }
  }
}

TEST(FieldCommand, AFrameWithoutValuesHasNoRangeAndNoMedian) {
  const Sandbox folder;
  folder.write("a.txt", "nan nan nan nan nan\nnan nan nan nan nan\n");
  ASSERT_EQ(folder.run("isct field a.txt -o a.json").status, 0);
  EXPECT_TRUE(folder.read("a.json").contains("\"range\": null"));
  EXPECT_TRUE(folder.read("a.json").contains("\"level\": null"));
}

TEST(FieldCommand, TakesOneFrameOfAStackAndAFigureCarriesNoOther) {
  const Sandbox folder;
  ASSERT_EQ(folder
                .run("isct field " + field_samples +
                     "stack_pages.tif --frame 2 -o a.npy -o a.png -o a.svg")
                .status,
            0);
  EXPECT_EQ(folder.run("isct render a.svg -o b.npy -o b.png && cmp a.npy b.npy && cmp a.png b.png")
                .status,
            0);
  const Outcome other = folder.run("isct render a.png --set field.frame=3 -o c.npy");
  EXPECT_EQ(other.status, 2);
  EXPECT_THAT(other.errors.toStdString(), testing::HasSubstr("open stack_pages.tif again"));
  EXPECT_EQ(folder.read("a.svg").count("<image"), 1);
  EXPECT_GT(folder.read("a.svg").count("<path"), 0);
  EXPECT_EQ(folder.run("isct field " + field_samples + "stack.npz --frame 4").status, 2);
}

TEST(FieldCommand, AFilesNameStaysTextInAFigure) {
  const Sandbox folder;
  EXPECT_EQ(folder
                .run("cp " + field_samples +
                     "plain.npy '<b>&.npy' && isct field '<b>&.npy' -o a.svg && rsvg-convert a.svg "
                     "-o a.png")
                .status,
            0);
  EXPECT_TRUE(folder.read("a.svg").contains("&lt;b&gt;&amp;.npy"));
}

TEST(FieldCommand, TheFreeFieldHasOneLineAtFourAFanBelowAndNoneAbove) {
  const Sandbox folder;
  const auto lines = [&](const QString& flags) {
    return folder.run("isct field --side 64 -o a.json " + flags + " && cat a.json")
        .json()["lines"]
        .toInt();
  };
  EXPECT_EQ(lines(""), 1);
  EXPECT_EQ(lines("--kappa 2 --angles 7"), 7);
  EXPECT_EQ(lines("--kappa 5 --angles 4"), 6);
  const Outcome dual = folder.run("isct field --side 64 --kappa 8");
  EXPECT_THAT(dual.errors.toStdString(), testing::HasSubstr("counterflow line"));
  EXPECT_EQ(folder
                .run("isct field --side 64 --kappa 8 -o a.npy; isct field --side 64 --kappa 2 -o "
                     "b.npy; cmp a.npy b.npy")
                .status,
            0);
  EXPECT_EQ(folder.run("isct estimate --free-field --kappa 5").status, 2);
  EXPECT_EQ(folder.run("isct field --kappa 1 --threads 1").output,
            folder.run("isct field --kappa 1 --threads 3").output);
}

TEST(FieldCommand, RecordsWhatItReadAndHowItPreparedIt) {
  const Sandbox folder;
  ASSERT_EQ(
      folder
          .run("mkdir piv && for n in 1 2; do awk -v n=$n 'BEGIN { srand(n); print \"x,y,u,v\"; "
               "for (i = 0; i < 1600; i++) print i % 40 \",\" 2 * int(i / 40) \",\" "
               "(i == 500 ? -999 : rand()) \",\" rand() }' > piv/$n.csv; done")
          .status,
      0);
  EXPECT_THAT(folder.run("isct field piv").errors.toStdString(),
              testing::HasSubstr("--columns x,y,u"));
  const QString flags = " --vorticity u,v --missing -999 --fill-holes --flatten bow --flatten rows";
  const QJsonObject shown =
      folder.run("isct field piv -o a.json" + flags + " && cat a.json").json();
  EXPECT_EQ(shown["frames"], 2);
  EXPECT_EQ(shown["aspect"], 2);
  EXPECT_EQ(shown["filled"], 1);
  EXPECT_EQ(shown["preparation"]["flatten"].toArray(), QJsonArray({"bow", "rows"}));
  const QJsonObject measured =
      folder
          .run("isct estimate --field piv -o b.json -o b.isct" + flags +
               " && isct render b.isct -o c.json && cmp b.json c.json && cat b.json")
          .json();
  EXPECT_EQ(measured["filled"], 2);
  EXPECT_EQ(measured["options"]["vorticity"], "u,v");
  EXPECT_EQ(measured["options"]["missing"].toArray(), QJsonArray({-999}));
}

TEST(FieldCommand, ClosedOutlinesAreMeasuredAndKeptInAScene) {
  const Sandbox folder;
  const QJsonObject json =
      folder
          .run(
              "awk 'BEGIN { srand(1); for (n = 0; n < 12; n++) { for (i = 0; i <= 400; i++) { "
              "a = 6.283185307179586 * i / 400; r = i % 400 == 0 ? 60 : 60 + rand(); "
              "print n, r * cos(a), r * sin(a) } } }' | sed '1i curve x y' > islands.txt && "
              "isct estimate islands.txt -o a.json -o a.png -o a.isct && "
              "isct render a.isct -o b.json && cmp a.json b.json && cat a.json")
          .json();
  EXPECT_EQ(json["outlines"], 12);
  EXPECT_TRUE(json["tests"]["driver"].isNull());
  EXPECT_LT(json["tests"]["dimension"]["kappa"].toDouble(), 1);
}

TEST(FieldCommand, EstimateReportsTheShapesAndItsChartReopensWithoutTheFiles) {
  const Sandbox folder;
  ASSERT_EQ(folder
                .run("mkdir f && for s in 1 2 3 4 5 6 7 8; do isct field --side 300 --seed $s -o "
                     "f/$s.npy; done")
                .status,
            0);
  const QJsonObject json =
      folder.run("isct estimate --field f -o a.json -o a.png && cat a.json").json();
  EXPECT_TRUE(json["estimate"].isDouble() && json["consistent"].isNull());
  EXPECT_EQ(json["verdict"], "shapes_only");
  EXPECT_NEAR(json["tests"]["dimension"]["kappa"].toDouble(), 4, 0.3);
  EXPECT_EQ(json["frames"], 8);
  EXPECT_EQ(folder.run("rm -r f && isct render a.png -o b.json && cmp a.json b.json").status, 0);
  for (const char* chart : {"lags", "distribution", "correlation", "drivers", "dimension",
                            "winding", "left-passage", "scales", "variance"})
    EXPECT_EQ(
        folder.run(QString("isct render a.png -o c.png -o c.csv --set estimate.chart=") + chart)
            .status,
        0)
        << chart;
}

}  // namespace
}  // namespace isct
