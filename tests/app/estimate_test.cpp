#include <gmock/gmock.h>

#include <QJsonArray>

#include "tests/support/curve_tables.h"
#include "tests/support/percolation_interface.h"
#include "tests/support/program.h"

namespace isct {
namespace {

TEST(Estimate, PrintsTheControlAlikeAtAnyThreadCount) {
  const Sandbox sandbox;
  const QString line = "isct estimate --kappa 3 --samples 100 --steps 200 --threads ";
  const Outcome outcome = sandbox.run(line + "1");
  EXPECT_EQ(outcome.output, sandbox.run(line + "3").output);
  const QJsonObject json = outcome.json();
  EXPECT_EQ(json["curves"], 100);
  EXPECT_EQ(json["exact"], 3);
  EXPECT_EQ(json["consistent"], true);
  EXPECT_EQ(json["fit_range"].toArray(), QJsonArray({0.03125, 0.125}));
  EXPECT_NEAR(json["estimate"].toDouble(), 3, 3 * json["standard_error"].toDouble());
  EXPECT_TRUE(json["reasons"][0].isString());
  for (const char* key : {"lag", "kappa", "standard_error", "correlation"})
    EXPECT_TRUE(json["points"][0][key].isDouble()) << key;
  EXPECT_EQ(sandbox.run(line + "2 --lags 0.06,0.3").json()["fit_range"].toArray(),
            QJsonArray({0.0625, 0.25}));
}

TEST(Estimate, RecordsWhatAPaperNeeds) {
  const Sandbox sandbox;
  const QJsonObject json =
      sandbox.run("isct estimate --kappa 2 --samples 100 --tolerance 0.02 --angles 30,150").json();
  EXPECT_EQ("isct " + json["version"].toString(), sandbox.run("isct --version").output.trimmed());
  EXPECT_EQ(json["options"]["tolerance"], 0.02);
  EXPECT_EQ(json["options"]["kappa"], 2);
  EXPECT_EQ(json["options"]["seed"], 1);
  EXPECT_EQ(json["options"]["angles"].toArray(), QJsonArray({30, 150}));
  EXPECT_TRUE(json["control"].isNull() && json["inputs"].toArray().empty());
  EXPECT_GT(json["p_value"].toDouble(), 0.01);
  EXPECT_NEAR(json["headline"]["kappa"].toDouble(), 2, 3 * json["headline"]["error"].toDouble());
  for (const auto test : json["tests"].toObject())
    EXPECT_GT(test.toObject()["systematic_error"].toDouble(), 0);
  EXPECT_TRUE(json["methods"].toString().contains("fit ranges ourselves"));

  const QJsonObject of_field =
      sandbox
          .run("cp " ISCT_TEST_DATA
               "/../../examples/data/frames.npy . && "
               "isct estimate --field frames.npy -o a.json -o a.isct && "
               "isct render a.isct -o b.json && cmp a.json b.json && cat a.json")
          .json();
  EXPECT_EQ(of_field["inputs"].toArray(), QJsonArray({"frames.npy"}));
  EXPECT_EQ(of_field["options"]["level"], "median");
  EXPECT_EQ(of_field["control"]["agrees"], true);
  EXPECT_TRUE(of_field["headline"].isNull());
  // The exported lines are those that were tested.
  const QJsonObject of_lines =
      sandbox
          .run(
              "isct field frames.npy --edge-lines -o lines.csv && isct estimate lines.csv "
              "--columns x,y --slit vertical --lags " +
              QString("%1,%2")
                  .arg(of_field["fit_range"][0].toDouble())
                  .arg(of_field["fit_range"][1].toDouble()))
          .json();
  EXPECT_EQ(of_lines["curves"], of_field["curves"]);
  EXPECT_NEAR(of_lines["estimate"].toDouble(), of_field["estimate"].toDouble(), 1e-3);
}

TEST(Estimate, TestsCurvesInTheirDomainAndKeepsThatInAScene) {
  const Sandbox sandbox;
  ASSERT_EQ(sandbox
                .run("mkdir all && for seed in $(seq 90); do isct path --kappa 2 --seed $seed "
                     "--driver brownian "
                     "--domain square --threads 1 > all/$seed.csv; done")
                .status,
            0);
  const QJsonObject json = sandbox.run("isct estimate all --domain square").json();
  EXPECT_EQ(json["consistent"], true);
  EXPECT_NEAR(json["estimate"].toDouble(), 2, 3 * json["standard_error"].toDouble());
  sandbox.write("corners.csv", "x,y\n-1,0\n1,0\n1,2\n-1,2\n");
  ASSERT_EQ(
      sandbox
          .run("isct estimate all/1?.csv --domain corners.csv --target 0,2 -o a.isct -o a.json && "
               "isct render a.isct -o b.json && cmp a.json b.json")
          .status,
      0);
  EXPECT_TRUE(sandbox.read("a.isct").contains("-1,0 1,0 1,2 -1,2"));
  const Outcome misplaced = sandbox.run("isct estimate all --domain disc");
  EXPECT_EQ(misplaced.status, 2);
  EXPECT_THAT(misplaced.errors.toStdString(),
              testing::HasSubstr("does not start on the edge of the disc"));
}

TEST(Estimate, MeasuresFilesAsItDoesTheControlAndKeepsThemInAScene) {
  const Sandbox sandbox;
  sandbox.write("a.csv", control_table({3, 1, 200}, 0, 30));
  sandbox.write("b.csv", control_table({3, 1, 200}, 30, 50));
  const Outcome files = sandbox.run("isct estimate a.csv --threads 2 b.csv");
  const QJsonObject control =
      sandbox.run("isct estimate --kappa 3 --samples 50 --steps 200").json();
  EXPECT_EQ(files.json()["points"], control["points"]);
  EXPECT_EQ(files.json().value("exact").type(), QJsonValue::Null);
  EXPECT_EQ(files.json().value("consistent").type(), QJsonValue::Null);

  EXPECT_EQ(
      sandbox.run("isct estimate a.csv b.csv -o e.isct -o e.svg -o e.csv && rm a.csv b.csv").status,
      0);
  EXPECT_TRUE(sandbox.read("e.csv").startsWith("lag,kappa,standard_error,correlation,"));
  for (const QString scene : {"e.isct", "e.svg"})
    EXPECT_EQ(sandbox.run("isct render " + scene + " -o e.json && cat e.json").output,
              files.output);
  for (const QString chart : {"distribution", "correlation", "drivers"}) {
    const Outcome drawn = sandbox.run(
        "isct render e.isct --preset column --one-colour -o c.pdf -o c.csv --set estimate.chart=" +
        chart);
    EXPECT_EQ(drawn.status, 0) << drawn.errors.toStdString();
  }
}

TEST(Estimate, TakesAFolderAndSkipsWhatItCannotPlaceOnlyWhenAsked) {
  const Sandbox sandbox;
  ASSERT_EQ(sandbox.run("mkdir curves empty").status, 0);
  sandbox.write("curves/a.csv", "x,y\n0,0\n0,1\n1,1\n1,-1\n-1,-0.5\n");
  sandbox.write("curves/b.csv", control_table({3, 1, 200}, 0, 30));
  sandbox.write("curves/c.csv", control_table({3, 1, 200}, 30, 50));
  sandbox.write("curves/README.md", "Fifty curves.");
  EXPECT_EQ(sandbox.run("isct estimate curves").status, 2);
  const Outcome skipped = sandbox.run("isct estimate curves --skip-unplaceable");
  EXPECT_EQ(skipped.json()["unplaceable"], 1);
  EXPECT_EQ(skipped.json()["points"],
            sandbox.run("isct estimate curves/[bc].csv").json()["points"]);
  for (const char* part : {"skipped 1 of 51 curves", "a.csv, line 5", "ignored README.md"})
    EXPECT_THAT(skipped.errors.toStdString(), testing::HasSubstr(part));

  ASSERT_EQ(sandbox.run("isct estimate curves --skip-unplaceable -o e.isct").status, 0);
  EXPECT_EQ(sandbox.run("isct render e.isct -o e.json && cat e.json").output, skipped.output);
  for (const auto& [flags, part] : {std::pair("empty", "no files"),
                                    {"curves -o curves/b.csv", "it is an input"},
                                    {"curves/b.csv curves/a.csv", "--skip-unplaceable"},
                                    {"curves/a.csv --skip-unplaceable", "no curve can be placed"}})
    EXPECT_THAT(sandbox.run(QString("isct estimate ") + flags).errors.toStdString(),
                testing::HasSubstr(part));
}

TEST(Estimate, CurvesThatAreListedFromEitherEndAreAllTaken) {
  const Sandbox sandbox;
  sandbox.write("a.csv", "x,y\n0,0\n0,1\n1,2\n\n8,2\n9,1\n9,0\n");
  EXPECT_THAT(sandbox.run("isct estimate a.csv").errors.toStdString(),
              testing::HasSubstr("--either-end"));
  EXPECT_EQ(sandbox.run("isct estimate a.csv --either-end").json()["curves"], 2);
}

TEST(Estimate, GivesFourTestsAndKeepsThemInAScene) {
  const Sandbox sandbox;
  std::string table = "x,y\n";
  for (std::uint64_t seed = 1; seed <= 80; ++seed) {
    for (const Complex z : percolation_interface(seed, 4000))
      table += exact_text(2 * z.real()) + ',' + exact_text(z.imag()) + '\n';
    table += '\n';
  }
  sandbox.write("wide.csv", QByteArray::fromStdString(table));
  const QString command = "isct estimate wide.csv --slit vertical";
  const Outcome outcome =
      sandbox.run(command + " -o e.json -o e.isct -o e.csv -o e.svg && cat e.json");
  const QJsonObject json = outcome.json();
  EXPECT_EQ(json["consistent"], false);
  EXPECT_EQ(json["tests"]["driver"]["kappa"], json["estimate"]);
  EXPECT_GT(json["estimate"].toDouble(), 8);
  for (const char* test : {"dimension", "winding"})
    EXPECT_NEAR(json["tests"][test]["kappa"].toDouble(), 6, 1);
  EXPECT_TRUE(sandbox.read("e.csv").startsWith("lag,kappa"));
  EXPECT_THAT(sandbox.read("e.svg").toStdString(), testing::HasSubstr("left passage"));
  EXPECT_EQ(sandbox.run("isct render e.isct -o f.json && cat f.json").output, outcome.output);
  for (const auto& [chart, header] : {std::pair("tests", "test,kappa"),
                                      {"dimension", "distance,dimension"},
                                      {"winding", "distance,variance"},
                                      {"left-passage", "angle,probability"}}) {
    EXPECT_EQ(
        sandbox
            .run(QString(
                     "isct render e.isct --preset column -o c.pdf -o c.csv --set estimate.chart=") +
                 chart)
            .status,
        0);
    EXPECT_TRUE(sandbox.read("c.csv").startsWith(header));
  }
}

TEST(Estimate, AnEnsembleOfFormatTwoKeepsItsDriversAndAsksForTheFiles) {
  const Sandbox sandbox;
  const QJsonObject json =
      sandbox
          .run("isct render '" ISCT_TEST_DATA
               "/format-2/curves.isct' --set subject=estimate -o e.json && cat e.json")
          .json();
  EXPECT_FALSE(json["points"].toArray().empty());
  EXPECT_TRUE(json["tests"]["dimension"].isNull());
  EXPECT_THAT(json["reasons"].toArray().last().toString().toStdString(),
              testing::HasSubstr("the files must be opened again"));
}

TEST(Estimate, NeverWritesOverTheCurvesNorDoesUnzip) {
  const Sandbox sandbox;
  const QByteArray curves = control_table({3, 1, 200}, 0, 2);
  sandbox.write("a.csv", curves);
  ASSERT_EQ(sandbox.run("ln -s a.csv link.csv").status, 0);
  for (const char* command : {"isct estimate a.csv -o ./a.csv", "isct unzip a.csv -o link.csv"}) {
    const Outcome outcome = sandbox.run(command);
    EXPECT_EQ(outcome.status, 2) << command;
    EXPECT_THAT(outcome.errors.toStdString(), testing::HasSubstr("it is an input"));
    EXPECT_EQ(sandbox.read("a.csv"), curves);
  }
}

TEST(Estimate, RefusesWhatItCannotMeasure) {
  const Sandbox sandbox;
  sandbox.write("a.csv", control_table({3, 1, 200}, 0, 1));
  sandbox.write("under.csv", "x,y\n0,0\n0,1\n1,1\n1,-1\n");
  for (const auto& [flags, part] : {std::pair("a.csv --kappa 3", "together"),
                                    {"a.csv missing.csv", "missing.csv"},
                                    {"a.csv under.csv", "line 5"},
                                    {"--lags 1,1.1", "powers of two"},
                                    {"--lags 0,1", "a lag"},
                                    {"a.csv -o a.npy", "a.npy"},
                                    {"--set driver=drawn", "no curve"}}) {
    const Outcome outcome = sandbox.run(QString("isct estimate ") + flags);
    EXPECT_EQ(outcome.status, 2) << flags;
    EXPECT_THAT(outcome.errors.toStdString(), testing::HasSubstr(part));
  }
  EXPECT_THAT(sandbox.run("isct estimate a.csv --samples 5").errors.toStdString(),
              testing::HasSubstr("--samples has no effect on your own curves"));
}

}  // namespace
}  // namespace isct
