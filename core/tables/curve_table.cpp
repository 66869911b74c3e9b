#include "core/tables/curve_table.h"

#include <algorithm>
#include <map>
#include <numeric>
#include <optional>
#include <set>
#include <utility>

#include "core/support/error.h"
#include "core/support/numbers.h"
#include "core/tables/column_names.h"

namespace isct {
namespace {

std::optional<std::size_t> column_called(const Table& table,
                                         std::initializer_list<std::string_view> names) {
  const auto& own = table.outline().names;
  for (const std::string_view name : names) {
    const auto count = std::ranges::count(own, name);
    if (count > 1)
      table.refuse(0,
                   "the header above names " + std::string(name) + " twice; choose with --columns");
    if (count == 1) return std::ranges::find(own, name) - own.begin();
  }
  return std::nullopt;
}

std::optional<std::size_t> x_column(const Table& table) {
  return column_called(table, {"x", "re", "real"});
}
std::optional<std::size_t> y_column(const Table& table) {
  return column_called(table, {"y", "im", "imag"});
}

bool names_driver(const Table& table) {
  return std::ranges::any_of(table.outline().names, [](const std::string& name) {
    const Meaning meaning = meaning_of(name);
    return meaning != Meaning::unknown && meaning != Meaning::index &&
           meaning != Meaning::coordinate;
  });
}

/// Whether a column has several values, each in one stretch of at least three rows.
bool has_stretches(const Table& table, std::size_t column) {
  std::set<std::string> values;
  for (std::size_t row = 0; row < table.rows();) {
    const std::size_t first = row;
    const std::string value = table.text(row, column);
    while (row < table.rows() && table.text(row, column) == value) ++row;
    if (row - first < 3 || value.empty() || !values.insert(value).second) return false;
  }
  return values.size() > 1;
}

}  // namespace

CurveTable::CurveTable(std::shared_ptr<Table> table, std::string_view wanted)
    : table_(std::move(table)) {
  std::vector<std::size_t> numbering;
  for (const char* name : {"curve", "curve_id", "sample", "sample_id", "id"}) {
    const auto column = column_called(*table_, {name});
    if (column && table_->columns() > 2) numbering.push_back(*column);
  }
  if (wanted.empty()) {
    choose_columns(numbering);
  } else {
    columns_ = table_->columns_named(wanted);
    if (columns_.size() != 2) throw InputError("choose two columns, x and y");
    std::erase_if(numbering, [&](std::size_t c) { return std::ranges::count(columns_, c) > 0; });
  }
  x_ = table_->numbers(columns_[0]);
  y_ = table_->numbers(columns_[1]);
  for (; !numbering.empty() && !part_by(numbering); numbering.pop_back())
    notes_.push_back("ignored " + table_->label(numbering.back()) + ", which numbers the points");
  if (rows_.empty()) part_at_breaks();
  part_at_returns();
  if (size() == 1) doubt_that_it_is_one(wanted.empty());
  const std::vector<std::string> earlier = table_->notes();
  notes_.insert(notes_.begin(), earlier.begin(), earlier.end());
}

void CurveTable::choose_columns(const std::vector<std::size_t>& numbering) {
  const auto numbers_curves = [&](std::size_t c) { return std::ranges::count(numbering, c) > 0; };
  const Table& table = *table_;
  const bool has_header = !table.outline().names.empty();
  const auto x = x_column(table);
  const auto y = y_column(table);
  for (std::size_t column = 0; column < table.columns() && columns_.size() < 3; ++column) {
    const std::string name = table.name(column);
    const bool is_index =
        column == 0 && has_header && table.columns() > 2 &&
        (name.empty() || name.starts_with("unnamed") || meaning_of(name) == Meaning::index);
    if (!is_index && !numbers_curves(column) && table.content(column) == Table::Content::numbers)
      columns_.push_back(column);
  }
  if (x && y) {
    columns_ = {*x, *y};
  } else if (columns_.size() != 2) {
    table.refuse(0, columns_.size() < 2 ? "a curve needs two columns of numbers, x and y"
                                        : "there are " + std::to_string(table.columns()) +
                                              " columns; a header above must name two of them x "
                                              "and y, or --columns choose them");
  } else if (has_header) {
    if (x == columns_[1] || y == columns_[0]) std::swap(columns_[0], columns_[1]);
    notes_.push_back("took " + table.label(columns_[0]) + " as x and " + table.label(columns_[1]) +
                     " as y");
  }
  std::string ignored;
  for (std::size_t column = 0; column < std::min<std::size_t>(table.columns(), 8); ++column) {
    if (std::ranges::count(columns_, column) == 0 && !numbers_curves(column))
      ignored += (ignored.empty() ? "" : ", ") + table.label(column);
  }
  const bool is_our_own =
      table.outline().names == std::vector<std::string>{"n", "t", "u", "x", "y"};
  if (!ignored.empty() && !is_our_own)
    notes_.push_back("ignored " + ignored + (table.columns() > 8 ? " and more" : ""));
}

/// Returns false if that would give each point a curve of its own.
bool CurveTable::part_by(const std::vector<std::size_t>& numbering) {
  std::map<std::string, std::size_t> curve_of;
  for (std::uint32_t row = 0; row < table_->rows(); ++row) {
    std::string name;
    for (const std::size_t column : numbering) {
      const std::string part = table_->text(row, column);
      if (part.empty())
        table_->refuse(row, table_->label(column) + " is empty, so the point belongs to no curve");
      name += part + '\n';
    }
    const auto [entry, is_new] = curve_of.try_emplace(name, rows_.size());
    if (is_new) rows_.emplace_back();
    rows_[entry->second].push_back(row);
  }
  if (rows_.size() == table_->rows()) rows_.clear();
  return !rows_.empty();
}

/// No one curve comes back to its very start and goes on, but curves that nothing parts do.
void CurveTable::part_at_returns() {
  const std::size_t before = size();
  for (const std::vector<std::uint32_t>& rows : std::exchange(rows_, {})) {
    const auto is_start = [&](std::size_t n) {
      return x_[rows[n]] == x_[rows[0]] && y_[rows[n]] == y_[rows[0]];
    };
    for (std::size_t n = 0; n < rows.size(); ++n) {
      if (n == 0 || (n + 1 < rows.size() && is_start(n) && !is_start(n - 1))) rows_.emplace_back();
      rows_.back().push_back(rows[n]);
    }
  }
  if (size() > before)
    notes_.push_back("took each return to the first point to begin a curve, which makes " +
                     grouped_text(size()));
}

/// Curves that are joined by mistake would give a κ that means nothing.
void CurveTable::doubt_that_it_is_one(bool are_columns_guessed) {
  for (std::size_t column = 0; are_columns_guessed && column < table_->columns(); ++column) {
    if (std::ranges::count(columns_, column) == 0 && has_stretches(*table_, column))
      table_->refuse(0, table_->label(column) +
                            " may number several curves; if so, name it 'curve', and if not, "
                            "choose x and y with --columns");
  }
  if (const std::size_t line = table_->outline().inner_comment; line > 0)
    notes_.push_back("read on past the comment in line " + std::to_string(line) +
                     " as one curve; a blank line would begin another");
}

void CurveTable::part_at_breaks() {
  std::size_t begin = 0;
  const auto end_at = [&](std::size_t end) {
    rows_.emplace_back(end - begin);
    std::iota(rows_.back().begin(), rows_.back().end(), std::exchange(begin, end));
  };
  for (const Table::Break& gap : table_->outline().breaks) {
    if (gap.row > begin) end_at(gap.row);
  }
  end_at(table_->rows());
  for (const std::vector<std::uint32_t>& rows : rows_) {
    if (rows.size() == 1 && size() > 1)
      table_->refuse(
          rows[0],
          "blank lines part curves, and this point stands alone; remove the blank line beside it");
  }
  if (size() > 1) notes_.push_back("took blank lines to part " + grouped_text(size()) + " curves");
}

Polyline CurveTable::points(std::size_t curve) const {
  Polyline points;
  points.reserve(rows_[curve].size());
  for (const std::uint32_t row : rows_[curve]) points.emplace_back(x_[row], y_[row]);
  return points;
}

std::shared_ptr<Table> read_curve_table(std::string_view bytes) {
  std::shared_ptr<Table> table = read_table(bytes);
  if (table->outline().is_complex && table->columns() > 2)
    throw InputError("a complex array must be one curve; save each curve in a file of its own");
  const bool lies_on_its_side =
      table->rows() == 2 && table->columns() > 2 && table->outline().names.empty();
  return lies_on_its_side ? transposed(*table) : table;
}

bool may_hold_curves(const Table& table) {
  return (x_column(table) && y_column(table)) || (table.columns() >= 2 && !names_driver(table));
}

bool may_hold_driver(const Table& table) {
  return names_driver(table) || !x_column(table) || !y_column(table);
}

}  // namespace isct
