// Gives each parser the samples and the past findings in its folder of tests/data/fuzz.
#include <gtest/gtest.h>

#include <filesystem>
#include <fstream>
#include <sstream>

#include "tests/fuzz/targets.h"

namespace isct {
namespace {

TEST(Replay, EachKeptInputIsReadOrRefused) {
  for (const FuzzTarget& target : fuzz_targets()) {
    int accepted = 0;
    const auto folder = std::filesystem::path(ISCT_TEST_DATA) / "fuzz" / target.name;
    for (const auto& entry : std::filesystem::directory_iterator(folder)) {
      std::ostringstream bytes;
      bytes << std::ifstream(entry.path(), std::ios::binary).rdbuf();
      EXPECT_NO_THROW(accepted += is_accepted([&] { target.parse(bytes.str()); })) << entry.path();
    }
    EXPECT_GT(accepted, 0) << target.name << " has no valid sample to start from";
  }
}

}  // namespace
}  // namespace isct
