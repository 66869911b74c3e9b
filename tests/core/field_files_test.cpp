#include "core/tables/field_files.h"

#include <fstream>

#include "core/support/numbers.h"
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
    const auto file = open_grid_file(bytes_in_memory(bytes), {});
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
  EXPECT_THAT(
      texts_of(open_grid_file(bytes_in_memory(npy_start("|u1", "(400, 20)") + zeros), {})->notes),
      testing::ElementsAre(testing::HasSubstr("if each row is a point")));
  const Field grass =
      open_grid_file(bytes_in_memory("rows: 2\ncols: 3\n* 1 2\n3 4 5\n"), {})->read(0);
  EXPECT_THAT(grass.values, testing::ElementsAre(testing::IsNan(), 1, 2, 3, 4, 5));
}

TEST(FieldFiles, AskWhichOfSeveralArrays) {
  const auto open = [](const char* array) {
    return FieldFiles({field_folder / "two.npz"}, array).read(0);
  };
  EXPECT_THAT(refusal([&] { open(""); }),
              testing::HasSubstr("--array, or two with --vorticity, among 'u', 'v'"));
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
      {bytes_of_sample("refused/points_named.txt"), "choose the field, as with --columns"},
      {bytes_of_sample("refused/points_shuffled.txt"), "choose the field, as with --columns"},
      {bytes_of_sample("refused/points_in_blocks.txt"), "choose the field, as with --columns"},
      {bytes_of_sample("refused/points_grid_last.npy"), "choose the field, as with --columns"},
      {bytes_of_sample("refused/points.npy"), "choose the field, as with --columns"},
      {bytes_of_sample("refused/points_transposed.npy"), "choose the field, as with --columns"},
      {bytes_of_sample("refused/points_scattered.npy"), "not lie on a regular grid"},
      {npy_start("<f8", "(9000, 9000)"), "the limit is 8192"},
      {npy_start("<f8", "(500, 2)"), "list of points"},
      {npy_start("<f4", "(64, 64, 2)"), "choose one with --channel"},
      {npy_start("<c16", "(64, 64)"), "complex"},
      {"\x89HDF\r\n\x1A\n", "HDF5 or NetCDF-4 file, which isct cannot read as a field; in Python"},
      {"CDF\x01....", "xarray"},
      {"MATLAB 5.0 MAT-file", "loadmat"},
      {"x,y\n0,0\n1,0\n0,1\n1,1\n", "list of points"},
      {"x,y,z\n0,0,1\n0,0,2\n1,0,2\n0,1,3\n1,1,4\n", "comes again in row 2"},
      {"x,y,z\n0,0,1\n1,0,2\n0,1,oops\n1,1,4\n", "'oops'"},
      {"ncols 3\nnrows 2\n1 2 3 4\n5\n", "5 values, but its header gives 3 columns"},
      {"DSRB....", "binary Surfer grid"},
      {"1 2 3 4 5\n5 2 3 4 1\n1 2 9\n", "line 3"},
      {"1,9,3,4,5\n5,2,3,4,1\n1,2,9\n", "line 3"},
      {"1,9,3,4,5\n5,2,oops,4,1\n1,2,9,4,4\n", "'oops'"},
      {"", "empty"}};
  for (const auto& [bytes, cause] : cases)
    EXPECT_THAT(refusal_of_grid(bytes), testing::HasSubstr(cause));
}

Field frame_of_text(const std::string& text, const FieldReading& reading = {}) {
  return open_grid_file(bytes_in_memory(text), reading)->read(0);
}

TEST(FieldFiles, ATableOfPointsMayBeShuffledAndRoundedAndHaveHoles) {
  std::string text = "value,x (mm),y (mm)\n";
  for (std::size_t n = 1; n < 360; ++n) {
    const std::size_t cell = n * 77 % 360;  // all but the first
    const std::size_t x = cell % 20;
    const std::size_t y = cell / 20;
    text += std::to_string((7 * x + 13 * y + x * y) % 251) + ',' +
            text_with_digits(5 + static_cast<double>(x) / 3, 3) + ',' +
            text_with_digits(static_cast<double>(y) * 2 / 3 - 4, 3) + '\n';
  }
  Field field = frame_of_text(text);
  EXPECT_NEAR(field.aspect, 2, 0.02);
  EXPECT_TRUE(std::isnan(std::exchange(field.values[0], 0)));
  expect_sample(field, 0, "points");
}

