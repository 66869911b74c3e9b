// Lists within lists, as JSON and the printed output of Python or Mathematica have them.
#pragma once

#include <optional>

#include "core/tables/table.h"

namespace isct {

/// One value of such a file. Members keep the file's order, which is the order of the curves.
struct DataNode {
  enum class Kind { list, object, number, text };

  Kind kind = Kind::list;
  std::string key{};   ///< its name in the object that holds it
  std::string text{};  ///< of a text
  /// The value of a number, or the members of a list that are numbers. A missing value is NaN.
  std::vector<double> numbers{};
  std::vector<DataNode> children{};  ///< all other members

  /// An object's member, or null.
  const DataNode* member(std::string_view name) const;
};

/// The readers refuse deeper nesting, since the functions that search a tree are recursive.
inline constexpr std::size_t deepest_data_tree = 32;

/// Throws InputError if a text has more brackets and commas than a tree may have members.
void check_data_tree_size(std::string_view text);

/// Null if the text is not JSON, or is a plain list of numbers or of rows, which the table reader
/// takes. Several values in a row (JSON Lines) make a list. Throws InputError for broken JSON.
std::optional<DataNode> parse_json(std::string_view text);

/// The same for lists as NumPy, Python and Mathematica print them.
std::optional<DataNode> parse_printed_lists(std::string_view text);

/// The table of all lists of points in a tree. Throws InputError if it has none.
std::unique_ptr<Table> table_of_tree(const DataNode& root);

}  // namespace isct
