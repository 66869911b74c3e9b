// The one place that names every source, view and experiment. Each list is in the order of its
// enumeration, which is the order in the window.
#pragma once

#include <array>
#include <optional>
#include <vector>

#include "core/support/geometry.h"

namespace isct {

struct Source;
extern const Source &walk_source, &brownian_source, &formula_source, &file_source, &drawn_source,
    &curve_source;
enum class DriverKind { walk, brownian, formula, file, drawn, curve };
inline const std::array sources = {&walk_source, &brownian_source, &formula_source,
                                   &file_source, &drawn_source,    &curve_source};

struct ViewKind;
extern const ViewKind path_view, network_view, construction_view, lattice_view;
enum class View { path, network, construction, lattice };
inline constexpr std::array views = {&path_view, &network_view, &construction_view, &lattice_view};

struct Experiment;
extern const Experiment dimension_experiment, cardy_experiment, estimate_experiment;
/// What an export of the scene shows: the view, or an experiment's chart.
enum class Subject { view, dimension, cardy, estimate };
inline constexpr std::array experiments = {&dimension_experiment, &cardy_experiment,
                                           &estimate_experiment};

inline const ViewKind& kind_of(View view) { return *views.at(static_cast<std::size_t>(view)); }
inline const Experiment& kind_of(Subject chart) {
  return *experiments.at(static_cast<std::size_t>(chart) - 1);
}

/// The part of the plane that must be in view, or nothing for the whole picture.
using Viewport = std::optional<Box>;

// What the pieces' own headers refer to. The scene includes those, so they cannot include these.
class Canvas;
class Document;
class Measurements;
class Page;
class Panel;
struct ChartSpec;
struct Pane;
struct Picture;
struct Ranges;
struct Scene;
using Panes = std::vector<Pane>;

}  // namespace isct
