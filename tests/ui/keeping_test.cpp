// A user's work is never lost.

#include <QAbstractButton>
#include <QApplication>
#include <QMessageBox>
#include <QWindow>
#include <QtEndian>

#include "tests/ui/fixtures.h"
#include "ui/export/figure_files.h"
#include "ui/storage/last_state.h"

namespace isct {
namespace {

/// A window with the scene of talk.isct in it.
struct SavedScene : testing::Test {
  SavedScene() { user.drop(sandbox.write("talk.isct", scene_bytes(small_scene(true)))); }

  void press(const char* keys) {
    user.window.activateWindow();
    wait_until([&] { return user.window.isActiveWindow(); });
    user.keys(keys);
    user.settle();
  }
  std::uint64_t saved_seed(const char* name = "talk.isct") const {
    return open_scene(sandbox.path(name)).curve.seed;
  }

  Sandbox sandbox;
  User user{small_scene()};
};

TEST_F(SavedScene, ALessonNeverWritesToItAndGivesItBack) {
  user.type("seed", "77");
  user.settle();
  const Scene own = user.scene();
  user.menu("l1");
  user.keys("PgDown");
  const Scene step = user.scene();
  user.keys("Ctrl+Z");
  EXPECT_EQ(differences(user.scene(), step), "");
  user.answer_with(sandbox.path("step.isct"));
  press("Ctrl+S");
  EXPECT_TRUE(sandbox.read("talk.isct") == scene_bytes(small_scene(true)));
  EXPECT_EQ(differences(open_scene(sandbox.path("step.isct")), step), "");

  user.click("Leave the lesson");
  EXPECT_EQ(differences(user.scene(), own), "");
  EXPECT_TRUE(user.window.panel(Subject::cardy).isVisible());
  press("Ctrl+S");
  EXPECT_EQ(saved_seed(), 77);
  press("Ctrl+Z");
  EXPECT_EQ(user.scene().curve.seed, 1);
}

TEST_F(SavedScene, ALessonsStepThatWasSavedIsAskedAboutToo) {
  user.menu("l1");
  user.answer_with(sandbox.path("step.isct"));
  press("Ctrl+S");
  user.type("seed", "9");
  user.answer_question(QMessageBox::Cancel);
  press("PgDown");
  EXPECT_EQ(user.scene().curve.seed, 9);
  user.answer_question(QMessageBox::Save);
  user.click("Leave the lesson");
  user.settle();
  EXPECT_EQ(saved_seed("step.isct"), 9);
  EXPECT_EQ(user.scene().curve.seed, 1);
}

TEST_F(SavedScene, OnlyTheUsersOwnChangesAreMarked) {
  ASSERT_EQ(user.scene().cardy.visited.size(), 1);
  EXPECT_FALSE(user.window.isWindowModified());
  user.type("seed", "2");
  EXPECT_THAT(user.window.windowHandle()->title(), says("talk.isct*"));
  press("Ctrl+Z");
  EXPECT_FALSE(user.window.isWindowModified());
}

TEST_F(SavedScene, ChangesAreAskedAboutBeforeAnOpenAndBeforeQuitting) {
  const QString other = sandbox.write("other.isct", scene_bytes(small_scene()));
  user.type("seed", "2");
  user.answer_question(QMessageBox::Cancel);
  user.drop(other);
  EXPECT_EQ(user.scene().curve.seed, 2);
  user.answer_question(QMessageBox::Save);
  user.drop(other);
  EXPECT_EQ(saved_seed(), 2);
  EXPECT_EQ(user.scene().curve.seed, 1);

  user.type("seed", "3");
  user.answer_question(QMessageBox::Cancel);
  EXPECT_FALSE(user.window.close());
  user.answer_question(QMessageBox::Save);
  user.window.close();
  wait_until([&] { return !user.window.isVisible(); });
  EXPECT_EQ(saved_seed("other.isct"), 3);
}

TEST_F(SavedScene, UndoingAnOpenBringsBackTheEarlierFileToo) {
  user.drop(sandbox.write("other.isct", scene_bytes(small_scene())));
  press("Ctrl+Z");
  user.type("seed", "5");
  press("Ctrl+S");
  EXPECT_EQ(saved_seed(), 5);
  EXPECT_EQ(saved_seed("other.isct"), 1);
}

TEST_F(SavedScene, AnotherWindowsSaveIsNotReplacedUnasked) {
  sandbox.write("talk.isct", R"({"format": 1, "seed": 9})");
  user.answer_question(QMessageBox::Cancel);
  press("Ctrl+S");
  EXPECT_EQ(saved_seed(), 9);
}

TEST(LastState, OfTwoWindowsBothAreKept) {
  User(small_scene()).window.close();
  auto first = std::make_unique<User>(small_scene());
  auto second = std::make_unique<User>(small_scene());
  for (User* user : {first.get(), second.get()}) user->window.restore_last_state();
  first->type("seed", "11");
  second->type("seed", "22");
  for (auto* user : {&first, &second}) {
    (*user)->window.close();
    user->reset();
  }
  EXPECT_EQ(open_scene(last_state_path()).curve.seed, 22);
  ASSERT_FALSE(earlier_states().empty());
  EXPECT_EQ(open_scene(earlier_states().front().filePath()).curve.seed, 11);
}

Scene with_table(const char* name) {
  Scene scene = small_scene();
  scene.curve.driver = DriverKind::file;
  scene.curve.file = {name, std::make_shared<DriverTable>(DriverTable{.steps = {{1, 1}}})};
  return scene;
}

TEST(SceneFile, AFigureCarriesNoDataThatItDoesNotDraw) {
  std::vector<Scene> scenes(3, with_table("private.csv"));
  scenes[0].curve.driver = DriverKind::walk;
  scenes[1].view = View::network;
  scenes[2].subject = Subject::cardy;
  for (Scene& scene : scenes) {
    scene.curve.formula = "private";
    const Results results = compute_results(scene);
    const Scene carried = scene_from_bytes(figure_svg(scene, results));
    EXPECT_FALSE(scene_bytes(carried).contains("private"));
    EXPECT_TRUE(figure_image(carried, compute_results(carried)) == figure_image(scene, results));
  }
}

TEST(SceneFile, ABareSeedKeepsEveryDigit) {
  for (const std::uint64_t seed : {(1ULL << 53) + 1, (1ULL << 63) + 1, ~0ULL}) {
    const QByteArray json = R"({"format": 1, "formula": "\"1e99", "seed": )" +
                            QByteArray::number(qulonglong{seed}) + "}";
    EXPECT_EQ(scene_from_bytes(json).curve.seed, seed);
    EXPECT_EQ(scene_from_bytes(json).curve.formula, "\"1e99");
  }
  for (const char* json : {R"({"format": 1, "seed": 18446744073709551616})",
                           R"({"format": 1, "seed": 1.2345678901234567e19})"})
    EXPECT_THAT(refusal([&] { scene_from_bytes(json); }), testing::HasSubstr("seed must be"));
}

TEST(SceneFile, IsFoundBehindThePixelsOfAPng) {
  const Scene scene = small_scene();
  QByteArray png = figure_png(scene, compute_results(scene));
  const qsizetype text = png.indexOf("zTXt") - 4;
  const QByteArray chunk = png.mid(text, 12 + qFromBigEndian<quint32>(png.data() + text));
  png.remove(text, chunk.size());
  png.insert(png.size() - 12, chunk);
  ASSERT_GT(png.indexOf("zTXt"), png.indexOf("IDAT"));
  EXPECT_EQ(differences(scene_from_bytes(png), scene), "");
}

TEST(SceneFile, IsToldFromALessonAndATableByItsStructure) {
  const Sandbox sandbox;
  const auto content = [&](const QByteArray& bytes) {
    return open_any(sandbox.write("file", bytes)).content;
  };
  EXPECT_TRUE(std::holds_alternative<Scene>(content(scene_bytes(with_table("title")))));
  EXPECT_TRUE(std::holds_alternative<Lesson>(
      content(R"({"format": 1, "title": "a", "steps": [{"text": "b"}]})")));
  EXPECT_TRUE(std::get<OpenedTable>(content("{0, 0}\n{1, 0.5}\n")).driver);
}

}  // namespace
}  // namespace isct
