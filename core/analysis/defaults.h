// How many samples each measurement takes unless it is told otherwise. Scene files that leave these
// settings out mean these values, so they must not change.
#pragma once

#include <cstddef>

#include "core/lattice/models.h"

namespace isct::defaults {

inline constexpr std::size_t box_samples = 20;
inline constexpr std::size_t refinement_samples = 128;
inline constexpr std::size_t point_flow_samples = 2'000'000;
inline constexpr std::size_t cardy_path_samples = 1000;
inline constexpr std::size_t cardy_flow_samples = 200'000;
inline constexpr std::size_t restriction_samples = 20'000;
inline constexpr std::size_t ensemble_samples = 1000;
inline constexpr std::size_t curves_for_estimate = 1500;

/// How far a model's curves are followed for an estimate. The tree's curve fills the plane, and so
/// has far the most points to unzip.
constexpr std::size_t measured_radius(Model model) {
  return model == Model::spanning_tree ? 128 : 200;
}

}  // namespace isct::defaults
