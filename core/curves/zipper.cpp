#include "core/curves/zipper.h"

#include <numbers>

#include "core/support/limits.h"

namespace isct {
namespace {

Step step_with_tip(Complex tip, Slit slit) {
  if (slit == Slit::vertical) return {tip.imag() * tip.imag() / 4, tip.real()};
  const double alpha = std::arg(tip) / std::numbers::pi;
  const double beta = std::arg(-std::conj(tip)) / std::numbers::pi;
  const double r = std::abs(tip) / (std::pow(alpha, alpha) * std::pow(beta, beta));
  return {alpha * beta * r * r / 4, (beta - alpha) * r};
}

Complex unzipped_by(Step step, Slit slit, Complex z) {
  if (slit == Slit::tilted) return SlitMap(step).preimage(z);
  const Complex root = std::sqrt((z - step.du) * (z - step.du) + 4 * step.dt);
  return {std::copysign(root.real(), z.real() - step.du), std::abs(root.imag())};
}

}  // namespace

Unzipped unzip(std::span<const Complex> points, Slit slit, TraceMethod /*method*/,
               const Progress& progress) {
  Unzipped result;
  for (std::size_t n = 1; n < points.size(); ++n) {
    progress.advance(static_cast<double>(n) / static_cast<double>(points.size()));
    if (points[n] == points[n - 1]) {
      ++result.repeated;
      continue;
    }
    Complex z = points[n] - points[0];
    for (const Step step : result.steps) z = unzipped_by(step, slit, z);
    if (!(z.imag() > 1e-14 * std::abs(z)) || step_with_tip(z, slit).dt < limits::shortest_step) {
      ++result.swallowed;
      continue;
    }
    result.steps.push_back(step_with_tip(z, slit));
    result.kept.push_back(static_cast<std::uint32_t>(n));
  }
  return result;
}

}  // namespace isct
