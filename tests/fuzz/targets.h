// The parsers that read users' files and typing, as functions of arbitrary bytes. `./run fuzz`
// gives them to libFuzzer, and `./run test` replays the inputs that are kept in tests/data/fuzz.
#pragma once

#include <string_view>
#include <vector>

#include "core/support/error.h"

namespace isct {

struct FuzzTarget {
  const char* name;
  /// Any input may be refused with an InputError. Any other exception, or a crash, is a fault.
  void (*parse)(std::string_view bytes);
};

/// Each program links one list: that of core, or that of ui.
std::vector<FuzzTarget> fuzz_targets();

/// Runs `action`, and returns false if it refuses its input.
template <class Action>
bool is_accepted(const Action& action) {
  try {
    action();
    return true;
  } catch (const InputError&) {
    return false;
  }
}

}  // namespace isct
