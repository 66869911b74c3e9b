// The parts of the module isct._core. python/isct/_core.pyi lists what they define.
#pragma once

#include "core/analysis/verdict.h"
#include "core/drivers/driver.h"
#include "python/bindings/conversions.h"

namespace isct {

void bind_paths(py::module_& module);
void bind_curves(py::module_& module);
void bind_verdicts(py::module_& module);
void bind_fields(py::module_& module);
void bind_experiments(py::module_& module);
void bind_laws(py::module_& module);

Slit slit_named(const std::string& name);

/// The times and the values of a driver, at its start and after each step.
struct DriverValues {
  DriverValues() = default;
  explicit DriverValues(const Driver& driver);

  Buffer<double> t;
  Buffer<double> u;
};

/// The verdict on a tally, with the keys of the program's JSON.
py::dict verdict_on(const CurveTally& tally, const FitRanges& ranges, Slit slit = Slit::vertical);

}  // namespace isct
