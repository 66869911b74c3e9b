#include <cmath>

#include "core/analysis/field_tally.h"
#include "core/fields/edge_drivers.h"
#include "core/fields/free_field.h"
#include "core/fields/hints.h"
#include "core/fields/level_lines.h"
#include "core/fields/point_grid.h"
#include "core/paths/laws.h"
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

/// A frame and the aspect of its cells.
using GivenFrame = std::pair<InputArray<double>, double>;

Field field_of(const GivenFrame& frame) {
  Field field = field_of(frame.first);
  field.aspect = frame.second;
  return field;
}

py::tuple frame_tuple(Field field) {
  return py::make_tuple(
      moved_into_array(std::move(field.values)).attr("reshape")(field.height, field.width),
      field.aspect);
}

Preparation preparation_from(std::vector<double> missing, const std::vector<std::string>& flatten,
                             bool fill_holes, std::optional<double> aspect,
                             const std::optional<std::string>& plateau) {
  Preparation steps{std::move(missing), {}, fill_holes, aspect};
  for (const std::string& part : flatten)
    steps.flatten.push_back(named<Flattening>("flatten", flattening_names, part));
  if (plateau)
    steps.plateau = named<Plateau>("plateau", std::array{"automatic", "low", "high"}, *plateau);
  return steps;
}

py::list frames_of_points(const InputArray<double>& x, const InputArray<double>& y,
                          const std::vector<InputArray<double>>& values, bool is_in_degrees,
                          const Preparation& steps) {
  PointGrid grid(values_of(x), values_of(y));
  if (is_in_degrees) grid.take_as_degrees();
  py::list frames;
  for (std::size_t i = 0; i < grid.frames(); ++i) {
    const auto part = [&](std::size_t k) {
      return prepared(grid.field(values_of(values[k]), i), {.missing = steps.missing}).field;
    };
    frames.append(frame_tuple(
        values.size() == 1 ? part(0)
                           : vorticity_of(part(0), part(1), grid.steps()[0], grid.steps()[1])));
  }
  return frames;
}

py::tuple vorticity_of_arrays(const InputArray<double>& u, const InputArray<double>& v,
                              double x_step, double y_step, const Preparation& steps) {
  const auto part = [&](const InputArray<double>& values) {
    return prepared(field_of(values),
                    {.missing = steps.missing, .aspect = std::abs(y_step / x_step)})
        .field;
  };
  return frame_tuple(vorticity_of(part(u), part(v), x_step, y_step));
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
    return field_of(frame_at_(index).cast<GivenFrame>());
  }

 private:
  const py::function& frame_at_;
  std::size_t count_;
};

EdgeRule edge_named(const std::string& name) {
  return named<EdgeRule>("edge", std::array{"forced", "own"}, name);
}

py::list edge_lines_of_frame(const GivenFrame& frame, const Level& level, const std::string& edge,
                             const Preparation& steps) {
  const TestedField rules{{}, rule_for(level), edge_named(edge), steps};
  std::vector<DrivenEdgeLine> lines =
      interruptibly([&, given = field_of(frame)](const Progress& progress) {
        const Field field = prepared(given, steps).field;
        return driven_edge_lines(field, rules.level_of(field), rules.edge, progress);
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
                    const std::string& edge, const FitRanges& ranges, const Preparation& steps) {
  const TestedField field{std::make_shared<PythonFrames>(frame_at, count), rule_for(level),
                          edge_named(edge), steps};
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

py::tuple lines_of_frame(const GivenFrame& frame, const Level& rule, const Preparation& steps) {
  double level = 0;
  Lines lines = interruptibly([&, given = field_of(frame)](const Progress& progress) {
    const Field field = prepared(given, steps).field;
    level = level_in(field, rule_for(rule), steps.plateau).value_or(0);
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
  py::class_<Preparation>(module, "Preparation")
      .def(py::init(&preparation_from))
      .def("apply",
           [](const Preparation& steps, const GivenFrame& frame) {
             return frame_tuple(prepared(field_of(frame), steps).field);
           })
      .def("hints", [](const Preparation& steps, const GivenFrame& frame) {
        return texts_of(hints_on(field_of(frame), steps), as_argument);
      });
  module.def("left_passage", left_passage_probability);
  module.def("frames_of_points", frames_of_points);
  module.def("vorticity", vorticity_of_arrays);
  module.def("level_lines", lines_of_frame);
  module.def("edge_lines", edge_lines_of_frame);
  module.def("free_field", sample_free_field);
  module.def("test_field", test_field);
  module.def("test_free_field", test_free_field);
}

}  // namespace isct
