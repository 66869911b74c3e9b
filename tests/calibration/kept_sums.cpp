// Sampling takes most of the time, so a change to the rule can be tried on sums that were kept.
#include <fstream>

#include "tests/calibration/ensembles.h"

namespace isct {
namespace {

void write_numbers(std::ostream& file, const std::vector<double>& numbers) {
  file << numbers.size();
  for (const double number : numbers) file << ' ' << number;
  file << '\n';
}

std::vector<double> read_numbers(std::istream& file) {
  std::size_t count = 0;
  file >> count;
  std::vector<double> numbers(count);
  for (double& number : numbers) file >> number;
  return numbers;
}

void write_sums(std::ostream& file, const CurveTally& tally) {
  const bool has_shapes = tally.shapes != ShapeTally();
  file << tally.samples << ' ' << tally.cell << ' ' << tally.control.size() << '\n';
  write_numbers(file, tally.driver.curves > 0 ? tally.driver.numbers() : std::vector<double>());
  write_numbers(file, has_shapes ? tally.shapes.numbers() : std::vector<double>());
}

/// The control gets its size, and is left to be read next.
CurveTally read_sums(std::istream& file) {
  CurveTally tally;
  std::size_t controls = 0;
  file >> tally.samples >> tally.cell >> controls;
  tally.control.resize(controls);
  if (const auto numbers = read_numbers(file); !numbers.empty())
    tally.driver = DriverTally::from_numbers(numbers);
  if (const auto numbers = read_numbers(file); !numbers.empty())
    tally.shapes = ShapeTally::from_numbers(numbers);
  return tally;
}

}  // namespace

CurveTally KnownEnsemble::tally(std::uint64_t seed, const std::filesystem::path& folder) const {
  if (folder.empty()) return measure(seed);
  std::string stem = family + ", " + name + ", seed " + std::to_string(seed);
  std::ranges::replace(stem, '/', '_');
  if (std::ifstream kept(folder / stem); kept) {
    CurveTally tally = read_sums(kept);
    for (CurveTally& control : tally.control) control = read_sums(kept);
    return tally;
  }
  CurveTally tally = measure(seed);
  std::filesystem::create_directories(folder);
  std::ofstream file(folder / stem);
  file.precision(17);
  write_sums(file, tally);
  for (const CurveTally& control : tally.control) write_sums(file, control);
  return tally;
}

}  // namespace isct
