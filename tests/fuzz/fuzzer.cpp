// libFuzzer's entry point. The variable ISCT_FUZZ_TARGET names the parser.
#include <algorithm>
#include <cstdint>
#include <cstdlib>

#include "tests/fuzz/targets.h"

namespace {

isct::FuzzTarget chosen_target() {
  const char* name = std::getenv("ISCT_FUZZ_TARGET");
  for (const isct::FuzzTarget& target : isct::fuzz_targets()) {
    if (name != nullptr && std::string_view(name) == target.name) return target;
  }
  throw std::invalid_argument("ISCT_FUZZ_TARGET names no parser of this program");
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  static const isct::FuzzTarget target = chosen_target();
  isct::is_accepted([&] { target.parse({reinterpret_cast<const char*>(data), size}); });
  return 0;
}
