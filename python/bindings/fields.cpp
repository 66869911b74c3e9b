#include <cmath>

#include "core/analysis/field_tally.h"
#include "core/fields/edge_drivers.h"
#include "core/fields/free_field.h"
#include "core/fields/level_lines.h"
#include "core/support/parallel.h"
#include "python/bindings/bindings.h"
#include "python/bindings/interruptible.h"

namespace isct {
namespace {

using Level = std::variant<double, std::string>;

LevelRule rule_for(const Level& level) {
  if (const double* number = std::get_if<double>(&level)) return {LevelRule::Kind::number, *number};
  return {named<LevelRule::Kind>("a level that is not a number", std::array{"median", "mean"},
                                 std::get<std::string>(level))};
}

/// Infinite values count as missing, as they do in files.
Field field_of(const InputArray<double>& frame) {
  check_field_size(frame.shape(1), frame.shape(0));
  Field field(frame.shape(1), frame.shape(0));
  std::ranges::transform(values_of(frame), field.values.begin(),
                         [](double value) { return std::isinf(value) ? std::nan("") : value; });
  return field;
}

/// Frames that a Python function gives by their number.
class PythonFrames : public Frames {
 public:
  /// The function must outlive this object.
  PythonFrames(const py::function& frame_at, std::size_t count)
      : frame_at_(frame_at), count_(count) {}

  std::size_t count() const override { return count_; }
  Field read(std::size_t index) const override {
    const py::gil_scoped_acquire gil;
    return field_of(frame_at_(index).cast<InputArray<double>>());
  }

 private:
  const py::function& frame_at_;
  std::size_t count_;
};

EdgeRule edge_named(const std::string& name) {
  return named<EdgeRule>("edge", std::array{"forced", "own"}, name);
}

py::list edge_lines_of_frame(const InputArray<double>& frame, const Level& level,
                             const std::string& edge) {
  const LevelRule rule = rule_for(level);
  std::vector<DrivenEdgeLine> lines = interruptibly(
      [&, field = field_of(frame), kind = edge_named(edge)](const Progress& progress) {
        return driven_edge_lines(field, rule, kind, progress);
      });
  py::list all;
  for (auto& [line, driver] : lines) {
    Polyline in_frame = line.in_frame();
    all.append(py::make_tuple(moved_into_array(std::move(line.points)),
                              moved_into_array(std::move(driver)),
                              moved_into_array(std::move(in_frame))));
  }
  return all;
}

py::dict test_field(const py::function& frame_at, std::size_t count, const Level& level,
                    const std::string& edge, const FitRanges& ranges) {
  const TestedField field{std::make_shared<PythonFrames>(frame_at, count), rule_for(level),
                          edge_named(edge)};
  const FieldTally tally = interruptibly(
      [&](const Progress& progress) { return measure(field, field.runs(), {}, progress); });
  return verdict_on(tally.lines, ranges);
}

py::dict test_free_field(double kappa, std::uint64_t seed, std::size_t side, std::size_t samples,
                         const FitRanges& ranges) {
  return verdict_on(interruptibly([&](const Progress& progress) {
                      return measure(TestedFreeField{kappa, seed, side}, samples, {}, progress);
                    }),
                    ranges);
}

py::tuple lines_of_frame(const InputArray<double>& frame, const Level& rule) {
  double level = 0;
  Lines lines = interruptibly([&, field = field_of(frame)](const Progress& progress) {
    level = level_in(field, rule_for(rule)).value_or(0);
    return level_lines(Heights(field, level, progress), progress);
  });
  return py::make_tuple(moved_into_array(std::move(lines.points)),
                        moved_into_array(std::move(lines.starts)), level);
}

py::tuple sample_free_field(double asked, std::uint64_t seed, std::size_t side, std::size_t count) {
  const std::vector<double> angles = angles_of_lines(asked, count);
  const double kappa = kappa_of_lines(asked);
  std::vector<Polyline> fan(angles.size());
  Field field = interruptibly([&](const Progress& progress) {
    if (asked > level_line_kappa) progress.notify(counterflow_notice);
    Field values = FreeFieldBoundary(side).added_to(free_field_noise(side, seed), kappa);
    parallel_for(
        fan.size(), [&](std::size_t i) { fan[i] = free_field_line(values, kappa, angles[i]); },
        progress);
    return values;
  });
  py::list lines;
  for (Polyline& line : fan) lines.append(moved_into_array(std::move(line)));
  return py::make_tuple(moved_into_array(std::move(field.values)), lines, angles);
}

}  // namespace

void bind_fields(py::module_& module) {
  module.attr("LEVEL_LINE_KAPPA") = level_line_kappa;
  module.def("level_lines", lines_of_frame);
  module.def("edge_lines", edge_lines_of_frame);
  module.def("free_field", sample_free_field);
  module.def("test_field", test_field);
  module.def("test_free_field", test_free_field);
}

}  // namespace isct
