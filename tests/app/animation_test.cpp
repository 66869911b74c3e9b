#include <QFileInfo>
#include <QImage>
#include <QJsonArray>

#include "tests/support/checks.h"
#include "tests/support/program.h"

namespace isct {
namespace {

/// A sandbox with a small scene in it.
class Animations : public testing::Test, public Sandbox {
 protected:
  void SetUp() override {
    ASSERT_EQ(run("isct path --steps 300 --size 480x320 -o a.isct").status, 0);
  }

  Outcome render(const QString& flags) const { return run("isct render a.isct " + flags); }

  /// Renders with a stand-in for ffmpeg, which lists these encoders and writes its arguments as the
  /// film.
  Outcome render_with_encoders(const QByteArray& listing, const QString& film) const {
    write("ffmpeg",
          "#!/bin/bash\n"
          "if [[ $* == *-encoders* ]]; then echo '" +
              listing + "'; else echo \"$*\" > \"${!#}\"; fi\n");
    return run("chmod +x ffmpeg; PATH=$PWD:$PATH isct render a.isct --frames 2 -o " + film);
  }

  QImage last_frame_of(const QString& film) const {
    run("ffmpeg -y -v error -i " + film + " -update 1 last.png");
    return QImage(path("last.png"));
  }
};

int colour_distance(QRgb a, QRgb b) {
  return std::max({std::abs(qRed(a) - qRed(b)), std::abs(qGreen(a) - qGreen(b)),
                   std::abs(qBlue(a) - qBlue(b))});
}

TEST_F(Animations, AShorterRunLeavesNoFramesOfALongerOne) {
  write("f.png", "mine");
  write("f-2.png", "mine");
  ASSERT_EQ(render("--frames 4 -o f.png").status, 0);
  ASSERT_EQ(render("--frames 2 -o f.png").status, 0);
  EXPECT_EQ(files(), (QStringList{"a.isct", "f-0001.png", "f-0002.png", "f-2.png", "f.png"}));
  EXPECT_EQ(read("f.png"), "mine");
}

TEST_F(Animations, AForeignFileAmongTheFramesIsRefusedAndNothingChanges) {
  ASSERT_EQ(render("--frames 3 -o f.png").status, 0);
  const QByteArray second = read("f-0002.png");
  for (const QString make : {"isct render a.isct -o", "cp f-0001.png", "mkfifo"}) {
    const Outcome outcome = run(make + " f-0007.png; isct render a.isct --frames 2 -o f.png");
    EXPECT_EQ(outcome.status, 2);
    EXPECT_THAT(outcome.errors.toStdString(), testing::HasSubstr("'f-0007.png' would be taken"));
    EXPECT_TRUE(QFileInfo::exists(path("f-0003.png")));
    EXPECT_TRUE(read("f-0002.png") == second);
    EXPECT_TRUE(QFile::remove(path("f-0007.png")));
  }
}

TEST_F(Animations, NothingIsWrittenIfOneFrameCannotBe) {
  write("f-0001.png", "old");
  run("mkdir f-0002.png");
  EXPECT_EQ(render("--frames 2 -o f.png").errors,
            "isct: cannot write 'f-0002.png': it is a folder\n");
  EXPECT_EQ(read("f-0001.png"), "old");
  const Outcome full = run("ulimit -f 1; isct render a.isct --frames 2 -o g.png");
  EXPECT_TRUE(full.errors.startsWith("isct: cannot write 'g.png'"));
  EXPECT_EQ(files().size(), 3);
}

TEST_F(Animations, AreWrittenThroughLinksAndKeepPermissions) {
  run("mkdir real; for n in a.gif a.mp4 f-0001.png; do "
      "echo old > real/$n; chmod 640 real/$n; ln -s real/$n $n; done");
  ASSERT_EQ(render("--frames 2 -o a.gif -o a.mp4 -o f.png").status, 0);
  for (const QString name : {"a.gif", "a.mp4", "f-0001.png"}) {
    EXPECT_TRUE(QFileInfo(path(name)).isSymLink());
    EXPECT_GT(read("real/" + name).size(), 100);
    EXPECT_FALSE(QFileInfo(path("real/" + name)).permission(QFile::ReadOther));
  }
}

TEST_F(Animations, AClosedTerminalLeavesNothing) {
  const Outcome outcome = render(
      "--frames 100000 -o a.gif & "
      "until compgen -G '.isct-*/2.png' > /dev/null; do sleep 0.05; done; kill -HUP $!; wait $!");
  EXPECT_EQ(outcome.status, 130);
  EXPECT_EQ(files(), QStringList{"a.isct"});
}

TEST_F(Animations, NoDelayOfAGifIsUnderTwoHundredths) {
  EXPECT_TRUE(render("--frames 6 --fps 120 -o a.gif").errors.contains("plays at 50"));
  EXPECT_EQ(run("ffprobe -v error -min_delay 0 -show_entries packet=duration -of csv=p=0 a.gif")
                .output.simplified()
                .toStdString(),
            "2 2 2 2 2 2");
}

TEST_F(Animations, AnMp4AsksForAnH264EncoderByNameOrIsRefused) {
  const QByteArray others = " V.S... mpeg4  MPEG-4 part 2\n V....D libx264rgb  libx264 H.264 RGB\n";
  const QByteArray open_h264 = " V....D libopenh264  OpenH264 H.264\n";
  const QByteArray x264 = " V....D libx264  libx264 H.264\n";
  ASSERT_EQ(render_with_encoders(others + open_h264 + x264, "a.mp4").status, 0);
  EXPECT_TRUE(read("a.mp4").contains("-c:v libx264 -crf"));
  EXPECT_TRUE(read("a.mp4").contains("-colorspace bt709 -color_primaries bt709 -color_trc bt709"));
  ASSERT_EQ(render_with_encoders(others + open_h264, "b.mp4").status, 0);
  EXPECT_TRUE(read("b.mp4").contains("-c:v libopenh264 -b:v"));
  EXPECT_FALSE(read("b.mp4").contains("-crf"));

  const Outcome refused = render_with_encoders(others, "c.mp4");
  EXPECT_EQ(refused.status, 1);
  EXPECT_THAT(refused.errors.toStdString(), testing::HasSubstr("libx264 or libopenh264"));
  EXPECT_FALSE(files().contains("c.mp4"));
  EXPECT_EQ(render_with_encoders(others, "c.gif").status, 0);
}

TEST_F(Animations, AnMp4IsBt709InItsTagsAndItsPixels) {
  ASSERT_EQ(
      render("--frames 2 --line-width 40 --set path.colour_by_time=false -o a.mp4 -o f.png").status,
      0);
  const QJsonValue stream =
      run("ffprobe -v error -show_streams -of json a.mp4").json().value("streams")[0];
  EXPECT_EQ(stream["codec_name"].toString().toStdString(), "h264");
  for (const char* tag : {"color_space", "color_primaries", "color_transfer"})
    EXPECT_EQ(stream[tag].toString().toStdString(), "bt709") << tag;
  const QImage drawn(path("f-0002.png"));
  const QImage played = last_frame_of("a.mp4");
  ASSERT_EQ(played.size(), drawn.size());
  std::vector<int> errors;
  for (int y = 0; y < drawn.height(); ++y) {
    for (int x = 0; x < drawn.width(); ++x) {
      if (drawn.pixelColor(x, y).saturation() > 150)
        errors.push_back(colour_distance(drawn.pixel(x, y), played.pixel(x, y)));
    }
  }
  ASSERT_GT(errors.size(), 1000);
  std::ranges::sort(errors);
  EXPECT_LE(errors[errors.size() / 2], 3);
}

TEST_F(Animations, ATransparentGifLooksLikeAWhiteOneOnAWhitePage) {
  ASSERT_EQ(render("--animate sweep --frames 3 --background transparent -o a.gif").status, 0);
  ASSERT_EQ(render("--animate sweep --frames 3 -o f.png").status, 0);
  const QImage drawn(path("f-0003.png"));
  const QImage played = last_frame_of("a.gif");
  ASSERT_EQ(played.size(), drawn.size());
  EXPECT_EQ(qAlpha(played.pixel(0, 0)), 0);
  int wrong = 0;
  for (int y = 0; y < drawn.height(); ++y) {
    for (int x = 0; x < drawn.width(); ++x) {
      const QRgb seen = qAlpha(played.pixel(x, y)) == 0 ? 0xFFFFFFFF : played.pixel(x, y);
      if (colour_distance(drawn.pixel(x, y), seen) > 64) ++wrong;
    }
  }
  EXPECT_EQ(wrong, 0);
}

TEST_F(Animations, TheDriversAxisHoldsStillInASweep) {
  // The formula is at its largest in the second of these frames only.
  for (const QString driver :
       {"--set driver=walk", "--set driver=formula --set 'formula=t*(1+3*(abs(kappa-2.5)<0.1))'"}) {
    ASSERT_EQ(render(driver + " --animate sweep --frames 13 --size 960x640 -o f.png").status, 0);
    const auto labels = [&](const char* frame) {
      return QImage(path(frame)).copy(0, 500, 34, 100);
    };
    QImage blank = labels("f-0001.png");
    blank.fill(Qt::white);
    EXPECT_FALSE(labels("f-0001.png") == blank);
    EXPECT_TRUE(labels("f-0001.png") == labels("f-0002.png"));
    EXPECT_TRUE(labels("f-0001.png") == labels("f-0013.png"));
  }
}

TEST(IdleFlags, GetOneLineAndChangeNothing) {
  // A command, the flags that do nothing to it, and what is said.
  const std::vector<std::array<const char*, 3>> cases = {
      {"render a.isct --frames 2 -o f.png", "--fps 10", "--fps has no effect on PNG frames"},
      {"render a.isct -o f.svg", "--fps 10", "--fps has no effect without an animation"},
      {"render a.isct --frames 2 -o f.mp4", "--background transparent", "cannot be transparent"},
      {"render a.isct --frames 2 --size 90x60 -o f.gif", "--dpi 99", "--dpi has no effect"},
      {"render a.isct --frames 2 --animate sweep -o f.png", "--kappa 3", "in a sweep"},
      {"render a.isct --frames 2 -o f.png", "--set sweep.to=5", "without --animate sweep"},
      {"render a.isct --frames 2 --set driver=formula --set formula=t -o f.png", "--animate sweep",
       "does not act"},
      {"path --driver brownian --tolerance 1", "--steps 9", "--steps has no effect on this driver"},
      {"path --steps 9", "--size 90x60 --dpi 99", "--size, --dpi have no effect when no figure"},
      {"path --steps 9", "--set network.depth=3", "--set network.depth has no effect on 'path'"},
      {"path --steps 9 --driver-formula t", "--seed 2", "--seed has no effect"},
      {"path --steps 9 --driver-formula t", "--kappa 2", "--kappa has no effect"},
      {"path --steps 9 --driver-formula t -o f.png", "--compare 6,2", "on this driver"},
      {"network --depth 2", "--walk RL --seed 2", "--seed, --walk have no effect"},
      {"network --depth 2", "--compare 6,2", "first kappa only"},
      {"construction --walk RL", "--seed 2", "every step is given"},
      {"dimension --steps 100 --samples 2", "--finest 5", "with the method 'boxes'"},
      {"dimension --steps 100 --samples 2", "--chart steps", "--chart has no effect on JSON"},
      {"dimension --method refinement --finest 4 --samples 2", "--steps 100", "'refinement'"},
      {"cardy --method flow --samples 9", "--x 2 --height 0.3 --steps 9 --time 2",
       "--x, --height, --steps, --time have no effect with the method 'flow'"}};
  const Sandbox sandbox;
  sandbox.run("isct path --steps 9 --size 90x60 -o a.isct");
  for (const auto& [command, idle, said] : cases) {
    SCOPED_TRACE(QString("%1 %2").arg(command, idle).toStdString());
    const Outcome plain = sandbox.run(QString("isct %1").arg(command));
    const Outcome noted = sandbox.run(QString("isct %1 %2").arg(command, idle));
    EXPECT_EQ(plain.errors.toStdString(), "");
    EXPECT_EQ(noted.status, 0);
    EXPECT_THAT(noted.errors.toStdString(), testing::HasSubstr(said));
    EXPECT_EQ(noted.errors.count('\n'), 1);
    EXPECT_TRUE(noted.output == plain.output);
  }
}

}  // namespace
}  // namespace isct
