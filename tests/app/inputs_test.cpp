#include "tests/support/checks.h"
#include "tests/support/program.h"
#include "ui/document/files.h"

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

TEST(Inputs, WildcardsThatNoShellExpandedNameFilesButLeaveFormulasAlone) {
  const Sandbox sandbox;
  for (const char* name : {"a[1] κ.csv", "a[1] 2.csv", "kappa.txt"})
    sandbox.write(QString::fromUtf8(name), "x,y\n0,0\n0,1\n1,2\n");
  EXPECT_EQ(sandbox.run("isct estimate 'a[1]*.csv'").json().value("curves").toInt(), 2);
  EXPECT_THAT(sandbox.run("isct estimate 'b*.csv'").errors.toStdString(),
              testing::HasSubstr("b*.csv"));
  EXPECT_EQ(sandbox.run("isct path --driver-formula 'kappa*t' --steps 9").status, 0);
}

TEST(Inputs, CommandsForWindowsUseItsQuotes) {
  EXPECT_EQ(for_shell("--kappa=8/3", Shell::windows), "--kappa=8/3");
  EXPECT_EQ(for_shell(R"(it's "x" in a\b\)", Shell::windows), R"("it's ""x"" in a\b\\")");
}

}  // namespace
}  // namespace isct
