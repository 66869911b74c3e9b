#include "ui/figures/math_tree.h"

#include <QHash>
#include <QRegularExpression>
#include <QStringList>

#include "core/support/error.h"

namespace isct {
namespace {

using MathKind = MathNode::Kind;

/// The commands that stand for one character.
const QHash<QString, QChar>& named_characters() {
  static const QHash<QString, QChar> all = [] {
    const QStringList pairs =
        QString(
            "alphaα betaβ gammaγ deltaδ epsilonε varepsilonε zetaζ etaη thetaθ varthetaϑ iotaι "
            "kappaκ lambdaλ muμ nuν xiξ piπ rhoρ varrhoϱ sigmaσ tauτ upsilonυ phiϕ varphiφ chiχ "
            "psiψ omegaω GammaΓ DeltaΔ ThetaΘ LambdaΛ XiΞ PiΠ SigmaΣ PhiΦ PsiΨ OmegaΩ ellℓ "
            "partial∂ nabla∇ infty∞ int∫ oint∮ sum∑ prod∏ pm± mp∓ times× cdot· circ∘ setminus∖ "
            "cup∪ cap∩ wedge∧ vee∨ le≤ leq≤ ge≥ geq≥ ne≠ neq≠ approx≈ sim∼ simeq≃ asymp≍ propto∝ "
            "equiv≡ perp⊥ to→ rightarrow→ leftarrow← uparrow↑ downarrow↓ mapsto↦ Rightarrow⇒ "
            "Leftarrow⇐ Leftrightarrow⇔ implies⇒ iff⇔ in∈ notin∉ subset⊂ subseteq⊆ supset⊃ ll≪ "
            "gg≫ mid∣ emptyset∅ varnothing∅ forall∀ exists∃ prime′ ast∗ ldots… dots… cdots⋯ "
            "langle⟨ rangle⟩ lfloor⌊ rfloor⌋ lvert| rvert| |‖ colon:")
            .split(' ');
    QHash<QString, QChar> named;
    for (const QString& pair : pairs) named[pair.chopped(1)] = pair.back();
    return named;
  }();
  return all;
}

MathNode character_node(QChar sign) {
  if (sign == '-') sign = u'−';
  if (sign == '\'') sign = u'′';
  const auto is_among = [sign](QStringView signs) { return signs.contains(sign); };
  if (is_among(u"+−±∓×·∘∖∪∩∧∨")) return {MathKind::operation, sign};
  if (is_among(u"=<>≤≥≠≈∼∝≡→↦∈⊂≪≫≃≍←↑↓⇒⇐⇔∉⊆⊃∣⊥")) return {MathKind::relation, sign};
  if (is_among(u",;:")) return {MathKind::comma, sign};
  if (is_among(u"∫∮∑∏")) return {MathKind::integral, sign};
  const bool is_italic = sign.isLower() || (sign.isUpper() && sign.unicode() < 0x80);
  return {is_italic ? MathKind::variable : MathKind::upright, sign};
}

/// Unicode's mathematical alphabets. Some letters were encoded earlier, and stand elsewhere.
struct Alphabet {
  char32_t capital_a;
  QStringView early_letters;  ///< pairs of a plain letter and its form
};
constexpr Alphabet double_struck{0x1D538, u"CℂHℍNℕPℙQℚRℝZℤ"};
constexpr Alphabet calligraphic{0x1D49C, u"BℬEℰFℱHℋIℐLℒMℳRℛ"};

QString in_bold(const QString& text) {
  QString bold;
  for (const QChar sign : text) {
    const char32_t code = sign.unicode();
    const char32_t own = code >= 'A' && code <= 'Z'   ? 0x1D400 + (code - 'A')
                         : code >= 'a' && code <= 'z' ? 0x1D41A + (code - 'a')
                         : code >= '0' && code <= '9' ? 0x1D7CE + (code - '0')
                                                      : 0;
    bold += own == 0 ? QString(sign) : QString::fromUcs4(&own, 1);
  }
  return bold;
}

/// Empty unless the text is capitals alone, or the double-struck 1 of an indicator function.
QString in_alphabet(const QString& letters, const Alphabet& alphabet) {
  if (letters == u"1" && &alphabet == &double_struck) return "𝟙";
  QString written;
  for (const QChar letter : letters) {
    if (letter < 'A' || letter > 'Z') return {};
    const qsizetype early = alphabet.early_letters.indexOf(letter);
    const char32_t code = early >= 0 ? alphabet.early_letters[early + 1].unicode()
                                     : alphabet.capital_a + (letter.unicode() - 'A');
    written += QString::fromUcs4(&code, 1);
  }
  return written;
}

class MathParser {
 public:
  explicit MathParser(QString tex) : tex_(std::move(tex)) {}

