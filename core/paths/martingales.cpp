#include "core/paths/martingales.h"

#include "core/drivers/step_flow.h"
#include "core/paths/laws.h"
#include "core/support/parallel.h"

namespace isct {
namespace {

constexpr std::size_t martingale_marks = 256;

/// Tells whether a point's image has come so near to the axis that the martingale is within about
/// 10⁻³ of its end. It is then stopped, which does not change its mean.
auto landing_test(double kappa) {
  const double angle = std::clamp(std::pow(1e-3, kappa / (8 - kappa)), 1e-12, 1e-2);
  return [=](Complex z) { return z.imag() < angle * std::abs(z.real()); };
}

Polyline martingale_of(const Driver& driver, Complex z, double kappa, const Progress& progress) {
  const auto has_landed = landing_test(kappa);
  Polyline graph;
  DriverFlow flow(driver);
  std::size_t done = 0;
  for (std::size_t mark = 0; mark <= martingale_marks; ++mark) {
    progress.throw_if_cancelled();
    const double fraction = static_cast<double>(mark) / martingale_marks;
    const std::size_t steps =
        driver.steps_until(fraction * driver.time(driver.size()) * (1 + 1e-12));
    if (!has_landed(z)) z = flow(z, done, steps);
    done = steps;
    graph.emplace_back(fraction, left_passage_probability(kappa, std::arg(z)));
  }
  return graph;
}

}  // namespace

// Whether a step is halved does not depend on its own increment, which keeps the martingale fair.
Driver driver_seen_from(Complex z, BrownianMotion motion, double kappa, double time) {
  const auto has_landed = landing_test(kappa);
  std::vector<BrownianStep> pending = motion.steps_until(time);
  std::ranges::reverse(pending);
  std::vector<Step> steps;
  while (!pending.empty()) {
    const BrownianStep step = pending.back();
    pending.pop_back();
    const bool is_near = !has_landed(z) && 40 * (kappa + 4) * step.dt > squared_length(z);
    if (step.dt > time / martingale_marks || (is_near && step.dt > 1e-60 * time)) {
      const auto [first, second] = motion.halves(step);
      pending.insert(pending.end(), {second, first});
    } else {
      steps.push_back(step.at(kappa));
      if (!has_landed(z)) z = StepFlow(steps.back())(z);
    }
  }
  return Driver(std::move(steps));
}

void Martingales::extend(Complex z, double kappa, std::size_t count,
                         const std::function<Driver(std::size_t)>& driver_of,
                         const Progress& progress) {
  const std::size_t known = std::min(count, graphs.size());
  graphs.resize(count);
  const auto add = [&](std::size_t i) {
    graphs[known + i] = martingale_of(driver_of(known + i), z, kappa, progress);
  };
  parallel_for(count - known, add, progress);
  mean.assign(martingale_marks + 1, 0);
  const auto samples = static_cast<double>(count);
  for (const Polyline& graph : graphs) {
    for (std::size_t mark = 0; mark < mean.size(); ++mark) mean[mark] += graph[mark] / samples;
  }
  double squares = 0;
  for (const Polyline& graph : graphs) squares += squared_length(graph.back() - mean.back());
  standard_error = std::sqrt(squares / (samples * (samples - 1)));
}

}  // namespace isct
