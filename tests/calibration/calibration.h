#pragma once

#include <filesystem>

namespace isct {

/// Each prints a file. `folder` is as for `KnownEnsemble::tally`.
void print_bias_table(const std::filesystem::path& folder);
void print_rates(const std::filesystem::path& folder);

}  // namespace isct
