#include "core/tables/curve_table.h"

#include <algorithm>
#include <set>

#include "core/curves/point_order.h"
#include "core/support/error.h"
#include "core/support/numbers.h"
#include "core/tables/column_names.h"
#include "core/tables/curve_columns.h"
#include "core/tables/curve_rows.h"
#include "core/tables/formats/recognition.h"
#include "core/tables/layout.h"

namespace isct {
namespace {

bool names_driver(const Table& table) {
  return std::ranges::any_of(table.outline().names, [](const std::string& name) {
    const Meaning meaning = meaning_of(name);
    return meaning != Meaning::unknown && meaning != Meaning::index &&
           meaning != Meaning::coordinate;
  });
}

/// A point for each row. A row may lack both x and y, but not just one.
Polyline read_points(Table& table, const std::vector<std::size_t>& xy) {
  const std::vector<double> x = table.numbers_with_gaps(xy[0]);
  const std::vector<double> y = table.numbers_with_gaps(xy[1]);
  Polyline points(x.size());
  for (std::size_t row = 0; row < x.size(); ++row) {
    if (std::isnan(x[row]) != std::isnan(y[row])) {
      table.refuse(row, std::string("a value is missing: the point has ") +
                            (std::isnan(x[row]) ? "y but no x" : "x but no y"));
    }
    points[row] = {x[row], y[row]};
  }
  return points;
}

/// pandas heads two unnamed columns with "0,1". As a point, that lies far from the true first one.
void drop_numbered_header(const Table& table, Polyline& points, std::vector<std::string>& notes) {
  const bool may_be_header = table.columns() == 2 && table.outline().names.empty() &&
                             table.outline().curve_starts.empty() && points.size() > 3 &&
                             table.text(0, 0) == "0" && table.text(0, 1) == "1";
  if (!may_be_header || table.place(0) != "line 1" || !is_longer_than_neighbours(points, 1)) return;
  points[0] = {std::nan(""), std::nan("")};
  std::erase(notes, numbered_row_note(1));
  notes.emplace_back("took '0,1' in line 1 as the header, since it lies far from the next point");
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

/// How well a division into curves fits the points.
struct DivisionQuality {
  DivisionQuality(const CurveRows& curves, const Polyline& points) {
    for (const auto& rows : curves) {
      const Polyline curve = points_in_rows(rows, points);
      is_in_order =
          is_in_order && find_disorder(curve) == Disorder::none && find_jumps(curve).ends.empty();
      for (std::size_t n = 1; n < curve.size(); ++n)
        length += std::sqrt(squared_length(curve[n] - curve[n - 1]));
    }
  }

  bool is_in_order = true;
  double length = 0;  ///< of all curves together, which each jump adds to
};

/// The choice of these columns as those that number the curves.
Remedy numbering_by(const Table& table, const std::vector<std::size_t>& columns) {
  std::string value;
  for (const std::size_t column : columns) {
    const std::string name = table.name(column);
    const bool is_plain =
        !name.empty() && !read_count(name) &&
        std::ranges::count(table.outline().names, name) == 1 &&
        name.find_first_not_of("abcdefghijklmnopqrstuvwxyz0123456789_.") == std::string::npos;
    value += (value.empty() ? "" : ",") + (is_plain ? name : std::to_string(column + 1));
  }
  return {"curve-column", value};
}

/// If the points jump, tries each unused column as the number of the curve. Throws an InputError
/// that names the column which removes the jumps, if there is one.
void refuse_if_column_removes_jumps(const Table& table, const Polyline& points,
                                    const CurveRows& curves, const CurveColumns& columns) {
  constexpr std::size_t most_tried = 30;
  if (table.columns() <= 2 + columns.numbering.size()) return;
  const DivisionQuality present(curves, points);
  if (present.is_in_order) return;
  double shortest = present.length;
  Message remedy;
  for (std::size_t column = 0; column < std::min(table.columns(), most_tried); ++column) {
    if (columns.uses(column)) continue;
    std::vector<std::size_t> numbering = columns.numbering;
    numbering.push_back(column);
    CurveRows tried;
    try {
      tried = rows_by_columns(table, points, numbering);
    } catch (const InputError&) {
      continue;  // the column has empty cells
    }
    std::vector<std::string> unheard;
    split_at_gaps(tried, points, unheard);
    if (tried.size() <= curves.size() || 3 * tried.size() > table.rows()) continue;
    if (const DivisionQuality quality(tried, points);
        quality.is_in_order && quality.length < shortest) {
      shortest = quality.length;
      remedy = table.label(column) + " may number several curves, since the points jump where it " +
               "changes; " + numbering_by(table, numbering) + " reads " +
               grouped_text(tried.size()) + " curves";
    }
  }
  if (!remedy.empty()) table.refuse(0, remedy);
}

void refuse_if_column_has_stretches(const Table& table, const CurveColumns& columns) {
  for (std::size_t column = 0; column < table.columns(); ++column) {
    if (columns.uses(column) || !has_stretches(table, column)) continue;
    table.refuse(0, table.label(column) + " may number several curves; if so, give " +
                        numbering_by(table, {column}) + ", and if not, choose x and y with " +
                        Remedy{"columns"});
  }
}

/// Takes the rows of each curve from the columns that number the curves. A guessed column that
/// would give each point a curve of its own numbers the points instead, and is dropped.
CurveRows rows_by_numbering(const Table& table, const Polyline& points, CurveColumns& columns,
                            bool is_guessed) {
  for (; !columns.numbering.empty(); columns.numbering.pop_back()) {
    CurveRows curves = rows_by_columns(table, points, columns.numbering);
    if (curves.size() < table.rows()) return curves;
    const std::string label = table.label(columns.numbering.back());
    if (!is_guessed) throw InputError(label + " differs in every row, so it cannot number curves");
    columns.notes.push_back("ignored " + label + ", which numbers the points");
  }
  return {};
}

}  // namespace

CurveTable::CurveTable(std::shared_ptr<Table> table, std::string_view wanted)
    : CurveTable(CurveSelection{std::string(wanted)}, std::move(table)) {}

CurveTable CurveTable::selected(std::shared_ptr<Table> table, const CurveSelection& selection) {
  return {selection, std::move(table)};
}

CurveTable::CurveTable(const CurveSelection& selection, std::shared_ptr<Table> table)
    : table_(std::move(table)) {
  CurveColumns chosen = choose_curve_columns(*table_, selection.columns, selection.curve_column);
  columns_ = chosen.xy;
  points_ = read_points(*table_, columns_);
  notes_ = table_->notes();
  drop_numbered_header(*table_, points_, notes_);
  rows_ = rows_by_numbering(*table_, points_, chosen, selection.curve_column.empty());
  if (rows_.empty()) rows_ = rows_by_blocks(*table_, points_, chosen.notes);
  split_at_gaps(rows_, points_, chosen.notes);
  if (rows_.empty()) throw InputError("every value of x and y is missing");
  if (table_->outline().curve_starts.size() < 2) split_at_returns(rows_, points_, chosen.notes);

  // Curves that are joined by mistake would give a κ that means nothing.
  if (selection.split) {
    split_at_long_sides(rows_, points_, *selection.split, chosen.notes);
    if (rows_.empty())
      throw InputError("every side is longer than " + Remedy{"split", *selection.split});
  } else {
    refuse_if_column_removes_jumps(*table_, points_, rows_, chosen);
    if (size() == 1 && selection.columns.empty()) refuse_if_column_has_stretches(*table_, chosen);
  }
  if (const std::size_t line = table_->outline().inner_comment; line > 0 && size() == 1) {
    chosen.notes.push_back("read on past the comment in line " + std::to_string(line) +
                           " as one curve; a blank line would begin another");
  }
  notes_.insert(notes_.end(), chosen.notes.begin(), chosen.notes.end());
}

Polyline CurveTable::points(std::size_t curve) const {
  return points_in_rows(rows_[curve], points_);
}

std::shared_ptr<Table> read_curve_table(std::string_view bytes) {
  return read_curve_content(bytes, {});
}

std::shared_ptr<Table> read_curve_table(std::string_view bytes, std::string_view file_name) {
  return read_curve_content(bytes, file_name);
}

bool may_hold_curves(const Table& table) {
  return coordinate_columns(table.outline().names) ||
         (table.columns() >= 2 && !names_driver(table));
}

bool may_hold_driver(const Table& table) {
  return table.outline().curve_starts.size() < 2 &&
         (names_driver(table) || !coordinate_columns(table.outline().names));
}

}  // namespace isct
