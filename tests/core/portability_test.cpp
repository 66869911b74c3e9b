// What stands in for a library or a feature that some systems lack.
#include "core/support/numbers.h"
#include "core/support/philox.h"
#include "core/support/portable_decimal.h"
#include "core/support/random.h"
#include "tests/support/checks.h"

namespace isct {
namespace {

// The answers are those that the generator's authors publish with Random123.
TEST(Philox, GivesThePublishedKnownAnswers) {
  constexpr std::uint64_t ones = ~std::uint64_t{0};
  EXPECT_EQ(philox({0, 0, 0, 0}, {0, 0}), (RandomWords{0x16554d9eca36314c, 0xdb20fe9d672d0fdc,
                                                       0xd7e772cee186176b, 0x7e68b68aec7ba23b}));
  EXPECT_EQ(philox({ones, ones, ones, ones}, {ones, ones}),
            (RandomWords{0x87b092c3013fe90b, 0x438c3c67be8d0224, 0x9cc7d7c69cd777b6,
                         0xa09caebf594f0ba0}));
  EXPECT_EQ(philox({0x243f6a8885a308d3, 0x13198a2e03707344, 0xa4093822299f31d0, 0x082efa98ec4e6c89},
                   {0x452821e638d01377, 0xbe5466cf34e90c6c}),
            (RandomWords{0xa528f45403e61d95, 0x38c72dbd566e9788, 0xa5a1610e72fd18b5,
                         0x57bd43b5e52b7fe6}));
}

TEST(Philox, TheProductNeedsNoWideType) {
  constexpr std::uint64_t ones = ~std::uint64_t{0};
  EXPECT_EQ(product_by_halves(ones, ones), (WideProduct{ones - 1, 1}));
  for (std::uint64_t i = 0; i < 1000; ++i) {
    const RandomWords words = philox({i}, {});
    ASSERT_EQ(product_by_halves(words[0], words[1]), wide_product(words[0], words[1]));
  }
}

TEST(PortableDecimal, ReadsEveryDoubleBackAndRefusesAllElse) {
  EXPECT_EQ(read_decimal_portably("5e-324"), std::numeric_limits<double>::denorm_min());
  EXPECT_EQ(read_decimal_portably("-1.25E+2"), -125);
  EXPECT_EQ(read_decimal_portably(".5"), 0.5);
  EXPECT_EQ(read_decimal_portably("5."), 5);
  EXPECT_EQ(read_decimal_portably("0e999999999999999999999"), 0);
  for (const char* text : {"", "-", ".", "e5", "1e", "1e+", "+1", " 1", "1 ", "1,5", "0x10", "nan",
                           "inf", "1e309", "1e-400", "1.2.3"})
    EXPECT_EQ(read_decimal_portably(text), std::nullopt) << text;
  for (std::uint64_t i = 0; i < 2000; ++i) {
    const double value = std::ldexp(open_uniform(philox({i}, {})[0]), static_cast<int>(i) - 1060);
    ASSERT_EQ(read_decimal_portably(exact_text(value)), value);
  }
}

}  // namespace
}  // namespace isct
