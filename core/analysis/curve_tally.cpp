#include "core/analysis/curve_tally.h"

#include "core/analysis/plain_sums.h"
#include "core/curves/geometry_zipper.h"
#include "core/curves/placing_by_map.h"
#include "core/curves/placing_in_domain.h"

namespace isct {
namespace {

/// Adds each group of `other` to the group that `group_for` gives for its number.
template <class Sums, class GroupFor>
void add_groups(SumsByLevel<Sums>& sums, const SumsByLevel<Sums>& other,
                const GroupFor& group_for) {
  for (std::size_t i = 0; i < other.size(); ++i) {
    const std::size_t group = group_for(i) % DriverTally::most_groups;
    if (sums.size() <= group) sums.resize(group + 1);
    for (const auto& [level, added] : other[i]) add_members(sums[group][level], added);
  }
}

template <class GroupFor>
void add_shapes(ShapeTally& sums, const ShapeTally& other, const GroupFor& group_for) {
  add_members(sums.traits, other.traits);
  add_groups(sums.dimension, other.dimension, group_for);
  add_groups(sums.winding, other.winding, group_for);
  add_groups(sums.left_passage, other.left_passage, group_for);
  add_members(sums.field, other.field);
  add_groups(sums.directions, other.directions, group_for);
  sums.tied_frames += other.tied_frames;
}

template <class Sums>
void write_groups(std::vector<double>& numbers, const SumsByLevel<Sums>& groups) {
  numbers.push_back(static_cast<double>(groups.size()));
  for (const auto& group : groups) {
    numbers.push_back(static_cast<double>(group.size()));
    for (const auto& [level, sums] : group) {
      numbers.push_back(level);
      write_members(numbers, sums);
    }
  }
}

template <class Sums, class Test>
SumsByLevel<Sums> read_groups(NumberReader& reader, const Test& is_sound) {
  SumsByLevel<Sums> groups(reader.count(0, DriverTally::most_groups));
  for (auto& group : groups) {
    for (std::size_t levels = reader.count(0, 1000); levels > 0; --levels) {
      const auto level = static_cast<int>(reader.real(500));
      NumberReader::require(is_sound(group[level] = reader.members<Sums>()));
    }
  }
  return groups;
}

}  // namespace

std::vector<double> ShapeTally::numbers() const {
  std::vector<double> all;
  write_members(all, traits);
  write_groups(all, dimension);
  write_groups(all, winding);
  write_groups(all, left_passage);
  if (!is_of_field()) return all;
  write_members(all, field);
  write_groups(all, directions);
  if (tied_frames > 0) all.push_back(static_cast<double>(tied_frames));
  return all;
}

ShapeTally ShapeTally::from_numbers(std::span<const double> numbers) {
  // No logarithm of a length comes near this.
  const auto is_mean_log = [](double sum, double count) {
    return count >= 1 && count < 1e15 && std::abs(sum) <= 500 * count;
  };
  const auto is_sound_scale = [&](const ScaleSums& sums) {
    return is_mean_log(sums.log_distance, sums.stretches) &&
           is_mean_log(sums.log_growth / 5, sums.stretches) && sums.angle_squares >= 0;
  };
  const auto is_sound_passage = [](const PassageSums& sums) {
    const auto is_count = [&](double count) { return count >= 0 && count <= sums.curves; };
    return sums.curves >= 1 && sums.curves < 1e15 &&
           std::ranges::all_of(sums.passed_left, is_count);
  };
  NumberReader reader(numbers);
  ShapeTally tally{reader.members<CurveTraits>(), read_groups<ScaleSums>(reader, is_sound_scale),
                   read_groups<ScaleSums>(reader, is_sound_scale),
                   read_groups<PassageSums>(reader, is_sound_passage)};
  if (!reader.is_done()) {
    tally.field = reader.members<FieldTraits>();
    tally.directions = read_groups<DirectionSums>(
        reader, [](const DirectionSums& sums) { return sums.stretches >= 1; });
    NumberReader::require(is_mean_log(tally.field.log_sides, tally.field.frames) &&
                          tally.field.lines >= 0 && tally.field.lines < 1e15);
    if (!reader.is_done())
      tally.tied_frames = reader.count(1, static_cast<std::size_t>(tally.field.frames));
  }
  const CurveTraits& traits = tally.traits;
  const bool has_no_edge_lines = tally.is_of_field() && traits == CurveTraits();
  NumberReader::require(reader.is_done() &&
                        (has_no_edge_lines || (is_mean_log(traits.log_sizes, traits.curves) &&
                                               is_mean_log(traits.log_yardsticks, traits.curves))));
  for (const double count : {traits.uneven, traits.crossing, traits.ending_on_axis})
    NumberReader::require(count >= 0 && count <= traits.curves);
  return tally;
}

TestedCurve tested_curve(Polyline curve, const Polyline& points, const Placing& placing) {
  TestedCurve tested{.placed = measurable_part(std::move(curve), points, placing),
                     .is_bound_for_axis = placing.ends == CurveEnd::axis && !is_mapped(placing),
                     .geometry = placing.geometry,
                     .is_mapped = is_mapped(placing)};
  if (!tested.is_bound_for_axis && !placing.subdivide && !tested.is_mapped) return tested;
  Polyline& original = tested.original = oriented(points, placing);
  if (placing.cut) original.resize(first_outside(original, placing));
  if (tested.is_mapped) {
    const double longest = placing.subdivide.value_or(HUGE_VAL) * domain_scale(placing);
    original.resize(points_among_subdivided(original, longest, tested.placed.size()));
  }
  return tested;
}

CurveTally CurveTally::of(const TestedCurve& curve, Slit slit, const Progress& progress) {
  if (curve.placed.empty()) return {};
  DriverTally driver =
      DriverTally::of(unzip_in(curve.geometry, curve.placed, slit, progress).steps);
  if (driver.curves == 0) return {};
  return {.samples = 1,
          .driver = std::move(driver),
          .shapes = shape_tally_of(curve),
          .is_chordal = curve.geometry == Geometry::chordal && !curve.is_mapped};
}

void CurveTally::add_sample(const CurveTally& sample) {
  add_shapes(shapes, sample.shapes, [&](std::size_t) { return samples; });
  if (sample.driver.curves > 0) driver.add_sample(sample.driver);
  is_chordal = is_chordal && sample.is_chordal;
  ++samples;
}

void CurveTally::merge(const CurveTally& other) {
  const auto group_for = [&](std::size_t i) { return (samples + i) % DriverTally::most_groups; };
  add_shapes(shapes, other.shapes, group_for);
  driver.groups.resize(std::min(samples + other.samples, DriverTally::most_groups));
  for (std::size_t i = 0; i < other.driver.groups.size(); ++i)
    driver.groups[group_for(i)] += other.driver.groups[i];
  driver.from_start.resize(driver.groups.size());
  for (std::size_t i = 0; i < other.driver.from_start.size(); ++i)
    driver.from_start[group_for(i)] += other.driver.from_start[i];
  driver.start_histograms += other.driver.start_histograms;
  driver.samples = samples += other.samples;
  is_chordal = is_chordal && other.is_chordal;
  driver.curves += other.driver.curves;
  driver.log_times += other.driver.log_times;
  driver.log_steps += other.driver.log_steps;
  driver.histograms += other.driver.histograms;
  for (const Polyline& line : other.driver.sheaf) {
    if (driver.sheaf.size() < DriverTally::most_in_sheaf) driver.sheaf.push_back(line);
  }
}

}  // namespace isct
