#include "core/fields/covariance.h"

#include <boost/math/special_functions/erf.hpp>
#include <numbers>

#include "core/fields/heights.h"
#include "core/fields/periodic_grid.h"
#include "core/support/geometry.h"
#include "core/support/parallel.h"

namespace isct {
namespace {

/// Gives the values of one frame their normal scores. A large frame's ranks come from a sample.
class NormalScores {
 public:
  explicit NormalScores(const Field& frame) {
    constexpr std::size_t most_ranked = 1 << 15;
    const std::size_t cells = frame.values.size();
    std::vector<double> sample;
    for (std::size_t i = 0; i < std::min(cells, most_ranked); ++i) {
      const double value = frame.values[cells <= most_ranked ? i : scrambled(i) % cells];
      if (!std::isnan(value)) sample.push_back(value);
    }
    std::ranges::sort(sample);
    using Quick = boost::math::policies::policy<boost::math::policies::promote_double<false>>;
    for (auto first = sample.begin(); first != sample.end();) {
      const auto end = std::find_if(first, sample.end(), [&](double v) { return v != *first; });
      const auto twice_rank =
          static_cast<double>((first - sample.begin()) + (end - sample.begin()));
      const double centred = twice_rank / static_cast<double>(sample.size()) - 1;
      values_.push_back(*first);
      scores_.push_back(std::numbers::sqrt2 * boost::math::erf_inv(centred, Quick()));
      first = end;
    }
  }

  std::size_t distinct_values() const { return values_.size(); }

  float operator()(double value) const {
    const auto rank = std::ranges::lower_bound(values_, value) - values_.begin();
    return static_cast<float>(scores_[std::min(rank, std::ssize(scores_) - 1)]);
  }

 private:
  std::vector<double> values_;
  std::vector<double> scores_;
};

/// Adds Σ f(z)·f(z + offset) to the sum for each offset, and for its mirror
/// image. The grid holds f, with a margin of zeros that keeps the sums from wrapping round.
void add_products(Field& sums, PeriodicGrid& grid, const Progress& progress) {
  grid.transform(progress);
  for (std::complex<float>& wave : grid.values) wave = std::norm(wave);
  grid.transform(progress);
  const auto reach = static_cast<std::ptrdiff_t>(sums.width);
  for (std::ptrdiff_t y = 0; y < reach; ++y) {
    for (std::ptrdiff_t x = 0; x < reach; ++x) {
      const auto images = grid.at(x, y) + grid.at(-x, y);
      sums.at(x, y) += images.real() / static_cast<double>(grid.values.size());
    }
  }
}

/// Sums over the pairs of cells that are not missing, for each offset.
struct PairSums {
  explicit PairSums(std::size_t reach) : products(reach, reach), pairs(reach, reach) {
    std::ranges::fill(products.values, 0);
    std::ranges::fill(pairs.values, 0);
  }

  /// It takes a large frame tile by tile, to save memory.
  void add(const Field& frame, const NormalScores& score_of, const Progress& progress) {
    constexpr std::size_t tile = 1024;
    for (std::size_t bottom = 0; bottom < frame.height; bottom += tile) {
      for (std::size_t left = 0; left < frame.width; left += tile) {
        const std::size_t columns = std::min(tile, frame.width - left);
        const std::size_t rows = std::min(tile, frame.height - bottom);
        PeriodicGrid scores(columns + products.width, rows + products.width);
        PeriodicGrid present = scores;
        parallel_for(rows, [&](std::size_t y) {
          for (std::size_t x = 0; x < columns; ++x) {
            const double value = frame.at(left + x, bottom + y);
            if (std::isnan(value)) continue;
            scores.values[y * scores.width + x] = score_of(value);
            present.values[y * scores.width + x] = 1;
          }
        });
        add_products(products, scores, progress);
        add_products(pairs, present, progress);
      }
    }
  }

  /// It is 1 at no offset, and 0 where there is no pair.
  double correlation(std::size_t x, std::size_t y) const {
    if (x + y == 0) return 1;
    if (pairs.at(x, y) < 1) return 0;
    return products.at(x, y) / pairs.at(x, y) * pairs.at(0, 0) / products.at(0, 0);
  }

