// Formats that isct does not read. Each is named in the refusal, with a way to convert it.
#pragma once

#include "core/tables/formats/byte_source.h"

namespace isct {

/// Throws InputError if the file's first bytes are those of such a format.
void refuse_other_format(std::string_view bytes);

/// The same for a file that is to be read as a field.
void refuse_other_field_format(std::string_view bytes);

/// Throws the InputError for a zip archive that has no NumPy arrays, such as a spreadsheet.
[[noreturn]] void refuse_other_archive(const std::vector<ArchivedFile>& members);

}  // namespace isct