  MathNode whole() {
    MathNode lines{MathKind::lines, {}, {row()}};
    while (takes(u"\\\\")) lines.parts.push_back(row());
    if (!at_end()) fail(sees(u"}") ? "a } that closes nothing" : "a \\right without its \\left");
    return lines;
  }

 private:
  [[noreturn]] static void fail(const QString& fault) {
    throw InputError("the formula has " + fault.toStdString());
  }

  bool at_end() {
    while (at_ < tex_.size() && tex_[at_].isSpace()) ++at_;
    return at_ == tex_.size();
  }
  /// GCC 15 miscompiles Qt 6.11's `startsWith` here.
  bool sees(QStringView text) {
    return !at_end() && QStringView(tex_).mid(at_, text.size()) == text;
  }
  bool takes(QStringView text) {
    const bool is_there = sees(text);
    if (is_there) at_ += text.size();
    return is_there;
  }
  bool at_end_of_row() {
    return at_end() || sees(u"}") || sees(u"\\\\") || (sees(u"\\right") && !sees(u"\\rightarrow"));
  }

  MathNode row() {
    MathNode all;
    while (!at_end_of_row())
      all.parts.push_back(with_scripts(sees(u"^") || sees(u"_") ? MathNode() : atom()));
    return all;
  }

  MathNode with_scripts(MathNode base) {
    if (!sees(u"^") && !sees(u"_")) return base;
    MathNode all{MathKind::scripts, {}, {std::move(base), {}, {}}};
    while (sees(u"^") || sees(u"_")) {
      const QChar mark = tex_[at_++];
      std::vector<MathNode>& script = all.parts[mark == '_' ? 1 : 2].parts;
      if (!script.empty()) fail(QString("two %1 on one sign; use braces").arg(mark));
      script.push_back(argument_of(mark));
    }
    return all;
  }

  MathNode argument_of(const QString& command) {
    if (at_end_of_row() || sees(u"^") || sees(u"_")) fail("too little after " + command);
    return atom();
  }

  MathNode atom() {
    constexpr int deepest = 20;
    if (++depth_ > deepest) fail("too many parts within parts");
    MathNode node;
    if (takes(u"{")) {
      node = row();
      if (!takes(u"}")) fail("a { that is not closed on its line");
    } else if (takes(u"\\")) {
      node = command(command_name());
    } else if (sees(u"$") || sees(u"&")) {
      fail(QString("a %1, which it does not need").arg(tex_[at_]));
    } else if (tex_[at_].isHighSurrogate()) {
      node = {MathKind::upright, tex_.mid(at_, 2)};
      at_ += node.text.size();
    } else {
      node = character_node(tex_[at_++]);
    }
    --depth_;
    return node;
  }

  /// Letters, or else one other character.
  QString command_name() {
    const qsizetype first = at_;
    while (at_ < tex_.size() && tex_[at_].isLetter() && tex_[at_].unicode() < 0x80) ++at_;
    if (at_ == first && at_ < tex_.size()) ++at_;
    return tex_.mid(first, at_ - first);
  }