  Field products;
  Field pairs;
};

/// The correlation at any offset, by Catmull and Rom's cubic. It is even in x and y.
double correlation_between(const Field& correlation, Complex offset) {
  const auto weight = [](double apart) {
    return apart < 1 ? 1 + apart * apart * (1.5 * apart - 2.5)
                     : -0.5 * (apart - 1) * (apart - 2) * (apart - 2);
  };
  double sum = 0;
  for (const double j : {-1, 0, 1, 2}) {
    for (const double i : {-1, 0, 1, 2}) {
      const Complex node(std::floor(offset.real()) + i, std::floor(offset.imag()) + j);
      const auto x = static_cast<std::size_t>(std::abs(node.real()));
      const auto y = static_cast<std::size_t>(std::abs(node.imag()));
      if (x >= correlation.width || y >= correlation.height) continue;
      sum += correlation.at(x, y) * weight(std::abs(node.real() - offset.real())) *
             weight(std::abs(node.imag() - offset.imag()));
    }
  }
  return sum;
}

/// Averages each offset with the one that has its true x and y exchanged.
Field without_stretch(const Field& correlation, double aspect) {
  Field even = correlation;
  for (std::size_t y = 0; y < even.height; ++y) {
    for (std::size_t x = 0; x < even.width; ++x) {
      const Complex exchanged(static_cast<double>(y) * aspect, static_cast<double>(x) / aspect);
      even.at(x, y) = (even.at(x, y) + correlation_between(correlation, exchanged)) / 2;
    }
  }
  return even;
}

/// The distance along x at which the correlation halves. Noise in single cells makes it drop at
/// once, which must not hide the rest. So if it dies out within `widest`, it is counted from its
/// value between neighbours.
double distance_of_halving(const Field& correlation, double widest) {
  constexpr double least_correlation = 0.02;
  const double near = correlation.at(1, 0);
  const bool dies_out =
      near > least_correlation && correlation.at(static_cast<std::size_t>(widest), 0) < near / 10;
  const double half = dies_out ? near / 2 : 0.5;
  for (std::size_t x = 1; x < correlation.width; ++x) {
    const double before = correlation.at(x - 1, 0);
    const double here = correlation.at(x, 0);
    if (here < half) return static_cast<double>(x) - (half - here) / (before - here);
  }
  return HUGE_VAL;
}

}  // namespace

ShortCovariance short_covariance(const Frames& frames, const Progress& progress) {
  constexpr std::size_t enough_cells = 1 << 21;
  Field frame = frames.read(0);
  ShortCovariance found{
      .is_of_mask = true, .width = frame.width, .height = frame.height, .aspect = frame.aspect};
  // Distances are in cells along x. The fade exp(−(r/w)⁶) is 10⁻⁵ at r = 1.5 w.
  const double shorter_side =
      std::min(static_cast<double>(frame.width), static_cast<double>(frame.height) * found.aspect);
  const double widest_fade = std::clamp(shorter_side / 8, 1.0, 128.0);
  const auto reach_of = [&](double fade) {
    return static_cast<std::size_t>(1.5 * fade / std::min(1.0, found.aspect)) + 1;
  };
  PairSums sums(reach_of(widest_fade));
  const std::size_t used = std::min(frames.count(), 1 + enough_cells / frame.values.size());
  for (std::size_t i = 0; i < used; ++i) {
    if (i > 0) frame = frames.read(i * frames.count() / used);
    const NormalScores scores(frame);
    if (scores.distinct_values() > 1) sums.add(frame, scores, progress);
    found.is_of_mask = found.is_of_mask && scores.distinct_values() <= 2;
  }

  Field correlation = sums.products;
  for (std::size_t y = 0; y < correlation.height; ++y) {
    for (std::size_t x = 0; x < correlation.width; ++x) {
      const double value = sums.correlation(x, y);
      correlation.at(x, y) = found.is_of_mask ? std::sin(std::numbers::pi / 2 * value) : value;
    }
  }
  correlation = without_stretch(correlation, found.aspect);
  const double fade = std::min(4 * distance_of_halving(correlation, widest_fade), widest_fade);
  found.by_offset = Field(reach_of(fade), reach_of(fade));
  for (std::size_t y = 0; y < found.by_offset.height; ++y) {
    for (std::size_t x = 0; x < found.by_offset.width; ++x) {
      found.by_offset.at(x, y) =
          correlation.at(x, y) *
          std::exp(-std::pow(std::hypot(x, static_cast<double>(y) * found.aspect) / fade, 6));
    }
  }
  return found;
}

}  // namespace isct
