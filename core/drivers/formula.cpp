#include "core/drivers/formula.h"

#include <muParser.h>

#include <algorithm>
#include <cctype>
#include <cmath>
#include <numbers>

#include "core/support/error.h"
#include "core/support/limits.h"
#include "core/support/numbers.h"
#include "core/support/text.h"

namespace isct {
namespace {

bool is_digit(char c) { return c >= '0' && c <= '9'; }
bool is_letter(char c) { return (c >= 'a' && c <= 'z') || c == '_'; }

/// A formula in muParser's notation, and for each of its bytes, where in the typed text it is from.
struct Translation {
  std::string text;
  std::vector<std::size_t> origins;
};

[[noreturn]] void refuse_formula(std::string_view typed, std::size_t offset,
                                 const std::string& problem) {
  if (offset >= typed.size()) {
    throw InputError("the formula " + in_quotes(typed) + " has " + problem + " at its end");
  }
  const auto position = 1 + std::count_if(typed.begin(), typed.begin() + offset,
                                          [](char c) { return (c & 0xC0) != 0x80; });
  throw InputError("the formula has " + problem + " at position " + std::to_string(position) +
                   ", where it reads " + in_quotes(typed.substr(offset)));
}

Translation translate(std::string_view typed) {
  static constexpr std::array<std::array<std::string_view, 2>, 9> spellings = {{{"κ", "kappa"},
                                                                                {"π", "pi"},
                                                                                {"√", "sqrt"},
                                                                                {"·", "*"},
                                                                                {"×", "*"},
                                                                                {"−", "-"},
                                                                                {"**", "^"},
                                                                                {"²", "^2"},
                                                                                {"\u00a0", " "}}};
  const std::string lower = in_lower_case(typed);
  Translation out;
  std::vector<bool> in_list = {false};  // whether each open bracket takes several arguments
  for (std::size_t i = 0; i < lower.size();) {
    const std::string_view rest = std::string_view(lower).substr(i);
    const auto* spelling =
        std::ranges::find_if(spellings, [&](const auto& s) { return rest.starts_with(s[0]); });
    std::string_view piece = spelling != spellings.end() ? (*spelling)[1] : rest.substr(0, 1);
    const char before = out.text.empty() ? ' ' : out.text.back();
    const char after = rest.size() > 1 ? rest[1] : ' ';

    if (piece == "(") {
      while (out.text.ends_with(' ')) out.text.pop_back();  // muParser wants no gap in "sin (t)"
      out.origins.resize(out.text.size());
      in_list.push_back(out.text.ends_with("min") || out.text.ends_with("max"));
    } else if (piece == ")" && in_list.size() > 1) {
      in_list.pop_back();
    } else if (piece == "," && !in_list.back()) {
      if (!is_digit(before) || !is_digit(after)) refuse_formula(typed, i, "a stray comma");
      piece = ".";
    } else if (piece == "=" && after != '=' && std::string_view("<>!=").find(before) > 3) {
      refuse_formula(typed, i, "an equals sign (give the right-hand side alone)");
    } else if (piece[0] < ' ' || piece[0] > '~' || piece == "\"") {
      refuse_formula(typed, i, "an unknown character");
    }
    out.text += piece;
    out.origins.resize(out.text.size(), i);
    i += spelling != spellings.end() ? (*spelling)[0].size() : 1;
  }
  return out;
}

class Formula {
 public:
  Formula(std::string_view typed, double kappa) : kappa_(kappa) {
    if (trimmed(typed).empty()) throw InputError("the formula is empty; try sqrt(t)");
    const Translation formula = translate(typed);
    try {
      parser_.DefineVar("t", &t_);
      parser_.DefineVar("kappa", &kappa_);
      parser_.DefineVar("k", &kappa_);
      parser_.DefineConst("pi", std::numbers::pi);
      parser_.DefineConst("e", std::numbers::e);
      parser_.DefineFun("floor", static_cast<double (*)(double)>(std::floor));
      parser_.SetExpr(formula.text);
      parser_.Eval();
    } catch (const mu::ParserError& error) {
      // muParser's position is at the start of some tokens and at the end of others.
      const std::string token(trimmed(error.GetToken()));
      const auto reported = static_cast<std::size_t>(std::max(0, error.GetPos()));
      std::size_t at = token.empty() ? reported : formula.text.rfind(token, reported);
      if (error.GetCode() == mu::ecMISSING_PARENS) at = std::string::npos;
      refuse_formula(typed, at < formula.origins.size() ? formula.origins[at] : typed.size(),
                     problem(error.GetCode(), token));
    }
  }
  Formula(const Formula&) = delete;  // the parser points at t_
  Formula& operator=(const Formula&) = delete;

  bool uses_kappa() const {
    return std::ranges::any_of(parser_.GetUsedVar(),
                               [&](const auto& variable) { return variable.second == &kappa_; });
  }

  double operator()(double t) {
    t_ = t;
    const double u = parser_.Eval();
    if (std::abs(u) <= limits::driver_value) return u;
    throw InputError(std::string("the formula is ") +
                     (std::isfinite(u) ? "beyond ±1e12" : "not finite") +
                     " at t = " + exact_text(t));
  }

 private:
  static std::string problem(mu::EErrorCodes code, const std::string& token) {
    switch (code) {
      case mu::ecUNASSIGNABLE_TOKEN:
        return !token.empty() && is_letter(token[0])
                   ? "an unknown name (t, kappa, pi and functions such as sqrt(t) are known)"
                   : "an unknown sign";
      case mu::ecMISSING_PARENS:
        return "a closing bracket missing";
      case mu::ecUNEXPECTED_EOF:
        return "a value missing";
      case mu::ecUNEXPECTED_VAL:
      case mu::ecUNEXPECTED_VAR:
      case mu::ecUNEXPECTED_FUN:
        return "an operator such as * missing";
      case mu::ecTOO_FEW_PARAMS:
      case mu::ecTOO_MANY_PARAMS:
        return "a function with the wrong number of arguments";
      default:
        return "an unexpected sign";
    }
  }

  mu::Parser parser_;
  double t_ = 0;
  double kappa_;
};

}  // namespace

void check_formula(std::string_view formula) { const Formula parsed(formula, 1); }

bool formula_uses_kappa(std::string_view formula) {
  try {
    return Formula(formula, 1).uses_kappa();
  } catch (const InputError&) {
    return false;
  }
}

Driver formula_driver(std::string_view formula, double kappa, double time, std::size_t steps,
                      const Progress& progress) {
  Formula u(formula, kappa);
  const auto count = static_cast<double>(steps);
  const double start = u(0);
  std::vector<Step> increments(steps);
  double previous = start;
  for (std::size_t n = 0; n < steps; ++n) {
    if (n % 65'536 == 0) progress.advance(static_cast<double>(n) / count);
    const double next = u(time * (static_cast<double>(n + 1) / count));
    increments[n] = {time / count, next - previous};
    previous = next;
  }
  return Driver(std::move(increments), 0, start);
}

}  // namespace isct
