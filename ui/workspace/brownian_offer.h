#pragma once

#include <QTabBar>

#include "ui/document/document.h"

namespace isct {

/// Above κ = 4 a walk's curve does not touch the axis or itself, although its limit does. This
/// button says so, and takes the Brownian source. It comes and goes during a drag of κ, so it lies
/// in the room that the tabs leave, and moves nothing.
void add_brownian_offer(Document& document, QTabBar& tabs);

}  // namespace isct
