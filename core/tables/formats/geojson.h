#pragma once

#include "core/tables/formats/data_tree.h"

namespace isct {

/// Whether a tree is a GeoJSON object (RFC 7946), or a list of them. TopoJSON counts too, and
/// is then refused.
bool is_geojson(const DataNode& root);

/// Each line and each ring of a polygon is a curve. Heights are dropped. Throws InputError.
std::unique_ptr<Table> table_of_geojson(const DataNode& root);

}  // namespace isct
