#include "core/tables/formats/data_tree.h"

#include <algorithm>
#include <cmath>

#include "core/support/error.h"
#include "core/support/limits.h"
#include "core/tables/column_names.h"
#include "core/tables/formats/curve_list.h"

namespace isct {
namespace {

using NodeKind = DataNode::Kind;

bool is_scalar(const DataNode& node) {
  return node.kind == NodeKind::number || node.kind == NodeKind::text;
}

bool is_number_list(const DataNode& node) {
  return node.kind == NodeKind::list && node.children.empty() && !node.numbers.empty();
}

/// Whether a node is a list of at least one member, and all its members pass a test.
bool is_list_of(const DataNode& node, bool (*test)(const DataNode&)) {
  return node.kind == NodeKind::list && node.numbers.empty() && !node.children.empty() &&
         std::ranges::all_of(node.children, test);
}

bool is_point_list(const DataNode& node) { return is_list_of(node, is_number_list); }

/// OpenCV puts each point into a list of its own.
bool is_wrapped_point(const DataNode& node) {
  return node.children.size() == 1 && is_point_list(node);
}

/// An object such as {"x": 1, "y": 2}.
bool is_record(const DataNode& node) {
  return node.kind == NodeKind::object && std::ranges::any_of(node.children, is_scalar);
}

/// Like `is_list_of`, but also for an object whose keys number the rows, as pandas writes one.
bool has_rows(const DataNode& node, bool (*test)(const DataNode&)) {
  const auto is_row = [&](const DataNode& child) {
    return test(child) && child.key.find_first_not_of("0123456789") == std::string::npos;
  };
  return node.numbers.empty() && !node.children.empty() &&
         std::ranges::all_of(node.children, is_row);
}

/// A list of numbers or of texts.
bool is_column(const DataNode& node) { return is_number_list(node) || has_rows(node, is_scalar); }

bool has_number_rows(const DataNode& node) { return has_rows(node, is_number_list); }

std::vector<const DataNode*> members_that(bool (*test)(const DataNode&), const DataNode& object) {
  std::vector<const DataNode*> found;
  for (const DataNode& child : object.children) {
    if (test(child)) found.push_back(&child);
  }
  return found;
}

std::vector<std::string> names_of(const std::vector<const DataNode*>& members) {
  std::vector<std::string> names(members.size());
  std::ranges::transform(members, names.begin(),
                         [](const DataNode* member) { return column_name(member->key); });
  return names;
}

/// Whether names are those of a curve's or a driver's columns, and not of some other data.
bool are_known_names(const std::vector<std::string>& names) {
  const auto means = [&](Meaning meaning) {
    return std::ranges::count(names, meaning, meaning_of);
  };
  return coordinate_columns(names) || means(Meaning::u) > 0 || means(Meaning::du) > 0;
}

/// Finds the lists of points in a tree, in the forms that programs commonly write.
class PointListFinder {
 public:
  std::unique_ptr<Table> table_of(const DataNode& root) && {
    search(root);
    // Names that mean nothing to us are accepted only if the whole file is that one table.
    if (curves_.empty() && has_rows(root, is_record)) add_records(root);
    if (curves_.empty() && root.kind == NodeKind::object) {
      // A pandas Series is one column that is not inside anything.
      add_columns(is_column(root) ? DataNode{.kind = NodeKind::object, .children = {root}} : root,
                  true);
    }
    return std::move(curves_).table();
  }

 private:
  void search(const DataNode& node) {
    if (node.kind == NodeKind::object &&
        (add_split_frame(node) || add_columns(node, false) || add_paired_lists(node)))
      return;
    if (is_point_list(node)) {
      if (!curves_.ignores(node.key, node.children.size())) add_rows(node, {});
      return;
    }
    if (node.children.size() > 1 && is_list_of(node, is_wrapped_point)) {
      curves_.begin_curve(node.children[0].children[0].numbers.size());
      for (const DataNode& child : node.children) curves_.add_point(child.children[0].numbers);
      return;
    }
    if (has_rows(node, is_record) &&
        are_known_names(names_of(members_that(is_scalar, node.children[0]))))
      return add_records(node);
    if (node.kind == NodeKind::list && std::ranges::count_if(node.children, is_number_list) > 1)
      throw InputError("a list of points also holds something that is not a point");
    for (const DataNode& child : node.children) search(child);
  }

  /// [[x, y], [x, y], …], or [[x, x, …], [y, y, …]].
  void add_rows(const DataNode& list, const std::vector<std::string>& names) {
    const std::vector<DataNode>& rows = list.children;
    const std::size_t width = rows[0].numbers.size();
    if (names.empty() && rows.size() == 2 && width > 2 && rows[1].numbers.size() == width) {
      curves_.begin_curve(2);
      for (std::size_t i = 0; i < width; ++i)
        curves_.add_point(std::array{rows[0].numbers[i], rows[1].numbers[i]});
      return;
    }
    curves_.begin_curve(names.empty() ? width : names.size(), names);
    for (const DataNode& row : rows) curves_.add_point(row.numbers);
  }

