// The curve that a call's settings describe.
#pragma once

#include "core/curves/chosen_domain.h"
#include "core/paths/deep_zoom.h"
#include "core/paths/stretch.h"
#include "core/paths/walk_curve.h"

namespace isct::argument {

std::uint64_t seed();
bool is_brownian();
DomainSettings domain();
WalkCurve walk_curve();
BrownianCurve brownian_curve();
bool is_dyson();
/// See `dyson_driver`.
DysonDriver dyson_curves(std::size_t most_steps = SIZE_MAX);
std::vector<Focus> foci();
/// A curve that runs to its target spends nearly all its time there, so it goes by steps.
Playhead playhead();

}  // namespace isct::argument
