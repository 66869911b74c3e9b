#include <gmock/gmock.h>

#include <QJsonArray>
#include <QJsonDocument>

#include "tests/support/program.h"

namespace isct {
namespace {

using testing::HasSubstr;

constexpr const char* markup = R"(<b>&amp;</b><script>document.title='run'</script>")";

/// A talk that has markup in every text.
struct Slides : testing::Test {
  Slides() {
    const QJsonObject off{{"shown", false}};
    const QJsonArray steps = {QJsonObject{{"title", markup},
                                          {"text", QString(markup) + R"( at $\kappa = 6$)"},
                                          {"formula", QString(R"(\text{%1})").arg(markup)},
                                          {"try", "Drag κ."},
                                          {"controls", QJsonArray()}},
                              QJsonObject{{"text", "Second"},
                                          {"formula", QString(R"(\unknown %1)").arg(markup)},
                                          {"try", "Press play."},
                                          {"answer", "Forty-two"},
                                          {"reference", markup},
                                          {"controls", QJsonArray()}}};
    const QJsonObject scene{{"steps", 200}, {"dimension", off}, {"cardy", off}};
    const QJsonObject talk{{"format", 3}, {"title", markup}, {"scene", scene}, {"steps", steps}};
    sandbox.write("talk.json", QJsonDocument(talk).toJson());
  }

  std::string output_of(const QString& command) const {
    const Outcome outcome = sandbox.run(command);
    EXPECT_EQ(outcome.status, 0) << outcome.errors.toStdString();
    return outcome.output.toStdString();
  }

  Sandbox sandbox;
};

TEST_F(Slides, APdfHasATitlePageAPageForEachStepAndOneMoreForAnAnswer) {
  EXPECT_THAT(output_of("isct render talk.json -o talk.pdf 2>&1"), HasSubstr("step 2 shows"));
  EXPECT_THAT(output_of("pdfinfo talk.pdf"), testing::ContainsRegex("Pages: +4"));
  EXPECT_THAT(output_of("pdftotext -f 1 -l 1 talk.pdf -"), HasSubstr("<b>&amp;<"));
  EXPECT_THAT(output_of("pdftotext -f 2 -l 2 talk.pdf -"), HasSubstr("<b>&amp;</b>"));
  EXPECT_THAT(output_of("pdftotext -f 3 -l 3 talk.pdf -"), testing::Not(HasSubstr("Forty-two")));
  EXPECT_THAT(output_of("pdftotext -f 4 -l 4 talk.pdf -"), HasSubstr("Forty-two"));
}

TEST_F(Slides, EmphasisIsSetAndWhatItHoldsStaysText) {
  sandbox.write("stress.json", R"({"format": 4, "title": "a", "steps": [
      {"text": "The \\emph{<b>hull</b>} grows", "scene": {"steps": 9}}]})");
  output_of("isct render stress.json -o a.pdf -o a.html");
  EXPECT_THAT(output_of("pdftotext a.pdf -"), HasSubstr("The <b>hull</b> grows"));
  EXPECT_THAT(sandbox.read("a.html").toStdString(),
              HasSubstr("<strong>&lt;b&gt;hull&lt;/b&gt;</strong>"));
}

TEST_F(Slides, ATrackHasOnlyItsLessons) {
  const std::string text = output_of("isct course --track 1 -o a.pdf && pdftotext a.pdf -");
  EXPECT_THAT(text, HasSubstr("The three phases of κ"));
  EXPECT_THAT(text, testing::Not(HasSubstr("Restriction")));
  const Outcome outcome = sandbox.run("isct course --track 5 -o b.pdf");
  EXPECT_EQ(outcome.status, 2);
  EXPECT_THAT(outcome.errors.toStdString(), HasSubstr("from 1 to 4"));
}

TEST_F(Slides, LettersThatNoFontHasAreNamedWhereverTheyAreDrawn) {
  // Few systems have a font for the script of Nüshu, and the tests' own fonts do not.
  const QString letter = "\U0001B170";
  if (!output_of("fc-list :charset=1b170").empty()) GTEST_SKIP() << "a font has that letter";
  const auto said = [&](const QString& text, const QString& ending) {
    const QJsonObject step{
        {"text", text},
        {"scene", QJsonObject{{"cardy.shown", false}, {"dimension.shown", false}, {"steps", 9}}}};
    const QJsonObject talk{{"format", 3}, {"title", "שלום"}, {"steps", QJsonArray{step}}};
    sandbox.write("rare.json", QJsonDocument(talk).toJson());
    return output_of("isct render rare.json -o rare." + ending + " 2>&1");
  };
  EXPECT_THAT(said(letter, "pdf"), HasSubstr("U+1B170"));
  EXPECT_THAT(said(letter + " $" + letter + '$', "html"), testing::Not(HasSubstr("U+1B170")));
  EXPECT_EQ(said("κ ≤ 4\u00A0\u200F\n$\\mathbb{H}$ مرحبا", "pdf"), "");
  EXPECT_THAT(output_of("isct path --steps 9 -o a.png --caption " + letter + " 2>&1"),
              HasSubstr("U+1B170"));
}

TEST_F(Slides, ABackslashThatACaptionHasLostIsNamed) {
  const QByteArray scene = R"("steps": 9, "style": {"text": "at $\tau$"})";
  sandbox.write("a.isct", R"({"format": 3, )" + scene + '}');
  sandbox.write("a.json",
                R"({"format": 3, "title": "", "steps": [{"text": "", "scene": {)" + scene + "}}]}");
  for (const QString file : {"a.isct", "a.json"})
    EXPECT_THAT(output_of("isct render -o a.pdf 2>&1 " + file), HasSubstr(R"(backslash of \tau)"));
}

TEST_F(Slides, PanelsAreMeasuredOnlyIfTheLessonNamesThem) {
  sandbox.write("plain.json",
                R"({"format": 3, "title": "", "scene": {"steps": 50}, "steps": [{"text": ""}]})");
  EXPECT_THAT(output_of("isct render plain.json -o a.pdf 2>&1"), HasSubstr("are left out"));
  const QString render = "isct render plain.json --set cardy.path_samples=9 2>&1 --set ";
  EXPECT_EQ(output_of(render + "dimension.shown=false --set cardy.shown=false -o b.pdf"), "");
  EXPECT_EQ(output_of(render + "dimension.steps=100 -o c.pdf"), "");
  const auto picture_in = [&](const QString& name) {
    return output_of("pdftoppm -r 20 " + name + " | cksum");
  };
  EXPECT_EQ(picture_in("a.pdf"), picture_in("b.pdf"));
  EXPECT_NE(picture_in("a.pdf"), picture_in("c.pdf"));
}

TEST_F(Slides, FlagsForThePageAreSaidToHaveNoEffect) {
  const std::string said = output_of("isct render talk.json -o a.pdf --size 90x90 --fps 9 2>&1");
  EXPECT_THAT(said, HasSubstr("--size has no effect on a lesson"));
  EXPECT_THAT(said, HasSubstr("--fps has no effect on a lesson"));
}

TEST_F(Slides, AnotherEndingIsRefusedBeforeAnythingIsWritten) {
  const Outcome outcome = sandbox.run("isct render talk.json -o talk.pdf -o talk.png");
  EXPECT_EQ(outcome.status, 2);
  EXPECT_THAT(outcome.errors.toStdString(), HasSubstr("html"));
  EXPECT_EQ(sandbox.files(), QStringList{"talk.json"});
}

}  // namespace
}  // namespace isct
