#include <cstring>

#include "core/paths/refinement.h"
#include "core/paths/trace.h"
#include "core/support/limits.h"
#include "core/tables/driver_table.h"
#include "core/tables/table_writer.h"
#include "tests/support/checks.h"

namespace isct {
namespace {

std::string as_utf16(std::string_view ascii, bool little_endian) {
  std::string bytes = little_endian ? "\xFF\xFE" : "\xFE\xFF";
  for (const char c : ascii) bytes += little_endian ? std::string{c, '\0'} : std::string{'\0', c};
  return bytes;
}

template <class Write>
std::string written_by(const Write& write) {
  std::string bytes;
  write([&](std::string_view piece) { bytes += piece; });
  return bytes;
}

TEST(DriverTable, ReadsOneTableHoweverItWasSaved) {
  const DriverTable expected{DriverTable::Kind::timed, 0, 1, {{0.5, -1.25}, {1.5, 3.25}}};
  const std::vector<std::string> files = {
      "t,u\n0,1\n0.5,-0.25\n2,3\n",
      "0,1\n0.5,-0.25\n2,3",
      "t,u\ns,[mm]\n0,1\n0.5,-0.25\n2,3",
      "\xEF\xBB\xBFT;U\r\n0;1\r\n0,5;-0,25\r\n2;3\r\n;\r\n",
      "U\tTime (s)\r1\t0\r\u22120,25\t0,5\r3\t2\r",
      "My driver\n\n# made by hand\n  t    u\n  0    1\n\n  5e-1 -0.25\n  2   +3\n",
      "\"t\",\"u\"\n\"0\",\"1\"\n\"0,5\",\"-0,25\"\n\"2\",\"3\"\n",
      "0 1\n0,5 -0,25\n2 3\n",
      "n,t,note,u\n0,0,a,1\n1,0.5,,-0.25\n2,2,\"b, c\",3\n",
      as_utf16("t\tu\r\n0\t1\r\n0.5\t-0.25\r\n2\t3\r\n", true),
      as_utf16("0, 1\n0.5, -0.25\n2, 3\n", false)};
  for (const std::string& file : files) EXPECT_TRUE(read_driver_table(file) == expected) << file;
}

TEST(DriverTable, SpreadsASingleColumnOverTheTime) {
  for (const char* file : {"0.5\n1.5\n1\n", "U\n0,5\n1,5\n1\n", "u,note\n0.5,a\n1.5,b\n1,c\n"}) {
    const Driver driver = read_driver_table(file).driver(6, 4);
    EXPECT_EQ(driver.position(0), 0.5);
    EXPECT_EQ(driver.step(1), (Step{2, -0.5}));
  }
}

TEST(DriverTable, ReadsStepsAsAWalk) {
  for (const char* file : {"++-+", "+ + - +\n", "1\n1\n-1\n1\n", "steps\nR,R,L,R", "+1;+1;-1;+1"}) {
    EXPECT_EQ(read_driver_table(file).driver(6, 1).walk(), Walk::parse("++-+")) << file;
  }
}

TEST(DriverTable, NamesTheLineOfWhatIsWrongOrAmbiguous) {
  const std::vector<std::array<std::string, 2>> cases = {
      {"t,u\n0,0\n\n2,1\n1,2\n", "line 5: time goes backwards"},
      {"t,u\n0,0\n0,1\n", "line 3: time stands still"},
      {"t;u\r\n0;0\r\n1;\r\n2;1\r\n", "line 3: a value is missing"},
      {"0 0\n1\n2 1\n", "line 2: a value is missing"},
      {"t,u\n0,0\n1,nan\n", "line 3: 'nan' is not a finite number"},
      {"t,u\n0,0\n1,2,5\n", "line 3: there are 3 values"},
      {"0,5\n1,5\n2,5\n", "line 1: the comma may"},
      {"0 0 0\n1 1 1\n", "line 1: there are 3 columns"},
      {"t;u\n0;0.5\n1;1,5\n", "line 3: '1,5' mixes"},
      {"++-\n+x-\n", "line 2"},
      {"t,u\nabout 0,0\n1,1\n2,2\n", "line 2: 'about 0'"},
      {"u\nzero\n1\n2\n", "line 2: 'zero'"},
      {"u\n0\n\"\"\n2\n", "line 3: a value is missing"},
      {"#DIV/0!;0\n1;1\n2;2\n", "line 1: '#DIV/0!'"},
      {"O;0\n1;1\n2;2\n", "line 1: 'O'"},
      {"t,u\n0,0\n", "at least two rows"},
      {"only words\n", "no rows of numbers"},
      {std::string("ab\3\4\0\0", 6), "not a text file"}};
  for (const auto& one : cases)
    EXPECT_THAT(refusal([&] { read_driver_table(one[0]); }), testing::HasSubstr(one[1]));
}

TEST(DriverTable, RefusesTooManyRows) {
  std::string file;
  for (std::size_t row = 0; row < limits::driver_file_rows + 2000; ++row) file += "2\n";
  EXPECT_THAT(refusal([&] { read_driver_table(file); }), testing::HasSubstr("more than 2 000 000"));
}

TEST(DriverTable, OurOwnCsvGivesBackTheSameCurve) {
  // The Brownian driver's steps are far shorter than a double can resolve in a time near 1.
  for (const Driver& driver :
       {Driver(Walk::random(1, 3000), 6, 3000), trace_brownian({1}, 8, 1, 0.03).driver()}) {
    const Points points = trace(driver);
    const std::string csv =
        written_by([&](const ByteSink& sink) { write_path_csv(driver, points, sink); });
    const Points again = trace(read_driver_table(csv).driver(0, 1));
    ASSERT_EQ(again.size(), points.size());
    for (std::size_t n = 0; n < points.size(); ++n)
      ASSERT_TRUE(is_near(again[n], points[n], 1e-8)) << n;
  }
}

TEST(TableWriter, WritesNpyAsNumPyDefinesIt) {
  const Driver driver(Walk::parse("+-"), 4);
  const Points points = trace(driver);
  const std::string npy =
      written_by([&](const ByteSink& sink) { write_path_npy(driver, points, sink); });
  ASSERT_TRUE(npy.starts_with("\x93NUMPY\x01"));
  const std::size_t start = 10 + static_cast<unsigned char>(npy[8]);
  EXPECT_EQ(start % 64, 0);
  EXPECT_EQ(npy[start - 1], '\n');
  EXPECT_THAT(npy, testing::HasSubstr("'shape': (3, 5)"));
  std::array<double, 5> row{};
  ASSERT_EQ(npy.size(), start + 3 * sizeof(row));
  std::memcpy(row.data(), &npy[start + sizeof(row)], sizeof(row));
  EXPECT_THAT(row, testing::ElementsAre(1, 1, 2, points[1].real(), points[1].imag()));
}

}  // namespace
}  // namespace isct
