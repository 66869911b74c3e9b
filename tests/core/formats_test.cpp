// Curves as other programs write them. Most files hold the same two curves.
#include <zlib.h>

#include <fstream>

#include "core/support/limits.h"
#include "core/tables/curve_table.h"
#include "core/tables/driver_table.h"
#include "core/tables/formats/compression.h"
#include "tests/support/checks.h"

namespace isct {
namespace {

using testing::Contains;
using testing::HasSubstr;
using Curves = std::vector<Polyline>;

const Polyline first_curve = {0, {0, 1}, {1, 2}};
const Polyline second_curve = {9, {9, 1}, {8, 2}};
const Curves both_curves = {first_curve, second_curve};

Curves curves_of(std::string_view bytes, const CurveSelection& selection = {},
                 const char* name = "") {
  const CurveTable table = CurveTable::selected(read_curve_table(bytes, name), selection);
  Curves curves;
  for (std::size_t i = 0; i < table.size(); ++i) curves.push_back(table.points(i));
  return curves;
}

std::string numpy_file(const std::string& name) {
  std::ifstream file(ISCT_TEST_DATA "/numpy/" + name, std::ios::binary);
  EXPECT_TRUE(file.is_open()) << name;
  return {std::istreambuf_iterator<char>(file), {}};
}

std::string refusal_of_curves(std::string_view bytes, const CurveSelection& selection = {}) {
  return refusal([&] { curves_of(bytes, selection); });
}

TEST(Formats, NoGeometryIsDroppedWithoutAWord) {
  EXPECT_EQ(curves_of("MULTICURVE ((0 0, 0 1, 1 2))\nMULTISURFACE Z (((9 0 1, 9 1 1, 8 2 1)))"),
            both_curves);
  EXPECT_EQ(curves_of("MULTILINESTRING (EMPTY, (0 0, 0 1, 1 2))\nLINESTRING (9 0, 9 1, 8 2)"),
            both_curves);
  const std::string line = "LINESTRING (0 0, 0 1, 1 2)\n";
  EXPECT_THAT(
      refusal_of_curves(line + "COMPOUNDCURVE ((0 0, 0 1), CIRCULARSTRING (0 1, 1 2, 2 1))"),
      HasSubstr("line 2: isct cannot read the geometry 'COMPOUNDCURVE'"));
  EXPECT_THAT(refusal_of_curves(line + "MULTICURVE ((0 0, 0 1), CircularString(0 1, 1 2, 2 1))"),
              HasSubstr("'CircularString'"));
  EXPECT_THAT(read_curve_table(line + "POINT (3 4)", "")->notes(),
              Contains(HasSubstr("skipped 1 geometries of points")));
  EXPECT_THAT(
      refusal_of_curves(R"({"type": "Topology", "objects": {}, "arcs": [[[0,0],[1,3],[-1,2]]]})"),
      HasSubstr("TopoJSON"));
}

TEST(Formats, CoordinatesThatMayBeDegreesGetANote) {
  const auto notes = [](const std::string& file) { return read_curve_table(file, "")->notes(); };
  const std::string start =
      R"({"type": "LineString", "crs": {"properties": {"name": "urn:ogc:def:crs:OGC:1.3:CRS84"}},)";
  EXPECT_THAT(notes(start + R"("coordinates": [[10,60],[11,61]]})"),
              Contains(HasSubstr("longitude")));
  EXPECT_THAT(notes("SRID=4326;LINESTRING (10 60, 11 61)"), Contains(HasSubstr("longitude")));
  EXPECT_THAT(notes("LINESTRING (500000 6600000, 500010 6600020)"), testing::IsEmpty());
}

TEST(Formats, AFloodOfValuesIsRefusedBeforeItIsSplit) {
  std::string flood(2 * limits::text_values + 4, '0');
  for (std::size_t i = 1; i < flood.size(); i += 2) flood[i] = ',';
  EXPECT_THAT(refusal_of_curves(flood), HasSubstr("values in one table or frame"));
  flood.resize(2 * limits::line_values + 4);
  EXPECT_THAT(refusal_of_curves(flood), HasSubstr("a line has more than"));
}

TEST(Formats, JsonInTheShapesThatProgramsWrite) {
  for (
      const char* file :
      {"[[[0,0],[0,1],[1,2]],[[9,0],[9,1],[8,2]]]",
       "[\n [\n  [\n   0,\n   0\n  ],[0,1],[1,2]\n ],\n [[9,0],[9,1],[8,2]]\n]\n",
       "[[0,0],[0,1],[1,2]]\n[[9,0],[9,1],[8,2]]\n", "[[[0,0,1],[0,1,2]],[[9,9,8],[0,1,2]]]",
       "[[[[0,0]],[[0,1]],[[1,2]]],[[[9,0]],[[9,1]],[[8,2]]]]",
       R"({"z": [[0,0],[0,1],[1,2]], "levels": [1,2], "a": [[9,0],[9,1],[8,2]]})",
       R"([{"level":1,"x":[0,0,1],"y":[0,1,2]},{"level":1,"x":[9,9,8],"y":[0,1,2]}])",
       R"({"y":[0,1,2,NaN,0,1,2],"x":[0,0,1,null,9,9,8]})",
       R"({"curve":{"0":"a","1":"a","2":"a","10":"b","11":"b","12":"b"},
            "x":{"0":0,"1":0,"2":1,"10":9,"11":9,"12":8},"y":{"0":0,"1":1,"2":2,"10":0,"11":1,"12":2}})",
       R"({"columns":["id","y","x"],"data":[[1,0,0],[1,1,0],[1,2,1],[2,0,9],[2,1,9],[2,2,8]]})",
       R"([[{"x":0,"y":0},{"y":1,"x":0},{"x":1,"y":2}],[{"x":9,"y":0},{"x":9,"y":1},{"x":8,"y":2}]])",
       R"({"x": [[0,0,1],[9,9,8]], "y": [[0,1,2],[0,1,2]]})",
       R"({"x": [[0,9],[0,9],[1,8]], "y": [[0,0],[1,1],[2,2]]})",
       R"({"x": {"0":[0,0,1],"1":[9,9,8]}, "y": {"0":[0,1,2],"1":[0,1,2]}})",
       R"({"bbox": [[0,0],[9,2]], "curves": [[[0,0],[0,1],[1,2]],[[9,0],[9,1],[8,2]]]})",
       R"({"type":"MultiLineString","coordinates":[[[0,0,5],[0,1],[1,2]],[[9,0],[9,1],[8,2]]]})",
       R"({"type":"FeatureCollection","bbox":[0,0,9,2],"features":[
            {"geometry":{"type":"LineString","coordinates":[[0,0],[0,1],[1,2]]}},
            {"geometry":{"type":"Point","coordinates":[4,4]}},{"geometry":null},
            {"geometry":{"type":"Polygon","coordinates":[[[9,0],[9,1],[8,2]]]}}]})"})
    EXPECT_EQ(curves_of(file), both_curves) << file;
  for (const char* file : {R"({"x": {"0":0,"10":1,"9":0}, "y": {"0":0,"10":2,"9":1}})",
                           R"({"7": {"x":0,"y":0}, "3": {"x":0,"y":1}, "5": {"x":1,"y":2}})"})
    EXPECT_EQ(curves_of(file), Curves{first_curve}) << file;
  EXPECT_EQ(curves_of("[\n[[0,0],[1,1]]\n]\n"), (Curves{{0, {1, 1}}}));
  EXPECT_EQ(CurveTable(read_curve_table("[[[0,0],[0,1]],[[9,0],[9,1]]]"), "").place(1, 0),
            "point 1 of curve 2");
}

