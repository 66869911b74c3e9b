#pragma once

#include "core/tables/table.h"

namespace isct {

bool is_npy(std::string_view bytes);

/// A NumPy array of one or two dimensions, in either order and byte order. A complex number takes
/// two columns. isct's own array gets the names n, t, u, x, y. Throws InputError.
std::unique_ptr<Table> read_npy(std::string_view bytes);

}  // namespace isct