  QString words_after(const QString& name) {
    if (!at_end() && tex_[at_].isLetterOrNumber()) return tex_[at_++];
    const qsizetype end = takes(u"{") ? tex_.indexOf('}', at_) : -1;
    if (end < 0) fail("no {…} after \\" + name);
    QString words = tex_.mid(at_, end - at_);
    if (words.contains('\\') || words.contains('{')) fail("more than plain words in \\" + name);
    at_ = end + 1;
    return words;
  }

  QChar bracket_after(const QString& name) {
    const QString bracket = argument_of(name).text;
    if (bracket.size() != 1 || !QStringView(u"()[]{}|⟨⟩.").contains(bracket))
      fail("no bracket after " + name);
    return bracket.front();
  }

  MathNode command(const QString& name) {
    static const QStringList functions = {"sin",  "cos",  "tan",  "arg",    "exp",    "ln",
                                          "log",  "lim",  "min",  "max",    "Re",     "Im",
                                          "Pr",   "inf",  "sup",  "liminf", "limsup", "cot",
                                          "sinh", "cosh", "tanh", "coth",   "det",    "dim"};
    static const QStringList accents = {"tilde", "widetilde", "bar", "overline",
                                        "hat",   "widehat",   "dot", "ddot"};
    static const QHash<QString, int> spaces = {{"!", 0}, {",", 1},    {":", 1},     {";", 2},
                                               {" ", 2}, {"quad", 6}, {"qquad", 12}};
    if (named_characters().contains(name)) return character_node(named_characters()[name]);
    if (functions.contains(name)) return {MathKind::function, name};
    if (spaces.contains(name)) return {MathKind::space, QString(spaces[name], ' ')};
    if (name == u"{" || name == u"}" || name == u"%") return {MathKind::upright, name};
    if (name == u"text" || name == u"mathrm") return {MathKind::upright, words_after(name)};
    if (name == u"operatorname") return {MathKind::function, words_after(name)};
    if (accents.contains(name)) return {MathKind::accent, name, {argument_of('\\' + name)}};
    if (name == u"mathbb" || name == u"mathcal") {
      const QString letters = in_alphabet(words_after(name).trimmed(),
                                          name == u"mathbb" ? double_struck : calligraphic);
      if (letters.isEmpty()) fail("a \\" + name + " of something other than capitals");
      return {MathKind::upright, letters};
    }
    if (name == u"sqrt" && sees(u"[")) fail("a root other than a square root; write it as a power");
    if (name == u"sqrt") return {MathKind::root, {}, {argument_of("\\sqrt")}};
    if (name == u"mathbf") return {MathKind::upright, in_bold(words_after(name))};
    // The sizes of brackets are left to \left and \right.
    static const QRegularExpression sized(R"(\A(middle|[bB]igg?[lrm]?)\z)");
    if (name.contains(sized)) return argument_of('\\' + name);
    if (name == u"stackrel" || name == u"overset") {
      const MathNode above = argument_of('\\' + name);
      return {MathKind::scripts, {}, {argument_of('\\' + name), {MathKind::row}, above}};
    }
    if (name == u"frac" || name == u"tfrac" || name == u"dfrac")
      return {MathKind::fraction, {}, {argument_of("\\frac"), argument_of("\\frac")}};
    if (name != u"left") fail("the unknown command \\" + name);
    MathNode fence{MathKind::fence, bracket_after("\\left"), {row()}};
    if (!takes(u"\\right")) fail("a \\left without its \\right");
    fence.text += bracket_after("\\right");
    return fence;
  }

  QString tex_;
  qsizetype at_ = 0;
  int depth_ = 0;
};

}  // namespace

MathNode parse_math(const QString& tex) {
  constexpr qsizetype longest = 2000;
  if (tex.size() > longest) throw InputError("the formula is longer than 2000 characters");
  return MathParser(tex).whole();
}

QString formula_error(const QString& tex) {
  try {
    parse_math(tex);
    return {};
  } catch (const InputError& error) {
    return QString::fromUtf8(error.what());
  }
}

}  // namespace isct
