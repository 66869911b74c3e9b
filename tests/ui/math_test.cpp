#include <gmock/gmock.h>

#include <random>

#include "tests/support/checks.h"
#include "ui/figures/lettering.h"
#include "ui/figures/math_text.h"

namespace isct {
namespace {

MathBox set(const char* tex) { return typeset(parse_math(tex)); }

TEST(Formula, NamesAndCharactersAreSetAlike) {
  EXPECT_TRUE(set(R"(U_t=\sqrt\kappa B_{t} - \pi)").ink == set("U_t = \\sqrt{κ}B_t − π").ink);
  EXPECT_FALSE(set("x^10").ink == set("x^{10}").ink);
}

TEST(Formula, PartsStandWhereTheyBelong) {
  const MathBox x = set("x");
  EXPECT_GT(set("x^2").ascent(), 1.4 * x.ascent());
  EXPECT_NEAR(set("x^2").descent(), x.descent(), 1);
  EXPECT_GT(set("x_2").descent(), 0.15 * MathBox::em);
  EXPECT_NEAR(set("x_2^2").width, set("x^2").width, 1);
  const MathBox fraction = set(R"(\frac{x}{x})");
  EXPECT_GT(fraction.ascent(), MathBox::em);
  EXPECT_GT(fraction.descent(), 0.4 * MathBox::em);
  EXPECT_GT(set(R"(\sqrt{\frac{x}{x}})").ascent(), fraction.ascent());
  EXPECT_GT(set(R"(\left(\frac{x}{x}\right))").descent(), fraction.descent());
  EXPECT_NEAR(set(R"(x \\ x)").width, x.width, 1e-9);
  EXPECT_LT(set("-x").width + x.width, set("x-x").width - 0.2 * MathBox::em);
}

TEST(Formula, TakesWhatAProbabilistTypes) {
  for (const char* tex :
       {R"(\mathbb{P}(A \mid \mathcal{F}_t) \iff x \Rightarrow y)",
        R"(\inf_t \sup_s \operatorname{hcap}(K) \rightarrow \mathbb 1)",
        R"(\mathbf{1}_A \perp \tfrac12 \bigl(X\bigr) \stackrel{d}{=} \left[Y \middle| Z\right])"})
    EXPECT_EQ(formula_error(tex), "") << tex;
  for (const char* accented : {R"(\tilde g)", R"(\bar{g})", R"(\hat{g})", R"(\dot g)"})
    EXPECT_GT(set(accented).ascent(), 1.15 * set("g").ascent()) << accented;
}

/// A letter that the fonts lack would be drawn as the same empty box as every other such letter.
TEST(Formula, EveryCapitalHasItsOwnDoubleStruckAndScriptForm) {
  std::vector<QPainterPath> seen;
  for (const char* command : {"\\mathbb ", "\\mathcal ", ""}) {
    for (char letter = 'A'; letter <= 'Z'; ++letter) {
      const QPainterPath ink = set((command + std::string(1, letter)).c_str()).ink;
      EXPECT_FALSE(ink.isEmpty());
      EXPECT_EQ(std::ranges::count(seen, ink), 0) << command << letter;
      seen.push_back(ink);
    }
  }
}

TEST(InlineFormula, StandsBetweenDollarSignsAndPricesStayText) {
  using Parts = std::vector<TextPart>;
  EXPECT_TRUE(text_parts(R"(at $\kappa$, so)") == (Parts{{"at "}, {R"(\kappa)", true}, {", so"}}));
  for (const char* plain : {"from $5 to $6", "a $ b $ c", "$", "$$", R"(a $\kapa$ b)"})
    EXPECT_TRUE(text_parts(plain) == Parts{{plain}}) << plain;
  EXPECT_TRUE(text_parts(R"(\$x\$)") == Parts{{"$x$"}});
  EXPECT_THAT(inline_formula_error(R"(a $\kapa$ b)").toStdString(), testing::HasSubstr("kapa"));
}

/// The widths of a line's words from left to right, each of which is ink between wide gaps.
std::vector<int> word_widths(const QString& text) {
  QImage image(1200, 80, QImage::Format_RGB32);
  image.fill(Qt::white);
  QPainter painter(&image);
  Paragraph(QString(text).replace(" ", "    "), figure_font(30), 1200).draw(painter, {});
  std::vector<int> widths;
  for (int x = 0, start = 0, last = -100; x < image.width(); ++x) {
    for (int y = 0; y < image.height(); ++y) {
      if (qGray(image.pixel(x, y)) > 128) continue;
      if (x - last > 25) {
        start = x;
        widths.push_back(0);
      }
      last = x;
      widths.back() = x - start;
    }
  }
  return widths;
}

TEST(InlineFormula, KeepsItsPlaceAmongWordsOfEitherDirection) {
  // Each word or formula is wider than the one that is read before it.
  for (const QString letter : {"m", "ש", "ص"}) {
    const std::vector<int> widths = word_widths(letter + " $xxx$ " + letter.repeated(5) +
                                                " $xxxxxxxxxxxx$ " + letter.repeated(14));
    ASSERT_EQ(widths.size(), 5);
    EXPECT_TRUE(letter == u"m" ? std::ranges::is_sorted(widths)
                               : std::ranges::is_sorted(widths, std::greater()))
        << testing::PrintToString(widths);
  }
}

TEST(Formula, AMistakeIsNamed) {
  const std::vector<std::pair<QString, const char*>> cases = {
      {R"(\kapa)", R"(unknown command \kapa)"},
      {R"(\frac{1})", R"(too little after \frac)"},
      {"x^", "too little after ^"},
      {"x^2^3", "two ^"},
      {"{x", "not closed"},
      {"x}", "closes nothing"},
      {R"(\left(x)", R"(without its \right)"},
      {R"(x\right))", R"(without its \left)"},
      {"$x$", "does not need"},
      {R"(\sqrt[3]{x})", "other than a square root"},
      {QString(500, '{'), "too many parts"},
      {QString(3000, 'x'), "longer than"}};
  for (const auto& one : cases)
    EXPECT_THAT(refusal([&] { parse_math(one.first); }), testing::HasSubstr(one.second));
}

TEST(Formula, AnyTextIsSetOrRefused) {
  const QStringList pieces =
      QString(R"(x 2 ^ _ { } \frac \sqrt \left \right ( ) \\ \ \text \int = - . 𝔼)").split(' ');
  std::mt19937 random(1);
  int accepted = 0;
  for (int i = 0; i < 3000; ++i) {
    QString tex;
    for (std::size_t left = random() % 8; left > 0; --left)
      tex += pieces[static_cast<qsizetype>(random() % pieces.size())] + ' ';
    try {
      const MathBox box = typeset(parse_math(tex));
      EXPECT_TRUE(std::isfinite(box.width + box.ascent() + box.descent())) << tex.toStdString();
      ++accepted;
    } catch (const InputError& error) {
      EXPECT_THAT(error.what(), testing::StartsWith("the formula has "));
    }
  }
  EXPECT_GT(accepted, 300);
}

}  // namespace

}  // namespace isct