TEST(FieldFiles, TheVorticityOfAShearedRotationIsExact) {
  // u = −2y and v = x² have the vorticity 2x + 2, which central differences give exactly.
  std::string text = "# x y u v\n";
  for (int x = 0; x < 12; x += 2) {
    for (int y = 9; y >= 0; y -= 3) {
      for (const int value : {x, y, x == 8 && y == 0 ? 999 : -2 * y, x * x})
        text += std::to_string(value) + ' ';
      text += '\n';
    }
  }
  const Field field =
      open_grid_file(bytes_in_memory(text), {.vorticity = "u,V"}, {.missing = {999}})->read(0);
  EXPECT_EQ(field.aspect, 1.5);
  EXPECT_TRUE(std::isnan(field.at(4, 0)));
  for (std::size_t x = 1; x < 5; ++x)
    EXPECT_DOUBLE_EQ(field.at(x, 1), 4.0 * static_cast<double>(x) + 2);
}

TEST(FieldFiles, AnyIndexMayCountTheFramesOrTheChannels) {
  std::string values(std::size_t{18} * 20 * 6, 0);
  const auto array = [&](const char* shape, const auto& place) {
    for (std::size_t i = 0; i < values.size(); ++i) {
      const std::size_t x = i % 20;
      const std::size_t y = i / 20 % 18;
      const std::size_t frame = i / 360;
      values[place(frame, y, x)] = static_cast<char>((7 * x + 13 * y + x * y + 29 * frame) % 251);
    }
    return bytes_in_memory(npy_start("|u1", shape) + values);
  };
  const auto last =
      array("(18, 20, 6)", [](auto f, auto y, auto x) { return (y * 20 + x) * 6 + f; });
  const auto middle =
      array("(18, 6, 20)", [](auto f, auto y, auto x) { return (y * 6 + f) * 20 + x; });
  const auto runs =
      array("(3, 2, 18, 20)", [](auto f, auto y, auto x) { return (f * 18 + y) * 20 + x; });
  for (const auto& [bytes, axis] : {std::pair(last, std::optional(-1)), {middle, 1}, {runs, {}}}) {
    const auto file = open_grid_file(bytes, {.frame_axis = axis});
    ASSERT_EQ(file->frames, 6);
    for (const std::size_t frame : {0, 1, 5, 2}) expect_sample(file->read(frame), frame, "stack");
  }
  expect_sample(open_grid_file(runs, {.channel = "2"})->read(2), 5, "stack");
  EXPECT_THAT(refusal([&] { open_grid_file(last, {.frame_axis = 3}); }),
              testing::HasSubstr("from -3 to 2"));
  EXPECT_THAT(refusal([&] { frame_of_text("1 9 3 4 5\n5 2 7 4 1\n", {.channel = "1"}); }),
              testing::HasSubstr("no channels"));
}

TEST(FieldFiles, AChosenChannelOfATiffGivesItsOwnPages) {
  for (const char* name : {"channels.ome.tif", "channels_imagej.tif", "channels_axes.tif"}) {
    const auto open = [&](const char* channel) {
      return FieldFiles({field_folder / "refused" / name}, {.channel = channel}, {}, {});
    };
    EXPECT_EQ(open("1").count(), open("2").count());
    expect_sample(open("1").read(0), 0, name);
    expect_sample(open("2").read(0), 1, name);
  }
  expect_sample(FieldFiles({field_folder / "stack_bands.tif"}, {.channel = "3"}, {}, {}).read(0), 2,
                "band");
}

TEST(FieldFiles, TheRowsOfEsriAndSurferMayRunOverLines) {
  const Field esri =
      frame_of_text("ncols 3\nnrows 2\ndx 30\ndy 60\nNODATA_value -1\n1 2\n3 4 -1\n6\n");
  EXPECT_THAT(esri.values, testing::ElementsAre(1, 2, 3, 4, testing::IsNan(), 6));
  EXPECT_EQ(esri.aspect, 2);
  const Field surfer = frame_of_text("DSAA\n3 2\n0 4\n10 11\n1 6\n1 2\n3\n\n4 1.70141e+38\n6\n");
  EXPECT_THAT(surfer.values, testing::ElementsAre(1, 2, 3, 4, testing::IsNan(), 6));
  EXPECT_EQ(surfer.aspect, 0.5);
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
