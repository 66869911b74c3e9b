#include <QJsonArray>
#include <QTest>

#include "core/tables/table_writer.h"
#include "tests/support/fields.h"
#include "tests/ui/fixtures.h"
#include "ui/dialogs/field_dialog.h"
#include "ui/export/command_line.h"
#include "ui/export/figure_files.h"
#include "ui/views/field/field_result.h"

namespace isct {
namespace {

const QString sample_fields = ISCT_TEST_DATA "/fields/";

QString write_field(const Sandbox& folder, const QString& name, const Field& field) {
  QByteArray bytes;
  write_field_npy(field, [&](std::string_view piece) { bytes.append(piece); });
  return folder.write(name, bytes);
}

const FieldResult& shown_field(User& user) {
  user.settle();
  return field_of(*user.frame().picture);
}

TEST(FieldPage, ShowsTheFreeFieldAndKappaDrivesItsLines) {
  Scene scene = small_scene();
  scene.field.side = 64;
  scene.estimate.shown_for_curves = false;
  User user(scene);
  user.keys("Ctrl+5");
  EXPECT_EQ(shown_field(user).lines->all.size(), 25);
  const auto noise = shown_field(user).noise;
  user.type("kappa", "4");
  EXPECT_EQ(shown_field(user).lines->all.size(), 1);
  User::drag(user.widget("kappa.slider"), user.place_of_kappa(4), user.place_of_kappa(1));
  EXPECT_EQ(shown_field(user).lines->all.size(), 25);
  EXPECT_EQ(shown_field(user).noise, noise);
  user.keys("Ctrl+]");
  EXPECT_NE(shown_field(user).noise->values, noise->values);
}

TEST(FieldPage, ADroppedArrayIsDrawnAndMeasuredAndItsLinesFollowTheLevel) {
  const Sandbox folder;
  User user(small_scene());
  user.drop(write_field(folder, "noise.npy", white_noise(400, 400, 1)));
  EXPECT_NEAR(shown_field(user).lines->level, 0, 0.01);
  EXPECT_THAT(user.text("estimate.headline"), says("too little data"));
  EXPECT_THAT(user.text("estimate.remark"), says("in 1 frame of noise.npy"));
  EXPECT_FALSE(user.shows("seed"));

  QWidget& slider = user.widget("field.level.slider");
  const std::size_t points = shown_field(user).lines->all.points.size();
  User::drag(slider, slider.rect().center(),
             slider.rect().center() + QPoint(slider.width() / 3, 0));
  EXPECT_GT(shown_field(user).lines->level, 1);
  EXPECT_LT(shown_field(user).lines->all.points.size(), points / 2);
  user.keys("Ctrl+Z");
  EXPECT_EQ(shown_field(user).lines->all.points.size(), points);
}

TEST(FieldPage, AClickShowsALineAloneWithItsDriverIfItStartsAtAnEdge) {
  const Sandbox folder;
  User user(small_scene());
  const auto wall_and_hill = [](double x, double y) {
    return std::max(x - 50.5, 6 - std::hypot(x - 20, y - 30));
  };
  user.drop(write_field(folder, "a.npy", field_from(64, 64, wall_and_hill)));
  user.settle();
  user.type("field.level", "0");
  user.choose("field.edge", 1);
  user.settle();
  User::click(user.view(), user.place_of({26, 30}));
  EXPECT_FALSE(shown_field(user).chosen.value().driver);
  User::click(user.view(), user.place_of({26, 30}));
  EXPECT_FALSE(shown_field(user).chosen);
  User::click(user.view(), user.place_of({50.5, 30}));
  const Driver& driver = shown_field(user).chosen.value().driver->driver;
  // A straight line of height y has the capacity time y²/4.
  EXPECT_NEAR(driver.time(driver.size()), 63 * 63 / 4.0, 1e-6);
  EXPECT_EQ(user.frame().layout.back().role, Pane::Role::driver);
}

TEST(FieldPage, StepsThroughAFolderInTheOrderOfItsNumbers) {
  const Sandbox folder;
  for (const int number : {1, 2, 10})
    write_field(folder, QString("f%1.npy").arg(number),
                field_from(20, 20, [=](double x, double) { return x * number; }));
  folder.write("README.txt", "Three frames");
  User user(small_scene());
  user.drop(folder.path(""));
  for (const double slope : {1, 2, 10, 10}) {
    EXPECT_EQ(shown_field(user).frame->values.at(1, 0), slope);
    user.keys(".");
  }
}

TEST(FieldPage, TakesImagesAndAsksWhichArrayOfAnArchive) {
  User user(small_scene());
  user.drop(sample_fields + "grey16.png");
  EXPECT_TRUE(shown_field(user).request.field.origin.is_image);
  user.expect<FieldDialog>([&](QDialog& dialog) {
    EXPECT_FALSE(user.widget("use", &dialog).isEnabled());
    user.choose("quantity", 2, &dialog);
    wait_until([&] { return user.widget("use", &dialog).isEnabled(); });
    user.click("use", &dialog);
  });
  user.drop(sample_fields + "two.npz");
  wait_until([&] { return user.scene().field.origin.reading.array == "v"; });
  EXPECT_EQ(shown_field(user).frame->values.at(0, 0), 29);
  EXPECT_THAT(command_for(user.scene()), says("isct field ./two.npz --array=v"));
}

TEST(FieldPage, ItsPreparationShowsInThePictureAndIsSavedAndUndone) {
  const Sandbox folder;
  Field field = white_noise(60, 50, 1);
  for (std::size_t i = 0; i < field.values.size(); ++i)
    field.values[i] = i % 97 == 0 ? 254 : field.values[i] + static_cast<double>(i % 60);
  User user(small_scene());
  user.drop(write_field(folder, "tilted.npy", field));
  user.settle();
  user.expect<FieldDialog>([&](QDialog& dialog) {
    const auto wait_for_preview = [&] {
      wait_until([&] { return user.widget("use", &dialog).isEnabled(); });
    };
    wait_for_preview();
    EXPECT_THAT(user.widget("message", &dialog).property("text").toString(),
                says("has the value 254"));
    QTest::keyClicks(&user.widget("missing", &dialog), "254");
    QTest::keyClicks(&user.widget("aspect", &dialog), "2");
    user.choose("trend", 1, &dialog);
    QTest::keyClick(&user.widget("fill", &dialog), Qt::Key_Space);
    wait_for_preview();
    user.click("use", &dialog);
  });
  user.click("Prepare…");
  user.settle();
  const Preparation chosen{{254}, {Flattening::plane}, true, 2};
  EXPECT_EQ(user.scene().field.preparation, chosen);
  EXPECT_LT(shown_field(user).frame->spread.greatest, 6);
  const Scene saved = scene_from_bytes(scene_bytes(user.scene()));
  EXPECT_THAT(QString(figure_svg(saved, compute_results(saved))), says("31 cells filled"));
  EXPECT_EQ(saved.field.sums.preparation, chosen);
  user.window.activateWindow();
  wait_until([&] { return user.window.isActiveWindow(); });
  user.keys("Ctrl+Z");
  EXPECT_EQ(user.scene().field.preparation, Preparation());
}

TEST(FieldPage, ASceneOfALargeFieldKeepsItsMeasurementAndAsksForTheFile) {
  const Sandbox folder;
  const QString path = write_field(folder, "large.npy", white_noise(300, 300, 1));
  User user(small_scene());
  user.drop(path);
  user.settle();
  user.type("field.level", "mean");
  user.settle();
  const QString headline = user.text("estimate.headline");
  const QByteArray saved = scene_bytes(user.scene());
  EXPECT_LT(saved.size(), sizeof(double) * 300 * 300 / 2);

  User later(scene_from_bytes(saved));
  wait_until([&] { return !later.view().source().failure().isEmpty(); });
  EXPECT_THAT(later.view().source().failure(), says("open large.npy again"));
  EXPECT_EQ(later.text("estimate.headline"), headline);
  later.drop(path);
  EXPECT_EQ(shown_field(later).request.field.level.kind, LevelRule::Kind::mean);
}

}  // namespace
}  // namespace isct
