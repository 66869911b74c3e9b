// The lists of all sources, views and experiments, each in the order of its enumeration in
// ui/scene/kind_ids.h. The pieces are only declared here, so no header of theirs is needed.
#pragma once

#include <array>

#include "ui/scene/scene.h"

namespace isct {

struct Source;
extern const Source &walk_source, &brownian_source, &formula_source, &file_source, &drawn_source,
    &curve_source, &forced_source, &fractional_source, &levy_source, &dyson_source;
inline const std::array sources = {
    &walk_source,  &brownian_source, &formula_source,    &file_source, &drawn_source,
    &curve_source, &forced_source,   &fractional_source, &levy_source, &dyson_source};

struct ViewKind;
extern const ViewKind path_view, network_view, construction_view, lattice_view, field_view,
    ensemble_view;
inline constexpr std::array views = {&path_view,    &network_view, &construction_view,
                                     &lattice_view, &field_view,   &ensemble_view};

struct Experiment;
extern const Experiment dimension_experiment, cardy_experiment, estimate_experiment,
    restriction_experiment;
inline constexpr std::array experiments = {&dimension_experiment, &cardy_experiment,
                                           &estimate_experiment, &restriction_experiment};

inline const Source& kind_of(DriverKind source) {
  return *sources.at(static_cast<std::size_t>(source));
}
inline const Source& source_of(const Curve& curve) { return kind_of(curve.driver); }
inline const ViewKind& kind_of(View view) { return *views.at(static_cast<std::size_t>(view)); }
inline const Experiment& kind_of(Subject chart) {
  return *experiments.at(static_cast<std::size_t>(chart) - 1);
}

}  // namespace isct
