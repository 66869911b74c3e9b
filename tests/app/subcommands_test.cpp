#include <QImage>
#include <QJsonArray>

#include "tests/support/checks.h"
#include "tests/support/images.h"
#include "tests/support/program.h"
#include "ui/figures/labels.h"

namespace isct {
namespace {

Complex tip_of(const Outcome& outcome) {
  const QStringList cells = outcome.output.trimmed().section('\n', -1).split(',');
  return {cells.value(cells.size() - 2).toDouble(), cells.back().toDouble()};
}

/// Whether the key is there, and null. `json[key].isNull()` can hold for a missing key too.
bool has_null(const QJsonObject& json, const QString& key) {
  return json.value(key).type() == QJsonValue::Null;
}

/// The row of data/tips.csv for + + − + at κ = 6.
const Complex reference_tip(3.8583774221128819667, 3.6274478079472567785);

TEST(Path, PrintsCsvByEitherMethod) {
  const Sandbox sandbox;
  for (const QString method : {"fast", "direct"}) {
    const Outcome outcome =
        sandbox.run("isct path --kappa 6 --walk=++-+ --unscaled --method " + method);
    EXPECT_TRUE(outcome.output.startsWith("n,t,u,x,y\n0,0,0,0,0\n1,1,2.449"));
    EXPECT_TRUE(is_near(tip_of(outcome), reference_tip, 1e-12));
  }
  EXPECT_TRUE(is_near(tip_of(sandbox.run("isct path --walk RRLR")), reference_tip / 2.0, 1e-12));
  EXPECT_TRUE(is_near(tip_of(sandbox.run("isct path --walk=--+-")), -std::conj(reference_tip) / 2.0,
                      1e-12));
}

TEST(Path, WritesEveryFormatInOneRun) {
  const Sandbox sandbox;
  const Outcome outcome = sandbox.run(
      "isct path --kappa 8/3 --steps '1 000' --time 2,5 --size 640x480 --dpi 300 "
      "-o a.csv -o a.npy -o a.json -o a.png -o a.SVG -o a.pdf -o a.isct && cat a.json");
  ASSERT_EQ(outcome.status, 0);
  const QJsonObject json = outcome.json();
  EXPECT_EQ(json["kappa"].toDouble(), 8.0 / 3);
  EXPECT_EQ(json["points"].toInt(), 2501);
  EXPECT_EQ(Complex(json["tip"][0].toDouble(), json["tip"][1].toDouble()),
            tip_of(sandbox.run("cat a.csv")));
  EXPECT_EQ(json["bounds"].toArray().size(), 4);
  EXPECT_GT(json["longest_segment"].toDouble(), 0);
  EXPECT_EQ(sandbox.read("a.npy").size(), 128 + 2501 * 40);
  const QImage image(sandbox.path("a.png"));
  EXPECT_EQ(image.size(), QSize(640, 480));
  EXPECT_EQ(image.dotsPerMeterX(), 11'811);
  EXPECT_TRUE(sandbox.read("a.pdf").startsWith("%PDF"));
  EXPECT_EQ(sandbox.files().size(), 7);
}

TEST(Path, ReadsAndWritesTheSameInAGermanLocale) {
  const Sandbox sandbox;
  ASSERT_EQ(sandbox.run("localedef -i de_DE -f UTF-8 ./de_DE.UTF-8").status, 0);
  const QString german = "env LOCPATH=\"$PWD\" LC_ALL=de_DE.UTF-8 ";
  ASSERT_EQ(sandbox.run(german + "locale decimal_point").output.toStdString(), ",\n");

  const QString path =
      "isct path --kappa 2.5 --time 1,5 --steps 1000 --driver-formula '0.5*kappa*sin(9*t)' "
      "-o %1.csv -o %1.json -o %1.isct -o %1.svg -o %1.png";
  ASSERT_EQ(sandbox.run("LC_ALL=C.UTF-8 " + path.arg("plain")).status, 0);
  ASSERT_EQ(sandbox.run(german + path.arg("german")).status, 0);
  for (const QString ending : {".csv", ".json", ".isct", ".svg", ".png"}) {
    EXPECT_TRUE(sandbox.read("german" + ending) == sandbox.read("plain" + ending))
        << ending.toStdString();
  }
}

TEST(Path, DoesNotDependOnThreadsOrTheScreensScale) {
  const Sandbox sandbox;
  sandbox.run(
      "isct path --threads 1 -o a.csv -o a.png; QT_SCALE_FACTOR=2 isct path --threads 3 -o b.csv "
      "-o b.png");
  EXPECT_TRUE(sandbox.read("a.csv") == sandbox.read("b.csv"));
  EXPECT_TRUE(sandbox.read("a.png") == sandbox.read("b.png"));
}

TEST(Path, TakesOtherDrivers) {
  const Sandbox sandbox;
  EXPECT_TRUE(is_near(tip_of(sandbox.run("isct path --driver-formula 'kappa - 4' --steps 100")),
                      {2, 2}, 1e-10));
  const Outcome brownian =
      sandbox.run("isct path --driver brownian --tolerance 0.05 -o b.csv -o b.json && cat b.json");
  EXPECT_LE(brownian.json()["longest_segment"].toDouble(1), 0.05);
  EXPECT_TRUE(is_near(tip_of(sandbox.run("isct path --driver-file b.csv")),
                      tip_of(sandbox.run("cat b.csv")), 1e-9));
  EXPECT_TRUE(sandbox.run("isct path --driver brownian --tolerance 1e-6 --kappa 0 -o c.json")
                  .errors.contains("segments remain too long"));
}

TEST(Network, PrintsARowForEachVertex) {
  const QStringList rows = Sandbox().run("isct network --depth 4").output.trimmed().split('\n');
  ASSERT_EQ(rows.size(), 32);
  EXPECT_EQ(rows.mid(0, 2), (QStringList{"walk,x,y", ",0,0"}));
  EXPECT_TRUE(is_near(tip_of({0, rows.filter("RRLR,").value(0), {}}), reference_tip, 1e-12));
}

TEST(Dimension, PrintsTheContractsKeys) {
  const Sandbox sandbox;
  const QJsonObject json =
      sandbox.run("isct dimension --kappa 2 --steps 5e3,10000,2e4 --samples 8").json();
  EXPECT_EQ(json["method"], "boxes");
  EXPECT_EQ(json["samples"], 8);
  EXPECT_EQ(json["exact"], 1.25);
  EXPECT_NEAR(json["estimate"].toDouble(), 1.25, 0.1);
  EXPECT_GT(json["standard_error"].toDouble(), 0);
  EXPECT_EQ(json["points"].toArray().size(), 9);
  EXPECT_EQ(json["by_steps"][2].toObject().keys(), (QStringList{"max", "mean", "min", "steps"}));
  EXPECT_TRUE(
      has_null(sandbox.run("isct dimension --steps 100 --samples 1").json(), "standard_error"));
}

TEST(Cardy, PrintsTheContractsKeysAndNoNan) {
  const Sandbox sandbox;
  const QJsonObject json = sandbox.run("isct cardy --kappa 5 --samples 300").json();
  EXPECT_EQ(json["x"], 0.8);
  EXPECT_NEAR(json["hits"].toDouble() / 300, 0.2, 0.08);
  EXPECT_EQ(json["exact"], 0.6);
  EXPECT_LT(json["points"][17]["probability"].toDouble(1), json["points"][17]["exact"].toDouble());
  const Outcome none =
      sandbox.run("isct cardy --x 50 --samples 10 -o a.png -o a.csv -o a.json && cat a.json");
  EXPECT_TRUE(has_null(none.json(), "estimate"));
  EXPECT_FALSE(sandbox.read("a.csv").contains("nan"));
}

/// The quick report's measured columns hold what the subcommands give for the same experiments.
void expect_measured_values(const QString& report) {
  const auto estimate_in = [](const QJsonObject& json) {
    return estimate_label({json["estimate"].toDouble(), json["standard_error"].toDouble()});
  };
  const auto expect_row = [&](const QString& row) {
    EXPECT_THAT(report.toStdString(), testing::HasSubstr(row.toStdString()));
  };
  const Sandbox sandbox;
  for (const int kappa : {2, 6}) {
    const QString line = "isct dimension --steps 1000,2000,5000 --samples 4 --kappa %1";
    const QString measured = estimate_in(sandbox.run(line.arg(kappa)).json());
    expect_row(QString("| %1 | %2 | %3 |").arg(kappa).arg(measured).arg(1 + kappa / 8.0));
  }
  const QJsonObject cardy = sandbox.run("isct cardy --kappa 6 --samples 200").json();
  expect_row(QString("| 6 | 0.5 | 0.1 | %1 | %2 | 0.333 |")
                 .arg(cardy["hits"].toInt())
                 .arg(estimate_in(cardy)));
}

TEST(Paper, WritesTwelveFiguresWithDataAndAReport) {
  const Sandbox sandbox;
  ASSERT_EQ(sandbox.run("isct paper --quick -o out").status, 0);
  for (int figure = 1; figure <= 12; ++figure) {
    const QString name = QString("out/fig%1").arg(figure, 2, 10, QChar('0'));
    const QSize size = QImage(sandbox.path(name + ".png")).size();
    EXPECT_TRUE(size.width() == 1200 ? size.height() <= 800 : size.height() == 800) << figure;
    EXPECT_GT(sandbox.run("cat " + name + "*.csv").output.count('\n'), 1) << figure;
    EXPECT_EQ(sandbox.run("isct render " + name + ".png -o again.png").status, 0);
    EXPECT_TRUE(sandbox.read("again.png") == sandbox.read(name + ".png")) << figure;
  }
  EXPECT_NE(QImage(sandbox.path("out/fig05.png")).size(), QSize(1200, 800)) << "it is cropped";
  expect_measured_values(QString::fromUtf8(sandbox.read("out/report.md")));
}

TEST(Render, RedrawsASceneAtAnotherSize) {
  const Sandbox sandbox;
  sandbox.run(
      "isct network --depth 5 --compare 2,6 -o a.svg -o a.png && isct render a.svg --dpi 300 -o "
      "b.png");
  const QImage larger(sandbox.path("b.png"));
  EXPECT_EQ(larger.size(), QSize(2400, 1600));
  EXPECT_LT(difference(QImage(sandbox.path("a.png")), larger), 0.3);
}

TEST(Render, AnimatesAsFramesAndAsFilms) {
  const Sandbox sandbox;
  sandbox.run("isct path --steps 500 --size 301x201 -o a.isct -o whole.png");
  ASSERT_EQ(QImage(sandbox.path("whole.png")).size(), QSize(301, 201));
  ASSERT_EQ(sandbox.run("isct render a.isct --animate growth --frames 3 -o f.png").status, 0);
  EXPECT_TRUE(QImage(sandbox.path("f-0003.png")) == QImage(sandbox.path("whole.png")));
  EXPECT_FALSE(sandbox.read("f-0001.png") == sandbox.read("f-0002.png"));
  ASSERT_EQ(sandbox.run("isct render a.isct --animate sweep --frames 5 -o a.mp4 -o a.gif").status,
            0);
  for (const QString film : {"a.mp4", "a.gif"}) {
    EXPECT_EQ(
        sandbox
            .run("ffprobe -v error -count_frames -show_entries stream=nb_read_frames -of csv=p=0 " +
                 film)
            .output.toInt(),
        5);
  }
}

}  // namespace
}  // namespace isct
