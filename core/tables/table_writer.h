#pragma once
// Internal. It is installed only because released programs may include it.

#include <functional>
#include <span>
#include <string_view>

#include "core/drivers/driver.h"
#include "core/maps/network.h"

namespace isct {

struct CurveRow;
struct Field;
struct Lines;
struct TestedField;

/// Takes a file's bytes piece by piece, so that a long table is never in memory whole.
using ByteSink = std::function<void(std::string_view)>;

/// The columns n, t, u, x, y, from the path's start on, with digits that read back exactly.
void write_path_csv(const Driver& driver, std::span<const Complex> points, const ByteSink& sink,
                    const Progress& progress = {});

/// The same five columns as a NumPy array of float64.
void write_path_npy(const Driver& driver, std::span<const Complex> points, const ByteSink& sink,
                    const Progress& progress = {});

/// The same two for an unzipped curve, whose points keep their own numbers n.
void write_curve_csv(const Driver& driver, std::span<const Complex> points,
                     std::span<const std::uint32_t> numbers, const ByteSink& sink,
                     const Progress& progress = {});
void write_curve_npy(const Driver& driver, std::span<const Complex> points,
                     std::span<const std::uint32_t> numbers, const ByteSink& sink,
                     const Progress& progress = {});

/// The same two for several curves, with a sixth column, curve.
void write_several_csv(std::span<const CurveRow> rows, const ByteSink& sink,
                       const Progress& progress = {});
void write_several_npy(std::span<const CurveRow> rows, const ByteSink& sink,
                       const Progress& progress = {});

/// The columns curve, x, y. Curves are numbered from 1.
void write_lines_csv(const Lines& lines, const ByteSink& sink, const Progress& progress = {});

/// The lines from the edges of all frames, with the columns curve, frame, x, y, t, u, column, row.
/// x and y are in the half-plane of the line's edge, and the last two are in the frame.
void write_edge_lines_csv(const TestedField& field, const ByteSink& sink,
                          const Progress& progress = {});

/// A NumPy array of float64 with the indices y and x.
void write_field_npy(const Field& field, const ByteSink& sink);

/// The columns walk, x, y, level by level. Steps are spelled R and L, which spreadsheets leave
/// alone.
void write_network_csv(const Network& network, const ByteSink& sink, const Progress& progress = {});

}  // namespace isct
