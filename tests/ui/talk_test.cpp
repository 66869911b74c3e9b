#include <QFile>
#include <QKeyEvent>
#include <QListWidget>

#include "tests/support/program.h"
#include "tests/support/user.h"
#include "tests/ui/fixtures.h"
#include "ui/controls/banner.h"
#include "ui/dialogs/export_dialog.h"
#include "ui/document/lesson.h"

namespace isct {
namespace {

/// A talk of three steps, at κ = 2, 3 and 5, with the last one chosen.
struct OwnTalk : testing::Test {
  OwnTalk() {
    for (const char* kappa : {"2", "3", "5"}) {
      user.type("kappa", kappa);
      user.keys("Ctrl+T");
      user.type("talk.text", QString("At ") + kappa + ", go.");
    }
  }

  QListWidget& list() const { return dynamic_cast<QListWidget&>(user.widget("talk.steps")); }
  void choose_step(int row) const {
    QCoreApplication::processEvents();
    User::click(*list().viewport(), list().visualItemRect(list().item(row)).center());
  }
  std::vector<double> saved_kappas() const {
    std::vector<double> kappas;
    for (const Lesson::Step& step : open_lesson(path).steps)
      kappas.push_back(step.scene.curve.kappa);
    return kappas;
  }
  void activate() {
    user.window.activateWindow();
    wait_until([&] { return user.window.isActiveWindow(); });
  }
  void save() {
    activate();
    if (!QFile::exists(path)) user.answer_with(path);
    user.keys("Ctrl+S");
    user.settle();
    activate();
  }
  QString saved_texts() const {
    QStringList texts;
    for (const Lesson::Step& step : open_lesson(path).steps) {
      EXPECT_THAT(step.text, says(QByteArray::number(step.scene.curve.kappa)));
      texts << step.text.mid(3, 1);
    }
    return texts.join(' ');
  }

