#include "core/tables/formats/recognition.h"

#include <algorithm>

#include "core/support/error.h"
#include "core/support/limits.h"
#include "core/support/text.h"
#include "core/tables/encoding.h"
#include "core/tables/formats/compression.h"
#include "core/tables/formats/geojson.h"
#include "core/tables/formats/numpy_curves.h"
#include "core/tables/formats/other_formats.h"
#include "core/tables/formats/segment_files.h"
#include "core/tables/formats/wkt.h"
#include "core/tables/npy.h"
#include "core/tables/text_table.h"

namespace isct {
namespace {

std::unique_ptr<Table> read_archive(std::string_view bytes) {
  const std::vector<ArchivedFile> files = files_in_zip(bytes_in_memory(std::string(bytes)));
  const std::vector<ArchivedFile> arrays = arrays_among(files);
  if (arrays.empty()) refuse_other_archive(files);
  return read_npz(arrays);
}

std::unique_ptr<Table> read_tree(const DataNode& root) {
  if (const DataNode* format = root.member("format");
      format != nullptr && format->kind == DataNode::Kind::number)
    throw InputError("it is a scene or a lesson, and not a table; open it in the window");
  return is_geojson(root) ? table_of_geojson(root) : table_of_tree(root);
}

/// Null if the text is in none of the structured formats.
std::unique_ptr<Table> read_structured_text(std::string_view text) {
  if (const auto tree = parse_json(text)) return read_tree(*tree);
  if (const auto tree = parse_printed_lists(text)) return read_tree(*tree);
  return read_wkt(text);
}

FileContent read_uncompressed(std::string_view bytes) {
  if (is_gzip(bytes)) throw InputError("it is compressed twice; unpack it first");
  if (is_npy(bytes)) return {read_npy(bytes)};
  if (is_zip(bytes)) return {read_archive(bytes)};
  refuse_other_format(bytes);
  if (auto table = read_structured_text(decoded_text(bytes))) return {std::move(table)};
  return {nullptr, read_lines(bytes)};
}

/// Calls `read` with a file's bytes, after undoing any gzip compression.
template <class Read>
auto read_unpacked(std::string_view bytes, const Read& read) {
  return is_gzip(bytes) ? read(decompressed(bytes, limits::driver_file_bytes)) : read(bytes);
}

std::unique_ptr<Table> read_uncompressed_curves(std::string_view bytes, bool is_named_bln) {
  auto [table, lines] = read_uncompressed(bytes);
  if (table && table->outline().is_complex && table->columns() > 2) return read_npy_curves(bytes);
  if (!table) table = read_gmt_segments(lines);
  if (!table) table = read_bln(lines, is_named_bln);
  if (!table) table = text_table(std::move(lines));
  const Table::Outline& outline = table->outline();
  const bool has_names = std::ranges::any_of(outline.names, [](auto& n) { return !n.empty(); });
  if (has_names || !outline.curve_starts.empty()) return std::move(table);
  if (outline.rows == 2 && outline.columns > 2 && outline.names.empty()) table = transposed(*table);
  auto contours = read_contour_matrix(*table);
  return std::move(contours ? contours : table);
}

}  // namespace

FileContent read_content(std::string_view bytes) { return read_unpacked(bytes, read_uncompressed); }

std::unique_ptr<Table> read_curve_content(std::string_view bytes, std::string_view file_name) {
  const bool is_named_bln = in_lower_case(file_name).ends_with(".bln");
  return read_unpacked(bytes, [&](std::string_view unpacked) {
    return read_uncompressed_curves(unpacked, is_named_bln);
  });
}

}  // namespace isct
