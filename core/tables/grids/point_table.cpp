#include "core/tables/grids/point_table.h"

#include <algorithm>
#include <cmath>
#include <set>
#include <vector>

#include "core/fields/point_grid.h"
#include "core/support/error.h"
#include "core/support/numbers.h"
#include "core/support/text.h"
#include "core/tables/column_names.h"

namespace isct {
namespace {

/// Whether the pairs (x, y) visit most points of a grid, in any order, before they visit one again.
bool run_through_grid(const std::vector<double>& x, const std::vector<double>& y) {
  std::set<double> columns;
  std::set<double> rows;
  std::set<std::pair<double, double>> points;
  for (std::size_t i = 0; i < x.size(); ++i) {
    if (!points.emplace(x[i], y[i]).second) break;
    columns.insert(x[i]);
    rows.insert(y[i]);
  }
  // A field of small whole numbers may do that for a few rows by chance.
  return points.size() >= std::clamp<std::size_t>(x.size(), 25, 64) &&
         std::min(columns.size(), rows.size()) > 2 &&
         2 * columns.size() * rows.size() <= 3 * points.size();
}

using ColumnPair = std::array<std::size_t, 2>;

/// The first two columns that run through a grid.
std::optional<ColumnPair> columns_on_grid(const PointColumns& table) {
  std::vector<std::pair<std::size_t, std::vector<double>>> candidates;
  for (std::size_t i = 0; i < std::min(table.count, most_point_columns); ++i) {
    std::vector<double> column = table.values(i, std::min<std::size_t>(table.rows, 1 << 16), false);
    // A coordinate of a grid has each of its values in several rows.
    if (std::ranges::any_of(column, [](double value) { return std::isnan(value); }) ||
        2 * std::set(column.begin(), column.end()).size() > column.size())
      continue;
    for (const auto& [earlier, values] : candidates) {
      if (run_through_grid(values, column)) return ColumnPair{earlier, i};
    }
    candidates.emplace_back(i, std::move(column));
  }
  return std::nullopt;
}

/// One quantity at the points of a grid.
class PointField final : public GridFile {
 public:
  PointField(std::shared_ptr<const PointGrid> grid, std::vector<double> values)
      : grid_(std::move(grid)), values_(std::move(values)) {
    frames = grid_->frames();
    if (frames > 1)
      notes.emplace_back("took the " + std::to_string(frames) + " runs through the grid as frames");
    aspect_ = noted_aspect(grid_->aspect(), notes);
  }

  Field read(std::size_t frame) override {
    Field field = grid_->field(values_, frame);
    field.aspect = aspect_;
    return field;
  }

 private:
  std::shared_ptr<const PointGrid> grid_;
  std::vector<double> values_;
  double aspect_;
};

/// The one column that is neither a coordinate nor the rows' numbers, nor a remark.
std::size_t only_value_column(const PointColumns& table, ColumnPair xy,
                              const FieldContents& contents) {
  std::vector<std::size_t> others;
  for (std::size_t i = 0; i < table.count; ++i) {
    const bool is_unnamed_index = !table.names.empty() && table.names[i].empty();
    if (i != xy[0] && i != xy[1] && !is_unnamed_index) others.push_back(i);
  }
  const auto has_no_number = [&](std::size_t column) {
    return std::ranges::all_of(table.values(column, table.rows, false),
                               [](double value) { return std::isnan(value); });
  };
  if (others.size() == 2) std::erase_if(others, has_no_number);
  if (others.size() == 1) return others.front();
  if (others.empty())
    throw InputError("it is a list of points with no values, and not a field; open it as curves");
  const std::vector<std::string>& names = contents.columns;
  std::stable_partition(others.begin(), others.end(), [&](std::size_t column) {
    const Meaning meaning = meaning_of(names[column]);
    return meaning != Meaning::t && meaning != Meaning::time && meaning != Meaning::index;
  });
  const std::string example = names[xy[0]] + ',' + names[xy[1]] + ',' + names[others.front()];
  throw AmbiguousField("it is a table of points with the columns " + listed_names(names) +
                           "; choose the field, as with " + Remedy{"columns", example} +
                           ", or the two components of a velocity with " + Remedy{"vorticity"},
                       contents);
}

}  // namespace

bool is_point_table(const PointColumns& table, std::size_t rows_in_frame,
                    std::vector<Message>& notes) {
  if (coordinate_columns(table.names)) return true;
  const std::size_t columns = table.count;
  if (columns > most_point_columns || table.rows <= 2 * columns) return false;
  constexpr std::size_t narrow = 16;
  const bool is_tall = rows_in_frame > narrow * (columns <= 4 ? 1 : columns);
  if ((is_tall && columns < narrow) || columns_on_grid(table)) return true;
  if (is_tall) {
    notes.push_back("took it as a field only " + counted(columns, "cell") +
                    " wide; if each row is a point instead, use " + Remedy{"columns"});
  }
  return false;
}

GridPointer open_point_table(const PointColumns& table, const FieldReading& reading,
                             const Preparation& preparation, std::vector<Message> notes) {
  if (table.count < 3)
    throw InputError("it is a list of points with no values, and not a field; open it as curves");
  FieldContents contents{.columns = numbered_names(table.count)};
  for (std::size_t i = 0; i < std::min(table.names.size(), contents.columns.size()); ++i) {
    if (!table.names[i].empty()) contents.columns[i] = table.names[i];
  }
  const auto chosen_in = [&](const std::string& text, const char* option, std::size_t most) {
    std::vector<std::size_t> indices;
    for (const std::string& part :
         text.empty() ? std::vector<std::string>() : parts_of_choice(text, option, 2, most))
      indices.push_back(index_of_choice(part, contents.columns, "column"));
    if (std::set(indices.begin(), indices.end()).size() < indices.size())
      throw InputError(Remedy{option} + " names one column twice");
    return indices;
  };
  const auto velocity = chosen_in(reading.vorticity, "vorticity", 2);
  const auto chosen = chosen_in(reading.columns, "columns", velocity.empty() ? 3 : 2);
  std::optional<ColumnPair> found = coordinate_columns(table.names);
  if (!found && chosen.empty() && velocity.empty()) found = columns_on_grid(table);
  const ColumnPair xy =
      chosen.empty() ? found.value_or(ColumnPair{0, 1}) : ColumnPair{chosen[0], chosen[1]};
  const auto grid = std::make_shared<PointGrid>(table.values(xy[0], table.rows, true),
                                                table.values(xy[1], table.rows, true));
  if (chosen.empty() && grid->is_in_order_of_curve())
    throw InputError("it lists the points of a curve, and not those of a field; open it as curves");
  if (names_longitude(contents.columns[xy[0]])) grid->take_as_degrees();
  const auto quantity = [&](std::size_t column) {
    return std::make_unique<PointField>(grid, table.values(column, table.rows, true));
  };
  GridPointer file;
  std::string what = "the vorticity";
  if (velocity.empty()) {
    const std::size_t value =
        chosen.size() == 3 ? chosen[2] : only_value_column(table, xy, contents);
    file = quantity(value);
    what = "column " + in_quotes(contents.columns[value]);
  } else {
    file = open_vorticity(quantity(velocity[0]), quantity(velocity[1]), preparation, grid->steps());
  }
  notes.emplace_back("took " + what + " on a grid, with column " +
                     in_quotes(contents.columns[xy[0]]) + " as x and " +
                     in_quotes(contents.columns[xy[1]]) + " as y");
  file->notes.insert(file->notes.begin(), notes.begin(), notes.end());
  file->contents = std::move(contents);
  return file;
}

}  // namespace isct
