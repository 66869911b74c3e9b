#pragma once

#include "core/tables/table.h"

namespace isct {

/// The lines and polygon rings in well-known text (WKT), such as `LINESTRING (0 0, 1 2)`. They may
/// stand alone, or in a column of a CSV file as GIS programs write it. Heights and measures are
/// dropped. Null if the text has no such geometry. Throws InputError.
std::unique_ptr<Table> read_wkt(std::string_view text);

}  // namespace isct
