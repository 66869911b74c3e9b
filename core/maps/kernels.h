#pragma once
// Internal. It is installed only because released programs may include it.

// The inner loops of the block tree, compiled for each instruction set and chosen at run time.

#include "core/drivers/step.h"
#include "core/maps/batch.h"
#include "core/maps/block.h"

namespace isct {

/// Sends each point of the batch through one step's map.
void apply_step(const SlitMap& map, Batch& batch);

/// Sends each point through a block's series, if all are outside an ellipse about its interval.
/// Returns whether so.
bool apply_series(const Block& block, const Ellipse& ellipse, Batch& batch);

/// The same for some groups only. The series takes each group that is wholly outside the ellipse,
/// and returns the others.
void apply_step(const SlitMap& map, Batch& batch, Groups groups);
Groups apply_series(const Block& block, const Ellipse& ellipse, Batch& batch, Groups groups);

using FitRow = std::array<double, Block::terms>;
using FitMatrix = std::array<FitRow, Block::terms>;

/// The product of a row vector and a matrix.
FitRow multiply(const FitRow& row, const FitMatrix& matrix);

}  // namespace isct
