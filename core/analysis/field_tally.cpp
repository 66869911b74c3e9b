#include "core/analysis/field_tally.h"

#include <numeric>
#include <set>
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
  /// The point is in cells.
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
bool fits_in_any_direction(const MarkedStretch& stretch, const Clearance& clearance,
                           CellShape cell) {
  const double room =
      clearance.at(cell.to_cells(stretch.middle.point)) * std::min(cell.width, cell.height);
  return room > 0 && std::all_of(&stretch.start, &stretch.end + 1, [&](const Mark& mark) {
           return squared_length(mark.point - stretch.middle.point) < room * room;
         });
}

std::map<std::size_t, LineSums> sums_by_block(std::span<const Complex> line,
                                              const FrameBlocks& blocks, const Clearance& clearance,
                                              CellShape cell) {
  std::map<std::size_t, LineSums> all;
  const auto add = [&](int level, const MarkedStretch& stretch) {
    LineSums& sums = all[blocks.block_at(cell.to_cells(stretch.middle.point))];
    stretch.add_to(sums.scales[level]);
    if (!fits_in_any_direction(stretch, clearance, cell)) return;
    const Complex chord = stretch.end.point - stretch.start.point;
    const Complex doubled = chord * chord / std::max(1e-12, squared_length(chord));
    add_members(sums.directions[level], {1, doubled.real(), doubled.imag()});
  };
  Polyline true_line(line.size());
  std::ranges::transform(line, true_line.begin(), [=](Complex z) { return cell.from_cells(z); });
  for_each_stretch(marks_along(true_line, field_yardstick), field_yardstick,
                   least_multiple_if_closed, add);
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
      [&](std::size_t i) {
        return sums_by_block(lines[measured[i]], blocks, clearance,
                             CellShape(heights.field().aspect));
      },
      merge, progress);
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
  const Complex size =
      CellShape(frame.aspect)
          .from_cells({static_cast<double>(frame.width), static_cast<double>(frame.height)});
  return std::min(std::sqrt(size.real() * size.imag()), 1.5 * std::min(size.real(), size.imag()));
}

/// Adds the lines of one frame to the samples, of which there is one for each block.
void add_frame(std::vector<CurveTally>& samples, const Field& frame, std::size_t blocks_across,
               const TestedField& field, const Progress& progress) {
  const FrameBlocks blocks{blocks_across, frame.width, frame.height};
  const Heights heights(frame, field.level_of(frame), progress);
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

/// Lines that keep to a small part of a frame, as one coast does, need smaller blocks for an error.
std::size_t blocks_across_for(const Field& frame, const TestedField& field) {
  constexpr std::size_t enough_blocks = 14;
  const Lines lines = level_lines(Heights(frame, field.level_of(frame)));
  FrameBlocks blocks{4, frame.width, frame.height};
  for (; blocks.across < 32; blocks.across *= 2) {
    std::set<std::size_t> visited;
    for (std::size_t i = 0; i < lines.size() && visited.size() < enough_blocks; ++i) {
      if (lines[i].size() < least_measured_points) continue;
      for (const Complex z : lines[i]) visited.insert(blocks.block_at(z));
    }
    if (visited.empty() || visited.size() >= enough_blocks) break;
  }
  return blocks.across;
}

CurveTally tally_by_blocks(const TestedField& field, const std::vector<std::size_t>& frames,
                           const Progress& progress) {
  CurveTally tally{.cell = 1};
  for (const std::size_t index : frames) {
    const Field frame = field.frame(index).field;
    const std::size_t across = frames.size() < 4 ? blocks_across_for(frame, field) : 2;
    std::vector<CurveTally> samples(across * across);
    add_frame(samples, frame, across, field, progress);
    for (const CurveTally& sample : samples) {
      const ShapeTally& shapes = sample.shapes;
      const bool has_lines = sample.driver.curves > 0 ||
                             (!shapes.dimension.empty() && !shapes.dimension.front().empty());
      if (has_lines || shapes.is_of_field()) tally.add_sample(sample);
    }
  }
  return tally;
}

void add_run(FieldTally& tally, const TestedField& field, const Progress& progress) {
  const std::size_t frames = field.frames->count();
  std::vector<CurveTally> run(1);
  for (std::size_t i = tally.samples * frames / field.runs();
       i < (tally.samples + 1) * frames / field.runs(); ++i) {
    const auto [frame, filled] = field.frame(i);
    tally.lines.filled_cells += filled.size();
    tally.lines.aspect = frame.aspect;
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
  lines.filled_cells = tally.lines.filled_cells;
  lines.aspect = tally.lines.aspect;
  return lines;
}

/// What the control is matched to: the prepared frames, but with their holes, which it has to fill
/// too.
class UnfilledFrames final : public Frames {
 public:
  explicit UnfilledFrames(TestedField field) : field_(std::move(field)) {
    field_.preparation.fill_holes = false;
  }

  std::size_t count() const override { return field_.frames->count(); }
  Field read(std::size_t index) const override { return field_.frame(index).field; }

 private:
  TestedField field_;
};

/// Takes the control as far through its runs as the data are through theirs. It has no boundary
/// condition, so its edges are forced, and it is critical at the level 0.
void add_control_runs(FieldTally& tally, const TestedField& field, const Progress& progress) {
  TestedField control{tally.matched, {field.level.kind}, EdgeRule::forced, field.preparation};
  control.preparation.missing.clear();  // its frames lack those cells already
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
      add_frame(run, control.frame(i).field, 1, control, progress);
    tally.lines.control.front().add_sample(run.front());
  }
}

}  // namespace

FieldTally measure(const TestedField& field, std::size_t runs, FieldTally tally,
                   const Progress& progress,
                   const std::function<void(const FieldTally&)>& on_growth) {
  tally.lines.cell = 1;
  while (tally.samples < std::min(runs, field.runs())) {
    if (!tally.matched)
      tally.matched = matched_frames(std::make_shared<UnfilledFrames>(field), progress.silent());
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
