#include "core/drivers/random_drivers.h"

#include <bit>
#include <numbers>
#include <unsupported/Eigen/FFT>

#include "core/support/error.h"
#include "core/support/parallel.h"
#include "core/support/random.h"

namespace isct {
namespace {

/// The last word of a random address. The values are part of what a seed names.
enum class DriverStream : std::uint64_t { brownian, fractional, stable };

/// One number for each pair of random words. `two_from` makes two numbers of four words.
template <class TwoFrom>
std::vector<double> random_numbers(std::uint64_t seed, DriverStream stream, std::size_t count,
                                   const TwoFrom& two_from) {
  std::vector<double> numbers(count + 1);
  parallel_chunks((count + 1) / 2, 4096, [&](std::size_t begin, std::size_t end) {
    for (std::size_t i = begin; i < end; ++i) {
      const RandomWords words = random_words(seed, RandomUse::other_drivers,
                                             {i, 0, 0, static_cast<std::uint64_t>(stream)});
      std::ranges::copy(two_from(words), &numbers[2 * i]);
    }
  });
  numbers.resize(count);
  return numbers;
}

std::vector<double> normal_numbers(std::uint64_t seed, DriverStream stream, std::size_t count) {
  return random_numbers(seed, stream, count,
                        [](const RandomWords& words) { return normal_pair(words[0], words[1]); });
}

/// Chambers, Mallows and Stuck 1976.
double stable_number(double alpha, std::uint64_t first, std::uint64_t second) {
  const double angle = std::numbers::pi * (open_uniform(first) - 0.5);
  const double waiting = -std::log(open_uniform(second));
  return std::sin(alpha * angle) / std::pow(std::cos(angle), 1 / alpha) *
         std::pow(std::cos((1 - alpha) * angle) / waiting, (1 - alpha) / alpha);
}

/// The covariance of two unit steps of fractional Brownian motion that are `lag` apart.
double fractional_covariance(double hurst, std::size_t lag) {
  const double power = 2 * hurst;
  const auto k = static_cast<double>(lag);
  // The second difference of k^power cancels for a large k, where its series takes over.
  if (lag > 1000)
    return hurst * (power - 1) * std::pow(k, power - 2) *
           (1 + (power - 2) * (power - 3) / (12 * k * k));
  return (std::pow(k + 1, power) - 2 * std::pow(k, power) + std::pow(std::abs(k - 1), power)) / 2;
}

}  // namespace

void check_force_point(double rho, double force_point) {
  if (rho <= -2 && force_point == 0)
    throw InputError(
        "rho must be above -2 while the force point is at the start; any rho is allowed with a "
        "force point elsewhere");
}

// The gap Y = |V − U| obeys dY = ∓√κ dB + (ρ + 2) dt/Y. Each step adds the noise, and then solves
// the drift exactly. So Y stays positive, the mean of Y² is exact, and κ = 0 gives the exact ray.
ForcedDriver forced_driver(const RandomSteps& grid, double kappa, double rho, double force_point) {
  check_force_point(rho, force_point);
  const double side = force_point < 0 ? -1 : 1;
  const double dt = grid.dt();
  ForcedDriver driver{{}, {force_point}};
  double gap = std::abs(force_point);
  for (const double normal : normal_numbers(grid.seed, DriverStream::brownian, grid.count)) {
    const double noise = std::sqrt(kappa * dt) * normal;
    const double before = gap - side * noise;
    const double square = before * before + 2 * (rho + 2) * dt;
    if (rho <= -2 && (before <= 0 || square <= 0)) break;
    gap = std::sqrt(square);
    // ∫dt/Y over the step, in the form that does not cancel.
    const double integral = before > 0 ? 2 * dt / (gap + before) : (gap - before) / (rho + 2);
    driver.steps.push_back({dt, noise - side * rho * integral});
    driver.force_point.push_back(driver.force_point.back() + 2 * side * integral);
  }
  if (driver.steps.empty())
    throw InputError(
        "the driver meets the force point in its first step; move that farther away, or take more "
        "steps");
  return driver;
}

// By circulant embedding (Davies and Harte 1987).
std::vector<Step> fractional_steps(const RandomSteps& grid, double hurst) {
  const std::size_t half = std::bit_ceil(grid.count + 1);
  const std::size_t size = 2 * half;
  std::vector<double> row(size);
  for (std::size_t k = 0; k <= half; ++k)
    row[k] = row[(size - k) % size] = fractional_covariance(hurst, k);
  Eigen::FFT<double> fft;
  std::vector<Complex> spectrum;
  fft.fwd(spectrum, row);

  const std::vector<double> normals =
      normal_numbers(grid.seed, DriverStream::fractional, 2 * (half + 1));
  for (std::size_t k = 0; k <= half; ++k) {
    const Complex noise = k % half == 0
                              ? Complex(normals[2 * k])
                              : Complex(normals[2 * k], normals[2 * k + 1]) / std::numbers::sqrt2;
    spectrum[k] = noise * std::sqrt(std::max(0.0, spectrum[k].real()) * static_cast<double>(size));
  }
  fft.inv(row, spectrum);  // a real result takes only this half of the spectrum
  const double scale = std::pow(grid.dt(), hurst);
  std::vector<Step> steps(grid.count);
  for (std::size_t n = 0; n < grid.count; ++n) steps[n] = {grid.dt(), scale * row[n]};
  return steps;
}

JumpingDriver levy_driver(const RandomSteps& grid, double kappa, double alpha) {
  const double dt = grid.dt();
  const std::vector<double> normals = normal_numbers(grid.seed, DriverStream::brownian, grid.count);
  const std::vector<double> stable =
      random_numbers(grid.seed, DriverStream::stable, grid.count, [=](const RandomWords& words) {
        return std::array{stable_number(alpha, words[0], words[1]),
                          stable_number(alpha, words[2], words[3])};
      });
  const double scale = std::pow(dt, 1 / alpha);
  const double least_jump = 4 * std::sqrt(dt);  // twice the height of a step's slit
  const double instant = 1e-9 * dt;
  JumpingDriver driver;
  for (std::size_t n = 0; n < grid.count; ++n) {
    const double jump = scale * stable[n];
    const bool is_large = std::abs(jump) > least_jump;
    if (is_large) {
      driver.jumps.push_back(driver.steps.size());
      driver.steps.push_back({instant, jump});
    }
    driver.steps.push_back(
        {is_large ? dt - instant : dt, std::sqrt(kappa * dt) * normals[n] + (is_large ? 0 : jump)});
  }
  return driver;
}

}  // namespace isct
