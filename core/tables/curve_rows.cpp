#include "core/tables/curve_rows.h"

#include <algorithm>
#include <map>
#include <numeric>
#include <utility>

#include "core/curves/point_order.h"
#include "core/support/numbers.h"

namespace isct {
namespace {

using RowList = std::vector<std::uint32_t>;

/// Starts a new curve at each point n > 0 of a curve for which `begins_curve(rows, n)` holds.
/// Returns whether there was one.
template <class Test>
bool split_where(CurveRows& curves, const Test& begins_curve) {
  const std::size_t before = curves.size();
  for (const RowList& rows : std::exchange(curves, {})) {
    for (std::size_t n = 0; n < rows.size(); ++n) {
      if (n == 0 || begins_curve(rows, n)) curves.emplace_back();
      curves.back().push_back(rows[n]);
    }
  }
  return curves.size() > before;
}

/// `starts` must be sorted.
bool split_at_rows(CurveRows& curves, const std::vector<std::size_t>& starts) {
  return !starts.empty() && split_where(curves, [&](const RowList& rows, std::size_t n) {
    return std::ranges::binary_search(starts, rows[n]);
  });
}

/// A comment may be a mere remark inside a curve. Comments head curves if the points jump there.
bool comments_head_curves(const std::vector<std::size_t>& rows_after, const Polyline& points) {
  const auto jumps = std::ranges::count_if(
      rows_after, [&](std::size_t row) { return is_longer_than_neighbours(points, row); });
  return 2 * jumps > std::ssize(rows_after);
}

}  // namespace

CurveRows rows_by_columns(const Table& table, const Polyline& points,
                          const std::vector<std::size_t>& numbering) {
  CurveRows curves;
  std::map<std::string, std::size_t> curve_of;
  const std::vector<std::size_t>& starts = table.outline().curve_starts;
  for (std::uint32_t row = 0; row < table.rows(); ++row) {
    if (std::ranges::binary_search(starts, row)) curve_of.clear();
    std::string name;
    for (const std::size_t column : numbering) {
      const std::string part = table.text(row, column);
      if (part.empty() && !is_gap_row(points[row]))
        table.refuse(row, table.label(column) + " is empty, so the point belongs to no curve");
      name += part + '\n';
    }
    const auto [entry, is_new] = curve_of.try_emplace(name, curves.size());
    if (is_new) curves.emplace_back();
    curves[entry->second].push_back(row);
  }
  return curves;
}

CurveRows rows_by_blocks(const Table& table, const Polyline& points,
                         std::vector<std::string>& notes) {
  const Table::Outline& outline = table.outline();
  CurveRows curves(1, RowList(table.rows()));
  std::iota(curves[0].begin(), curves[0].end(), 0);
  split_at_rows(curves, outline.curve_starts);

  std::vector<std::size_t> after_blanks(outline.breaks.size());
  std::ranges::transform(outline.breaks, after_blanks.begin(), &Table::Break::row);
  if (split_at_rows(curves, after_blanks)) {
    for (const RowList& rows : curves) {
      if (rows.size() > 1 || is_gap_row(points[rows[0]])) continue;
      table.refuse(
          rows[0],
          "blank lines part curves, and this point stands alone; remove the blank line beside it");
    }
    notes.push_back("took blank lines to part " + grouped_text(curves.size()) + " curves");
  }
  if (comments_head_curves(outline.rows_after_comments, points) &&
      split_at_rows(curves, outline.rows_after_comments)) {
    notes.push_back("took each comment between rows to begin a curve, which makes " +
                    grouped_text(curves.size()));
  }
  return curves;
}

void split_at_gaps(CurveRows& curves, const Polyline& points, std::vector<std::string>& notes) {
  if (std::ranges::none_of(points, is_gap_row)) return;
  const auto lacks_point = [&](std::uint32_t row) { return is_gap_row(points[row]); };
  const auto has_no_point = [&](const RowList& rows) {
    return std::ranges::all_of(rows, lacks_point);
  };
  std::erase_if(curves, has_no_point);
  const std::size_t before = curves.size();
  split_where(curves, [&](const RowList& rows, std::size_t n) { return lacks_point(rows[n]); });
  std::erase_if(curves, has_no_point);
  for (RowList& rows : curves) std::erase_if(rows, lacks_point);
  if (curves.size() > before)
    notes.push_back("took each row without x and y to end a curve, which makes " +
                    grouped_text(curves.size()));
}

void split_at_returns(CurveRows& curves, const Polyline& points, std::vector<std::string>& notes) {
  const auto is_new_start = [&](const RowList& rows, std::size_t n) {
    const auto side = [&](std::size_t end) {
      return std::abs(points[rows[end]] - points[rows[end - 1]]);
    };
    if (n + 1 == rows.size() || points[rows[n]] != points[rows[0]] || side(n) == 0) return false;
    // A closed contour also comes back to its start, but the points then jump to the next one.
    const bool closes_loop = side(n + 1) > 3 * std::max(side(n), side(1));
    return !closes_loop;
  };
  if (split_where(curves, is_new_start))
    notes.push_back("took each return to the first point to begin a curve, which makes " +
                    grouped_text(curves.size()));
}

void split_at_long_sides(CurveRows& curves, const Polyline& points, double longest,
                         std::vector<std::string>& notes) {
  const bool has_split = split_where(curves, [&](const RowList& rows, std::size_t n) {
    return is_split_between(points[rows[n - 1]], points[rows[n]], longest);
  });
  if (!has_split) return;
  const std::size_t lone = std::erase_if(curves, [](const auto& rows) { return rows.size() < 2; });
  notes.push_back("splitting at sides longer than " + exact_text(longest) + " makes " +
                  counted(curves.size(), "curve") +
                  (lone > 0 ? ", and drops " + counted(lone, "lone point") : ""));
}

Polyline points_in_rows(const std::vector<std::uint32_t>& rows, const Polyline& points) {
  Polyline found(rows.size());
  std::ranges::transform(rows, found.begin(), [&](std::uint32_t row) { return points[row]; });
  return found;
}

}  // namespace isct
