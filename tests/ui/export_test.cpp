#include <QApplication>
#include <QFileDialog>
#include <QMessageBox>
#include <QPushButton>
#include <QSettings>
#include <QStatusBar>
#include <future>

#include "tests/ui/figure_text.h"
#include "tests/ui/fixtures.h"
#include "ui/dialogs/animation_dialog.h"
#include "ui/dialogs/export_choices.h"
#include "ui/export/figure_files.h"
#include "ui/export/web_figures.h"
#include "ui/settings/style_settings.h"

#ifdef ISCT_HAS_WEB_MODULE
// Qt's macros work only outside a namespace.
static void set_web_module_present(bool is_present) {
  if (is_present) {
    Q_INIT_RESOURCE(web);
  } else {
    Q_CLEANUP_RESOURCE(web);
  }
}
#endif

namespace isct {
namespace {

/// A user in a scratch folder, whose choices no other test sees.
class Exports : public testing::Test, public Sandbox {
 protected:
  void SetUp() override { QSettings().clear(); }
  void TearDown() override { QSettings().clear(); }

  /// Makes choices in the next export dialog, and accepts it.
  void choose(const std::function<void()>& choices) {
    user.expect<ExportDialog>([=, this](QDialog& dialog) {
      choices();
      user.click("export", &dialog);
    });
  }

  /// Answers the next question. After Cancel, it closes the file dialog that comes back.
  void answer(QMessageBox::StandardButton button) {
    user.expect<QMessageBox>([=, this](QDialog& dialog) {
      auto& box = dynamic_cast<QMessageBox&>(dialog);
      question = box.text();
      if (button == QMessageBox::Cancel) user.expect<QFileDialog>(&QDialog::reject);
      User::click(*box.button(button), {8, 8});
    });
  }

  /// Picks an item of the File menu, gives its dialog a name, and waits for the work.
  void export_as(const QString& mnemonic, const QString& name) {
    user.window.activateWindow();
    wait_until([&] { return user.window.isActiveWindow(); });
    user.answer_with(path(name));
    user.menu('f' + mnemonic);
    user.settle();
  }

