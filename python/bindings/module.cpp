#include "core/support/allowed.h"
#include "core/support/parallel.h"
#include "python/bindings/bindings.h"

namespace isct {
namespace {

/// The least and the greatest value of each number, by the names that _checks.py uses.
py::dict allowed_ranges() {
  using namespace allowed;
  const auto ends = [](const auto& range) { return py::make_tuple(range.min, range.max); };
  return py::dict(
      "kappa"_a = ends(kappa), "seed"_a = ends(seed), "steps"_a = ends(steps),
      "time"_a = ends(allowed::time), "samples"_a = ends(samples), "threads"_a = ends(threads),
      "tolerance"_a = ends(tolerance), "rho"_a = ends(rho), "force_point"_a = ends(force_point),
      "hurst"_a = ends(hurst), "alpha"_a = ends(alpha), "radius"_a = ends(radius),
      "step_counts"_a = ends(step_counts), "p"_a = ends(p), "temperature"_a = ends(temperature),
      "side"_a = ends(free_field_side), "angles"_a = ends(flow_lines), "turn"_a = ends(turn),
      "length"_a = ends(length("")), "control_steps"_a = ends(control_steps),
      "control_tolerance"_a = ends(control_tolerance), "fitted_scale"_a = ends(fitted_scale("")),
      "aspect"_a = ends(aspect), "fitted_angle"_a = ends(fitted_angle),
      "box_level"_a = ends(box_level), "curves"_a = ends(curves),
      "ensemble_samples"_a = ends(ensemble_samples), "obstacle_place"_a = ends(obstacle_place),
      "obstacle_ratio"_a = ends(obstacle_ratio), "target_angle"_a = ends(target_angle),
      "coordinate"_a = ends(coordinate), "finest"_a = ends(finest_level),
      "cardy_length"_a = ends(cardy_length("")));
}

}  // namespace
}  // namespace isct

PYBIND11_MODULE(_core, module) {
  using namespace isct;
  py::register_local_exception_translator(
      [](std::exception_ptr thrown) {  // NOLINT(performance-unnecessary-value-param):
                                       // pybind11's type
        try {
          if (thrown) std::rethrow_exception(thrown);
        } catch (const InputError& error) {
          PyErr_SetString(PyExc_ValueError, error.message().text(as_argument).c_str());
        }
      });
  module.attr("VERSION") = ISCT_VERSION;
  module.attr("ALLOWED") = allowed_ranges();
  module.attr("LARGEST_VALUE") = limits::driver_value;
  module.attr("SHORTEST_STEP") = limits::shortest_step;
  module.def("set_thread_count", set_thread_count);
  bind_paths(module);
  bind_verdicts(module);
  bind_curves(module);
  bind_fields(module);
  bind_experiments(module);
  bind_laws(module);
}
