#include <QApplication>
#include <QLabel>
#include <QScreen>
#include <QSettings>
#include <QWindow>

#include "tests/support/checks.h"
#include "tests/support/program.h"
#include "tests/support/user.h"
#include "tests/ui/fixtures.h"
#include "ui/controls/banner.h"
#include "ui/document/course.h"
#include "ui/document/scene_file.h"
#include "ui/export/command_line.h"
#include "ui/export/figure_files.h"
#include "ui/lessons/step_flaws.h"
#include "ui/lessons/step_pictures.h"
#include "ui/pages/panel.h"

namespace isct {
namespace {

/// A lesson of these steps, on a scene that is quick to compute.
QByteArray quick_lesson(const char* steps) {
  return R"({"format": 2, "title": "Mine", "scene": {"steps": 100, "cardy": {"shown": false},
      "dimension": {"shown": false, "steps": [500], "box_samples": 2}}, "steps": [)" +
         QByteArray(steps) + "]}";
}

TEST(Course, HasTitlesSoundFormulasAndAnExerciseAtTheEndOfEachLesson) {
  for (const Lesson& lesson : built_in_lessons()) {
    SCOPED_TRACE(lesson.title.toStdString());
    for (const Lesson::Step& step : lesson.steps) {
      EXPECT_NE(step.title, "");
      EXPECT_EQ(formula_mistake(step), "");
      EXPECT_FALSE(leaves_panels_out(step));
    }
    EXPECT_NE(lesson.steps.back().answer, "");
    EXPECT_NE(lesson.steps.back().reference, "");
  }
}

TEST(Course, AnAnswerIsHiddenUntilItIsAskedFor) {
  User user(small_scene());
  user.menu("l2");
  user.keys("PgUp");
  EXPECT_FALSE(user.shows("lesson.answer"));
  user.click("Show the answer");
  EXPECT_EQ(user.text("lesson.answer"), built_in_lessons()[0].steps.back().answer);
  user.keys("PgDown");
  user.keys("PgUp");
  EXPECT_FALSE(user.shows("lesson.answer"));
}

TEST(Course, TheCommandsOfItsPicturesDrawThem) {
  const Sandbox sandbox;
  const std::vector<Lesson> lessons = built_in_lessons();
  EXPECT_EQ(lessons.size(), tracks.back().first + tracks.back().count);
  for (const Lesson& lesson : lessons) {
    for (const Lesson::Step& step : lesson.steps) {
      if (step.scene.is_chart()) {
        EXPECT_TRUE(kind_of(step.scene.subject).is_shown(step.scene)) << step.text.toStdString();
        continue;
      }
      if (!step.scene.field.is_free_field()) continue;  // its command names the field's file
      const QString command = command_for(step.scene);
      const Outcome outcome = sandbox.run("rm -f figure.png; " + command);
      ASSERT_EQ(outcome.status, 0) << command.toStdString() << outcome.errors.toStdString();
      ASSERT_EQ(outcome.errors, "");
      EXPECT_TRUE(QImage(sandbox.path("figure.png")) ==
                  figure_image(step.scene, compute_results(step.scene)))
          << command.toStdString();
    }
  }
}

TEST(Course, PageDownRunsThroughItAndNoStepWidensTheWindow) {
  User user(small_scene());
  user.menu("l1");
  for (const Lesson& lesson : built_in_lessons()) {
    for (const Lesson::Step& step : lesson.steps) {
      QCoreApplication::processEvents();
      EXPECT_EQ(user.text("lesson.text"), step.text);
      EXPECT_EQ(user.shows("lesson.formula"), !step.formula.isEmpty());
      EXPECT_EQ(user.view().isVisible(), !step.scene.is_chart());
      EXPECT_EQ(user.window.size(), QSize(1280, 720)) << step.text.toStdString();
      user.keys("PgDown");
      if (step.answer.isEmpty()) continue;
      EXPECT_EQ(user.text("lesson.answer"), step.answer);
      user.keys("PgDown");
    }
  }
  user.menu("l2");
  user.keys("PgUp");
  EXPECT_EQ(user.text("lesson.text"), built_in_lessons()[0].steps.back().text);
}

TEST(Course, APlaceInTheEarlierCourseLeadsToTheSameStep) {
  QSettings().remove("course");
  QSettings().setValue("course/lesson", 12);
  QSettings().setValue("course/step", 2);
  User user(small_scene());
  user.menu("lc");
  EXPECT_EQ(user.text("lesson.title"), "Only κ = 6 is local");
}

TEST(Course, AStepComesBackAsItWasLeftUntilItIsReset) {
  User user(small_scene());
  user.menu("l2");
  EXPECT_FALSE(user.shows("lesson.reset"));
  user.type("kappa", "5");
  user.keys("PgDown");
  user.keys("Ctrl+Z");
  EXPECT_EQ(differences(user.scene(), built_in_lessons()[1].steps[1].scene), "");
  user.keys("PgUp");
  EXPECT_EQ(user.scene().curve.kappa, 5);
  user.click("lesson.reset");
  EXPECT_EQ(user.scene().curve.kappa, 0);
  EXPECT_FALSE(user.shows("lesson.reset"));
  user.keys("Ctrl+Z");
  EXPECT_EQ(user.scene().curve.kappa, 5);
}

TEST(LessonFile, KeepsEveryPartOfAStep) {
  Lesson lesson{"A <b> & “c”"};
  for (const char* name : {"defaults", "everything", "curves"})
    lesson.steps.push_back(
        {.scene = open_scene(QString(ISCT_TEST_DATA "/format-2/%1.isct").arg(name))});
  lesson.steps[1] = {"Two\nlines", R"(\frac12)", "this", {false, true}, lesson.steps[1].scene};
  lesson.steps[2].title = "Why $x$?";
  lesson.steps[2].answer = "Because.";
  lesson.steps[2].reference = "A book";
  EXPECT_TRUE(lesson_from_json(versioned_json(lesson_bytes(lesson))) == lesson);
}

TEST(LessonFile, OfEachFormatKeepsItsMeaning) {
  const Lesson::Step old = open_lesson(ISCT_TEST_DATA "/format-1/lesson.json").steps[0];
  EXPECT_EQ(old.needs, (Needs{true, true}));  // it has something to try
  const Lesson lesson = open_lesson(ISCT_TEST_DATA "/format-2/lesson.json");
  EXPECT_EQ(lesson.steps[0].formula, R"(U_t = \sqrt\kappa\,B_t)");
  EXPECT_EQ(lesson.steps[0].needs, (Needs{false, true}));
  EXPECT_TRUE(lesson.steps[0].scene.path.show_flow);
  EXPECT_FALSE(lesson.steps[1].has_words());
  EXPECT_EQ(lesson.steps[1].scene.subject, Subject::cardy);
  const Lesson::Step exercise = open_lesson(ISCT_TEST_DATA "/format-3/lesson.json").steps[1];
  EXPECT_EQ(exercise.title, "Exercise");
  EXPECT_EQ(exercise.answer, "The dimension $d$ reaches 2 at κ = 8.");
  EXPECT_THAT(exercise.reference, says("Beffara"));
}

TEST(LessonFile, IsPlainTextAndItsMistakesAreNamed) {
  const Sandbox sandbox;
  User user(small_scene());
  user.drop(sandbox.write("mine.json",
                          quick_lesson(R"({"text": "<b>κ</b> < 4", "scene": {"kappa": "8/3"}})")));
  EXPECT_EQ(user.scene().curve.kappa, 8.0 / 3);
  EXPECT_EQ(dynamic_cast<QLabel&>(user.widget("lesson.text")).textFormat(), Qt::PlainText);
  for (const auto& [steps, message] :
       {std::pair(R"({"text": "a"}, {"text": "b", "scene": {"kapa": 2}})",
                  "step 2: there is no setting 'kapa'"),
        {R"({"text": "a", "formula": "\frac12"})", "double each backslash"},
        {R"({"text": "a", "formula": "\sqrt2"})", "line 2 has a lone backslash"},
        {R"({"text": "$\upsilon$"})", "line 2 has a lone backslash"},
        {R"({"text": "a", "controls": ["slider"]})", "'controls' must be"}}) {
    user.drop(sandbox.write("bad.json", quick_lesson(steps)));
    EXPECT_THAT(user.window.banner().message(), says(message));
  }
}

TEST(LessonFile, ItsWordsAreShownAsTheyWereWritten) {
  const Sandbox sandbox;
  User user(small_scene());
  user.drop(sandbox.write("mine.json", quick_lesson(R"(
      {"title": "t", "text": "ρ", "try": "κ = 4 is critical", "reference": "van Rees"},
      {"text": "", "try": "t runs up to T"})")));
  EXPECT_EQ(user.text("lesson.title") + user.text("lesson.text") + user.text("lesson.reference"),
            "tρvan Rees");
  EXPECT_EQ(user.text("lesson.try"), "κ = 4 is critical");
  user.keys("PgDown");
  EXPECT_EQ(user.text("lesson.try"), "t runs up to T");
  for (const QString message : {"κ is 4", "t must rise", "runs.csv: skipped", "runs: skipped"})
    EXPECT_EQ(as_sentence(message), message + '.');
  EXPECT_EQ(as_sentence("a step is missing"), "A step is missing.");
}

TEST(LessonFile, OneBackslashIsRefusedInEveryText) {
  const auto opened = [](const QString& key, const QString& text) {
    const QString first = key == u"text" ? "" : R"("text": "", )";
    const QString step = '{' + first + '"' + key + R"(": ")" + text + R"("})";
    return lesson_from_json(versioned_json(quick_lesson(step.toUtf8())));
  };
  for (const char* key : {"title", "text", "try", "answer", "reference"}) {
    for (const char* command : {R"(\tau)", R"(\beta)", R"(\nu)", R"(\rho)", R"(\frac)", R"(\ne)"}) {
      for (const char* form : {"$%1$", "at $x$ and $1 + %1{a}{b}$."}) {
        EXPECT_THAT(refusal([&] { opened(key, QString(form).arg(command)); }),
                    testing::HasSubstr(std::string(key) + "' has " + command + " with one"));
      }
    }
  }
  EXPECT_THAT(refusal([&] { opened("title", R"(\theta)"); }), testing::HasSubstr("backslash"));
  EXPECT_THAT(refusal([] {
                lesson_from_json({{"title", "$\tau$"}});
              }),
              testing::HasSubstr("backslash"));
  for (const char* meant : {R"($x$\nu is $y$)", R"(1\tan example)", R"($5\nor $6)", R"(a\r\nb)"})
    EXPECT_NO_THROW(opened("text", meant)) << meant;
  // What the editor has saved opens again, even if it has such a real tab or line break.
  const Lesson typed{"$a\tb$", {{.text = "$a\ne$"}}};
  EXPECT_EQ(lesson_from_json(versioned_json(lesson_bytes(typed))).steps[0].text, "$a\n e$");
}

TEST(LessonFile, KeepsWhetherItsPanelsWereAskedFor) {
  const auto saved_again = [](const Lesson& lesson) {
    return lesson_from_json(versioned_json(lesson_bytes(lesson)));
  };
  const Lesson written = lesson_from_json(versioned_json(R"({"format": 3, "title": "", "steps": [
      {"text": ""}, {"text": "", "scene": {"cardy.shown": true}}]})"));
  EXPECT_TRUE(leaves_panels_out(written.steps[0]));
  EXPECT_FALSE(leaves_panels_out(written.steps[1]));
  EXPECT_TRUE(saved_again(written) == written);
  for (const Lesson& lesson : built_in_lessons()) EXPECT_TRUE(saved_again(lesson) == lesson);
}

