#include "core/analysis/ensemble_map.h"

#include "core/paths/laws.h"
#include "core/support/numbers.h"

namespace isct {
namespace {

/// The points at which a law is compared. A thin domain may have no deep ones, and then all count.
std::vector<std::size_t> compared_points(const DomainGrid& grid) {
  const bool has_deep = std::ranges::any_of(grid.cells(), &DomainGrid::Cell::is_deep);
  std::vector<std::size_t> numbers;
  for (const DomainGrid::Cell& cell : grid.cells()) {
    if (cell.is_deep || !has_deep) numbers.push_back(cell.number);
  }
  return numbers;
}

std::string caveat_on(const EnsembleTally& tally, EnsembleMap::Kind kind) {
  const double kappa = tally.setup.kappa;
  if (!passes_points(kappa))
    return kappa == 0 ? "at kappa = 0 the curve is not random, so there is no law to compare with"
                      : "from kappa = 8 on the true curve visits every point, so there is no law "
                        "to compare with";
  if (kind == EnsembleMap::Kind::density &&
      std::ranges::none_of(tally.grid->cells(), &DomainGrid::Cell::is_deep))
    return "the domain is too thin for the law, which holds only far from the boundary";
  if (kappa < 5 && tally.tolerance <= tally.grid->near()) return {};
  return "the tolerance " + text_with_digits(tally.tolerance, 3) + " biases this map, since " +
         (kind == EnsembleMap::Kind::left ? "the curves miss their narrowest passages"
                                          : "the curves miss their finest detail") +
         "; a finer one lessens that";
}

}  // namespace

EnsembleMap::EnsembleMap(const EnsembleTally& tally, Kind kind)
    : measured(tally.grid->blank_field()),
      exact(tally.grid->blank_field()),
      caveat(caveat_on(tally, kind)) {
  const DomainGrid& grid = *tally.grid;
  const double kappa = tally.setup.kappa;
  const auto samples = static_cast<double>(tally.samples());
  for (const auto& [number, place, is_deep] : grid.cells()) {
    measured.values[number] = (kind == Kind::left ? tally.left : tally.near)[number] / samples;
    if (!passes_points(kappa)) continue;
    exact.values[number] =
        kind == Kind::left
            ? left_passage_probability(kappa, place.angle)
            : green_function(kappa, place.conformal_radius / grid.near(), place.angle);
  }
  const std::vector<std::size_t> compared = compared_points(grid);
  if (!passes_points(kappa) || compared.empty()) return;

  const auto mean = [&](const auto& term) {
    double sum = 0;
    for (const std::size_t i : compared) sum += term(measured.values[i], exact.values[i]);
    return sum / static_cast<double>(compared.size());
  };
  if (kind == Kind::density) {
    const double law = mean([](double, double value) { return value; });
    const double constant = law > 0 ? mean([](double value, double) { return value; }) / law : 0;
    // The law holds for a small ε only, and would exceed 1 at the ends.
    for (double& value : exact.values) value = std::min(constant * value, 1.0);
    fitted_constant = constant;
  }
  double largest = 0;
  for (const std::size_t i : compared)
    largest = std::max(largest, std::abs(measured.values[i] - exact.values[i]));
  gaps = {std::sqrt(mean([](double a, double b) { return (a - b) * (a - b); })), largest,
          std::sqrt(mean([](double, double p) { return p * (1 - p); }) / samples)};
}

}  // namespace isct
