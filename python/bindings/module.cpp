#include "core/support/limits.h"
#include "core/support/parallel.h"
#include "python/bindings/bindings.h"

PYBIND11_MODULE(_core, module) {
  using namespace isct;
  py::register_local_exception_translator(
      [](std::exception_ptr thrown) {  // NOLINT(performance-unnecessary-value-param):
                                       // pybind11's type
        try {
          if (thrown) std::rethrow_exception(thrown);
        } catch (const InputError& error) {
          PyErr_SetString(PyExc_ValueError, error.what());
        }
      });
  module.attr("VERSION") = ISCT_VERSION;
  module.attr("MOST_KAPPA") = limits::kappa;
  module.attr("MOST_STEPS") = limits::steps;
  module.attr("LARGEST_VALUE") = limits::driver_value;
  module.attr("SHORTEST_STEP") = limits::shortest_step;
  module.def("set_thread_count", set_thread_count);
  bind_paths(module);
  bind_verdicts(module);
  bind_curves(module);
  bind_fields(module);
  bind_experiments(module);
}
