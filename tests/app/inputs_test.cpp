#include "tests/support/checks.h"
#include "tests/support/program.h"

namespace isct {
namespace {

TEST(Inputs, StandardErrorSaysWhatWasInterpreted) {
  const Sandbox sandbox;
  const Outcome walk =
      sandbox.run("isct path --driver-file '" ISCT_TEST_DATA "/inputs/r-walk.csv'");
  EXPECT_EQ(walk.status, 0);
  EXPECT_THAT(walk.errors.toStdString(), testing::HasSubstr("a walk of ± steps"));
  EXPECT_THAT(walk.errors.toStdString(), testing::HasSubstr("ignored the index"));
}

TEST(Inputs, ChosenColumnsAreReadAsAPlainFileIs) {
  const Sandbox sandbox;
  sandbox.write("plain.csv", "t,u\n0,0\n1,2\n");
  sandbox.write("wide.csv", "a,b,c\n0,7,0\n2,7,1\n");
  const Outcome plain = sandbox.run("isct path --driver-file plain.csv");
  EXPECT_EQ(plain.status, 0);
  EXPECT_EQ(plain.errors.toStdString(), "");
  EXPECT_EQ(sandbox.run("isct path --driver-file wide.csv --columns 3,a").output, plain.output);
  EXPECT_EQ(sandbox.run("isct path --columns 1,2").status, 2);
}

}  // namespace
}  // namespace isct
