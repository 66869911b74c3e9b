#include "core/tables/field_files.h"

#include <fstream>

#include "core/tables/grids/grid_file.h"
#include "tests/support/checks.h"

namespace isct {
namespace {

const std::filesystem::path field_folder = ISCT_TEST_DATA "/fields";

std::string bytes_of_sample(const char* name) {
  std::ifstream file(field_folder / name, std::ios::binary);
  return {std::istreambuf_iterator(file), {}};
}

/// See the folder's README.
void expect_sample(const Field& field, std::size_t frame, const std::string& name) {
  ASSERT_EQ(field.width, 20);
  ASSERT_EQ(field.height, 18);
  for (std::size_t y = 0; y < 18; ++y) {
    for (std::size_t x = 0; x < 20; ++x) {
      auto value = static_cast<double>((7 * x + 13 * y + x * y + 29 * frame) % 251);
      if (name.starts_with("mask")) value = value > 125 ? 1 : 0;
      if (name == "sparse.tif") value = x < 16 ? value + 1 : std::nan("");
      if (name.starts_with("hole") && x == 19 && y == 2) value = std::nan("");
      ASSERT_THAT(field.at(x, y), testing::NanSensitiveDoubleEq(value)) << x << ", " << y;
    }
  }
}

std::string refusal_of_grid(const std::string& bytes) {
  return refusal([&] {
    const auto file = open_grid_file(bytes_in_memory(bytes), "");
    for (std::size_t i = 0; i < file->frames; ++i) file->read(i);
  });
}

std::string npy_start(const std::string& type, const std::string& shape) {
  using namespace std::string_literals;
  std::string header = "\x93NUMPY\x01\x00\x76\x00{'descr': '"s + type +
                       "', 'fortran_order': False, 'shape': " + shape + "}";
  header.resize(128, ' ');
  return header;
}

TEST(FieldFiles, GiveTheValuesThatOtherProgramsWrote) {
  int read = 0;
  for (const auto& entry : std::filesystem::directory_iterator(field_folder)) {
    const std::string name = entry.path().filename().string();
    if (name == "README.md" || name == "two.npz" || entry.is_directory()) continue;
    SCOPED_TRACE(name);
    const FieldFiles files({entry.path()});
    ASSERT_EQ(files.count(), name.starts_with("stack") ? 3 : name.starts_with("six") ? 6 : 1);
    for (std::size_t frame = files.count(); frame-- > 0;)
      expect_sample(files.read(frame), frame, name);
    ++read;
  }
  EXPECT_GE(read, 24);
}

TEST(FieldFiles, RunOnFromFileToFileAndSayWhatTheyInterpreted) {
  const FieldFiles files(
      {field_folder / "rgb.png", field_folder / "stack.npz", field_folder / "pandas.csv"});
  EXPECT_EQ(files.count(), 5);
  expect_sample(files.read(3), 2, "stack.npz");
  EXPECT_THAT(
      files.notes(),
      testing::Contains(testing::HasSubstr("rgb.png: took the colour image by its brightness")));
  EXPECT_THAT(files.notes(),
              testing::Contains(testing::HasSubstr("pandas.csv: took the first column")));
}

TEST(FieldFiles, SayWhatTheyLeaveOutOfATiff) {
  for (const auto& [name, note] : {std::pair("stack_after_thumbnail.tif", "such as a thumbnail"),
                                   {"turned.tif", "Orientation"},
                                   {"white_at_zero.tif", "0 as white"}}) {
    EXPECT_THAT(FieldFiles({field_folder / name}).notes(),
                testing::ElementsAre(testing::HasSubstr(note)));
  }
}

TEST(FieldFiles, ATallNarrowOneGetsANoteAndAStarIsMissing) {
  const std::string zeros(std::size_t{20} * 400, 0);
  EXPECT_THAT(open_grid_file(bytes_in_memory(npy_start("|u1", "(400, 20)") + zeros), "")->notes,
              testing::ElementsAre(testing::HasSubstr("if each row is a point")));
  const Field grass =
      open_grid_file(bytes_in_memory("rows: 2\ncols: 3\n* 1 2\n3 4 5\n"), "")->read(0);
  EXPECT_THAT(grass.values, testing::ElementsAre(testing::IsNan(), 1, 2, 3, 4, 5));
}

TEST(FieldFiles, AskWhichOfSeveralArrays) {
  const auto open = [](const char* array) {
    return FieldFiles({field_folder / "two.npz"}, array).read(0);
  };
  EXPECT_THAT(refusal([&] { open(""); }), testing::HasSubstr("--array, among 'u', 'v'"));
  EXPECT_THAT(refusal([&] { open("w"); }), testing::HasSubstr("no array 'w'"));
  expect_sample(open("v"), 1, "two.npz");
}

TEST(FieldFiles, NameTheCauseOfARefusal) {
  const std::vector<std::pair<std::string, const char*>> cases = {
      {bytes_of_sample("refused/too_large.png"), "9000 × 9000 cells, and the limit is 8192"},
      {bytes_of_sample("refused/animated.png"), "animated PNG of 3 frames"},
      {bytes_of_sample("refused/channels.ome.tif"), "2 channels"},
      {bytes_of_sample("refused/channels_imagej.tif"), "2 channels"},
      {bytes_of_sample("refused/channels_axes.tif"), "2 channels"},
      {bytes_of_sample("refused/truncated.tif"), "not stored as TIFF pages"},
      {bytes_of_sample("refused/image_depth.tif"), "not stored as TIFF pages"},
      {bytes_of_sample("refused/mixed_types.tif"), "pages differ"},
      {bytes_of_sample("refused/points_named.txt"), "columns x and y"},
      {bytes_of_sample("refused/points_shuffled.txt"), "points of a grid"},
      {bytes_of_sample("refused/points_in_blocks.txt"), "points of a grid"},
      {bytes_of_sample("refused/points_grid_last.npy"), "points of a grid"},
      {bytes_of_sample("refused/points.npy"), "points of a grid"},
      {bytes_of_sample("refused/points_transposed.npy"), "points of a grid"},
      {bytes_of_sample("refused/points_scattered.npy"), "only 5 columns"},
      {npy_start("<f8", "(9000, 9000)"), "the limit is 8192"},
      {npy_start("<f8", "(500, 2)"), "list of points"},
      {npy_start("<f4", "(64, 64, 2)"), "one component"},
      {npy_start("<c16", "(64, 64)"), "complex"},
      {"\x89HDF\r\n\x1A\n", "HDF5 or NetCDF-4 file, which isct cannot read as a field; in Python"},
      {"CDF\x01....", "xarray"},
      {"MATLAB 5.0 MAT-file", "loadmat"},
      {"x,y,z\n0,0,1\n1,0,2\n0,1,3\n1,1,4\n", "list of points"},
      {"1 2 3 4 5\n5 2 3 4 1\n1 2 9\n", "line 3"},
      {"1,9,3,4,5\n5,2,3,4,1\n1,2,9\n", "line 3"},
      {"1,9,3,4,5\n5,2,oops,4,1\n1,2,9,4,4\n", "'oops'"},
      {"", "empty"}};
  for (const auto& [bytes, cause] : cases)
    EXPECT_THAT(refusal_of_grid(bytes), testing::HasSubstr(cause));
}

TEST(FieldFiles, ThatAreCutShortAreRefused) {
  for (const char* name :
       {"plain.npy", "stack.npz", "grey16.png", "stack_pages.tif", "tiles.tif", "savetxt.txt.gz"}) {
    const std::string whole = bytes_of_sample(name);
    for (const std::size_t percent : {30, 60, 85})
      EXPECT_THAT(refusal_of_grid(whole.substr(0, whole.size() * percent / 100)),
                  testing::HasSubstr("cut short"))
          << name;
  }
}

}  // namespace
}  // namespace isct