  User user{small_scene()};
  QString question;
};

TEST_F(Exports, AWebPageCarriesTheScene) {
  choose([&] { user.choose("format", 3); });
  export_as("e", "page");
  EXPECT_TRUE(read("page.html").contains("<figure"));
  EXPECT_EQ(read("page.html").contains("<div class=\"stage\" data-scene="), has_web_module());
}

#ifdef ISCT_HAS_WEB_MODULE
TEST(WebPages, ABuildWithoutTheModuleWritesStillsAndSaysHowToGetIt) {
  const Scene scene = small_scene();
  ASSERT_THAT(still_page_notice(scene), testing::Eq(""));
  set_web_module_present(false);
  const QString notice = still_page_notice(scene);
  const QString page = QString::fromUtf8(scene_page(scene, {}, {}));
  set_web_module_present(true);
  EXPECT_THAT(notice, says("./run web"));
  EXPECT_TRUE(page.contains("src=\"data:image/") &&
              page.contains("The figures are still pictures"));
  EXPECT_FALSE(page.contains("<script") || page.contains("<figure data-live"));
}
#endif

TEST_F(Exports, ANameWithAPointGetsTheEndingAndTheQuestionIsAboutThat) {
  write("kappa2.5", "mine");
  choose([&] { user.choose("format", 1); });
  export_as("e", "kappa2.5");
  EXPECT_TRUE(read("kappa2.5.svg").contains("<svg"));
  EXPECT_EQ(read("kappa2.5"), "mine");

  write("kappa2.5.csv", "old");
  answer(QMessageBox::Cancel);
  export_as("d", "kappa2.5");
  EXPECT_THAT(question, says("kappa2.5.csv already exists"));
  EXPECT_EQ(read("kappa2.5.csv"), "old");
  answer(QMessageBox::Yes);
  export_as("d", "kappa2.5");
  EXPECT_TRUE(read("kappa2.5.csv").startsWith("n,t,u"));

  export_as("s", "kappa2.5");
  EXPECT_TRUE(files().contains("kappa2.5.isct"));
}

TEST_F(Exports, FramesAreReplacedOnlyAfterAQuestionAndReportedByName) {
  const auto animate = [&](const char* frames) {
    choose([=, this] {
      user.choose("format", 2);
      user.type("style.size", "150x100");
      user.type("frames", frames);
    });
    export_as("n", "f");
  };
  animate("3");
  answer(QMessageBox::Cancel);
  animate("2");
  EXPECT_THAT(question, says("3 files already exist, from f-0001.png to f-0003.png"));
  EXPECT_EQ(files().size(), 3);
  QString report;
  const auto listening = QObject::connect(user.window.statusBar(), &QStatusBar::messageChanged,
                                          [&](const QString& message) { report += message; });
  answer(QMessageBox::Yes);
  animate("2");
  QObject::disconnect(listening);
  EXPECT_EQ(files(), (QStringList{"f-0001.png", "f-0002.png"}));
  EXPECT_THAT(report, says("f-0001.png to f-0002.png"));
}

TEST_F(Exports, ThePaperAsksBeforeItReplacesFiles) {
  for (const char* name : {"fig02-kappa6.csv", "notes.txt", "report.md"}) write(name, "old");
  answer(QMessageBox::Cancel);
  export_as("p", "");
  EXPECT_THAT(question, says("2 files already exist, from fig02-kappa6.csv to report.md"));
  EXPECT_EQ(read("report.md"), "old");
}

TEST_F(Exports, TheDialogsRememberTheirChoices) {
  choose([&] {
    user.choose("format", 1);
    user.choose("kind", 1);
    user.type("style.size", "150x100");
    user.type("frames", "3");
    user.type("fps", "12");
  });
  export_as("n", "film");
  choose([&] { user.choose("format", 2); });
  export_as("e", "first");
  export_as("d", "first.npy");

  choose([&] {
    EXPECT_EQ(user.widget("kind").property("currentIndex"), 1);
    EXPECT_TRUE(user.widget("sweep.from").isEnabled());
    EXPECT_EQ(user.text("frames"), "3");
    EXPECT_EQ(user.text("fps"), "12");
    EXPECT_EQ(user.widget("fps").property("maximum"), 50);
  });
  export_as("n", "second");
  choose([] {});
  export_as("e", "second");
  export_as("d", "second");
  EXPECT_EQ(files().filter("second"), (QStringList{"second.gif", "second.npy", "second.pdf"}));
}

TEST_F(Exports, APresetSetsThePageAndTooLargeATypeIsRefusedInThePreview) {
  choose([&] {
    user.choose("format", 1);
    user.choose("preset", 1);
    user.type("style.type_size", "40");
    wait_until([&] { return user.text("preview").contains("cannot hold this figure"); });
    EXPECT_FALSE(user.widget("export").isEnabled());
    user.type("style.type_size", "9");
    wait_until([&] { return user.widget("export").isEnabled(); });
  });
  export_as("e", "column");
  EXPECT_TRUE(read("column.svg").contains(R"(<svg width="86mm")"));
}

TEST_F(Exports, LeaveTheWindowAsItWasAndStillRememberTheirStyle) {
  user.settle();
  const Scene before = user.scene();
  const QImage picture = user.frame().image;
  choose([&] {
    user.choose("format", 1);
    user.choose("preset", 1);
    user.click("style.axis_labels");
    user.type("style.text", "mine");
  });
  export_as("e", "column");
  choose([&] {
    EXPECT_EQ(user.text("style.size"), "8.6cm");
    EXPECT_EQ(user.text("style.line_width"), "0.7");
    EXPECT_EQ(user.text("style.text"), "mine");
    user.choose("format", 2);
    user.choose("kind", 1);
    user.type("sweep.to", "5");
    user.type("frames", "2");
  });
  export_as("n", "film");
  EXPECT_EQ(files().size(), 3);
  EXPECT_EQ(differences(user.scene(), before), "");
  EXPECT_TRUE(user.frame().image == picture);
  EXPECT_FALSE(user.window.document().history().canUndo());
}

TEST_F(Exports, TheDialogCanLeaveOutTheDriversPlot) {
  choose([&] { user.click("path.show_driver"); });
  export_as("e", "bare");
  choose([] {});
  export_as("e", "again");
  EXPECT_FALSE(open_scene(path("bare.png")).path.show_driver);
  EXPECT_FALSE(open_scene(path("again.png")).path.show_driver);
  EXPECT_TRUE(user.scene().path.show_driver);

  user.window.document().edit("view", [](Scene& scene) {
    scene.view = View::lattice;
    scene.lattice.radius = 8;
    scene.estimate.shown_for_curves = false;
  });
  choose([&] { user.click("lattice.show_driver"); });
  export_as("e", "lattice");
  EXPECT_FALSE(open_scene(path("lattice.png")).lattice.show_driver);
}

TEST_F(Exports, TheDialogCanLeaveOutTheDriverOfAFieldsLine) {
  user.window.document().edit("view", [](Scene& scene) {
    scene.view = View::field;
    scene.curve.kappa = 4;
    scene.field = {.line = Complex(32, 32), .side = 64};
    scene.estimate.shown_for_curves = false;
  });
  choose([] {});
  export_as("e", "whole");
  choose([&] { user.click("field.show_driver"); });
  export_as("e", "bare");
  for (const char* words : {"its driver is below", "time t"}) {
    EXPECT_TRUE(figure_text(open_scene(path("whole.png"))).contains(words)) << words;
    EXPECT_FALSE(figure_text(open_scene(path("bare.png"))).contains(words)) << words;
  }
  EXPECT_TRUE(user.scene().field.show_driver);
}

TEST_F(Exports, RememberedChoicesGiveWayToTheWindowAndToAReopenedFigure) {
  Scene shown;
  Scene exported{.style = with_preset({}, "column")};
  remember_export_choices(shown, exported);
  EXPECT_EQ(differences(with_export_choices(shown), exported), "");
  shown.style.line_width = exported.style.line_width = 3;
  EXPECT_EQ(differences(with_export_choices(shown), exported), "");
  shown.style = with_preset({}, "slide");
  EXPECT_EQ(differences(with_export_choices(shown), shown), "");
  QSettings().setValue("export/chosen", R"({"style.dpi": -1})");
  EXPECT_EQ(differences(with_export_choices({}), {}), "");
}

Scene small_chart() {
  Scene scene = small_scene();
  scene.subject = Subject::dimension;
  return scene;
}

TEST(ChartExport, IsTheSameFromAWorker) {
  const Scene scene = small_chart();
  const Results results = compute_results(scene);
  auto drawn = std::async(std::launch::async, [&] { return figure_png(scene, results); });
  wait_until([&] { return drawn.wait_for(std::chrono::seconds(0)) == std::future_status::ready; });
  EXPECT_TRUE(drawn.get() == figure_png(scene, results));
}

TEST(ChartExport, IsCancelledWhileTheGuiThreadWaitsForIt) {
  auto drawn = std::async(std::launch::async,
                          [] { return figure_image(small_chart(), {}, {[] { return true; }}); });
  EXPECT_THROW(drawn.get(), Cancelled);
  QCoreApplication::processEvents();  // the request outlives the worker
}

}  // namespace
}  // namespace isct
