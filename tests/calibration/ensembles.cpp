#include "tests/calibration/ensembles.h"

#include <numbers>

#include "core/analysis/field_tally.h"
#include "core/analysis/readings.h"
#include "core/support/numbers.h"
#include "tests/core/false_discoveries.h"
#include "tests/core/other_drivers.h"
#include "tests/support/gaussian_fields.h"

namespace isct {
namespace {

KnownEnsemble of_model(Model model, std::size_t radius, std::size_t curves,
                       std::size_t repeats = 1) {
  const auto sample = [=](std::uint64_t seed) {
    const LatticeEnsemble ensemble{{model, radius, seed}};
    return measure(TestedModel{ensemble}, ensemble.samples_for(curves));
  };
  return {facts_of(model).key,
          "radius " + std::to_string(radius),
          facts_of(model).kappa,
          sample,
          repeats,
          true};
}

/// Fine curves at a large κ have many points, so there are fewer of them.
KnownEnsemble of_control(double kappa, double tolerance, double points_in_all,
                         std::size_t repeats = 1) {
  const double points = 4 * std::pow(2 / tolerance, 1 + std::min(kappa, 8.0) / 8);
  const auto curves = static_cast<std::size_t>(std::clamp(points_in_all / points, 70.0, 1500.0));
  const auto sample = [=](std::uint64_t seed) {
    const auto own_seed = seed + static_cast<std::uint64_t>(1000 * kappa + 1e7 * tolerance);
    return measure(TestedControl{{kappa, own_seed}, tolerance}, curves);
  };
  return {"control with a tolerance",
          "κ " + exact_text(kappa) + ", tolerance " + exact_text(tolerance), kappa, sample,
          repeats};
}

KnownEnsemble of_equal_steps(double kappa, std::size_t steps, std::size_t curves,
                             std::size_t repeats = 1) {
  const auto sample = [=](std::uint64_t seed) {
    return measure(TestedControl{{kappa, seed + static_cast<std::uint64_t>(1000 * kappa), steps}},
                   curves);
  };
  return {"control with equal steps", "κ " + exact_text(kappa) + ", steps " + std::to_string(steps),
          kappa, sample, repeats};
}

KnownEnsemble of_free_field(double kappa, std::size_t side, std::size_t curves) {
  const auto sample = [=](std::uint64_t seed) {
    return measure(TestedFreeField{kappa, seed, side}, curves);
  };
  return {"free field", "κ " + exact_text(kappa) + ", side " + std::to_string(side), kappa, sample};
}

/// A level that is given is in units of the field's standard deviation.
KnownEnsemble of_field(const std::string& family, const Spectrum& spectrum, std::size_t side,
                       std::size_t frames, std::size_t repeats = 1,
                       std::optional<double> level = {}) {
  const auto sample = [=](std::uint64_t seed) {
    const TestedField field{
        gaussian_frames(spectrum, side, frames, seed),
        {level ? LevelRule::Kind::number : LevelRule::Kind::median, level.value_or(0)}};
    return measure(field, field.runs()).lines;
  };
  return {family, "side " + std::to_string(side),
          level ? std::nullopt : std::optional(percolation_kappa), sample, repeats};
}

/// The lines from the edges of smoothed noise, as a user would bring them: as curves.
KnownEnsemble of_contours(double width, std::size_t side, std::size_t count) {
  const auto sample = [=](std::uint64_t seed) {
    const auto frames = gaussian_frames(smoothed_noise(width), side, count, seed);
    const auto lines_of = [&](std::size_t i) {
      const Field frame = frames->read(i);
      CurveTally all;
      for (const EdgeLine& line : edge_lines(Heights(frame, 0), EdgeRule::forced))
        all.add_sample(CurveTally::of({line.points}, Slit::vertical, {}));
      return all;
    };
    return tally_curves(lines_of, count);
  };
  return {"smooth contours, as curves",
          "side " + std::to_string(side) + ", width " + exact_text(width), percolation_kappa,
          sample};
}

KnownEnsemble of_false_curves(const std::string& family, std::size_t curves,
                              const std::function<Polyline(std::uint64_t, std::size_t)>& curve) {
  const auto sample = [=](std::uint64_t seed) {
    return tally_of_curves([&](std::size_t i) { return curve(seed, i); }, curves);
  };
  return {family, "", std::nullopt, sample, 10};
}

template <class Drivers>
KnownEnsemble of_false_drivers(const std::string& family, const Drivers& drivers) {
  const auto sample = [=](std::uint64_t seed) {
    const DriverTally tally = tally_of_drivers(drivers, seed, 300);
    return CurveTally{tally.samples, tally};
  };
  return {family, "", std::nullopt, sample, 10};
}

std::string smoothed_name(double width) {
  return width == 0 ? "white noise" : "noise smoothed over " + exact_text(width) + " cells";
}

void add_false_ensembles(std::vector<KnownEnsemble>& all) {
  const auto stretched = [](double factor) {
    return [=](std::uint64_t seed, std::size_t i) {
      return stretched_sideways(percolation_out_to(150, seed, i), factor);
    };
  };
  all.insert(
      all.end(),
      {of_false_curves("percolation stretched by 1.3", 400, stretched(1.3)),
       of_false_curves("percolation squeezed by 1.3", 400, stretched(1 / 1.3)),
       of_false_curves("the longest contour", 400,
                       [](auto seed, auto i) { return longest_contour(150, seed, i); }),
       of_false_curves("percolation at p = 0.52", 400,
                       [](auto seed, auto i) { return percolation_out_to(150, seed, i, 0.52); }),
       of_false_curves("loop-erased walks stretched by 1.2", 600,
                       [](auto seed, auto i) {
                         const Sampler walks = sampler_of({Model::loop_erased, 200, seed}, i);
                         return stretched_sideways(walks(false, {}).in_half_plane, 1.2);
                       }),
       of_field("smoothed noise at the level 0.1", smoothed_noise(2), 256, 60, 10, 0.1),
       of_false_drivers("drivers with jumps", driver_with_jumps),
       of_false_drivers("fractional drivers, H = 0.4", FractionalDrivers(0.4, 256)),
       of_false_drivers("fractional drivers, H = 0.6", FractionalDrivers(0.6, 256))});
}

}  // namespace

std::vector<KnownEnsemble> calibrating_ensembles() {
  std::vector<KnownEnsemble> all;
  for (const Model model :
       {Model::loop_erased, Model::fk_ising, Model::percolation, Model::spanning_tree}) {
    for (const std::size_t radius : {16, 32, 64, 128, 240})
      all.push_back(
          of_model(model, radius, model == Model::spanning_tree && radius > 200 ? 300 : 1500));
  }
  for (const double kappa : {1, 2, 4, 6, 8, 10}) {
    for (const double tolerance : {0.12, 0.06, 0.03, 0.015})
      all.push_back(of_control(kappa, tolerance, 6e6));
    for (const std::size_t steps : {128, 1000}) all.push_back(of_equal_steps(kappa, steps, 1000));
  }
  for (const double kappa : {1, 2, 4}) {
    for (const std::size_t side : {128, 256}) all.push_back(of_free_field(kappa, side, 600));
  }
  for (const auto& [side, frames] : {std::pair(64, 400), {128, 300}, {256, 150}, {512, 50}}) {
    for (const double width : {0, 1, 2, 4})
      all.push_back(of_field(smoothed_name(width), smoothed_noise(width), side, frames));
    for (const double width : {1, 2, 4}) all.push_back(of_contours(width, side, frames));
    for (const double width : {1, 2}) {
      all.push_back(of_field("Laplacian of " + smoothed_name(width),
                             laplacian_of(smoothed_noise(width)), side, frames));
    }
  }
  return all;
}

std::vector<KnownEnsemble> checking_ensembles() {
  std::vector<KnownEnsemble> all;
  for (std::size_t i = 0; i < model_count; ++i) {
    for (const std::size_t radius : {50, 100, 160})
      all.push_back(of_model(static_cast<Model>(i), radius, 600, radius < 150 ? 3 : 2));
  }
  for (int kappa = 1; kappa <= 10; ++kappa) {
    for (const double tolerance : {0.05, 0.03, 0.02, 0.01})
      all.push_back(of_control(kappa, tolerance, 3e6, tolerance > 0.025 ? 2 : 1));
  }
  for (int kappa = 1; kappa <= 10; ++kappa) all.push_back(of_equal_steps(kappa, 500, 300, 2));
  for (const double kappa : {0.5, 1.5, 3.0, 3.5}) all.push_back(of_free_field(kappa, 384, 300));
  all.push_back(of_field("covariance exp(−r/5)", exponential_covariance(5), 256, 200, 3));
  all.push_back(of_field("vorticity", laplacian_of(smoothed_noise(3)), 256, 200, 3));
  all.push_back(of_field("white noise", smoothed_noise(0), 192, 100, 3));
  for (const auto& [side, frames] : {std::pair(128, 200), {256, 80}, {512, 25}}) {
    for (const double width : {1.5, 3.0, 6.0}) {
      all.push_back(of_field("smoothed noise", smoothed_noise(width), side, frames));
      all.back().name += ", width " + exact_text(width);
    }
  }
  for (const auto& [side, frames] : {std::pair(192, 100), {384, 50}}) {
    for (const double width : {1.5, 3.0, 6.0}) all.push_back(of_contours(width, side, frames));
  }
  add_false_ensembles(all);
  return all;
}

}  // namespace isct