TEST(LessonFile, AWordWiderThanTheColumnRunsOnInTheNextLine) {
  const Sandbox sandbox;
  User user(small_scene());
  const QByteArray word(120, 'm');
  user.drop(sandbox.write("mine.json", quick_lesson(R"({"text": "See )" + word + R"("})")));
  const QWidget& label = user.widget("lesson.text");
  const QFontMetrics metrics = label.fontMetrics();
  EXPECT_GE(label.height(), metrics.height() * (metrics.horizontalAdvance(word) / label.width()));
  EXPECT_EQ(user.text("lesson.text"), "See " + word);
}

TEST(Presenting, TheArrowKeysTurnThePages) {
  User user(small_scene());
  const std::vector<Lesson::Step> steps = built_in_lessons()[1].steps;
  user.menu("l2");
  user.keys("Right");
  EXPECT_EQ(user.text("lesson.title"), steps[0].title);
  user.keys("F11");
  for (const char* key : {"Right", "Down", "Right", "Left"}) user.keys(key);
  EXPECT_EQ(user.text("lesson.title"), steps[2].title);
  user.menu("l1");
  user.keys("Left");
  EXPECT_EQ(differences(user.scene(), built_in_lessons()[0].steps[0].scene), "");
}

TEST(Presenting, ControlsComeWithTheMouseOrForAStepAndMoveNothing) {
  const Sandbox sandbox;
  User user(small_scene());
  user.drop(sandbox.write(
      "mine.json",
      quick_lesson(R"({"text": "a"}, {"text": "b", "controls": ["strip"]}, {"text": ""})")));
  const int everyday_icon = user.widget("Leave the lesson").property("iconSize").toSize().height();
  user.keys("F11");
  user.settle();
  EXPECT_TRUE(user.window.isFullScreen());
  EXPECT_GE(user.widget("Leave the lesson").property("iconSize").toSize().height(),
            std::max(everyday_icon, QFontInfo(QApplication::font()).pixelSize()));
  EXPECT_GT(user.frame().surface.ratio, 1.4);
  EXPECT_FALSE(user.shows("kappa.slider"));
  const QSize picture = user.view().size();
  EXPECT_EQ(picture.height(), user.window.height());

  User::move(user.view(), {100, 300});
  QCoreApplication::processEvents();
  EXPECT_TRUE(user.shows("Play"));
  User::click(user.widget("kappa.slider"), user.place_of_kappa(3));
  EXPECT_NEAR(user.scene().curve.kappa, 3, 0.05);
  EXPECT_EQ(user.view().size(), picture);
  User::move(user.view(), {110, 300});
  wait_until([&] { return !user.shows("kappa.slider"); });

  user.keys("PgDown");
  EXPECT_TRUE(user.shows("kappa.slider"));
  EXPECT_FALSE(user.shows("Play"));
  user.keys("PgDown");
  user.settle();
  EXPECT_EQ(user.view().size(), user.window.size());
  user.menu("l2");
  EXPECT_EQ(user.scene().view, View::construction);
  EXPECT_TRUE(user.window.isFullScreen());
  user.keys("Esc");
  EXPECT_FALSE(user.window.isFullScreen());
  EXPECT_TRUE(user.shows("kappa.slider") && user.shows("construction.pattern"));
}

