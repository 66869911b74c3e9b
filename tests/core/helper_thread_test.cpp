#include "core/support/helper_thread.h"

#include "core/curves/zipper.h"
#include "core/paths/refinement.h"
#include "tests/support/checks.h"
#include "tests/support/percolation_interface.h"

namespace isct {
namespace {

TEST(HelperThread, DoesEachItemOnceAndPassesAnErrorOn) {
  for (const int threads : {1, 2, 5}) {
    const auto counts = with_threads(threads, [] {
      std::array<int, 7> done{};
      HelperThread::run([&](HelperThread& helper) {
        for (int round = 0; round < 70'000; ++round)
          helper.share(1 + round % 7, [&](std::size_t i) { ++done[i]; });
      });
      return done;
    });
    EXPECT_THAT(counts,
                testing::ElementsAre(70'000, 60'000, 50'000, 40'000, 30'000, 20'000, 10'000));
  }
  EXPECT_THROW(HelperThread::run([](HelperThread&) { throw Cancelled(); }), Cancelled);
}

TEST(HelperThread, ChangesNoBitOfALongRefinementOrUnzipping) {
  const auto refined = [] { return trace_brownian({5}, 7, 1, 0.005).points; };
  EXPECT_TRUE(with_threads(1, refined) == with_threads(2, refined));
  const auto unzipped = [] { return unzip(percolation_interface(1, 40'000)).steps; };
  EXPECT_TRUE(with_threads(1, unzipped) == with_threads(2, unzipped));
}

// A change in the last digits of the maps must not change which steps are halved.
TEST(Refinement, ASeedKeepsItsSteps) {
  EXPECT_EQ(trace_brownian({3}, 5, 1, 0.005).steps.size(), 19'304);
  EXPECT_EQ(trace_brownian({4}, 6, 1, 0.005).steps.size(), 35'933);
}

}  // namespace
}  // namespace isct
