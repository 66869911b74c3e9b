#include "tests/support/checks.h"
#include "tests/support/program.h"

namespace isct {
namespace {

void expect_one_line(const Outcome& outcome, int status, const char* part) {
  EXPECT_EQ(outcome.status, status);
  EXPECT_THAT(outcome.errors.toStdString(), testing::HasSubstr(part));
  EXPECT_EQ(outcome.errors.count('\n'), 1) << outcome.errors.toStdString();
  EXPECT_TRUE(outcome.output.isEmpty());
}

TEST(Errors, BadInputGetsOneLineAndStatusTwoAndNoFile) {
  const std::vector<std::array<const char*, 2>> cases = {
      {"path --kappa nan", "from 0 to 64, not 'nan'"},
      {"path --kappa -1", "'-1'"},
      {"path --kappa abc", "'abc'"},
      {"path --steps 0", "from 1 to 20 000 000, not '0'"},
      {"path --steps 1e12", "'1e12'"},
      {"path --steps 2e7 --time 2", "steps × time"},
      {"path --walk=++x", "'x' at position 3"},
      {"path --walk=++ --driver brownian", "--walk cannot be used"},
      {"path --size 20000x10", "16 384"},
      {"path --size 8.6cmx3in", "8.6x6cm"},
      {"path --size 900x600cm", "a side may have"},
      {"path --preset poster", "column or page or slide"},
      {"path --type-size 0", "the type size"},
      {"path --size 3x2cm -o a.pdf", "3 × 2 cm cannot hold this figure in 8-point type"},
      {"cardy --samples 9 --preset column --type-size 30 -o a.svg", "30-point"},
      {"path --threads 0", "threads"},
      {"path --method quick", "fast or direct"},
      {"path --driver-formula 'sqrt(t'", "bracket"},
      {"path --driver-formula 'log(t)'", "t = 0"},
      {"path --driver-file missing.csv", "no such file"},
      {"path --set colour=red", "no setting 'colour'"},
      {"path --kapa 2", "--kapa"},
      {"path -o figure.bmp", "the ending must be one of"},
      {"path -o missing/figure.png", "'missing' does not exist"},
      {"network --depth 21", "from 1 to 20"},
      {"dimension --samples 0", "samples"},
      {"cardy --kappa 3", "above 4 and below 8"},
      {"render missing.isct", "no such file"}};
  const Sandbox sandbox;
  for (const auto& [arguments, part] : cases) {
    SCOPED_TRACE(arguments);
    expect_one_line(sandbox.run(QString("isct %1 -o good.csv").arg(arguments)), 2, part);
    EXPECT_EQ(sandbox.files(), QStringList());
  }
}

TEST(Errors, AFullDiskLeavesTheOldFile) {
  const Sandbox sandbox;
  for (const QString name : {"a.csv", "a.npy", "a.png", "a.svg", "a.pdf", "a.isct"}) {
    SCOPED_TRACE(name.toStdString());
    sandbox.write(name, "old");
    // A limit on the size of files fails a write part of the way, as a full disk does.
    expect_one_line(sandbox.run("ulimit -f 1; isct path --steps 2000 -o " + name), 1,
                    "cannot write");
    EXPECT_EQ(sandbox.read(name), "old");
  }
  EXPECT_EQ(sandbox.files().size(), 6);
  expect_one_line(sandbox.run("isct path --steps 10 > /dev/full"), 1, "standard output");
}

TEST(Errors, AnInterruptLeavesNoFrames) {
  const Sandbox sandbox;
  const Outcome outcome = sandbox.run(
      "isct path --steps 100 -o a.isct; isct render a.isct --frames 100000 -o f.png & "
      "until compgen -G '.isct-*/2.png' > /dev/null; do sleep 0.05; done; kill $!; wait $!");
  expect_one_line(outcome, 130, "interrupted");
  EXPECT_EQ(sandbox.files(), QStringList{"a.isct"});
}

TEST(Errors, AFilmNeedsFfmpeg) {
  expect_one_line(
      Sandbox().run(
          "isct path -o a.isct; PATH=$(dirname \"$(type -p isct)\") isct render a.isct -o a.mp4"),
      1, "need ffmpeg");
}

TEST(Errors, WithNoDisplayTheWindowPointsToTheSubcommands) {
  const Sandbox sandbox;
  expect_one_line(sandbox.run("isct"), 1, "no display to open the window on; the subcommands path");
  EXPECT_TRUE(sandbox.run("isct --version").output.startsWith("isct 1."));
  EXPECT_TRUE(sandbox.run("isct cardy --help").output.contains("--height"));
}

TEST(Errors, WhenQtCannotStartItsReasonIsGiven) {
  const Sandbox sandbox;
  expect_one_line(sandbox.run("QT_QPA_PLATFORM=xcb isct"), 1, "could not connect to display");
  expect_one_line(sandbox.run("QT_QPA_PLATFORM=absent isct"), 1,
                  "Could not find the Qt platform plugin \"absent\"");
}

}  // namespace
}  // namespace isct
