#pragma once

#include "ui/kinds/view.h"
#include "ui/results/results.h"

namespace isct {

/// The page at the style's size and type, cropped if it asks for that. Throws InputError if the
/// figure does not fit.
Sheet sheet_for(const Scene& scene, const Results& results);

/// What an exported view takes in. It leaves less margin than the window, so it makes room for the
/// user's labels.
Ranges exported_ranges(const Scene& scene, const Results& results);

/// Where a view's panes lie on that page.
Panes panes_on(const Scene& scene, const Results& results);

}  // namespace isct
