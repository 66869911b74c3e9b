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
      {"path --geometry radial --to=2,0", "must lie inside the domain"},
      {"path --geometry radial --to=-0.999999,0",
       "only 1e-06 from the boundary, which is too near to be resolved; keep it more than 0.0002"},
      {"path --geometry radial --driver-formula '1e5*t'", "by t = 0.0875, so stop it earlier"},
      {"path --geometry radial --steps 10 --driver-formula '1e12*t'", "by t = 0.1, so stop it"},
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
  sandbox.write("in.isct", R"({"format": 4, "steps": 2000})");
  sandbox.write("in.json", R"({"format": 4, "title": "a", "scene": {"view": "network",
      "dimension": {"shown": false}, "cardy": {"shown": false}}, "steps": [{"text": "b"}]})");
  const std::vector<std::array<const char*, 2>> cases = {
      {"a.csv", "render in.isct -o a.csv"},
      {"a.npy", "render in.isct -o a.npy"},
      {"a.png", "render in.isct -o a.png"},
      {"a.svg", "render in.isct -o a.svg"},
      {"a.pdf", "render in.isct -o a.pdf"},
      {"a.isct", "render in.isct -o a.isct"},
      {"a.json", "estimate --samples 20 --steps 100 -o a.json"},
      {"a.gif", "render in.isct --frames 2 -o a.gif"},
      {"a-0001.png", "render in.isct --frames 2 -o a.png"},
      {"a.html", "render in.json -o a.html"}};
  for (const auto& [name, arguments] : cases) {
    SCOPED_TRACE(arguments);
    sandbox.write(name, "old");
    // A limit on the size of files fails a write part of the way, as a full disk does.
    expect_one_line(sandbox.run(QString("ulimit -f 1; isct ") + arguments), 1,
                    "File too large; make room");
    EXPECT_EQ(sandbox.read(name), "old");
  }
  EXPECT_EQ(sandbox.files().size(), cases.size() + 2);
  expect_one_line(sandbox.run("isct path --steps 10 > /dev/full"), 1,
                  "standard output: No space left");
}

TEST(Errors, AFilmThatOutgrowsTheDiskIsNotPassedOffAsWhole) {
  const Sandbox sandbox;
  sandbox.write("a.isct", R"({"format": 4, "steps": 100})");
  for (const QString name : {"a.mp4", "a.gif"}) {
    SCOPED_TRACE(name.toStdString());
    sandbox.write(name, "old");
    // Each frame is within the limit, and the film is not.
    const Outcome outcome = sandbox.run(
        "ulimit -f 12; isct render a.isct --animate sweep --frames 100 --size 150x100 -o " + name);
    expect_one_line(outcome, 1, "File too large");
    EXPECT_TRUE(outcome.errors.contains("cannot write '" + name + "': ffmpeg failed"));
    EXPECT_EQ(sandbox.read(name), "old");
  }
}

TEST(Errors, AnOutputThatCannotBeWrittenIsNoticedBeforeTheComputation) {
  const Sandbox sandbox;
  // The driver is refused only when it is computed, and the other inputs when they are read.
  sandbox.write("in.isct", R"json({"format": 4, "driver": "formula", "formula": "log(t)"})json");
  sandbox.write("in.json", R"json({"format": 4, "title": "a", "steps": [{"text": "b",
      "scene": {"driver": "formula", "formula": "log(t)"}}]})json");
  sandbox.write("in.txt", "no numbers");
  for (const QString arguments :
       {"path --driver-formula 'log(t)' -o %1.csv", "render in.isct -o %1.png",
        "render in.isct --frames 2 -o %1.png", "render in.isct -o %1.mp4",
        "render in.json -o %1.pdf", "field in.txt -o %1.csv", "estimate in.txt -o %1.json",
        "estimate --field in.txt -o %1.json"}) {
    SCOPED_TRACE(arguments.toStdString());
    EXPECT_EQ(sandbox.run("isct " + arguments.arg("a")).status, 2);
    expect_one_line(sandbox.run("ulimit -f 0; isct " + arguments.arg("a")), 1, "File too large");
    expect_one_line(sandbox.run("isct " + arguments.arg(QString(300, 'a'))), 1, "name too long");
  }
  // The first output would be written if the second were looked at only in its turn.
  for (const QString command : {"path", "network", "construction", "lattice", "field", "dimension",
                                "cardy", "restriction"}) {
    SCOPED_TRACE(command.toStdString());
    expect_one_line(sandbox.run("isct " + command + " -o a.isct -o /proc/a.png"), 1,
                    "choose a folder in which you can make files");
  }
  EXPECT_EQ(sandbox.files().size(), 3);
}

TEST(Errors, ThePaperSaysWhyItCannotUseItsFolder) {
  const Sandbox sandbox;
  sandbox.write("file", "mine");
  expect_one_line(sandbox.run("isct paper -o file/figures"), 1,
                  "cannot make the folder 'file/figures': Not a directory; choose");
  expect_one_line(sandbox.run("ulimit -f 0; isct paper -o ."), 1, "File too large");
  EXPECT_EQ(sandbox.files(), QStringList{"file"});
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
