// The start and the target of a path in a domain.
#pragma once

#include "core/domains/domain_settings.h"
#include "core/paths/traced_path.h"

namespace isct {

enum class PathEnd { start, target };

/// Where an end appears, if the path has one that can be dragged.
std::optional<Complex> handle_of(const TracedPath& path, PathEnd end);

/// The settings with an end at the allowed point that is nearest to z, rounded to half of `unit`,
/// which is the length of a pixel. Throws InputError if it would meet the other end.
DomainSettings with_end_moved(DomainSettings settings, const Domain& domain, PathEnd end, Complex z,
                              double unit);

/// The arc of the boundary that a dipolar path is bound for, as far as a window shows it. In a
/// strip with its own target that is the whole upper side.
Polyline target_arc(const TracedPath& path, const Box& window, bool is_upper_side);

}  // namespace isct
