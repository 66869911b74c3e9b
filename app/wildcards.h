#pragma once

#include <string>
#include <vector>

namespace isct {

/// The files that a name with * or ? in its last part stands for, in alphabetical order. Windows's
/// shells leave that to the program. A name that exists, or that matches nothing, stands for
/// itself.
std::vector<std::string> files_matching(const std::string& name);

}  // namespace isct
