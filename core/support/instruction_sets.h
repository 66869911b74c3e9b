#pragma once
// Internal. It is installed only because released programs may include it.

#include <string>
#include <vector>

namespace isct {

/// The instruction sets that both this build and this processor have, best first. The last one is
/// plain scalar code.
std::vector<std::string> instruction_sets();

/// Makes the vector code use one of `instruction_sets()` for this object's lifetime. For tests and
/// benchmarks: no computation may be running when it begins or ends.
class ScopedInstructionSet {
 public:
  explicit ScopedInstructionSet(const std::string& name);
  ~ScopedInstructionSet();
  ScopedInstructionSet(const ScopedInstructionSet&) = delete;
  ScopedInstructionSet& operator=(const ScopedInstructionSet&) = delete;
};

}  // namespace isct
