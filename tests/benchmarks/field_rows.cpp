#include "core/fields/level_lines.h"
#include "tests/benchmarks/figures.h"
#include "tests/support/fields.h"
#include "tests/support/program.h"
#include "ui/export/figure_files.h"

namespace isct {
namespace {

constexpr std::size_t noise_side = 2048;

/// The median seconds that contourpy takes for such a frame, with its quickest output. It is 0 if
/// no Python here has contourpy.
double contourpy_seconds() {
  const Sandbox folder;
  folder.write(
      "time.py",
      "import contourpy, numpy, timeit\n"
      "z = numpy.random.default_rng(1).normal(size=(2048, 2048))\n"
      "def trace(): contourpy.contour_generator(z=z, line_type='ChunkCombinedOffset').lines(0)\n"
      "print(sorted(timeit.repeat(trace, number=1, repeat=5))[2])\n");
  return folder.run("python3 time.py || /usr/bin/python3 time.py").output.trimmed().toDouble();
}

}  // namespace

void add_field_rows() {
  add_row("level lines of noise of 2048²: a cell", [] {
    const Field noise = white_noise(noise_side, noise_side, 1);
    return cost_of([&] { level_lines(Heights(noise, 0)); }, 9, noise.values.size());
  });
  add_row("the same, over contourpy's time", [] {
    const Field noise = white_noise(noise_side, noise_side, 1);
    std::vector<double> times(5);
    for (double& time : times) time = seconds_of([&] { level_lines(Heights(noise, 0)); });
    const double theirs = contourpy_seconds();
    return RowFigures{theirs > 0 ? quantile(times, 0.5) / theirs : 0};
  });
  add_row("a new picture of the free field", [] {
    Scene scene{.curve = {.kappa = 2}, .view = View::field};
    const auto draw = [&] {
      ++scene.curve.seed;
      figure_image(scene, compute_results(scene));
    };
    return RowFigures{plain_maps_of(draw, 7)};
  });
}

}  // namespace isct
