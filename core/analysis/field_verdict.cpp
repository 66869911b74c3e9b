#include "core/analysis/field_verdict.h"

#include <numbers>

#include "core/analysis/agreement.h"
#include "core/analysis/estimate_text.h"
#include "core/analysis/grouped_sums.h"
#include "core/support/numbers.h"

namespace isct {
namespace {

constexpr double local_kappa = 6;           // only at this κ does a curve not feel the boundary
constexpr std::size_t usually_enough = 65;  // lines from the edges, for a verdict

TestResult& shape_result(Verdict& verdict) { return verdict.tests[number_of(test_dimension)]; }

/// Lines from the four edges would hide a stretch, since it raises κ at two of them and lowers it
/// at the others. So the directions of all long lines are looked at, over the dimension's fit
/// range. A stretch by the factor s gives cos 2φ the mean (s − 1)/(s + 1), with φ measured from its
/// axis. Returns a sentence if the lines favour a direction, and otherwise nothing.
std::string favoured_direction(Verdict& verdict, const CurveTally& tally) {
  const GroupedSums scales(tally.shapes.dimension);
  const GroupedSums directions(tally.shapes.directions);
  const double side = typical_side(tally.shapes.field);
  const Interval range = shape_result(verdict).fit_range.value_or(Interval{side / 20, side / 7});
  const auto is_fitted = [&](const ScaleSums& sums) {
    return middle_distance(sums) >= range.low && middle_distance(sums) <= range.high;
  };
  const auto mean = [&](const GroupedSums<DirectionSums>::ByLevel& totals) {
    DirectionSums all;
    for (const auto& [level, sums] : totals) {
      const auto scale = scales.total().find(level);
      if (scale != scales.total().end() && is_fitted(scale->second)) add_members(all, sums);
    }
    return Complex(all.cosines, all.sines) / std::max(1.0, all.stretches);
  };
  if (std::ranges::none_of(scales.total(), [&](const auto& level) {
        return is_fitted(level.second) && directions.has_enough_samples(level.first);
      }))
    return {};
  const double doubled_angle = std::arg(mean(directions.total()));
  const Estimate elongation = directions.estimate([&](const auto& totals) {
    const double along = std::min(0.999, (mean(totals) * std::polar(1.0, -doubled_angle)).real());
    return (1 + along) / (1 - along);
  });
  verdict.elongation = elongation;
  // Any of the directions may be favoured by chance, which takes one error more.
  const double errors = tolerated_errors(tally.samples) + 1;
  constexpr double allowance = 0.05;
  if (elongation.value <= 1 + allowance + errors * elongation.standard_error.value_or(0)) return {};
  const long degrees = (std::lround(doubled_angle * 90 / std::numbers::pi) + 180) % 180;
  const std::string axis = degrees < 5 || degrees > 175 ? "along x"
                           : std::abs(degrees - 90) < 5
                               ? "along y"
                               : "at " + std::to_string(degrees) + "° from x towards y";
  return "The lines are stretched by a factor of " + estimate_text(elongation) + " " + axis +
         ", whereas SLE favours no direction. Check that the cells are square, and that the first "
         "index of a stack counts its frames.";
}

std::string too_few_edge_lines(const CurveTally& tally) {
  return "a verdict needs about " + std::to_string(usually_enough) +
         " lines from the edges, and so more frames; these give " +
         std::to_string(tally.driver.curves);
}

/// Why the lines from the edges say nothing of the field, as a clause. Empty if they do.
std::string obstacle_to_edge_tests(const std::optional<Estimate>& by_shape,
                                   const CurveTally& tally) {
  const bool is_forced = tally.shapes.field.forced > 0;
  if (tally.driver.curves == 0) {
    return is_forced
               ? "no edge has room for a line without missing values near it; fill in single dead "
                 "pixels first"
               : "no edge changes sign exactly once with room for a line, so the data show no "
                 "boundary condition of their own";
  }
  if (!is_forced) return {};
  if (!by_shape) return "a forced edge is valid only at κ = 6, and the shapes give no κ";
  const double allowed = lattice_allowance(local_kappa) +
                         tolerated_errors(tally.samples) * by_shape->standard_error.value_or(0);
  return std::abs(by_shape->value - local_kappa) <= allowed
             ? ""
             : "a forced edge is valid only at κ = 6, and the shapes give another value";
}

/// Why a failure of the tests from the edges need not be the field's fault. Empty if it must be.
std::string excuse_for_failure(const Verdict& verdict, const std::optional<Estimate>& by_shape,
                               const CurveTally& tally) {
  // A lag Δt corresponds to a distance of about √Δt.
  if (std::sqrt(verdict.driver.lags.low) <= 6 * smooth_scale_in(verdict.tests)) {
    return "The field is smooth at short distances, which would explain that. A verdict needs "
           "larger frames.";
  }
  if (tally.shapes.field.forced == 0 || !by_shape) return {};
  const double by_driver = verdict.driver.kappa.value_or(Estimate()).value;
  if (std::abs(by_driver - local_kappa) > local_kappa / 4) return {};  // too far off for that
  constexpr double nearness = 0.25;
  const double error = by_shape->standard_error.value_or(0);
  if (std::abs(by_shape->value - local_kappa) + error <= nearness) return {};
  return "The forced edge would explain that unless κ is exactly 6, which the shapes do not show.";
}

void decide_with_edges(Verdict& verdict, const CurveTally& tally) {
  verdict.consistent = verdict.driver.consistent;
  verdict.messages.assign(verdict.driver.reasons.begin(), verdict.driver.reasons.end());
  if (!verdict.consistent)
    verdict.messages = {"No test fails, but " + too_few_edge_lines(tally) + "."};
  const std::string disagreement = disagreement_in(verdict, tally.driver.samples);
  if (!disagreement.empty()) {
    if (verdict.consistent != false) verdict.messages.clear();
    verdict.consistent = false;
    verdict.messages.insert(verdict.messages.begin(), disagreement);
  }
  const std::vector<std::size_t> compared = comparable_tests(verdict);
  if (verdict.consistent == true) {
    verdict.is_weak = compared.size() == 1;
    verdict.messages.insert(
        verdict.messages.begin(),
        verdict.is_weak ? "This verdict is weak: it rests on the driver alone."
                        : "The values of κ from " + names_of_tests(compared) +
                              " agree, within their errors and an allowance for the grid's bias.");
  } else if (verdict.consistent == false) {
    const std::string excuse = excuse_for_failure(verdict, shape_result(verdict).kappa, tally);
    verdict.tests_disagree = excuse.empty() && !disagreement.empty();
    if (!excuse.empty()) verdict.consistent.reset();
    verdict.messages.emplace_back(!excuse.empty()
                                      ? excuse
                                      : "The usual causes are a level at which the field "
                                        "is not critical, and a trend across the frame.");
  }
}

/// `is_final` says that more frames would not remove the obstacle.
void decide_by_shapes_alone(Verdict& verdict, const CurveTally& tally, const std::string& obstacle,
                            bool is_final) {
  verdict.driver = {};
  for (const auto test : {test_driver, test_left_passage})
    verdict.tests[number_of(test)] = {.reason = obstacle};
  if (const std::optional<Estimate>& kappa = shape_result(verdict).kappa) {
    verdict.is_untestable = is_final;
    const std::string disagreement = disagreement_in(verdict, tally.samples);
    verdict.messages = {
        disagreement.empty()
            ? "The shapes of the lines give κ = " + estimate_text(*kappa) +
                  " by their dimension, but shapes alone cannot show that they are SLE."
            : disagreement +
                  " Shapes alone decide nothing, since smoothing and the "
                  "frame's size can bias them."};
  }
  if (const FieldTraits& field = tally.shapes.field;
      is_final && field.forced > 0 && field.with_one_change >= 0.9 * field.frames) {
    verdict.messages.emplace_back(
        "An edge of these frames changes sign exactly once. If that is a boundary condition, use "
        "the data's own edges (" +
        Remedy{"edge", "own"} + ").");
  }
}

void add_remarks_on_frames(Verdict& verdict, const ShapeTally& shapes) {
  const FieldTraits& field = shapes.field;
  const auto left_out = [&](double count, const char* why) {
    if (count == 0) return;
    verdict.messages.emplace_back(
        "Of " + exact_text(field.frames + field.constant + field.repeated) + " frames, " +
        exact_text(count) + (count == 1 ? " was" : " were") + " left out for " + why + ".");
  };
  left_out(field.constant, "being constant");
  left_out(field.repeated, "nearly repeating an earlier one");
  left_out(static_cast<double>(shapes.tied_frames), "having lines that ties decide");
  const double percent = std::round(100 * field.shares_above / field.frames);
  if (verdict.consistent != true && std::abs(percent - 50) > 1.5) {
    verdict.messages.emplace_back(
        "At this level " + exact_text(percent) +
        " % of the cells are above it. A field that is symmetric is critical only at 50 %.");
  }
}

}  // namespace

void decide_on_field(Verdict& verdict, const CurveTally& tally) {
  if (static_cast<double>(tally.shapes.tied_frames) == tally.shapes.field.frames) {
    verdict.are_lines_tied = true;
    verdict.tests.fill({.reason = "ties decide the lines"});
    verdict.messages = {
        "Where the lines have a choice, the values are tied, as on a checkerboard, and a coin or "
        "rounding "
        "chooses the way. Any κ would be that of the coin, and not of the data."};
    return;
  }
  const std::string obstacle = obstacle_to_edge_tests(shape_result(verdict).kappa, tally);
  if (!obstacle.empty()) {
    decide_by_shapes_alone(verdict, tally, obstacle, true);
  } else if (tally.driver.curves < GroupedSums<ScaleSums>::fewest_samples) {
    decide_by_shapes_alone(verdict, tally, too_few_edge_lines(tally), false);
  } else if (!verdict.driver.is_testable) {
    decide_by_shapes_alone(verdict, tally,
                           "the lines from the edges have too few steps; small frames cause that, "
                           "and so does a trend or a level that keeps the lines near the edge",
                           false);
  } else {
    decide_with_edges(verdict, tally);
  }
  if (const std::string stretch = favoured_direction(verdict, tally); !stretch.empty()) {
    verdict.consistent = verdict.is_weak = verdict.is_untestable = false;
    verdict.messages = {stretch};
  }
  add_remarks_on_frames(verdict, tally.shapes);
}

}  // namespace isct
