// Work outlasts a crash, and changes to lessons outlast the program.

#include <QDir>
#include <QSettings>

#include "tests/ui/fixtures.h"
#include "ui/document/course.h"
#include "ui/recovery/unsaved_work.h"

namespace isct {
namespace {

/// Launches windows that share one folder. A window that is destroyed without being closed has
/// crashed.
struct Recovery : testing::Test {
  Recovery() { launch(); }

  void launch() {
    user.reset();
    user = std::make_unique<User>(small_scene());
    user->window.start_autosave(sandbox.path("data"));
    user->settle();
  }
  QFileInfoList files(const char* pattern = "unsaved-*.json") const {
    return QDir(sandbox.path("data/recovery")).entryInfoList({pattern}, QDir::Files);
  }
  void wait_for_autosave() const {
    wait_until([this] { return !files().empty(); });
  }
  void crash_with_seed(const char* seed) {
    user->type("seed", seed);
    wait_for_autosave();
    launch();
  }
  void press(const char* keys) const {
    user->window.activateWindow();
    wait_until([this] { return user->window.isActiveWindow(); });
    user->keys(keys);
    user->settle();
  }
  /// Goes to the blank page of the lesson on unzipping, and draws a stroke.
  Scene draw_in_course() const {
    user->menu("l1");
    user->click("Leave the lesson");
    QSettings().setValue("course/lesson_now", 15);
    QSettings().setValue("course/step_now", 3);
    user->menu("lc");
    user->settle();
    User::drag(user->view(), user->place_of(0), user->place_of({0.5, 1}));
    user->settle();
    EXPECT_EQ(user->scene().curve.strokes.size(), 1);
    return user->scene();
  }

