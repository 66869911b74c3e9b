// The four tests' results, and the tests of our own random curves and lattice models.
#include <numeric>
#include "core/analysis/defaults.h"
#include "core/analysis/tested_ensembles.h"
#include "core/curves/zipper.h"
#include "core/support/numbers.h"
#include "python/bindings/bindings.h"
#include "python/bindings/interruptible.h"

namespace isct {
namespace {

using RangeOrNone = std::optional<std::pair<double, double>>;

FitRanges fit_ranges_from(RangeOrNone lags, RangeOrNone dimension, RangeOrNone winding,
                          RangeOrNone angles) {
  if (lags && nearest_lag(lags->first) >= nearest_lag(lags->second))
    throw InputError("lags must be two times that round to rising powers of two");
  const auto interval = [](RangeOrNone range) {
    return range ? std::optional(Interval{range->first, range->second}) : std::nullopt;
  };
  return {interval(lags), interval(dimension), interval(winding), interval(angles)};
}

py::list point_rows(const std::vector<TestPoint>& points) {
  py::list rows;
  for (const TestPoint& point : points)
    rows.append(py::make_tuple(point.x, point.y.value, point.y.standard_error));
  return rows;
}

py::dict tests_dict(std::span<const TestResult> results) {
  py::dict tests;
  for (std::size_t i = 0; i < sle_tests.size(); ++i) {
    const TestResult& result = results[i];
    tests[sle_tests[i].key] = py::none();
    if (!result.kappa) continue;
    tests[sle_tests[i].key] = py::dict(
        "kappa"_a = result.kappa->value, "standard_error"_a = error_of(result.kappa),
        "fit_range"_a = tuple_of(result.fit_range.value_or(Interval())),
        "points"_a = point_rows(result.points), "systematic_error"_a = result.systematic_error,
        "rough"_a = result.is_rough, "by_scale"_a = point_rows(result.kappas),
        "plateau"_a = !result.unsettled,
        "kappa_range"_a = result.unsettled ? py::object(tuple_of(*result.unsettled)) : py::none());
  }
  return tests;
}

/// The points of the driver's charts, as rows (x, y, error of y).
py::dict driver_charts(const Assessment& driver, const DriverTally& tally) {
  std::vector<TestPoint> correlation;
  for (const LagPoint& point : driver.points) {
    if (point.correlation) correlation.push_back({point.lag, *point.correlation});
  }
  std::vector<TestPoint> distribution;
  for (const auto& [bin, density] : driver.distribution)
    distribution.push_back({std::midpoint(bin.low, bin.high), density});
  std::vector<TestPoint> variance;
  for (const auto& [time, mean] : spread_of(tally).points) variance.push_back({time, mean});
  std::vector<TestPoint> drivers;
  for (const Polyline& line : tally.sheaf) {
    for (const Complex z : line) drivers.push_back({z.real(), {z.imag(), 0}});
    drivers.push_back({std::nan(""), {std::nan(""), 0}});
  }
  return py::dict("correlation"_a = point_rows(correlation),
                  "distribution"_a = point_rows(distribution), "variance"_a = point_rows(variance),
                  "drivers"_a = point_rows(drivers));
}

py::dict test_control(double kappa, std::uint64_t seed, std::size_t steps,
                      std::optional<double> tolerance, const std::string& slit, std::size_t samples,
                      const FitRanges& ranges) {
  const TestedControl control{{kappa, seed, steps, slit_named(slit)}, tolerance};
  return verdict_on(interruptibly([&](const Progress& progress) {
                      return measure(control, samples, {}, progress);
                    }),
                    ranges, control.curves.slit);
}

LatticeSetup model_named(const std::string& name, std::optional<std::size_t> radius,
                         std::uint64_t seed, double p, double temperature) {
  std::array<const char*, model_count> names{};
  for (std::size_t i = 0; i < model_count; ++i) names[i] = facts_of(static_cast<Model>(i)).key;
  const auto model = named<Model>("model", names, name);
  if (p != 0.5 && model != Model::percolation) throw InputError("p is for percolation only");
  if (temperature != 1 && model != Model::ising && model != Model::fk_ising)
    throw InputError("temperature is for ising and fk-ising only");
  const std::size_t chosen = radius.value_or(defaults::measured_radius(model));
  check_radius(model, chosen);
  return {model, chosen, seed, p, temperature};
}

py::dict test_model(const LatticeSetup& setup, std::size_t curves, const FitRanges& ranges) {
  const TestedModel model{{setup}};
  return verdict_on(interruptibly([&](const Progress& progress) {
                      return measure(model, model.ensemble.samples_for(curves), {}, progress);
                    }),
                    ranges);
}

py::tuple sample_model(const LatticeSetup& setup, std::uint64_t stream) {
  LatticeSample sample = interruptibly(
      [&](const Progress& progress) { return sampler_of(setup, stream)(false, progress); });
  return py::make_tuple(moved_into_array(std::move(sample.curve)),
                        moved_into_array(std::move(sample.in_half_plane)));
}

}  // namespace

py::dict verdict_on(const CurveTally& tally, const FitRanges& ranges, Slit slit) {
  if (tally.is_empty()) throw InputError("there is no curve to measure");
  const Verdict verdict = judge(tally, ranges);
  const Assessment& driver = verdict.driver;
  py::object headline = py::none();
  if (const std::optional<Estimate> kappa = verdict.headline())
    headline = py::dict("kappa"_a = kappa->value, "error"_a = kappa->standard_error);
  py::object control = py::none();
  if (const std::optional<ControlFindings>& found = verdict.control) {
    control = py::dict("agrees"_a = found->agrees, "p_value"_a = found->p_value,
                       "tests"_a = tests_dict(found->tests),
                       "_charts"_a = driver_charts(found->driver, tally.control.front().driver));
  }
  const std::string data =
      tally.shapes.is_of_field()
          ? counted(static_cast<std::uint64_t>(tally.shapes.field.frames), "frame")
      : tally.is_of_outlines() ? "closed outlines"
                               : counted(tally.driver.curves, "curve");
  return py::dict(
      "curves"_a = tally.driver.curves, "estimate"_a = value_of(driver.kappa),
      "standard_error"_a = error_of(driver.kappa), "consistent"_a = verdict.consistent,
      "weak"_a = verdict.is_weak, "tests"_a = tests_dict(verdict.tests),
      "verdict"_a = key_of(verdict.outcome), "p_value"_a = verdict.p_value, "headline"_a = headline,
      "control"_a = control, "fine_tests"_a = verdict.fine_tests.size(),
      "agreement"_a = verdict.agreement,
      "methods"_a = methods_paragraph(verdict, tally, data, slit, "ISCT Explorer " ISCT_VERSION),
      "_charts"_a = driver_charts(driver, tally.driver), "_statement"_a = verdict.statement(),
      "reasons"_a = texts_of(verdict.messages, as_argument), "_summary"_a = verdict.summary(),
      "kurtosis"_a = value_of(driver.kurtosis), "kurtosis_error"_a = error_of(driver.kurtosis),
      "drift"_a = value_of(driver.drift), "drift_error"_a = error_of(driver.drift),
      "elongation"_a = value_of(verdict.elongation),
      "elongation_error"_a = error_of(verdict.elongation));
}

void bind_verdicts(py::module_& module) {
  py::class_<FitRanges>(module, "FitRanges").def(py::init(&fit_ranges_from));
  py::class_<LatticeSetup>(module, "Model")
      .def(py::init(&model_named))
      .def_property_readonly("kappa",
                             [](const LatticeSetup& setup) { return facts_of(setup.model).kappa; })
      .def("sample", sample_model)
      .def("test", test_model);
  module.def("test_control", test_control);
}

}  // namespace isct