TEST(Formats, TextThatMarksWhereEachCurveBegins) {
  for (const char* file :
       {"[[0. 0.]\n [0. 1.]\n [1. 2.]]\n[[9. 0.]\n [9. 1.]\n [8. 2.]]\n",
        "[array([[0, 0], [0, 1], [1, 2]], dtype=int32), array([[9., 0.], [9., 1.], [8., 2.]])]",
        "[[(np.float64(0.0), 0), (0, 1), (1, 2)], [(9, 0), (9, 1), (8, 2)]]",
        "{{{0, 0}, {0, 1}, {1, 2}}, {{9, 0}, {9, 1}, {8, 2.*^0}}}",
        "WKT,id\n\"LINESTRING (0 0,0 1,1 2)\",1\n\"LineString Z (9 0 1, 9 1 1, 8 2 1)\",2\n",
        "SRID=3857;MULTILINESTRING((0 0,0 1,1 2),\n(9 0,9 1,8 2))",
        "# GMT\n> -Z0\n0\t0\t5\n0\t1\t5\n1\t2\t5\n>\n9\t0\t5\n9\t1\t5\n8\t2\t5\n",
        "3,0\n0,0\n0,1\n1,2\n3,1,\"b\"\n9,0\n9,1\n8,2\n", "3\n0 0\n0 1\n1 2\n3\n9 0\n9 1\n8 2\n",
        "5,0,0,1,5,9,9,8\n3,0,1,2,3,0,1,2\n", "5 3\n0 0\n0 1\n1 2\n5 3\n9 0\n9 1\n8 2\n",
        "0,0\n0,1\n1,2\nNaN,NaN\n9,0\n9,1\n8,2\nNaN,NaN\n", "0 0 1 nan 9 9 8\n0 1 2 nan 0 1 2\n",
        "\"x\",\"y\"\n0,0\n0,1\n1,2\nNA,NA\n9,0\n9,1\n8,2\n",
        "x,y\n0,0\n0,1\n1,2\nx,y\n9,0\n9,1\n8,2\n", "# one\n0 0\n0 1\n1 2\n# two\n9 0\n9 1\n8 2\n"})
    EXPECT_EQ(curves_of(file), both_curves) << file;
  EXPECT_EQ(curves_of("a,,b,\nX,Y,X,Y\n5,0,0,0\n5,1,0,1\n5,2,1,2\n5,3,,\n", {"3,4"}),
            Curves{first_curve});
}