  Sandbox sandbox;
  std::unique_ptr<User> user;
};

TEST_F(Recovery, BringsBackATalkWithItsPendingChange) {
  user->keys("Ctrl+T");
  user->type("talk.text", "First");
  user->type("talk.formula", R"(\breve{g})");
  user->type("kappa", "3");
  wait_until([&] { return !files().empty() && open_recovery_file(files()[0].filePath()).scene; });
  launch();
  EXPECT_THAT(user->text("recovery.offer"), says("the talk “My talk” and your scene"));
  user->click("Restore");
  EXPECT_FALSE(user->shows("recovery.offer"));
  EXPECT_EQ(user->widget("talk.text").property("plainText").toString().trimmed(), "First");
  EXPECT_EQ(user->text("talk.formula"), R"(\breve{g})");
  EXPECT_THAT(user->text("talk.file"), says("not saved"));
  EXPECT_EQ(user->scene().curve.kappa, 3);
  user->click("Revert");
  EXPECT_EQ(user->scene().curve.kappa, 6);
}

TEST_F(Recovery, BringsBackANamedSceneThatALessonHadSetAside) {
  const QString path = sandbox.write("mine.isct", scene_bytes(small_scene()));
  user->drop(path);
  user->type("seed", "77");
  user->menu("l1");
  wait_for_autosave();
  EXPECT_EQ(open_scene(path).curve.seed, 1);
  launch();
  user->click("Restore");
  EXPECT_TRUE(user->window.isWindowModified());
  press("Ctrl+S");
  EXPECT_EQ(open_scene(path).curve.seed, 77);
  EXPECT_FALSE(user->window.isWindowModified());
}

TEST_F(Recovery, BringsBackADrawingInItsLesson) {
  const Scene drawn = draw_in_course();
  wait_until([&] {
    return !files().empty() &&
           open_recovery_file(files()[0].filePath()).lessons.shown_scene == drawn;
  });
  launch();
  user->click("Restore");
  EXPECT_THAT(user->text("lesson.place"), says("Lesson 15"));
  EXPECT_EQ(differences(user->scene(), drawn), "");
}

TEST_F(Recovery, WorkThatIsIgnoredOrDeclinedIsKept) {
  crash_with_seed("5");
  user->window.close();
  launch();
  user->click("Not now");
  launch();
  EXPECT_FALSE(user->shows("recovery.offer"));
  user->menu("fu1");
  user->settle();
  EXPECT_EQ(user->scene().curve.seed, 5);
}

TEST_F(Recovery, AsksBeforeItReplacesAFileOpenedAtLaunch) {
  crash_with_seed("5");
  user->drop(sandbox.write("mine.isct", scene_bytes(small_scene())));
  user->type("seed", "9");
  user->answer_question(QMessageBox::Cancel);
  user->click("Restore");
  EXPECT_EQ(user->scene().curve.seed, 9);
  EXPECT_TRUE(user->shows("recovery.offer"));
}

TEST_F(Recovery, OffersNothingOfARunningOrProperlyClosedWindow) {
  user->type("seed", "5");
  wait_for_autosave();
  std::unique_ptr<User> running = std::move(user);
  launch();
  EXPECT_FALSE(user->shows("recovery.offer"));
  EXPECT_TRUE(running->window.close());
  running.reset();
  EXPECT_TRUE(files("*").empty());
}

TEST_F(Recovery, OffersTheWorkOfAnotherComputerWithTheSameFolder) {
  // A lock names a process, a program, a host, a machine and a boot. Two hosts may share a name.
  for (const QString& host : {QString("lecture-hall"), QSysInfo::machineHostName()}) {
    user->type("seed", host == u"lecture-hall" ? "5" : "6");
    const Scene left = user->scene();
    wait_for_autosave();
    user.reset();
    sandbox.write("data/recovery/" + files()[0].fileName() + ".lock",
                  "1\nisct\n" + host.toUtf8() + "\n0123456789abcdef\nanother-boot\n");
    launch();
    user->click("Restore");
    EXPECT_EQ(user->scene().curve.seed, left.curve.seed);
    user->window.close();
    launch();
  }
}

TEST_F(Recovery, ADamagedFileIsReportedOnceAndHidesNoOther) {
  crash_with_seed("5");
  sandbox.write("data/recovery/unsaved-0.json", R"({"format": 2, "talk": {"les)");
  QFile damaged(sandbox.path("data/recovery/unsaved-0.json"));
  ASSERT_TRUE(damaged.open(QIODevice::ReadWrite));
  damaged.setFileTime(QDateTime::currentDateTime().addSecs(60), QFile::FileModificationTime);
  launch();
  EXPECT_THAT(user->window.banner().message(), says("archived-0.json': it is damaged"));
  EXPECT_TRUE(user->shows("recovery.offer"));
  launch();
  EXPECT_EQ(user->window.banner().message(), "");
  EXPECT_EQ(files("archived-*").size(), 1);
}

TEST_F(Recovery, AFolderThatCannotBeWrittenIsReported) {
  sandbox.write("data", "a file in the folder's place");
  user->type("seed", "5");
  wait_until([&] { return !user->window.banner().message().isEmpty(); });
  EXPECT_THAT(user->window.banner().message(), says("not being saved automatically"));
}

TEST_F(Recovery, ADrawingAndThePlaceInTheCourseOutlastPagesLessonsAndLaunches) {
  const Scene drawn = draw_in_course();
  user->keys("PgUp");
  user->keys("PgDown");
  EXPECT_EQ(differences(user->scene(), drawn), "");
  user->click("Leave the lesson");
  user->menu("lc");
  EXPECT_EQ(differences(user->scene(), drawn), "");
  EXPECT_TRUE(user->window.close());

  launch();
  QSettings().setValue("welcomed", true);
  user->window.restore_last_state();
  user->click("Continue at lesson 15, step 3");
  wait_until([&] { return user->shows("lesson.reset"); });
  EXPECT_EQ(differences(user->scene(), drawn), "");
  user->click("lesson.reset");
  launch();
  EXPECT_TRUE(QDir(sandbox.path("data/lessons")).isEmpty());
}

TEST_F(Recovery, ChangesToACopyOfALessonLeaveTheOriginalsAloneAndEndWithTheProgram) {
  const QString copy = sandbox.write("copy.json", lesson_bytes(built_in_lessons()[1]));
  user->menu("l2");
  user->type("kappa", "5");
  user->drop(copy);
  EXPECT_EQ(user->scene().curve.kappa, 0);
  user->type("kappa", "7");
  user->window.close();

  launch();
  user->menu("l2");
  wait_until([&] { return user->shows("lesson.reset"); });
  EXPECT_EQ(user->scene().curve.kappa, 5);
  user->drop(copy);
  EXPECT_EQ(user->scene().curve.kappa, 0);
}

}  // namespace
}  // namespace isct
