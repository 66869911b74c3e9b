#include <QDir>
#include <QJsonArray>
#include <QJsonDocument>

#include "tests/ui/fixtures.h"
#include "ui/document/course.h"
#include "ui/document/files.h"
#include "ui/document/lesson.h"
#include "ui/document/opened_file.h"
#include "ui/export/command_line.h"
#include "ui/export/figure_files.h"
#include "ui/lessons/step_changes.h"
#include "ui/recovery/unsaved_work.h"
#include "ui/settings/unused_settings.h"

namespace isct {
namespace {

double any_real(double low, double high) {
  return std::lerp(low, high, any_int(0, 999'983) / 999'983.0);
}
bool any_flag() { return any_int(0, 1) == 1; }
std::size_t any_count(int low, int high) { return static_cast<std::size_t>(any_int(low, high)); }
template <class Enum>
Enum any_choice(int count) {
  return static_cast<Enum>(any_int(0, count - 1));
}

Box any_box() {
  return Box{0, 0, any_real(1e-9, 5), any_real(1e-9, 5)}.moved({any_real(-9, 9), any_real(-9, 9)});
}
Viewport any_viewport() { return any_flag() ? Viewport(any_box()) : std::nullopt; }

Curve any_curve() {
  const std::array names = {"a.csv", "it's \"κ\" <&>\n.txt", "{\"title\"}"};
  const DriverTable table{any_choice<DriverTable::Kind>(3),
                          any_real(-5, 5),
                          any_real(-5, 5),
                          {{any_real(1e-30, 1), any_real(-2, 2)}, {1, -1}}};
  return {any_real(0, 64),
          *rc::gen::resize(100, rc::gen::arbitrary<std::uint64_t>()),
          any_count(10, 1'000'000),
          any_real(0.1, 10),
          any_choice<DriverKind>(4),
          any_choice<TraceMethod>(2),
          Slit::tilted,
          {Geometry::chordal, any_flag() ? std::optional(any_choice<DomainKind>(5)) : std::nullopt},
          {Walk::random(1, any_count(0, 200)), any_flag(),
           any_flag() ? std::optional<std::size_t>(0) : std::nullopt},
          {any_real(1e-6, 1)},
          any_flag() ? "√(κ)·t" : "t < 0,5",
          {names[any_count(0, 2)], std::make_shared<DriverTable>(table)}};
}

Style any_style() {
  Style style{any_real(0.1, 40),
              any_flag(),
              any_flag(),
              any_choice<Background>(4),
              {any_int(16, 16'384), any_int(16, 16'384)},
              any_real(50, 1200),
              {},
              any_flag() ? std::optional(any_real(3, 200)) : std::nullopt,
              any_flag(),
              any_flag(),
              any_flag(),
              any_flag(),
              any_flag(),
              any_flag(),
              any_flag() ? "" : "<a> & κ"};
  if (any_flag()) return style;
  style.size = Style().size;
  style.printed = {any_real(2, 9), any_flag() ? std::optional(any_real(2, 9)) : std::nullopt,
                   any_flag()};
  return style;
}

/// Built member by member, and not through the settings' keys, so that it shows a missing key.
Scene any_scene() {
  const bool shows_both = any_flag();
  return {
      any_curve(),
      std::vector<double>(any_count(0, 3), any_real(0, 64)),
      any_real(0, 64),
      any_real(0, 64),
      any_choice<View>(4),
      any_choice<Subject>(4),
      {any_viewport(), std::vector<Focus>(any_count(0, 3), {any_box(), any_box().centre()}),
       any_real(0, 1), any_choice<Clock>(2), any_real(0.01, 4), any_flag(), any_flag(), any_flag(),
       any_flag(), any_flag() ? std::optional(any_count(0, 8)) : std::nullopt},
      {any_viewport(), any_count(1, 20),
       any_flag() ? std::optional(any_count(0, 500)) : std::nullopt, any_choice<NetworkPanes>(3),
       any_flag(), any_flag()},
      {any_viewport(), any_real(0, 64), any_choice<Pattern>(2), any_box().centre()},
      {any_flag(),
       any_flag(),
       any_choice<DimensionChart>(3),
       any_flag(),
       any_choice<DimensionMethod>(shows_both ? 1 : 3),
       {any_count(1, 99), any_count(100, 9999)},
       any_count(4, 12),
       any_count(1, 999),
       any_count(1, 999),
       any_flag() ? std::optional(Levels{any_count(0, 3), any_count(4, 8)}) : std::nullopt,
       std::vector<DimensionKappa>(any_count(0, 2),
                                   {any_real(0, 64), any_choice<DimensionMethod>(3)}),
       any_count(1, 999),
       shows_both},
      {any_flag(), any_flag(), any_choice<CardyChart>(2), any_flag(),
       any_choice<CardyMethod>(shows_both ? 1 : 2), any_real(0.1, 9), any_real(0.1, 9),
       any_real(0.1, 9), any_count(10, 9999), any_real(0.1, 9), any_count(1, 999),
       any_count(1, 999),
       std::vector<CardyKappa>(any_count(0, 2), {any_real(4.1, 7.9), any_choice<CardyMethod>(2),
                                                 any_real(0.1, 9), any_real(0.1, 9)}),
       shows_both},
      {any_flag(), any_flag(), any_flag(), any_choice<EstimateChart>(4), any_count(1, 999),
       any_count(16, 999), any_flag() ? std::optional(Interval{0.25, 8}) : std::nullopt},
      any_style(),
      {any_viewport(), any_choice<Model>(7), any_count(2, 400), any_real(0, 1), any_real(0.1, 9),
       std::vector<Hexagon>(any_count(0, 1), {-3, 2}), any_real(0, 1), any_flag(), any_flag()}};
}

TEST(Settings, EveryBorrowedSettingExists) {
  for (const Topic* topic : topics()) {
    if (topic->borrowed == nullptr) continue;
    for (const BorrowedSetting& each : topic->borrowed())
      EXPECT_NE(find_setting(each.key), nullptr) << each.key.toStdString();
  }
}

TEST(SceneFile, AnySceneSurvivesSaving) {
  check_property([] {
    const Scene scene = any_scene();
    RC_ASSERT(differences(scene_from_bytes(scene_bytes(scene)), scene).empty());
  });
}

// The files in data/format-N were written by a release, and must never be changed.
QString stored(const QString& name) { return ISCT_TEST_DATA "/format-1/" + name; }

TEST(SceneFile, EverySettingOfEachFormatIsStillRead) {
  for (const char* name :
       {"first-launch.isct", "everything.isct", "../format-2/defaults.isct",
        "../format-2/everything.isct", "../format-2/curves.isct", "../format-3/curves.isct",
        "../format-3/field.isct", "../format-3/domain.isct", "../format-3/radial-curve.isct",
        "../format-3/restriction.isct", "../format-4/defaults.isct", "../format-4/network.isct",
        "../format-4/curve-in-polygon.isct", "../format-4/laws.isct",
        "../format-4/field-with-control.isct", "../format-4/labels.isct"}) {
    const Scene scene = open_scene(stored(name));
    QJsonObject json = versioned_json(read_file(stored(name), 1 << 20));
    json.remove("format");
    ASSERT_GE(json.size(), 20);
    for (const QString& key : json.keys()) {
      const bool is_group = json.value(key).isObject() && !key.endsWith("file");
      if (!is_group) {
        EXPECT_TRUE(setting_named(key).get(scene) == json.value(key)) << key.toStdString();
        continue;
      }
      for (const QString& inner : json.value(key).toObject().keys()) {
        EXPECT_TRUE(setting_named(key + '.' + inner).get(scene) == json.value(key)[inner])
            << inner.toStdString();
      }
    }
  }
}

TEST(SceneFile, WhatFormatOneLeavesOutKeepsItsMeaning) {
  EXPECT_EQ(
      differences(scene_from_bytes(R"({"format": 1})"), open_scene(stored("first-launch.isct"))),
      "");
}

TEST(SceneFile, FormatTwoKeepsItsDefaultsAndItsExportsOpen) {
  EXPECT_EQ(differences(scene_from_bytes(R"({"format": 2})"),
                        open_scene(stored("../format-2/defaults.isct"))),
            "");
  const Scene scene = open_scene(stored("../format-2/everything.isct"));
  EXPECT_EQ(scene.curve.strokes, (std::vector<Polyline>{{0, {0, 1}}}));
  EXPECT_EQ(open_scene(stored("../format-2/curves.isct")).curve.curve_file.points->back(),
            Complex(1, 2));
  EXPECT_EQ(scene.style.printed, (PrintSize{3.4, 4.5, true}));
  EXPECT_EQ(differences(open_scene(stored("../format-2/everything.png")), as_drawn(scene)), "");
  EXPECT_EQ(differences(open_scene(stored("../format-2/everything.svg")), as_drawn(scene)), "");
}

TEST(SceneFile, FormatFourKeepsItsDefaults) {
  EXPECT_EQ(differences(scene_from_bytes(R"({"format": 4})"),
                        open_scene(stored("../format-4/defaults.isct"))),
            "");
  const Lesson lesson = open_lesson(stored("../format-4/lesson.json"));
  EXPECT_EQ(lesson.steps[0].scene.network.walk_length(), 5);
  EXPECT_EQ(lesson.steps[1].scene.network.walk_length(), 7);
}

TEST(SceneFile, AnOlderFileThatLeavesTheWalksLengthOutKeepsItsTenSteps) {
  const Sandbox sandbox;
  for (const auto& [format, length] : {std::pair("1", 10), {"2", 10}, {R"("3")", 10}, {"4", 5}}) {
    SCOPED_TRACE(format);
    const QByteArray start = QByteArray(R"({"format": )") + format + ", ";
    const QByteArray settings = R"("network": {"depth": 5}})";
    const QByteArray talk =
        R"("title": "a", "steps": [{"text": "b", "scene": {)" + settings + "}]}";
    const QString file = sandbox.write("a.isct", start + settings);
    const Lesson lesson = open_lesson(sandbox.write("a.json", start + talk));
    const UnsavedWork work =
        work_from_bytes(start + R"("own_scene": {"settings": {)" + settings +
                        R"(}, "shown": {"lesson": {)" + talk + R"(, "scene": {)" + settings + "}}");
    for (const Scene& scene :
         {open_scene(file), std::get<Scene>(open_scene_or_lesson(file)), lesson.steps[0].scene,
          lesson_from_json(versioned_json(lesson_bytes(lesson))).steps[0].scene, *work.scene,
          work.lessons.shown->lesson.steps[0].scene, work.lessons.shown_scene}) {
      EXPECT_EQ(scene.network.walk_length(), length);
      EXPECT_EQ(differences(scene_from_bytes(scene_bytes(scene)), scene), "");
    }
  }
}

TEST(SceneFile, AChangeToALessonsStepInFormatThreeStillApplies) {
  const Sandbox sandbox;
  const Lesson lesson =
      lesson_from_json(versioned_json(R"({"format": 3, "title": "a", "steps": [{"text": "b"}]})"));
  // The file is named after the SHA-1 of the title, and the step.
  sandbox.write("86f7e437faa5a7fc-1.json",
                R"({"format": 3, "written": {}, "changed": {"kappa": 2}})");
  StepChanges changes;
  changes.keep_in(sandbox.path("."), built_in_lessons());
  const auto shown = [&] { return changes.scene_of({.lesson = lesson, .path = {}, .step = 0}); };
  wait_until([&] { return shown().curve.kappa == 2; });
  EXPECT_EQ(shown().network.walk_length(), 10);
}

TEST(SceneFile, AChangeToAStepOfTheEarlierCourseFollowsThatStep) {
  const Sandbox sandbox;
  const std::vector<Lesson> course = built_in_lessons();
  // The first step of "Toss a coin, apply a map" is now the third of lesson 2.
  sandbox.write("174bdea567f2e855-1.json",
                R"({"format": 3, "written": {}, "changed": {"kappa": 2.5}})");
  for (int launch = 0; launch < 2; ++launch) {
    StepChanges changes;
    changes.keep_in(sandbox.path("."), course);
    wait_until([&] {
      return changes.scene_of({.lesson = course[1], .path = {}, .step = 2}).curve.kappa == 2.5;
    });
  }
  EXPECT_THAT(sandbox.files(), testing::ElementsAre(says("-3.json")));
}

TEST(SceneFile, ExportsAndLessonsOfFormatOneOpen) {
  const Scene scene = open_scene(stored("everything.isct"));
  EXPECT_EQ(scene.curve.file.table->steps, (std::vector<Step>{{0.5, 1}, {0.25, -1.5}}));
  EXPECT_EQ(differences(open_scene(stored("everything.png")), scene), "");
  EXPECT_EQ(differences(open_scene(stored("everything.svg")), scene), "");
  EXPECT_EQ(open_lesson(stored("lesson.json")).steps[2].scene.construction.pattern, Pattern::grid);
}

TEST(SceneFile, TheFormatNumberMayBeTextAsOtherNumbersMay) {
  EXPECT_EQ(scene_from_bytes(R"({"format": "2", "kappa": "2.5"})").curve.kappa, 2.5);
}

TEST(SceneFile, SaysWhatIsWrongWithAFile) {
  const QByteArray png = read_file(stored("everything.png"), 1 << 20);
  const QByteArray svg = read_file(stored("everything.svg"), 1 << 20);
  const std::vector<std::pair<QByteArray, const char*>> cases = {
      {R"({"format": 99, "novelty": 1})", "format 99"},
      {R"({"kappa": 2})", "no format number"},
      {R"({"format": "two"})", "its format must be a whole number"},
      {R"({"format": 2, "strokes": [")" + QByteArray(qsizetype{16} * 2'000'002, 0).toBase64() +
           R"("]})",
       "2 000 002 points, and at most 2 000 000"},
      {R"({"format": 1, "kappa": 65})", "from 0 to 64, not '65'"},
      {R"({"format": 1, "path": {"viewport": [0, 0, 0, 0]}})", "viewport"},
      {R"({"format": 1, "driver": "file"})", "none has been given"},
      {scene_bytes({}).chopped(20), "cut short"},
      {png.chopped(40), "cut short"},
      {svg.chopped(40), "cut short"},
      {png_bytes(
           QImage::fromData(png).copy().convertToFormat(QImage::Format_Mono).createHeuristicMask()),
       "carries no scene"},
      {QByteArray(100'000, '['), "not an isct file"}};
  for (const auto& one : cases)
    EXPECT_THAT(refusal([&] { scene_from_bytes(one.first); }), testing::HasSubstr(one.second));

  const Sandbox sandbox;
  ASSERT_TRUE(QFile::resize(sandbox.write("huge.isct", "{"), qint64{1} << 32));
  EXPECT_THAT(refusal([&] { open_scene(sandbox.path("huge.isct")); }),
              testing::HasSubstr("larger than"));
}

TEST(SceneFile, ALargeDriverTravelsInsideAnExport) {
  Scene scene = small_scene();
  scene.curve.driver = DriverKind::file;
  scene.curve.file = {"long.csv", std::make_shared<DriverTable>(DriverTable{
                                      .steps = std::vector<Step>(100'000, {1e-5, 1e-5})})};
  const Results results = compute_results(scene);
  EXPECT_EQ(differences(scene_from_bytes(figure_png(scene, results)), scene), "");
  EXPECT_EQ(differences(scene_from_bytes(figure_svg(scene, results)), scene), "");
}

}  // namespace
}  // namespace isct
