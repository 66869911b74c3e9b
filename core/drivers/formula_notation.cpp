#include "core/drivers/formula_notation.h"

#include <algorithm>
#include <map>

#include "core/support/error.h"
#include "core/support/numbers.h"
#include "core/support/text.h"

namespace isct {
namespace {

constexpr std::string_view formula_values = "t T kappa pi e";
constexpr std::string_view functions_of_one =
    "sqrt exp log ln log2 log10 abs sign floor rint sin cos tan asin acos atan sinh cosh tanh "
    "asinh acosh atanh";
constexpr std::string_view functions_of_several = "min max sum avg pow atan2";

bool is_among(std::string_view word, std::string_view words) {
  const auto spaced = [](std::string_view text) { return std::string(" ").append(text) + ' '; };
  return spaced(words).find(spaced(word)) != std::string::npos;
}

bool is_digit(char c) { return c >= '0' && c <= '9'; }
bool is_letter(char c) { return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_'; }

/// Where the formula begins, after any "U(t) =".
std::size_t right_hand_side(std::string_view typed) {
  const std::size_t equals = typed.find('=');
  if (equals == std::string_view::npos || typed.substr(equals).starts_with("==")) return 0;
  const std::string left = replaced(in_lower_case(typed.substr(0, equals)), " ", "");
  const std::string name = replaced(replaced(left, "(t)", ""), "_t", "");
  return is_among(name, "u w f y xi ξ lambda λ") ? equals + 1 : 0;
}

class Translator {
 public:
  explicit Translator(std::string_view typed) : typed_(typed), at_(right_hand_side(typed)) {}

  TranslatedFormula translate() {
    while (at_ < typed_.size()) {
      start_ = at_;
      if (peek() == ' ' || typed_.substr(at_).starts_with("\u00a0")) {
        at_ += character_at(typed_, at_).size();
        after_gap_ = true;
        continue;
      }
      if (is_digit(peek()) || (peek() == '.' && is_digit(peek(1)))) {
        take_number();
      } else {
        take(is_letter(peek()) ? next_name() : next_sign());
      }
      after_gap_ = false;
    }
    return out_;
  }

 private:
  /// What has been seen inside the innermost open bracket.
  struct Level {
    bool takes_list = false;
    bool has_comparison = false;
    bool has_equality = false;
    bool in_divisor = false;
    bool in_power_or_root = false;
    int open_roots = 0;  ///< root signs whose bracket closes after the next value
  };

  char peek(std::size_t ahead = 0) const {
    return at_ + ahead < typed_.size() ? typed_[at_ + ahead] : '\0';
  }

  [[noreturn]] void refuse(const std::string& problem) const {
    refuse_formula(typed_, start_, problem);
  }

  void write(std::string_view text) {
    out_.text += text;
    out_.origins.resize(out_.text.size(), start_);
  }

  std::string next_name() {
    while (is_letter(peek()) || is_digit(peek())) ++at_;
    const std::string_view typed = typed_.substr(start_, at_ - start_);
    if (typed == "T") {
      const auto has_any = [&](std::string_view letters) {
        return typed_.find_first_of(letters) != std::string_view::npos;
      };
      if (!has_any("abcdefghijklmnopqrstuvwxyz") && has_any("ABCGLNRSX")) {
        refuse("a T among capitals (write t for the time, and the rest in lower case)");
      }
      return "T";
    }
    std::string name = in_lower_case(typed);
    if (name == "k") return "kappa";
    if (name == "_pi" || name == "_e") return name.substr(1);
    if (!is_among(name, formula_values) && !is_function(name)) {
      refuse("an unknown name (t, T, kappa, pi and functions such as sqrt(t) are known)");
    }
    return name;
  }

  std::string next_sign() {
    static const std::map<std::string_view, std::string_view> spellings = {
        {"κ", "kappa"}, {"π", "pi"},  {"√", "√"},   {"²", "²"},   {"³", "³"},   {"·", "*"},
        {"×", "*"},     {"−", "-"},   {"–", "-"},   {"**", "^"},  {"≤", "<="},  {"≥", ">="},
        {"<=", "<="},   {">=", ">="}, {"==", "=="}, {"!=", "!="}, {"&&", "&&"}, {"||", "||"}};
    for (const auto& [typed, meant] : spellings) {
      if (!typed_.substr(at_).starts_with(typed)) continue;
      at_ += typed.size();
      return std::string(meant);
    }
    if (peek() == '=') refuse("an equals sign (give the right-hand side alone)");
    if (peek() < ' ' || peek() > '~' || peek() == '"') refuse("an unknown character");
    return {typed_[at_++]};
  }

  static bool is_function(std::string_view name) {
    return is_among(name, functions_of_one) || is_among(name, functions_of_several);
  }

  void take_number() {
    const auto skip_digits = [&] {
      while (is_digit(peek())) ++at_;
    };
    skip_digits();
    if (peek() == '.' || (peek() == ',' && is_digit(peek(1)) && !levels_.back().takes_list)) ++at_;
    skip_digits();
    const std::size_t sign = peek(1) == '-' || peek(1) == '+' ? 1 : 0;
    if ((peek() == 'e' || peek() == 'E') && is_digit(peek(1 + sign))) at_ += 1 + sign;
    skip_digits();
    const std::string_view number = typed_.substr(start_, at_ - start_);
    if (after_value_) refuse("an operator such as * missing");
    if (number.ends_with('0') && without_groups(number, ',') != number) {
      refuse("a comma that may part thousands or decimals (leave it out, or write a point)");
    }
    if (!function_.empty()) refuse("a bracket missing after " + function_);
    write(replaced(number, ",", "."));
    end_value();
  }

  void take(const std::string& token) {
    if (!function_.empty() && token != "(") refuse("a bracket missing after " + function_);
    if (token == "(") {
      multiply_if_implied(true);
      write("(");
      levels_.push_back({.takes_list = is_among(function_, functions_of_several)});
      function_.clear();
    } else if (token == ")") {
      if (levels_.size() > 1) levels_.pop_back();
      write(")");
      end_value();
    } else if (token == "√") {
      multiply_if_implied(true);
      write("sqrt(");
      ++levels_.back().open_roots;
    } else if (token == "²" || token == "³") {
      write(token == "²" ? "^2" : "^3");
    } else if (is_function(token)) {
      multiply_if_implied(true);
      write(token);
      function_ = token;
    } else if (is_among(token, formula_values)) {
      multiply_if_implied(false);
      write(token);
      end_value();
    } else {
      take_operator(token);
    }
  }

  void take_operator(const std::string& sign) {
    Level& level = levels_.back();
    if (sign == "," && !level.takes_list) refuse("a stray comma");
    const bool compares = is_among(sign, "< > <= >=");
    if (compares || is_among(sign, "== !=")) {
      bool& seen = compares ? level.has_comparison : level.has_equality;
      if (seen) refuse("a chain of comparisons (write a < t && t < b)");
      seen = true;
      level.has_comparison = compares;
    } else if (is_among(sign, "&& || ? : ,")) {
      level.has_comparison = level.has_equality = false;
    }
    if (after_value_) {
      if (sign != "^") level.in_divisor = sign == "/";
      level.in_power_or_root = sign == "^";
    }
    write(sign);
    after_value_ = false;
  }

  /// "2t" is 2*t. But "1/2t", "e^2t" and "√2t" are read in two ways by people too.
  void multiply_if_implied(bool stands_apart) {
    if (!after_value_) return;
    Level& level = levels_.back();
    if (level.in_divisor || (level.in_power_or_root && !stands_apart && !after_gap_)) {
      refuse("a product that can be read in two ways (add brackets or *)");
    }
    take_operator("*");
  }

  void end_value() {
    Level& level = levels_.back();
    for (; level.open_roots > 0; --level.open_roots) {
      level.in_power_or_root = level.in_power_or_root || !out_.text.ends_with(')');
      write(")");
    }
    after_value_ = true;
  }

  std::string_view typed_;
  std::size_t at_;
  std::size_t start_ = 0;  ///< of the token at hand
  TranslatedFormula out_;
  std::vector<Level> levels_{1};
  std::string function_;  ///< one that still waits for its bracket
  bool after_value_ = false;
  bool after_gap_ = false;
};

}  // namespace

TranslatedFormula translate_formula(std::string_view typed) {
  return Translator(typed).translate();
}

void refuse_formula(std::string_view typed, std::size_t offset, const std::string& problem) {
  if (offset >= typed.size()) {
    throw InputError("the formula " + in_quotes(typed) + " has " + problem + " at its end");
  }
  const auto position = 1 + std::count_if(typed.begin(), typed.begin() + offset,
                                          [](char c) { return (c & 0xC0) != 0x80; });
  throw InputError("the formula has " + problem + " at position " + std::to_string(position) +
                   ", where it reads " + in_quotes(typed.substr(offset)));
}

}  // namespace isct