  Sandbox sandbox;
  const QString path = sandbox.path("talk.json");
  User user{small_scene()};
};

TEST_F(OwnTalk, IsBuiltReorderedAndSaved) {
  user.type("talk.title", "Roughness");
  user.type("talk.formula", R"(\frac{\kappa}{8})");
  user.click("talk.bar");
  user.click("Move the step up");
  save();
  EXPECT_EQ(saved_texts(), "2 5 3");
  const Lesson lesson = open_lesson(path);
  EXPECT_EQ(lesson.title, "Roughness");
  EXPECT_EQ(lesson.steps[1].formula, R"(\frac{\kappa}{8})");
  EXPECT_EQ(lesson.steps[1].needs, (Needs{false, true}));

  user.click("Delete");
  save();
  EXPECT_EQ(saved_texts(), "2 3");
  user.click("Bring back");
  user.click("Delete");
  user.keys("Ctrl+Z");
  save();
  EXPECT_TRUE(open_lesson(path) == lesson);
}

TEST_F(OwnTalk, KeepsItsChangesThroughOtherLessonsAndItsOwnOlderFile) {
  save();
  user.type("talk.text", "At 5, stop.");
  user.menu("l3");
  user.menu("lr");
  EXPECT_EQ(user.scene().curve.kappa, 5);
  user.drop(path);
  user.menu("le");
  save();
  EXPECT_EQ(open_lesson(path).steps[2].text, "At 5, stop.");
}

TEST_F(OwnTalk, TakesBackARetake) {
  user.type("kappa", "7");
  user.click("Retake");
  user.click("Bring back");
  EXPECT_EQ(user.scene().curve.kappa, 5);
  save();
  EXPECT_EQ(saved_texts(), "2 3 5");
}

TEST_F(OwnTalk, SavesTheChangesThatAreSeen) {
  save();
  choose_step(0);
  user.type("kappa", "2.5");
  EXPECT_THAT(user.text("talk.file"), says("not saved"));
  EXPECT_THAT(user.text("talk.notice"), says("now has your change"));
  choose_step(1);
  EXPECT_THAT(list().item(0)->text(), says("(changed)"));
  EXPECT_EQ(user.text("talk.notice"), "");
  user.widget("kappa").setFocus();
  user.keys("Ctrl+A");
  user.keys("4");  // and no Return
  save();
  EXPECT_EQ(saved_kappas(), (std::vector<double>{2.5, 4, 5}));
  EXPECT_EQ(user.text("talk.file"), "talk.json");
  user.click("Bring back");
  EXPECT_EQ(user.scene().curve.kappa, 3);
}

TEST_F(OwnTalk, KeepsAChangeThroughPresentingAndOtherLessonsUntilItIsReverted) {
  choose_step(0);
  user.type("kappa", "7");
  user.keys("F11");
  EXPECT_EQ(user.scene().curve.kappa, 7);
  user.keys("Esc");
  user.menu("l3");
  user.menu("lr");
  EXPECT_EQ(user.scene().curve.kappa, 7);
  user.click("Revert");
  EXPECT_EQ(user.scene().curve.kappa, 2);
  save();
  EXPECT_EQ(saved_texts(), "2 3 5");
}

TEST_F(OwnTalk, KeepsTheSceneThatAStepsWordsDescribe) {
  std::vector<double> expected = {2, 3, 5};
  for (const char* field : {"talk.text", "talk.step_title", "talk.formula", "talk.try"}) {
    user.type("kappa", QString::number(expected.back() += 0.25));
    user.type(field, "words");
    EXPECT_THAT(user.text("talk.notice"), says("keeps your change"));
    expected.push_back(expected.back() + 1);
    user.type("kappa", QString::number(expected.back()));
    user.keys("Ctrl+T");
  }
  save();
  EXPECT_EQ(saved_kappas(), expected);
}

TEST_F(OwnTalk, KeepsTheChangeOfAStepThatWasLeftAndChosenAgain) {
  user.type("kappa", "5.5");
  choose_step(0);
  choose_step(2);
  user.type("kappa", "7");
  user.keys("Ctrl+T");
  choose_step(2);
  EXPECT_EQ(user.scene().curve.kappa, 5.5);
  user.click("Revert");
  save();
  EXPECT_EQ(saved_kappas(), (std::vector<double>{2, 3, 5, 7}));
}

TEST_F(OwnTalk, KeepsNoBreakSpacesAndMarksAMistakeInAnyField) {
  user.widget("talk.text").setProperty("plainText", "Fig.\u00A01");
  user.type("talk.reference", R"(See $\kapa$)");
  EXPECT_THAT(user.text("talk.fault"), says("kapa"));
  EXPECT_THAT(list().item(2)->text(), says("⚠"));
  save();
  EXPECT_EQ(open_lesson(path).steps[2].text, "Fig.\u00A01");
}

TEST_F(OwnTalk, LeavesTheWindowsShortcutsAliveInItsFields) {
  user.choose("driver", static_cast<int>(DriverKind::formula));
  for (const char* field : {"talk.formula", "talk.text", "talk.title", "formula"}) {
    activate();
    user.widget(field).setFocus();
    for (const char* keys : {"Ctrl+E", "Ctrl+K", "Ctrl+Home"}) {
      // Fields claim the first two only under X11, but the last on every platform.
      const QKeyCombination key = QKeySequence(keys)[0];
      QKeyEvent offer(QEvent::ShortcutOverride, key.key(), key.keyboardModifiers());
      offer.ignore();
      QCoreApplication::sendEvent(&user.widget(field), &offer);
      EXPECT_FALSE(offer.isAccepted()) << field << ' ' << keys;
    }
    bool has_opened = false;
    user.expect<ExportDialog>([&](QDialog& dialog) {
      has_opened = true;
      dialog.reject();
    });
    user.keys("Ctrl+E");
    ASSERT_TRUE(has_opened) << field;
  }
  activate();
  user.type("talk.formula", "ab");
  for (const char* keys : {"Ctrl+A", "Ctrl+C", "End", "Ctrl+V"}) user.keys(keys);
  EXPECT_EQ(user.text("talk.formula"), "abab");
}

TEST_F(OwnTalk, IsNotChangedByWhatIsDoneWhileItIsShown) {
  user.click("Show");
  user.type("kappa", "7");
  user.keys("PgUp");
  user.keys("PgDown");
  EXPECT_EQ(user.scene().curve.kappa, 7);
  user.click("Leave the lesson");
  EXPECT_EQ(user.scene().curve.kappa, 5);
  save();
  EXPECT_EQ(saved_texts(), "2 3 5");
}

TEST_F(OwnTalk, SaysThatAnOpenedSceneIsNoPartOfIt) {
  user.drop(sandbox.write("other.isct", scene_bytes(small_scene())));
  save();
  EXPECT_THAT(user.text("talk.notice"), says("not saved with the talk"));
  EXPECT_EQ(saved_texts(), "2 3 5");
  user.click("Retake");
  save();
  EXPECT_EQ(saved_kappas(), (std::vector<double>{2, 3, 6}));
}

TEST_F(OwnTalk, ANewStepShowsThePictureAndNotBothPanels) {
  user.drop(sandbox.write("other.isct", scene_bytes(small_scene(true))));
  user.keys("Ctrl+T");
  save();
  const Scene added = open_lesson(path).steps[3].scene;
  EXPECT_FALSE(added.dimension.shown || added.cardy.shown);
}

TEST_F(OwnTalk, IsNotChangedByAPanelThatMeasures) {
  Scene with_a_panel = small_scene(true);
  with_a_panel.dimension.shown = false;
  user.drop(sandbox.write("other.isct", scene_bytes(with_a_panel)));
  user.keys("Ctrl+T");
  user.type("kappa", "7");
  user.keys("Ctrl+T");  // before the panel has noted this κ
  save();
  ASSERT_EQ(user.scene().cardy.visited.back().kappa, 7);
  EXPECT_EQ(user.text("talk.file"), "talk.json");
}

TEST_F(OwnTalk, CanShowAStepsPictureAlone) {
  user.keys("Ctrl+4");
  user.keys("Ctrl+T");
  user.choose("talk.subject", 1);
  user.click("Show");
  EXPECT_FALSE(user.window.panel(Subject::estimate).isVisible());
  EXPECT_EQ(user.scene().view, View::lattice);
}

TEST_F(OwnTalk, IsPresentedFromTheChosenStepAndGivesTheSceneBack) {
  user.type("kappa", "7");
  choose_step(0);
  EXPECT_EQ(user.scene().curve.kappa, 2);
  user.keys("F11");
  user.keys("PgDown");
  EXPECT_EQ(user.text("lesson.text"), "At 3, go.");
  user.keys("Esc");
  EXPECT_EQ(user.widget("talk.text").property("plainText"), "At 3, go.");
  user.answer_question(QMessageBox::Discard);
  user.click("Close the talk");
  EXPECT_EQ(user.scene().curve.kappa, 7);
}

TEST_F(OwnTalk, IsNotLostByQuitting) {
  user.answer_question(QMessageBox::Cancel);
  EXPECT_FALSE(user.window.close());
  save();
  EXPECT_TRUE(user.window.close());
}

TEST_F(OwnTalk, IsSavedPresentedAndOpenedWithAFormulaThatCannotBeRead) {
  user.type("talk.formula", R"(\breve{g})");
  EXPECT_THAT(user.text("talk.fault"), says(R"(unknown command \breve)"));
  EXPECT_THAT(list().item(2)->text(), says("⚠"));
  save();
  EXPECT_EQ(open_lesson(path).steps[2].formula, R"(\breve{g})");
  user.keys("F11");
  EXPECT_EQ(user.widget("lesson.formula").accessibleName(), R"(⚠ \breve{g})");
  EXPECT_THAT(user.widget("lesson.formula").toolTip(), says("unknown command"));
  user.keys("Esc");

  User other(small_scene());
  other.drop(path);
  other.keys("PgDown");
  other.keys("PgDown");
  EXPECT_EQ(other.widget("lesson.formula").accessibleName(), R"(⚠ \breve{g})");
}

TEST_F(OwnTalk, HasNoFieldsThatOverlapInALowWindow) {
  user.type("talk.formula", R"(\breve{g})");
  user.window.resize(960, 540);
  user.settle();
  EXPECT_LT(user.widget("talk.text").geometry().bottom(), user.widget("talk.formula").y());
}

TEST_F(OwnTalk, IsOpenedAndEditedAgain) {
  save();
  User other(small_scene());
  other.drop(path);
  other.menu("le");
  other.click("Delete");
  other.keys("Ctrl+S");
  other.settle();
  EXPECT_EQ(saved_texts(), "3 5");
  user.answer_question(QMessageBox::Cancel);
  save();
  EXPECT_EQ(saved_texts(), "3 5");
}

}  // namespace

}  // namespace isct
