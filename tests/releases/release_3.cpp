// A program for the release with scene format 3: domains, fields and the four tests of SLE.
#include <cstdio>

#include "core/isct.h"

using namespace isct;

namespace {

void show(const char* name, Complex z) { std::printf("%s %.6f %.6f\n", name, z.real(), z.imag()); }

/// A user's own shape: the disc of radius 2.
class WideDisc final : public Shape {
 public:
  void from_disc(std::span<Complex> points) const override {
    for (Complex& z : points) z *= 2;
  }
  Complex inner_preimage(Complex z) const override { return z / 2.0; }
  bool contains(Complex z) const override { return std::abs(z) < 2; }
  Complex nearest_on_boundary(Complex z) const override { return 2.0 * z / std::abs(z); }
  std::vector<Complex> boundary(const Box& /*window*/) const override { return {}; }
  Box frame() const override { return {-2, -2, 2, 2}; }
  Complex usual_start() const override { return 2; }
};

class FreeFields final : public Frames {
 public:
  std::size_t count() const override { return 2; }
  Field read(std::size_t index) const override { return free_field_noise(256, 9, index); }
};

void domains() {
  const Driver driver(Walk::random(2, 500), 3, 500);
  for (const ShapePointer& shape : {square_shape(), ShapePointer(std::make_shared<WideDisc>())}) {
    Points points = LoewnerChain(Geometry::radial, driver).tips();
    Domain(shape, Geometry::radial).from_half_plane(points);
    show("radial", points.back());
  }
  const Polyline radius = {{0, 5}, {0, 4}, {1, 3}, {1, 1}};
  std::vector<std::string> notes;
  const Placing placing{.geometry = Geometry::radial, .domain_size = 5};
  const Polyline curve = placed(
      radius, placing, [](std::size_t) { return "a point"; }, notes);
  const Driver back(unzip_in(Geometry::radial, curve).steps);
  show("unzipped", {back.time(back.size()), back.position(back.size())});
}

void fields() {
  const Field field = FreeFields().read(0);
  const Heights heights(field, level_in(field, {LevelRule::Kind::mean}).value_or(0));
  const Lines lines = level_lines(heights);
  std::printf("lines %zu %zu %zu\n", lines.size(), lines.points.size(),
              edge_lines(heights, EdgeRule::forced).size());
  show("first", lines[0].front());
  const TestedField tested{std::make_shared<FreeFields>()};
  const CurveTally tally = measure(tested, tested.runs()).lines;
  const bool is_kept = ShapeTally::from_numbers(tally.shapes.numbers()) == tally.shapes;
  std::printf("field %g %g %d\n", tally.shapes.field.frames, tally.shapes.field.lines,
              is_kept ? 1 : 0);
  try {
    const FieldFiles files({"no such file.npy"});
  } catch (const SeveralArrays& several) {
    std::printf("arrays %zu\n", several.names.size());
  } catch (const std::runtime_error&) {
    std::printf("refused\n");
  }
}

void verdicts() {
  const auto table =
      CurveTable::selected(read_curve_table("[[[0,0],[0,1]],[[5,0],[5,2]]]", "a.json"), {});
  const std::vector<std::string>& notes = table.notes();
  std::printf("table %zu %zu\n", table.size(), notes.size());
  const TestedControl control{{.kappa = 2, .seed = 3}, 0.01};
  CurveStream stream(Slit::tilted, {});
  for (std::uint64_t i = 0; i < 100; ++i) stream.add(TestedCurve{control.curve(i)}, 0);
  const Verdict verdict = judge(stream.curve_tally());
  const std::vector<std::string> reasons = verdict.reasons;
  std::printf("verdict %d %d\n", verdict.consistent == true ? 1 : 0, reasons.empty() ? 0 : 1);
  for (std::size_t i = 0; i < sle_tests.size(); ++i)
    std::printf("%s %.0f\n", sle_tests[i].key, verdict.tests[i].kappa.value_or(Estimate()).value);
}

}  // namespace

int main() {
  domains();
  fields();
  verdicts();
}