  /// pandas' {"columns": ["x", "y"], "data": [[…], …]}.
  bool add_split_frame(const DataNode& object) {
    const DataNode* columns = object.member("columns");
    const DataNode* data = object.member("data");
    if (columns == nullptr || data == nullptr || !is_point_list(*data)) return false;
    std::vector<std::string> names;
    for (const DataNode& name : columns->children) names.push_back(column_name(name.text));
    add_rows(*data, names);
    return true;
  }

  /// {"x": [[…], […]], "y": [[…], […]]}.
  bool add_paired_lists(const DataNode& object) {
    const std::vector<const DataNode*> lists = members_that(has_number_rows, object);
    const auto xy = coordinate_columns(names_of(lists));
    if (!xy) return false;
    const auto rows_of = [](const DataNode* list) {
      std::vector<std::vector<double>> rows(list->children.size());
      std::ranges::transform(list->children, rows.begin(), &DataNode::numbers);
      return rows;
    };
    curves_.add_paired_rows(rows_of(lists[(*xy)[0]]), rows_of(lists[(*xy)[1]]));
    return true;
  }

  /// [{"x": 0, "y": 0}, …]. The first record decides the columns.
  void add_records(const DataNode& list) {
    const std::vector<const DataNode*> first = members_that(is_scalar, list.children[0]);
    if (first.size() > most_columns) throw InputError("its records have too many members");
    curves_.begin_curve(first.size(), names_of(first));
    std::vector<const DataNode*> cells(first.size());
    for (const DataNode& record : list.children) {
      for (std::size_t i = 0; i < first.size(); ++i) cells[i] = record.member(first[i]->key);
      add_cells(cells, std::vector<double>(cells.size(), std::nan("")));
    }
  }

  /// {"x": […], "y": […]}. Lists of another length than the longest are not part of the table.
  bool add_columns(const DataNode& object, bool takes_any_names) {
    const auto length = [](const DataNode* node) {
      return node->numbers.size() + node->children.size();
    };
    std::vector<const DataNode*> columns = members_that(is_column, object);
    if (columns.empty() || !(takes_any_names || are_known_names(names_of(columns)))) return false;
    for (const DataNode* grid : members_that(is_point_list, object)) {
      if (const std::size_t width = grid->children[0].numbers.size(); width > 3)
        refuse_field(std::to_string(grid->children.size()) + " by " + std::to_string(width));
    }
    const auto xy = coordinate_columns(names_of(columns));
    if (xy && length(columns[(*xy)[0]]) != length(columns[(*xy)[1]]))
      throw InputError("its lists of x and of y differ in length");
    const std::size_t rows = length(xy ? columns[(*xy)[0]] : std::ranges::max(columns, {}, length));
    std::erase_if(columns, [&](const DataNode* column) { return length(column) != rows; });

    curves_.begin_curve(columns.size(), names_of(columns));
    for (std::size_t row = 0; row < rows; ++row) {
      std::vector<const DataNode*> cells(columns.size());
      std::vector<double> values(columns.size(), std::nan(""));
      for (std::size_t i = 0; i < columns.size(); ++i) {
        if (columns[i]->children.empty()) {
          values[i] = columns[i]->numbers[row];
        } else {
          cells[i] = &columns[i]->children[row];
        }
      }
      add_cells(cells, std::move(values));
    }
    return true;
  }

  /// Adds a point from scalars. Where a cell is null, the given value stands.
  void add_cells(const std::vector<const DataNode*>& cells, std::vector<double> values) {
    for (std::size_t i = 0; i < cells.size(); ++i) {
      if (cells[i] != nullptr && cells[i]->kind == NodeKind::number)
        values[i] = cells[i]->numbers[0];
    }
    curves_.add_point(values);
    for (std::size_t i = 0; i < cells.size(); ++i) {
      if (cells[i] != nullptr && cells[i]->kind == NodeKind::text)
        curves_.set_word(i, cells[i]->text);
    }
  }

  static constexpr std::size_t most_columns = 200;

  CurveList curves_;
};

}  // namespace

const DataNode* DataNode::member(std::string_view name) const {
  const auto found = std::ranges::find(children, name, &DataNode::key);
  return found == children.end() ? nullptr : &*found;
}

void check_data_tree_size(std::string_view text) {
  // Each list or object takes some 200 bytes of memory, and the file may be all brackets.
  const auto opens_node = [](char c) { return c == '[' || c == '{' || c == '(' || c == '"'; };
  if (static_cast<std::size_t>(std::ranges::count_if(text, opens_node)) > limits::table_rows / 2)
    throw InputError("it has too many nested lists; save the curves as CSV or .npz");
}

std::unique_ptr<Table> table_of_tree(const DataNode& root) {
  return PointListFinder().table_of(root);
}

}  // namespace isct
