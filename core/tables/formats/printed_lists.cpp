#include <algorithm>
#include <cmath>

#include "core/support/error.h"
#include "core/support/numbers.h"
#include "core/support/text.h"
#include "core/tables/cells.h"
#include "core/tables/formats/data_tree.h"

namespace isct {
namespace {

constexpr std::string_view opening_brackets = "[{(";
constexpr std::string_view closing_brackets = "]})";
constexpr std::string_view list_gaps = ", \t\r\n";

/// The names in `array([np.float64(1.5)], dtype=object)`, which say nothing about the values.
bool is_python_name(std::string_view word) {
  return word == "array" || word == "list" || word.starts_with("np.") || word.starts_with("dtype=");
}

class PrintedListParser {
 public:
  explicit PrintedListParser(std::string_view text) : text_(text) {}

  std::optional<DataNode> parse() && {
    for (std::size_t at = 0; (at = text_.find_first_not_of(list_gaps, at)) < text_.size();) {
      const std::size_t end = read_from(at);
      if (end == at) return std::nullopt;
      at = end;
    }
    if (open_.size() > 1) {
      if (deepest_ > 2) throw InputError("a bracket is never closed, so the file is cut short");
      return std::nullopt;
    }
    DataNode& root = open_[0];
    const bool is_one_value = root.children.size() == 1;
    const bool is_plain_table = !has_names_ && deepest_ <= (is_one_value ? 2U : 1U);
    if (is_plain_table || !root.numbers.empty()) return std::nullopt;
    return std::move(is_one_value ? root.children[0] : root);
  }

 private:
  /// Reads one bracket, word or comment. Returns its end, or `at` if it has no place in a list.
  std::size_t read_from(std::size_t at) {
    const char c = text_[at];
    if (c == '#') return text_.find_first_of("\r\n", at);
    if (opening_brackets.find(c) != std::string_view::npos) {
      if (open_.size() > deepest_data_tree) throw InputError("its lists are nested too deeply");
      deepest_ = std::max(deepest_, open_.size());
      open_.emplace_back();
      return at + 1;
    }
    if (closing_brackets.find(c) != std::string_view::npos)
      return close_list(c == ')') ? at + 1 : at;
    const std::string_view word = text_.substr(at, text_.find_first_of("[{()}], \t\r\n", at) - at);
    return read_word(word) ? at + word.size() : at;
  }

  bool close_list(bool is_round) {
    if (open_.size() < 2) return false;
    DataNode list = std::move(open_.back());
    open_.pop_back();
    // Round brackets with one member are a call, such as array(…), and not a list.
    if (is_round && list.numbers.size() == 1 && list.children.empty()) {
      open_.back().numbers.push_back(list.numbers[0]);
    } else if (is_round && list.numbers.empty() && list.children.size() == 1) {
      open_.back().children.push_back(std::move(list.children[0]));
    } else {
      open_.back().children.push_back(std::move(list));
    }
    return true;
  }

  bool read_word(std::string_view word) {
    if (is_python_name(word)) return has_names_ = true;
    if (open_.size() < 2) return false;
    if (word == "...") {
      throw InputError(
          "NumPy printed '...' in place of some rows, so points are missing; save the arrays with "
          "numpy.savez instead");
    }
    const auto number = in_plain_notation(word);
    if (!number && !is_gap(word)) return false;
    open_.back().numbers.push_back(number ? read_plain_number(*number).value_or(0) : std::nan(""));
    return true;
  }

  std::string_view text_;
  /// The whole text, and each list that is not closed yet.
  std::vector<DataNode> open_ = std::vector<DataNode>(1);
  std::size_t deepest_ = 0;
  bool has_names_ = false;
};

}  // namespace

std::optional<DataNode> parse_printed_lists(std::string_view text) {
  const std::string_view start = trimmed(text);
  const bool may_be_list = start.starts_with("array(") || start.starts_with('#') ||
                           start.substr(0, 1).find_first_of(opening_brackets) == 0;
  if (!may_be_list) return std::nullopt;
  check_data_tree_size(text);
  std::optional<DataNode> root = PrintedListParser(text).parse();
  // A flat list of numbers, such as array([1, -1]), has no points. It may still be a driver.
  return root && !root->children.empty() ? std::move(root) : std::nullopt;
}

}  // namespace isct
