#include "core/fields/hints.h"

#include <map>

#include "core/support/numbers.h"

namespace isct {
namespace {

bool is_customary_mark(double value) {
  constexpr std::array marks = {-9999, -999, -32768, -32767};
  return std::abs(value) >= 1e20 || std::ranges::count(marks, value) > 0;
}

/// Among the highest values of `sign` times the field.
void add_marks_at_end(std::vector<double>& marks, const Field& field, double sign) {
  constexpr std::size_t most_marks = 4;
  constexpr std::size_t compared_gaps = 8;
  std::map<double, std::size_t, std::greater<>> counts;
  for (const double value : field.values) {
    const bool is_full = counts.size() > most_marks + compared_gaps;
    if (std::isnan(value) || (is_full && sign * value < counts.rbegin()->first)) continue;
    if (++counts[sign * value] == 1 && is_full) counts.erase(std::prev(counts.end()));
  }
  const std::vector<std::pair<double, std::size_t>> top(counts.begin(), counts.end());
  if (top.size() < 2) return;
  std::size_t found = is_customary_mark(sign * top[0].first) ? 1 : 0;
  constexpr std::size_t least_cells = 5;
  for (std::size_t i = 0; i < most_marks && i + compared_gaps + 1 < top.size(); ++i) {
    if (top[i].second < least_cells) break;
    const double usual_gap = (top[i + 1].first - top[i + 1 + compared_gaps].first) / compared_gaps;
    if (top[i].first - top[i + 1].first >= 3 * usual_gap) found = i + 1;
  }
  for (std::size_t i = 0; i < found; ++i) marks.push_back(sign * top[i].first);
}

/// The share of the pairs of cells so far apart in the frame's memory that lie on the same side.
double share_alike(const Field& field, double level, std::size_t apart) {
  const std::size_t pairs = std::min<std::size_t>(field.values.size() - apart, 1 << 18);
  std::size_t alike = 0;
  for (std::size_t i = 0; i < pairs; ++i)
    alike += (field.values[i] > level) == (field.values[i + apart] > level) ? 1 : 0;
  return static_cast<double>(alike) / static_cast<double>(pairs);
}

/// Simulations often store each square sample as one row. Such rows are unlike each other, and are
/// either masks or alike at the distance of a side.
std::size_t side_of_samples_in_rows(const Field& field) {
  const auto side = static_cast<std::size_t>(std::lround(std::sqrt(field.width)));
  if (side < 8 || side * side != field.width || field.width == field.height) return 0;
  const ValueSpread spread(field);
  const double level = level_in(field, {}).value_or(0);
  const bool is_mask = std::ranges::all_of(field.values, [&](double value) {
    return value == spread.least || value == spread.greatest;
  });
  const double by_chance = share_alike(field, level, field.values.size() / 2 + side / 2);
  const bool are_rows_alike = share_alike(field, level, field.width) > by_chance + 0.1;
  return !are_rows_alike && (is_mask || share_alike(field, level, side) > by_chance + 0.05) ? side
                                                                                            : 0;
}

}  // namespace

std::vector<double> likely_marks(const Field& field) {
  std::vector<double> marks;
  for (const double sign : {-1, 1}) add_marks_at_end(marks, field, sign);
  return marks;
}

std::vector<Message> hints_on(const Field& field, const Preparation& steps) {
  std::vector<Message> hints;
  PreparedFrame frame = prepared(field, {.missing = steps.missing});
  for (const double mark : likely_marks(frame.field)) {
    hints.push_back("the first frame has the value " + Detail{exact_text(mark)} +
                    ", which stands apart from the rest; if it means no data, use " +
                    Remedy{"missing", mark});
  }
  if (const std::size_t side = side_of_samples_in_rows(frame.field); side > 0) {
    const std::string sides = std::to_string(side) + ", " + std::to_string(side);
    hints.emplace_back("each row could be one square sample of " + std::to_string(side) + " × " +
                       std::to_string(side) + " cells; if so, save a.reshape(-1, " + sides +
                       ") with NumPy");
  }
  if (steps.fill_holes) return hints;
  if (const std::size_t holes =
          prepared(std::move(frame.field), {.fill_holes = true}).filled.size()) {
    hints.push_back("the first frame has " + Detail{counted(holes, "missing cell")} +
                    " in small holes, which cut its lines; " + Remedy{"fill-holes"} +
                    " fills them");
  }
  return hints;
}

}  // namespace isct
