#include "core/fields/preparation.h"

#include <Eigen/Core>
#include <Eigen/SVD>

#include "core/support/numbers.h"

namespace isct {
namespace {

void declare_missing(Field& field, const std::vector<double>& marks) {
  for (const double mark : marks)
    std::ranges::replace_if(
        field.values, [=](double value) { return is_no_data(value, mark); }, std::nan(""));
}

/// The least-squares fit of a polynomial and, if asked, of an offset for each row.
class Trend {
 public:
  Trend(const Field& field, const std::vector<Flattening>& parts)
      : width_(static_cast<double>(field.width)), height_(static_cast<double>(field.height)) {
    const auto has = [&](Flattening part) { return std::ranges::count(parts, part) > 0; };
    degree_ = has(Flattening::bow) ? 2 : has(Flattening::plane) ? 1 : 0;
    // The last term is the value itself. Centring all terms in each row takes the offsets out.
    Eigen::Matrix<double, 7, 7> products = decltype(products)::Zero();
    std::vector<Terms> means(field.height, Terms::Zero());
    for (std::size_t y = 0; y < field.height; ++y) {
      double count = 0;
      for (std::size_t x = 0; x < field.width; ++x) {
        if (std::isnan(field.at(x, y))) continue;
        const Terms terms = terms_at(x, y, field.at(x, y));
        products.noalias() += terms * terms.transpose();
        means[y] += terms;
        ++count;
      }
      means[y] *= has(Flattening::rows) && count > 0 ? 1 / count : 0;
      products.noalias() -= count * means[y] * means[y].transpose();
    }
    Eigen::JacobiSVD<Eigen::Matrix<double, 6, 6>> solver(products.topLeftCorner<6, 6>(),
                                                         Eigen::ComputeFullU | Eigen::ComputeFullV);
    weights_ << -solver.setThreshold(1e-9).solve(products.topRightCorner<6, 1>()), 1;
    if (degree_ == 0) weights_.head<6>().setZero();
    for (const Terms& mean : means) offsets_.push_back(weights_.dot(mean));
  }

  double rest_of(double value, std::size_t x, std::size_t y) const {
    return weights_.dot(terms_at(x, y, value)) - offsets_[y];
  }

 private:
  using Terms = Eigen::Matrix<double, 7, 1>;

  Terms terms_at(std::size_t column, std::size_t row, double value) const {
    const double x = degree_ > 0 ? 2 * static_cast<double>(column) / width_ - 1 : 0;
    const double y = degree_ > 0 ? 2 * static_cast<double>(row) / height_ - 1 : 0;
    const double bent = degree_ > 1 ? 1 : 0;
    return {1, x, y, bent * x * x, bent * x * y, bent * y * y, value};
  }

  double width_;
  double height_;
  int degree_;
  Terms weights_;
  std::vector<double> offsets_;
};

void flatten_frame(Field& field, const std::vector<Flattening>& parts) {
  double largest = 0;
  for (const double value : field.values) largest = std::fmax(largest, std::abs(value));
  if (largest == 0) return;
  for (double& value : field.values) value /= largest;  // so that no sum overflows
  const Trend trend(field, parts);
  double rest = 0;
  for (std::size_t y = 0; y < field.height; ++y) {
    for (std::size_t x = 0; x < field.width; ++x)
      rest = std::fmax(rest, std::abs(field.at(x, y) = trend.rest_of(field.at(x, y), x, y)));
  }
  // If only rounding is left, its lines would pass for percolation.
  const double scale = rest > std::numeric_limits<float>::epsilon() ? largest : 0;
  constexpr double most = std::numeric_limits<double>::max();
  for (double& value : field.values) value = std::clamp(value * scale, -most, most);
}

template <class Visit>
void for_each_cell_round(const Field& field, std::size_t cell, const Visit& visit) {
  const std::size_t x = cell % field.width;
  const std::size_t y = cell / field.width;
  for (std::size_t j = y > 0 ? y - 1 : 0; j <= std::min(y + 1, field.height - 1); ++j) {
    for (std::size_t i = x > 0 ? x - 1 : 0; i <= std::min(x + 1, field.width - 1); ++i)
      visit(j * field.width + i);
  }
}

/// From its rim inwards, each cell gets the mean of the values round it.
void fill_hole(Field& field, std::vector<std::size_t> hole, std::vector<std::size_t>& filled) {
  for (std::vector<std::pair<std::size_t, double>> layer;; layer.clear()) {
    for (const std::size_t cell : hole) {
      double mean = 0;
      double count = 0;
      for_each_cell_round(field, cell, [&](std::size_t other) {
        const double value = field.values[other];
        if (!std::isnan(value)) mean = std::lerp(mean, value, 1 / ++count);
      });
      if (count > 0) layer.emplace_back(cell, mean);
    }
    if (layer.empty()) return;
    for (const auto& [cell, value] : layer) field.values[filled.emplace_back(cell)] = value;
    std::erase_if(hole, [&](std::size_t cell) { return !std::isnan(field.values[cell]); });
  }
}

std::vector<std::size_t> fill_small_holes(Field& field) {
  std::vector<std::size_t> filled;
  std::vector<bool> is_seen(field.values.size());
  std::vector<std::size_t> hole;
  for (std::size_t first = 0; first < field.values.size(); ++first) {
    const auto reach = [&](std::size_t cell) {
      if (is_seen[cell] || !std::isnan(field.values[cell])) return;
      is_seen[cell] = true;
      hole.push_back(cell);
    };
    hole.clear();
    reach(first);
    std::size_t visited = 0;  // the hole grows meanwhile
    while (visited < hole.size()) for_each_cell_round(field, hole[visited++], reach);
    if (!hole.empty() && hole.size() <= largest_filled_hole) fill_hole(field, hole, filled);
  }
  return filled;
}

}  // namespace

PreparedFrame prepared(Field field, const Preparation& steps) {
  declare_missing(field, steps.missing);
  if (!steps.flatten.empty()) flatten_frame(field, steps.flatten);
  field.aspect = steps.aspect.value_or(field.aspect);
  PreparedFrame frame{std::move(field)};
  if (steps.fill_holes) frame.filled = fill_small_holes(frame.field);
  return frame;
}

std::vector<std::string> phrases_for(const Preparation& steps, double aspect, std::size_t filled) {
  std::vector<std::string> phrases;
  std::string marks;
  for (const double mark : steps.missing)
    marks += (marks.empty() ? "" : " and ") + exact_text(mark);
  if (!marks.empty()) phrases.push_back(marks + " taken as missing");
  constexpr std::array removed = {"plane removed", "bow removed", "row offsets removed"};
  for (const Flattening part : steps.flatten)
    phrases.emplace_back(removed.at(static_cast<std::size_t>(part)));
  if (steps.fill_holes) phrases.push_back(counted(filled, "cell") + " filled");
  if (aspect != 1) phrases.push_back("cells of 1:" + text_with_digits(aspect, 3));
  if (steps.plateau != Plateau::automatic)
    phrases.emplace_back(steps.plateau == Plateau::low ? "plateau low" : "plateau high");
  return phrases;
}

}  // namespace isct
