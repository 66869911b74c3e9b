#pragma once

// Where the curve first hits [x, ∞), for 4 < κ < 8 (Sato and Katori 2010, Sec. IV B). A hit below
// x + ε is an event at s = ε/(x + ε).

#include <array>
#include <cstdint>
#include <functional>
#include <optional>
#include <span>
#include <vector>

#include "core/analysis/statistics.h"
#include "core/support/geometry.h"
#include "core/support/progress.h"

namespace isct {

inline bool cardy_applies(double kappa) { return kappa > 4 && kappa < 8; }

/// Throws InputError unless 4 < κ < 8.
void require_cardy_range(double kappa);

/// The generalised Cardy formula, I_s(8/κ − 1, 1 − 4/κ), and its exponent at small s, (8 − κ)/κ.
double exact_hit_probability(double kappa, double s);
double exact_hit_exponent(double kappa);

/// The values of s at which the probability is measured.
inline constexpr std::array cardy_s = {0.001, 0.0015, 0.002, 0.003, 0.005, 0.007, 0.01, 0.015, 0.02,
                                       0.03,  0.05,   0.07,  0.1,   0.15,  0.2,   0.3,  0.5,   0.7};

using CardyValues = std::array<double, cardy_s.size()>;

enum class CardyMethod {
  path,  ///< the paper's: the first point of the rescaled path with Re ≥ x and Im < h
  flow,  ///< the images of x and x + ε under the Loewner flow, which needs no x, h, N or T
};

/// All that decides what sample number i is.
struct CardyExperiment {
  double kappa = 6;
  CardyMethod method = CardyMethod::path;
  std::uint64_t seed = 1;
  double x = 0.5;
  double height = 0.1;
  std::size_t steps = 10'000;  ///< per unit time
  double time = 1;
  /// In place of `cardy_s`, it measures at the s that divide the side of a triangle evenly.
  bool is_in_triangle = false;

  auto operator<=>(const CardyExperiment&) const = default;
};

/// The paper's three choices of κ, x and h.
inline constexpr std::array<CardyExperiment, 3> paper_cardy_experiments = {{
    {.kappa = 5, .x = 0.8, .height = 0.1},
    {.kappa = 6, .x = 0.5, .height = 0.1},
    {.kappa = 7, .x = 0.8, .height = 0.2},
}};

/// What the samples so far add up to.
struct CardyTally {
  std::size_t samples = 0;
  /// How many were first an event at each `s`, and last, how many hit beyond them all.
  std::array<std::size_t, cardy_s.size() + 1> first_events{};
  CardyValues s = cardy_s;

  /// Samples that hit by the time T, or that the flow decided. The others count as no event.
  std::size_t hits() const;
  /// Samples that are an event at `s[i]`.
  std::size_t events(std::size_t i) const;
  double probability(std::size_t i) const;

  bool operator==(const CardyTally&) const = default;
};

/// Adds samples to a tally until it has `samples`. `on_samples` sees it as it grows.
/// Throws InputError unless 4 < κ < 8.
CardyTally measure(const CardyExperiment& experiment, std::size_t samples, CardyTally tally = {},
                   const Progress& progress = {},
                   const std::function<void(const CardyTally&)>& on_samples = {});

/// The first of the points with Re ≥ x and Im < height.
std::optional<std::size_t> first_hit(std::span<const Complex> points, double x, double height);

/// probability ≈ prefactor · s^exponent over a range of s.
struct PowerLaw {
  Estimate exponent;
  double prefactor = 0;
  Interval range;
};

/// The s that a method's power law is fitted over, the same for every κ and seed.
Interval fit_range(CardyMethod method);

/// The straight line through log probability against log s, over the points in the range that have
/// five or more events; none if there are fewer than three such points. The points share their
/// samples, so the standard error comes from resampling those, by the jackknife.
std::optional<PowerLaw> fit_power_law(const CardyTally& tally, Interval range);

}  // namespace isct
