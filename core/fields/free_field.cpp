#include "core/fields/free_field.h"

#include <numbers>

#include "core/fields/flow_line.h"
#include "core/fields/sine_transform.h"
#include "core/support/parallel.h"
#include "core/support/random.h"

namespace isct {
namespace {

/// The boundary values are infinite at κ = 0. At this κ the lines are straight to within a cell.
constexpr double least_field_kappa = 1e-6;

double chi_of(double kappa) {
  const double root = std::sqrt(std::max(kappa, least_field_kappa));
  return std::max(0.0, 2 / root - root / 2);
}

/// The grid's Laplacian on n by n inner points, after a sine transform along x. For each wave
/// number it is a tridiagonal matrix along y, and this holds its Cholesky factor L.
class FactoredLaplacian {
 public:
  explicit FactoredLaplacian(std::size_t n) : n_(n), inverse_diagonal_(n, n) {
    for (std::size_t k = 0; k < n; ++k) {
      const double wave =
          std::numbers::pi * static_cast<double>(k + 1) / static_cast<double>(n + 1);
      diagonal_.push_back(4 - 2 * std::cos(wave));
    }
    for (std::size_t y = 0; y < n; ++y) {
      for (std::size_t k = 0; k < n; ++k) {
        const double before = y == 0 ? 0 : inverse_diagonal_.at(k, y - 1);
        inverse_diagonal_.at(k, y) = 1 / std::sqrt(diagonal_[k] - before * before);
      }
    }
  }

  void divide_by_factor(Field& waves) const {
    for (std::size_t y = 0; y < n_; ++y) {
      for (std::size_t k = 0; k < n_; ++k) {
        if (y > 0) waves.at(k, y) += inverse_diagonal_.at(k, y - 1) * waves.at(k, y - 1);
        waves.at(k, y) *= inverse_diagonal_.at(k, y);
      }
    }
  }

  /// This takes white noise to noise whose covariance is the inverse of the Laplacian.
  void divide_by_transposed_factor(Field& waves) const {
    for (std::size_t y = n_; y-- > 0;) {
      for (std::size_t k = 0; k < n_; ++k) {
        if (y + 1 < n_) waves.at(k, y) += inverse_diagonal_.at(k, y) * waves.at(k, y + 1);
        waves.at(k, y) *= inverse_diagonal_.at(k, y);
      }
    }
  }

 private:
  std::size_t n_;
  std::vector<double> diagonal_;
  Field inverse_diagonal_;
};

/// The field with these inner values, whose boundary values are `boundary(x)`.
template <class Boundary>
Field with_boundary(const Field& inner, const Boundary& boundary) {
  Field field(inner.width + 2, inner.height + 2);
  for (std::size_t y = 0; y < field.height; ++y) {
    for (std::size_t x = 0; x < field.width; ++x) {
      const bool is_inner = x > 0 && y > 0 && x <= inner.width && y <= inner.height;
      field.at(x, y) = is_inner ? inner.at(x - 1, y - 1) : boundary(x);
    }
  }
  return field;
}

double middle_of(std::size_t side) { return static_cast<double>(side - 1) / 2; }

Field harmonic_step(std::size_t side) {
  const auto boundary = [=](std::size_t x) {
    return std::clamp(2 * (static_cast<double>(x) - middle_of(side)), -1.0, 1.0);
  };
  const std::size_t n = side - 2;
  Field inner(n, n);  // at first, the sum of each point's neighbours on the boundary
  for (std::size_t y = 0; y < n; ++y) {
    for (std::size_t x = 0; x < n; ++x) {
      inner.at(x, y) =
          (y == 0 || y == n - 1 ? boundary(x + 1) : 0) + (x == 0 ? -1 : 0) + (x == n - 1 ? 1 : 0);
    }
  }
  const FactoredLaplacian laplacian(n);
  sine_transform_rows(inner.values, n);
  laplacian.divide_by_factor(inner);
  laplacian.divide_by_transposed_factor(inner);
  sine_transform_rows(inner.values, n);
  return with_boundary(inner, boundary);
}

}  // namespace

Field free_field_noise(std::size_t side, std::uint64_t seed, std::uint64_t sample) {
  const std::size_t n = side - 2;
  Field inner(n, n);
  const double scale = std::sqrt(2 * std::numbers::pi);
  parallel_for(n, [&](std::size_t y) {
    for (std::size_t k = 0; k < n; k += 4) {
      const RandomWords words = random_words(seed, RandomUse::free_field, {k, y, sample, 0});
      const std::array pairs = {normal_pair(words[0], words[1]), normal_pair(words[2], words[3])};
      for (std::size_t i = 0; i < 4 && k + i < n; ++i)
        inner.at(k + i, y) = scale * pairs[i / 2][i % 2];
    }
  });
  FactoredLaplacian(n).divide_by_transposed_factor(inner);
  sine_transform_rows(inner.values, n);
  return with_boundary(inner, [](std::size_t) { return 0.0; });
}

FreeFieldBoundary::FreeFieldBoundary(std::size_t side)
    : step_(harmonic_step(side)), angle_(side, side) {
  parallel_for(side, [&](std::size_t y) {
    for (std::size_t x = 0; x < side; ++x)
      angle_.at(x, y) =
          std::atan2(static_cast<double>(x) - middle_of(side), static_cast<double>(y));
  });
}

Field FreeFieldBoundary::added_to(Field noise, double kappa) const {
  const double chi = chi_of(kappa);
  const double step =
      std::numbers::pi / std::sqrt(std::max(kappa, least_field_kappa)) - chi * std::numbers::pi / 2;
  for (std::size_t i = 0; i < noise.values.size(); ++i)
    noise.values[i] += step * step_.values[i] + chi * angle_.values[i];
  return noise;
}

Polyline free_field_line(const Field& field, double kappa, double angle, double reach) {
  return flow_line(field, chi_of(kappa), std::numbers::pi / 2 + angle, reach);
}

std::vector<double> fan_angles(std::size_t count) {
  // A line keeps off the bottom edge if its angle is within ±π. At κ = 0 it is a ray that leans by
  // half its angle.
  constexpr double widest = 2 * std::numbers::pi / 3;
  std::vector<double> angles(count);
  for (std::size_t i = 0; i < count && count > 1; ++i)
    angles[i] = widest * (2 * static_cast<double>(i) / static_cast<double>(count - 1) - 1);
  return angles;
}

std::vector<double> angles_of_lines(double kappa, std::size_t count) {
  std::vector<double> angles = fan_angles(kappa == level_line_kappa ? 1 : count);
  if (kappa <= level_line_kappa) return angles;
  std::erase_if(angles,
                [](double angle) { return std::abs(std::abs(angle) - bounding_angle) < 1e-9; });
  angles.insert(angles.end(), {-bounding_angle, bounding_angle});
  std::ranges::sort(angles);
  return angles;
}

}  // namespace isct