TEST(Formats, APointIsNotTakenForACount) {
  // Read as a count, the first row of each would fit the rows below it.
  const char* like_bln = "3,0\n3,1\n4,1\n4,2.0\n";
  EXPECT_EQ(curves_of(like_bln)[0].size(), 4);
  EXPECT_EQ(curves_of(like_bln, {}, "a.BLN")[0].size(), 3);
  EXPECT_EQ(curves_of("0,1\n9.0,0.0\n9.0,1.0\n8.0,2.0\n"), Curves{second_curve});
  EXPECT_EQ(curves_of("0,1\n1,1\n1,2\n2,2.0\n")[0].size(), 4);
  EXPECT_EQ(curves_of("7 3\n7 2\n7 1\n7 0\n")[0].size(), 4);
  EXPECT_THAT(refusal([] { curves_of("5,1\n0,0\n1,1\n", {}, "a.bln"); }),
              HasSubstr("line 1: a BLN file must have"));
}

TEST(Formats, NumPyArraysAndArchives) {
  for (const char* name :
       {"opencv.npy", "stack-of-one.npy", "complex-row.npy", "columns.npz", "curve.txt.gz"})
    EXPECT_EQ(curves_of(numpy_file(name)), Curves{first_curve}) << name;
  for (const char* name :
       {"stack.npy", "stack-fortran.npy", "complex-rows.npy", "complex-columns.npy", "padded.npy",
        "nan-rows.npy", "curves.npz", "paired.npz", "boxed.npz", "compressed.npz"})
    EXPECT_EQ(curves_of(numpy_file(name)), both_curves) << name;
}

TEST(Formats, NamesSayWhichColumnIsX) {
  for (const char* header :
       {"row,col", "y_px,x_px", "lat,lon", "PosY,PosX", "northing,easting", "axis-0,axis-1"})
    EXPECT_EQ(curves_of(std::string(header) + "\n0,0\n1,0\n2,1\n"), Curves{first_curve}) << header;
  EXPECT_THAT(CurveTable(read_curve_table("lat,lon\n0,0\n1,0\n"), "").notes(),
              Contains(HasSubstr("a degree of longitude is shorter")));
}

