#pragma once
// Internal. It is installed only because released programs may include it.

#include "core/tables/table.h"

namespace isct {

bool is_npy(std::string_view bytes);

/// A NumPy array, in either order and byte order. A complex number takes two columns. An array of
/// three dimensions is a stack of curves. isct's own array gets the names n, t, u, x, y. Throws
/// InputError.
std::unique_ptr<Table> read_npy(std::string_view bytes);

/// Any array as a stack of curves, so that each row of a complex matrix is a curve too.
std::unique_ptr<Table> read_npy_curves(std::string_view bytes);

}  // namespace isct
