#include "core/analysis/field_tally.h"

#include <numeric>
#include "core/analysis/ensemble.h"
#include "core/analysis/plain_sums.h"
#include "core/analysis/stretches.h"
#include "core/fields/clearance.h"
#include "core/fields/free_field.h"
#include "core/fields/level_lines.h"
#include "core/fields/matched_frames.h"
#include "core/fields/ties.h"

namespace isct {
namespace {

/// Divides a frame into square numbers of blocks, each of which is taken as one sample.
struct FrameBlocks {
  std::size_t count() const { return across * across; }
  std::size_t block_at(Complex z) const {
    const auto part = [this](double place, std::size_t length) {
      return static_cast<std::size_t>(std::max(0.0, place)) * across / length;
    };
    return part(z.imag(), height) * across + part(z.real(), width);
  }

  std::size_t across;
  std::size_t width;
  std::size_t height;
};

/// The sums of one line in one block.
struct LineSums {
  std::map<int, ScaleSums> scales;
  std::map<int, DirectionSums> directions;
};

/// Whether a stretch would still fit if it were turned about its middle. The others say nothing of
/// the field's directions, since an edge or a row of missing values lets only some of them pass.
bool fits_in_any_direction(const MarkedStretch& stretch, const Clearance& clearance) {
  const double room = clearance.at(stretch.middle.point);
  return room > 0 && std::all_of(&stretch.start, &stretch.end + 1, [&](const Mark& mark) {
           return squared_length(mark.point - stretch.middle.point) < room * room;
         });
}

std::map<std::size_t, LineSums> sums_by_block(std::span<const Complex> line,
                                              const FrameBlocks& blocks,
                                              const Clearance& clearance) {
  // The ends of a stretch are drawn together if it is a large part of a closed line.
  constexpr std::size_t least_multiple = 8;
  std::map<std::size_t, LineSums> all;
  const auto add = [&](int level, const MarkedStretch& stretch) {
    LineSums& sums = all[blocks.block_at(stretch.middle.point)];
    stretch.add_to(sums.scales[level]);
    if (!fits_in_any_direction(stretch, clearance)) return;
    const Complex chord = stretch.end.point - stretch.start.point;
    const Complex doubled = chord * chord / std::max(1e-12, squared_length(chord));
    add_members(sums.directions[level], {1, doubled.real(), doubled.imag()});
  };
  for_each_stretch(marks_along(line, field_yardstick), field_yardstick, least_multiple, add);
  return all;
}

void add_long_lines(std::vector<CurveTally>& samples, const Heights& heights,
                    const FrameBlocks& blocks, const Progress& progress) {
  const Lines lines = level_lines(heights, progress);
  std::vector<std::size_t> measured;
  for (std::size_t i = 0; i < lines.size(); ++i) {
    if (lines[i].size() >= least_measured_points) measured.push_back(i);
  }
  const Clearance clearance(heights);
  std::vector<LineSums> totals(blocks.count());
  const auto merge = [&](const std::map<std::size_t, LineSums>& of_line) {
    for (const auto& [block, added] : of_line) {
      for (const auto& [level, sums] : added.scales) add_members(totals[block].scales[level], sums);
      for (const auto& [level, sums] : added.directions)
        add_members(totals[block].directions[level], sums);
    }
  };
  run_ensemble(
      0, measured.size(),
      [&](std::size_t i) { return sums_by_block(lines[measured[i]], blocks, clearance); }, merge,
      progress);
  for (std::size_t block = 0; block < blocks.count(); ++block) {
    ShapeTally shapes{.dimension = {totals[block].scales},
                      .winding = {totals[block].scales},
                      .directions = {totals[block].directions}};
    shapes.field.lines = block == 0 ? static_cast<double>(measured.size()) : 0;
    samples[block].add_sample({.shapes = std::move(shapes)});
  }
}

void add_edge_lines(std::vector<CurveTally>& samples, const std::vector<EdgeLine>& lines,
                    const FrameBlocks& blocks, const Progress& progress) {
  const auto tally_of_line = [&](std::size_t i) {
    CurveTally tally = CurveTally::of({lines[i].points}, Slit::vertical, progress);
    tally.shapes.dimension = tally.shapes.winding = {};
    return tally;
  };
  auto next = lines.begin();  // results are merged in order
  const auto merge = [&](const CurveTally& one) {
    samples[blocks.block_at(next++->plane.origin)].add_sample(one);
  };
  run_ensemble(0, lines.size(), tally_of_line, merge, progress);
}

double share_above_level(const Heights& heights) {
  std::array<double, 3> counts{};  // below, missing, above
  for (std::size_t y = 0; y < heights.height(); ++y) {
    for (std::size_t x = 0; x < heights.width(); ++x) ++counts[heights.side(x, y) + 1];
  }
  return counts[2] / std::max(1.0, counts[0] + counts[2]);
}

/// The length from which the fit ranges follow. In a narrow frame the shorter side confines the
/// lines.
double side_of(const Field& frame) {
  return std::min(std::sqrt(static_cast<double>(frame.values.size())),
                  1.5 * static_cast<double>(std::min(frame.width, frame.height)));
}

/// Adds the lines of one frame to the samples, of which there is one for each block.
void add_frame(std::vector<CurveTally>& samples, const Field& frame, std::size_t blocks_across,
               const TestedField& field, const Progress& progress) {
  const FrameBlocks blocks{blocks_across, frame.width, frame.height};
  const Heights heights(frame, level_in(frame, field.level).value_or(0), progress);
  if (do_ties_decide_lines(heights)) {
    ++samples.front().shapes.tied_frames;
  } else {
    add_long_lines(samples, heights, blocks, progress);
    add_edge_lines(samples, edge_lines(heights, field.edge), blocks, progress);
  }
  add_members(samples.front().shapes.field,
              {.frames = 1,
               .log_sides = std::log2(side_of(frame)),
               .forced = field.edge == EdgeRule::forced ? 1.0 : 0.0,
               .with_one_change = has_edge_with_one_change(heights) ? 1.0 : 0.0,
               .shares_above = share_above_level(heights)});
}

/// With fewer frames than this, their spread gives no error, and that of their blocks is taken.
constexpr std::size_t enough_frames = 16;

CurveTally tally_by_blocks(const TestedField& field, const std::vector<std::size_t>& frames,
                           const Progress& progress) {
  const std::size_t across = frames.size() < 4 ? 4 : 2;
  CurveTally tally{.cell = 1};
  for (const std::size_t frame : frames) {
    std::vector<CurveTally> samples(across * across);
    add_frame(samples, field.frames->read(frame), across, field, progress);
    for (const CurveTally& sample : samples) tally.add_sample(sample);
  }
  return tally;
}

void add_run(FieldTally& tally, const TestedField& field, const Progress& progress) {
  const std::size_t frames = field.frames->count();
  std::vector<CurveTally> run(1);
  for (std::size_t i = tally.samples * frames / field.runs();
       i < (tally.samples + 1) * frames / field.runs(); ++i) {
    const Field frame = field.frames->read(i);
    const FrameSieve::Kind kind = tally.sieve.sort(frame);
    if (kind == FrameSieve::Kind::fresh) {
      if (tally.first_fresh.size() < enough_frames) tally.first_fresh.push_back(i);
      if (frames >= enough_frames) add_frame(run, frame, 1, field, progress.silent());
    } else {
      FieldTraits& traits = tally.lines.shapes.field;
      ++(kind == FrameSieve::Kind::constant ? traits.constant : traits.repeated);
    }
    progress.advance(static_cast<double>(i + 1) / static_cast<double>(frames));
  }
  if (run.front().shapes.is_of_field()) tally.lines.add_sample(run.front());
  ++tally.samples;
}

/// The sums of frames that are too few for an error. Those that were left out stay counted.
CurveTally tally_of_few(const FieldTally& tally, const TestedField& field,
                        const Progress& progress) {
  FieldTraits left_out{.constant = tally.lines.shapes.field.constant,
                       .repeated = tally.lines.shapes.field.repeated};
  std::vector<std::size_t> frames = tally.first_fresh;
  if (frames.empty()) {
    frames = {0};  // so that there is something to report on
    --left_out.constant;
  }
  CurveTally lines = tally_by_blocks(field, frames, progress);
  add_members(lines.shapes.field, left_out);
  lines.control = tally.lines.control;
  return lines;
}

/// Takes the control as far through its runs as the data are through theirs. It has no boundary
/// condition, so its edges are forced, and it is critical at the level 0.
void add_control_runs(FieldTally& tally, const TestedField& field, const Progress& progress) {
  const TestedField control{tally.matched, {field.level.kind}};
  const std::size_t frames = control.frames->count();
  if (frames < enough_frames) {
    if (tally.samples < field.runs()) return;
    std::vector<std::size_t> all(frames);
    std::iota(all.begin(), all.end(), 0);
    tally.lines.control = {tally_by_blocks(control, all, progress)};
    return;
  }
  tally.lines.control.resize(1, {.cell = 1});
  for (std::size_t& done = tally.matched_runs; done * field.runs() < tally.samples * control.runs();
       ++done) {
    std::vector<CurveTally> run(1);
    for (std::size_t i = done * frames / control.runs(); i < (done + 1) * frames / control.runs();
         ++i)
      add_frame(run, control.frames->read(i), 1, control, progress);
    tally.lines.control.front().add_sample(run.front());
  }
}

}  // namespace

FieldTally measure(const TestedField& field, std::size_t runs, FieldTally tally,
                   const Progress& progress,
                   const std::function<void(const FieldTally&)>& on_growth) {
  tally.lines.cell = 1;
  while (tally.samples < std::min(runs, field.runs())) {
    if (!tally.matched) tally.matched = matched_frames(field.frames, progress.silent());
    add_run(tally, field, progress);
    add_control_runs(tally, field, progress.silent());
    if (tally.samples == field.runs() && tally.first_fresh.size() < enough_frames)
      tally.lines = tally_of_few(tally, field, progress.silent());
    if (on_growth) on_growth(tally);
  }
  return tally;
}

CurveTally measure(const TestedFreeField& field, std::size_t samples, CurveTally tally,
                   const Progress& progress, const OnCurveTallyGrowth& on_growth) {
  tally.cell = 1;
  const FreeFieldBoundary boundary(field.side);
  const auto sample = [&](std::size_t i) {
    const Field heights =
        boundary.added_to(free_field_noise(field.side, field.seed, i), field.kappa);
    Polyline line = free_field_line(heights, field.kappa, 0, field.radius());
    for (const Complex start = line.front(); Complex & z : line) z -= start;
    return CurveTally::of({std::move(line)}, Slit::vertical, progress.silent());
  };
  return tally_curves(sample, samples, std::move(tally), progress, on_growth);
}

}  // namespace isct