TEST(Formats, WhatCannotBeReadIsNamed) {
  using namespace std::string_literals;
  const std::vector<std::pair<std::string, const char*>> cases = {
      {numpy_file("field.npy"), "looks like a field, with 8 by 9"},
      {numpy_file("grid.npz"), "array 'z': it looks like a field"},
      {R"({"x": [[0,1],[0,1]], "y": [[0,0],[1,1]], "z": [[5,6],[7,8]]})", "looks like a field"},
      {numpy_file("objects.npy"), "numpy.savez("},
      {numpy_file("compressed.npz").substr(0, 200), "damaged or cut short"},
      {numpy_file("curve.txt.gz").substr(0, 20), "damaged or cut short"},
      {numpy_file("sheet.xlsx"), "an Excel workbook (.xlsx)"},
      {"MATLAB 5.0 MAT-file\0\0"s, "writematrix"},
      {"\x89HDF\r\n", "HDF5"},
      {"<?xml version=\"1.0\"?>\n<kml>1,2 3,4</kml>", "KML"},
      {"{\"type\": \"LineString\",\n\"coordinates\": [[0,0],[1,", "cut short at line 2"},
      {"[[[0,0],[1,1]],[[2,2],", "cut short"},
      {"[[0. 0.]\n ...\n [1. 1.]]", "points are missing"},
      {"\"LINESTRING (0 0,1 1,2\",7\n", "cut short"},
      {R"({"x": [0, 1, 2], "y": [0, 1]})", "differ in length"},
      {R"({"type": "Point", "coordinates": [1, 2]})", "no lines"},
      {R"({"format": 2, "path": {"foci": [[0, 0], [1, 1]]}})", "a scene or a lesson"},
      {"0,0\n1,NaN\n2,2\n", "line 2: a value is missing"},
      {std::string(1000, '['), "nested too deeply"}};
  for (const auto& [bytes, part] : cases) EXPECT_THAT(refusal_of_curves(bytes), HasSubstr(part));
}

TEST(Formats, CompressedFilesObeyTheLimitAfterUnpacking) {
  const std::vector<Bytef> zeros(3 << 20, '0');
  std::string packed(1 << 20, 0);
  uLongf length = 1 << 20;
  ASSERT_EQ(compress(reinterpret_cast<Bytef*>(packed.data()), &length, zeros.data(), 3 << 20),
            Z_OK);
  packed.resize(length);
  EXPECT_EQ(decompressed(packed, 3 << 20).size(), 3 << 20);
  EXPECT_THAT(refusal([&] { decompressed(packed, 2 << 20); }),
              HasSubstr("larger than 2 MB when unpacked"));
  // The size of an array is stated 24 bytes into its entry in the archive's directory.
  std::string archive = numpy_file("compressed.npz");
  const std::size_t size = archive.find("PK\x01\x02") + 24;
  archive[size] = 100;
  EXPECT_THAT(refusal_of_curves(archive), HasSubstr("damaged"));
  archive[size + 3] = 100;
  EXPECT_THAT(refusal_of_curves(archive), HasSubstr("when unpacked"));
}

TEST(Formats, DriversComeInThemToo) {
  const std::vector<Step> steps = {{1, 2}, {2, -1}};
  for (const char* file :
       {R"({"kappa": 2, "u": [0, 2, 1], "t": [0, 1, 3]})", "[\n[[0,0],[1,2],[3,1]]\n]\n",
        R"([{"t":0,"u":0},{"t":1,"u":2},{"t":3,"u":1}])"})
    EXPECT_EQ(read_driver_table(file).steps, steps) << file;
  EXPECT_EQ(read_driver_table(R"({"0": 0, "1": 2, "2": 1})").steps,
            (std::vector<Step>{{1, 2}, {1, -1}}));
  EXPECT_THAT(refusal([] { read_driver(numpy_file("stack.npy")); }), HasSubstr("2 separate lists"));

  const DriverTable tosses{DriverTable::Kind::walk, 0, 0, {{1, 1}, {1, 1}, {1, -1}, {1, 1}}};
  EXPECT_EQ(read_driver_table(numpy_file("tosses.npy")), tosses);
  EXPECT_EQ(read_driver_table("True\nTrue\nFalse\nTrue\n"), tosses);
  EXPECT_THAT(read_driver("1\n1\n0\n1\n").notes, Contains(HasSubstr("only 0 and 1")));
  EXPECT_THAT(read_driver("1\n1\n0\n2\n").notes, testing::IsEmpty());
}

}  // namespace
}  // namespace isct