TEST(Presenting, AStepAboutAChartGivesItTheRoom) {
  const Sandbox sandbox;
  User user(small_scene());
  user.drop(sandbox.write(
      "mine.json",
      quick_lesson(
          R"({"text": "a", "scene": {"subject": "dimension", "dimension": {"shown": true}}})")));
  user.settle();
  Panel& panel = user.window.panel(Subject::dimension);
  EXPECT_GT(panel.chart().width(), 0.7 * user.window.width());
  user.click("Enlarge", &panel);
  EXPECT_TRUE(user.view().isVisible());
  user.keys("Ctrl+Z");
  EXPECT_FALSE(user.view().isVisible());
  user.click("Leave the lesson");
  EXPECT_TRUE(user.view().isVisible());
}

TEST(Presenting, ANarrowBarWrapsAndClipsNothing) {
  const Sandbox sandbox;
  User user(small_scene());
  user.drop(sandbox.write("mine.json", quick_lesson(R"({"text": "a", "controls": ["bar"], "scene":
      {"view": "lattice", "lattice": {"radius": 10}, "estimate": {"radius": 10}}})")));
  user.keys("F11");
  const auto top_of = [&](const char* name) { return user.widget(name).mapToGlobal(QPoint()).y(); };
  wait_until([&] { return top_of("lattice.show_sle") > top_of("lattice.model") + 10; });
  for (const char* name : {"lattice.model", "lattice.p", "lattice.show_sle"}) {
    const QWidget& control = user.widget(name);
    EXPECT_GE(control.width(), control.minimumSizeHint().width()) << name;
    EXPECT_EQ(control.visibleRegion().boundingRect(), control.rect()) << name;
  }
  const QWidget& rule = user.widget("lattice.rule");
  EXPECT_GE(rule.height(), rule.heightForWidth(rule.width()));
}

TEST(Presenting, TakesTheTypeSizeOfTheScreenThatItMovesTo) {
  User user(small_scene());
  const auto type_size = [&] { return QFontInfo(user.widget("lesson.place").font()).pixelSize(); };
  user.menu("l1");
  const int everyday = type_size();
  user.keys("F11");
  user.settle();
  EXPECT_LT(type_size(), 16);
  QScreen* projector = QApplication::screens().at(1);
  user.window.windowHandle()->setScreen(projector);
  user.settle();
  EXPECT_EQ(type_size(), 20);
  EXPECT_NEAR(user.frame().surface.ratio, 1920 / 900.0, 0.01);
  user.keys("Esc");
  user.settle();
  EXPECT_EQ(type_size(), everyday);
}

TEST(Presenting, EndsWhenTheWindowManagerLeavesFullScreen) {
  User user(small_scene());
  const QFont everyday = QApplication::font();
  user.keys("F11");
  user.settle();
  ASSERT_FALSE(user.shows("status"));
  user.window.windowHandle()->setWindowStates(Qt::WindowNoState);
  wait_until([&] { return user.shows("status"); });
  EXPECT_TRUE(user.shows("kappa.slider"));
  EXPECT_EQ(QApplication::font(), everyday);
  user.keys("F11");
  EXPECT_TRUE(user.window.isFullScreen());
}

TEST(Presenting, QuittingKeepsTheEverydayLayout) {
  User user(small_scene());
  QSettings().setValue("layout", "as it was");
  user.keys("F11");
  EXPECT_TRUE(user.window.close());
  EXPECT_EQ(QSettings().value("layout"), "as it was");
}

}  // namespace

}  // namespace isct
