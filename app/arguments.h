#pragma once

#include <CLI/CLI.hpp>
#include <string>
#include <vector>

namespace isct {

/// Rewrites the command line where CLI11 would read it otherwise than users expect:
/// - `--caption=` gives an empty value, instead of taking the next argument;
/// - all after `--` are files, however they are spelled;
/// - a file's name with * or ? stands for the files that match it.
/// Throws InputError if an option's value is missing and another flag stands in its place.
std::vector<std::string> normalised_arguments(const CLI::App& app, std::vector<std::string> given);

}  // namespace isct
