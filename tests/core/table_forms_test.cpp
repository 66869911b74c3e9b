#include <bit>
#include <fstream>
#include <sstream>

#include "core/paths/refinement.h"
#include "core/paths/trace.h"
#include "core/tables/driver_table.h"
#include "core/tables/rows.h"
#include "core/tables/table.h"
#include "core/tables/table_writer.h"
#include "tests/support/checks.h"

namespace isct {
namespace {

using testing::Contains;
using testing::ElementsAre;
using testing::HasSubstr;

std::string saved_input(const std::string& name) {
  std::ostringstream bytes;
  bytes << std::ifstream(ISCT_TEST_DATA "/inputs/" + name, std::ios::binary).rdbuf();
  return bytes.str();
}

/// The driver over the time 1, as "t:u t:u …" to six digits, or a walk's steps.
std::string summary(const std::string& bytes, const char* columns = "") {
  const DriverTable table = read_driver(bytes, columns).table;
  std::ostringstream text;
  if (table.kind == DriverTable::Kind::walk) {
    for (const Step& step : table.steps) text << (step.du > 0 ? '+' : '-');
    return text.str();
  }
  const Driver driver = table.driver(1, 1);
  for (std::size_t n = 0; n <= driver.size(); ++n)
    text << (n > 0 ? " " : "") << driver.time(n) << ':' << driver.position(n);
  return text.str();
}

std::string npy_file(const std::string& type, const std::string& order, const std::string& shape,
                     const std::vector<std::uint64_t>& words, std::size_t size) {
  const std::string header =
      "{'descr': '" + type + "', 'fortran_order': " + order + ", 'shape': " + shape + ", }\n";
  std::string bytes =
      std::string("\x93NUMPY\1\0", 8) + static_cast<char>(header.size()) + '\0' + header;
  for (const std::uint64_t word : words) {
    for (std::size_t i = 0; i < size; ++i)
      bytes += static_cast<char>(word >> 8 * (type[0] == '>' ? size - 1 - i : i));
  }
  return bytes;
}

TEST(SavedFiles, AreReadAsTheirAuthorsMeant) {
  const char* usual = "0:0 0.25:0.5 0.5:-0.25 0.75:1.125 1:0.75";
  const std::vector<std::array<const char*, 2>> cases = {
      {"numpy-walk.txt", "+--++"},
      {"r-walk.csv", "+--++"},
      {"r-vector.csv", usual},
      {"pandas-series.csv", usual},
      {"r-frame.csv", usual},
      {"r-table.txt", usual},
      {"mathematica-list.txt", usual},
      {"units-row.csv", usual},
      {"matlab-row.csv", usual},
      {"numpy-header.txt", "0:0 0.25:0.1 0.5:0.4 0.75:0.9 1:1.6"},
      {"mathematica-exponent.csv", "0:0.0015 0.25:0.0025 0.5:0.5 0.75:-0.25 1:0.75"},
      {"fortran-exponent.dat", "0:0.001 0.25:0.0025 0.5:0.5 0.75:-0.25 1:0.75"},
      {"other-columns.csv", "0:0 0.5:1 1:-1"},
      {"increments.csv", "0:0 0.1:0.5 0.3:-0.25 0.6:0.75"}};
  for (const auto& [name, expected] : cases)
    EXPECT_EQ(summary(saved_input(name)), expected) << name;
}

TEST(SavedFiles, AreRefusedWhereInDoubt) {
  const std::vector<std::array<std::string, 2>> cases = {
      {saved_input("pandas-walk.csv"), "line 1: the 0 may be a header"},
      {saved_input("thousands.csv"), "line 3: '1,000' may be 1000 or 1"},
      {saved_input("none-first.csv"), "line 1: 'None'"},
      {saved_input("gap.csv"), "line 4: a value is missing"},
      {saved_input("empty-column.csv"), "line 1: a value is missing"},
      {"t,u\n,0\n0.25,0.5\n0.5,1\n", "line 2: a value is missing"},
      {"3\n0.5\n1.5\n2.5\n", "line 1: it may count the rows"},
      {"None\n1\n-1\n", "line 1: 'None'"},
      {"0.5x\n1\n2\n", "line 1: '0.5x'"},
      {"u\nNA\n1\n2\n", "line 2: 'NA'"},
      {",u\n0,0.5\n1,2\n5,3\n", "line 4: column 1 counts unevenly"},
      {"dt,u\n0.1,0.5\n0.2,1\n", "is an increment"},
      {"{{0, 0},\n {1, 2},\n {1, 3}}", "line 3: time stands still"},
      {"t,u,note\n0,0,\"a\nb\"\n1,x,c\n", "line 4: 'x'"}};
  for (const auto& one : cases)
    EXPECT_THAT(refusal([&] { read_driver(one[0]); }), HasSubstr(one[1]));
}

TEST(SavedFiles, MayTakeManyForms) {
  for (const char* file : {"{{0, 2}, {1/2, 3.`20.}, {1, 5}}",
                           "[(0,2),\n(0.5,3),\n(1,5)]",
                           "[0 2; 0.5 3; 1 5];",
                           "[[0.  2. ]\n [0.5 3. ]\n [1.  5. ]]",
                           "[\n 2,\n 3,\n 5\n]",
                           "2 3 5",
                           "3\n0 2\n0.5 3\n1 5",
                           "\"1\" 2\n\"2\" 3\n\"3\" 5",
                           ",0\n0,2\n1,3\n2,5",
                           ",0,1\n0,0.0,2\n1,0.5,3\n2,1.0,5",
                           "0,1\n0.0,2\n0.5,3\n1.0,5",
                           ",u\n0.0,2\n0.5,3\n1.0,5",
                           "\"x\"\n\"1\" 2\n\"2\" 3\n\"3\" 5",
                           "t u\n1 0 2\n2 0.5 3\n3 1 5",
                           "name,u\na,2\nb,3\nc,5",
                           "# u,t\n# by hand\n2,0\n3,0.5\n5,1",
                           "# driver data\n0 2\n0.5 3\n1 5",
                           "u,t\n2 0\n3 0.5\n5 1",
                           "t,u,note\n0,2,a; b\n0.5,3,c; d\n1,5,e; f",
                           "0\t2\n0.5 3\n1\t5",
                           "2\n\n3\n\n5\n",
                           "2024\nt,u\n0,2\n0.5,3\n1,5",
                           "u,\n2,\n3,\n5,"}) {
    std::string read;
    EXPECT_NO_THROW(read = summary(file)) << file;
    EXPECT_EQ(read, "0:2 0.5:3 1:5") << file;
  }
  EXPECT_EQ(summary("t,u\n0,0.5\n\"1,000\",2"), "0:0.5 1000:2");
  EXPECT_EQ(summary("0;0,5\n1.000;1,125"), "0:0.5 1000:1.125");
  EXPECT_EQ(summary("0,1,2\n7,0,2\n7,1,3", "2,3"), "0:2 1:3");
  EXPECT_EQ(summary("0 1 2 4\n5 6 7 8"), "0:5 1:6 2:7 4:8");
  EXPECT_EQ(summary("a,b,c\n2,x,0\n3,y,1", "C,1"), "0:2 1:3");
  EXPECT_THAT(refusal([] { summary("a,b\n0,2\n1,3", "a,z"); }), HasSubstr("no column 'z'"));
}

TEST(SavedFiles, GetANoteForAllThatIsLeftOut) {
  const std::vector<std::array<std::string, 2>> cases = {
      {saved_input("r-vector.csv"), "ignored the index"},
      {saved_input("units-row.csv"), "skipped '-,s,m' in line 2"},
      {saved_input("other-columns.csv"), "ignored column 'date', column 'remark'"},
      {"0,1\n0.1,0.5\n0.2,0.6", "as values, not as a header"},
      {"0\n5.0\n5.1\n4.9", "as a value, not as a header"},
      {"zero\n2\n3", "took 'zero' in line 1 as the header"},
      {"0 0\n#1 1\n2 2", "comment in line 2"},
      {"t,u\n0,0\n,\n2,2\n3,3", "empty line 3"}};
  for (const auto& [file, note] : cases)
    EXPECT_THAT(read_driver(file).notes, Contains(HasSubstr(note)));
  for (const char* file : {"t,u\n0,0\n1,2\n", "# t u\n0 0\n1 2\n\n", "0\n0.5\n", "0\n0.5\n0.2\n"})
    EXPECT_THAT(read_driver(file).notes, testing::IsEmpty()) << file;
}

TEST(Table, KeepsNamesBreaksAndLineNumbers) {
  const auto table = read_table("id,X,Y\n1,0,0\n1,0,1\n\n2,0,0\n2,1,3\n");
  EXPECT_THAT(table->columns_named("x,3"), ElementsAre(1, 2));
  EXPECT_THAT(table->numbers(2), ElementsAre(0, 1, 0, 3));
  ASSERT_EQ(table->outline().breaks.size(), 1);
  EXPECT_EQ(table->outline().breaks[0].row, 2);
  EXPECT_EQ(table->place(2), "line 5");

  Rows rows(filled_lines("T;U\n0;0,5\n"));
  EXPECT_THAT(rows.names(), ElementsAre("t", "u"));
  EXPECT_EQ(rows.number(rows.lines()[0], rows.cells(rows.lines()[0])[1]), "0.5");
}

TEST(Table, ReadsNpyOfAnyTypeAndOrder) {
  const auto f8 = [](double x) { return std::bit_cast<std::uint64_t>(x); };
  const auto f4 = [](float x) { return std::uint64_t{std::bit_cast<std::uint32_t>(x)}; };
  for (const std::string& file :
       {npy_file("<f8", "False", "(2, 2)", {f8(0), f8(-2), f8(1), f8(3)}, 8),
        npy_file(">f4", "True", "(2, 2)", {f4(0), f4(1), f4(-2), f4(3)}, 4),
        npy_file("<f2", "False", "(2, 2)", {0, 0xC000, 0x3C00, 0x4200}, 2),
        npy_file(">i2", "False", "(2, 2)", {0, 0xFFFE, 1, 3}, 2),
        npy_file("|i1", "False", "(2,)", {0xFE, 3}, 1),
        npy_file(">c16", "False", "(2,)", {f8(0), f8(-2), f8(1), f8(3)}, 8)}) {
    EXPECT_EQ(summary(file), "0:-2 1:3");
    for (std::size_t size = 6; size < file.size(); ++size)
      EXPECT_THAT(refusal([&] { read_table(file.substr(0, size)); }), HasSubstr("cut short"));
  }
  EXPECT_THAT(refusal([] { read_table(npy_file("|O", "False", "(1,)", {0}, 8)); }),
              HasSubstr("numpy.savez"));
  EXPECT_THAT(refusal([] {
                read_driver(npy_file("<f2", "False", "(2,)", {0, 0x7E00}, 2));
              }),
              HasSubstr("row 2: 'nan'"));
}

TEST(Table, OurOwnNpyGivesBackTheCurve) {
  for (const Driver& driver :
       {Driver(Walk::random(1, 300), 6, 300), trace_brownian({1}, 8, 1, 0.03).driver()}) {
    const Points points = trace(driver);
    std::string npy;
    write_path_npy(driver, points, [&](std::string_view piece) { npy += piece; });
    const Driver again = read_driver_table(npy).driver(0, 1);
    EXPECT_NEAR(again.position(again.size()), driver.position(driver.size()), 1e-9);
    EXPECT_TRUE(is_near(trace(again).back(), points.back(), 1e-4));
  }
}

}  // namespace
}  // namespace isct
