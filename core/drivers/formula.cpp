#include "core/drivers/formula.h"

#include <muParser.h>

#include <algorithm>
#include <cmath>
#include <numbers>

#include "core/drivers/formula_notation.h"
#include "core/support/error.h"
#include "core/support/limits.h"
#include "core/support/numbers.h"
#include "core/support/text.h"

namespace isct {
namespace {

class Formula {
 public:
  Formula(std::string_view typed, double kappa, double time) : kappa_(kappa) {
    if (trimmed(typed).empty()) throw InputError("the formula is empty; try sqrt(t)");
    const TranslatedFormula formula = translate_formula(typed);
    try {
      parser_.EnableOptimizer(false);  // it rounds the constants beside && and || to integers
      parser_.DefineVar("t", &t_);
      parser_.DefineVar("kappa", &kappa_);
      parser_.DefineConst("T", time);
      parser_.DefineConst("pi", std::numbers::pi);
      parser_.DefineConst("e", std::numbers::e);
      parser_.DefineFun(
          "floor", +[](double x) { return std::floor(x); });
      parser_.DefineFun(
          "pow", +[](double x, double y) { return std::pow(x, y); });
      // muParser's own lose their digits to cancellation.
      parser_.DefineFun(
          "asinh", +[](double x) { return std::asinh(x); });
      parser_.DefineFun(
          "acosh", +[](double x) { return std::acosh(x); });
      parser_.DefineFun(
          "atanh", +[](double x) { return std::atanh(x); });
      parser_.SetExpr(formula.text);
      parser_.Eval();
    } catch (const mu::ParserError& error) {
      // muParser's position is at the start of some tokens and at the end of others.
      const std::string token(trimmed(error.GetToken()));
      const auto reported = static_cast<std::size_t>(std::max(0, error.GetPos()));
      std::size_t at = token.empty() ? reported : formula.text.rfind(token, reported);
      if (error.GetCode() == mu::ecMISSING_PARENS) at = std::string::npos;
      refuse_formula(typed, at < formula.origins.size() ? formula.origins[at] : typed.size(),
                     problem(error.GetCode()));
    }
  }
  Formula(const Formula&) = delete;  // the parser points at t_
  Formula& operator=(const Formula&) = delete;

  bool uses_kappa() const { return parser_.GetUsedVar().contains("kappa"); }

  double operator()(double t) {
    t_ = t;
    const double u = parser_.Eval();
    if (std::abs(u) <= limits::driver_value) return u;
    throw InputError(std::string("the formula is ") +
                     (std::isfinite(u) ? "beyond ±1e12" : "not finite") +
                     " at t = " + exact_text(t));
  }

 private:
  static std::string problem(mu::EErrorCodes code) {
    switch (code) {
      case mu::ecUNASSIGNABLE_TOKEN:
        return "an unknown sign";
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

void check_formula(std::string_view formula) { const Formula parsed(formula, 1, 1); }

bool formula_uses_kappa(std::string_view formula) {
  try {
    return Formula(formula, 1, 1).uses_kappa();
  } catch (const InputError&) {
    return false;
  }
}

Driver formula_driver(std::string_view formula, double kappa, double time, std::size_t steps,
                      const Progress& progress) {
  Formula u(formula, kappa, time);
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
