#include <algorithm>
#include <cmath>
#include <nlohmann/json.hpp>

#include "core/support/error.h"
#include "core/support/numbers.h"
#include "core/support/text.h"
#include "core/tables/formats/data_tree.h"

namespace isct {
namespace {

/// Sorting an object's keys as text turns the rows 0, 1, 2, … into 0, 1, 10, 100, …. Keys in any
/// other order are left as they are, since that order is then the author's.
void restore_order_of_rows(std::vector<DataNode>& members) {
  const auto is_numbered = [](const DataNode& member) {
    return !member.key.empty() && member.key.find_first_not_of("0123456789") == std::string::npos;
  };
  if (!std::ranges::all_of(members, is_numbered) ||
      !std::ranges::is_sorted(members, {}, &DataNode::key))
    return;
  std::ranges::stable_sort(members, {}, [](const DataNode& member) { return member.key.size(); });
}

/// Builds a DataNode from the parser's events. The library's own tree would sort an object's keys,
/// or else take quadratic time to keep their order.
class TreeBuilder final : public nlohmann::json::json_sax_t {
 public:
  bool null() override { return add_number(std::nan("")); }
  bool boolean(bool value) override { return add_text(value ? "true" : "false"); }
  bool number_integer(number_integer_t n) override { return add_number(static_cast<double>(n)); }
  bool number_unsigned(number_unsigned_t n) override { return add_number(static_cast<double>(n)); }
  bool number_float(number_float_t value, const string_t&) override { return add_number(value); }
  bool string(string_t& text) override {
    const auto number = read_plain_number(text);
    return number ? add_number(*number) : add_text(text);
  }
  bool binary(binary_t&) override { return false; }
  bool key(string_t& name) override {
    key_ = name;
    return true;
  }
  bool start_object(std::size_t) override { return open(DataNode::Kind::object); }
  bool start_array(std::size_t) override { return open(DataNode::Kind::list); }
  bool end_object() override { return close(); }
  bool end_array() override { return close(); }
  bool parse_error(std::size_t position, const std::string&,
                   const nlohmann::json::exception&) override {
    error_position = position;
    return false;
  }

  DataNode root;
  std::size_t error_position = 0;
  std::size_t depth = 0;
  bool has_object = false;

 private:
  DataNode& add(DataNode::Kind kind) {
    return open_.back()->children.emplace_back(DataNode{kind, std::exchange(key_, {})});
  }
  bool add_number(double value) {
    const bool is_in_list = open_.back()->kind == DataNode::Kind::list;
    (is_in_list ? *open_.back() : add(DataNode::Kind::number)).numbers.push_back(value);
    return true;
  }
  bool add_text(const std::string& text) {
    add(DataNode::Kind::text).text = text;
    return true;
  }
  bool open(DataNode::Kind kind) {
    if (open_.size() > deepest_data_tree) throw InputError("its lists are nested too deeply");
    open_.push_back(open_.empty() ? &root : &add(kind));
    depth = std::max(depth, open_.size());
    has_object = has_object || kind == DataNode::Kind::object;
    return true;
  }
  bool close() {
    restore_order_of_rows(open_.back()->children);
    open_.pop_back();
    return true;
  }

  std::vector<DataNode*> open_;
  std::string key_;
};

/// Makes one strict JSON list of a text's top-level values. Python writes NaN, which JSON does not
/// allow, so that becomes null. Lines keep their numbers.
std::string as_strict_list(std::string_view text) {
  std::string strict = "[";
  strict.reserve(text.size() + 2);
  std::ptrdiff_t depth = 0;
  bool is_after_value = false;
  for (std::size_t at = 0; at < text.size(); ++at) {
    const char c = text[at];
    if (c == '"') {
      const std::size_t begin = at;
      for (++at; at < text.size() && text[at] != '"'; ++at) at += text[at] == '\\' ? 1 : 0;
      strict += text.substr(begin, at + 1 - begin);
    } else if (text.substr(at).starts_with("NaN")) {
      strict += "null";
      at += 2;
    } else {
      if ((c == '[' || c == '{') && depth++ == 0 && is_after_value) strict += ',';
      if (c == ']' || c == '}') is_after_value = --depth == 0;
      if (c == ',') is_after_value = false;
      strict += c;
    }
  }
  return strict + ']';
}

/// Mathematica's lists begin with braces too, but have no name after them.
bool begins_with_json_object(std::string_view text) {
  const std::size_t name = text.find_first_not_of("[{ \t\r\n");
  if (name == std::string_view::npos || text[name] != '"') return false;
  const std::size_t end = text.find('"', name + 1);
  return end != std::string_view::npos && trimmed(text.substr(end + 1)).starts_with(':');
}

}  // namespace

std::optional<DataNode> parse_json(std::string_view text) {
  if (!trimmed(text).starts_with('[') && !trimmed(text).starts_with('{')) return std::nullopt;
  check_data_tree_size(text);
  const std::string strict = as_strict_list(text);
  TreeBuilder builder;
  if (!nlohmann::json::sax_parse(strict, &builder)) {
    if (!begins_with_json_object(text)) return std::nullopt;
    const std::string_view before = trimmed(strict).substr(0, builder.error_position);
    throw InputError("the JSON is damaged or cut short at line " +
                     std::to_string(std::ranges::count(before, '\n') + 1));
  }
  const bool is_one_value = builder.root.children.size() == 1;
  if (!builder.has_object && builder.depth <= (is_one_value ? 3U : 2U)) return std::nullopt;
  return is_one_value ? std::move(builder.root.children[0]) : std::move(builder.root);
}

}  // namespace isct
