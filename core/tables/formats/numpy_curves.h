// Curves in NumPy's arrays and archives.
#pragma once

#include "core/tables/formats/byte_source.h"
#include "core/tables/formats/curve_list.h"
#include "core/tables/formats/npy_array.h"

namespace isct {

/// Adds the curves of an array. Sides of length 1 do not count. A real array has the shape (N, 2)
/// or (2, N) for one curve, and (M, N, 2) or (M, 2, N) for M curves; a complex one has (N) or
/// (M, N). Throws InputError for other shapes.
void add_curves_of_array(const NpyArray& array, CurveList& curves);

/// The arrays among the files of an archive, with their names.
std::vector<ArchivedFile> arrays_among(std::vector<ArchivedFile> files);

/// The table of a .npz archive: a curve for each array of points, or else its arrays of one
/// dimension as columns. Throws InputError.
std::unique_ptr<Table> read_npz(const std::vector<ArchivedFile>& arrays);

}  // namespace isct
