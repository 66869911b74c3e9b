// The user's own curves: placing, unzipping and summing them.
#include "core/analysis/unzipped_ensemble.h"
#include "core/curves/geometry_zipper.h"
#include "core/domains/domain_settings.h"
#include "python/bindings/bindings.h"
#include "python/bindings/interruptible.h"

namespace isct {
namespace {

Placing placing_from(const py::kwargs& given) {
  const auto text = [&](const char* name) { return given[name].cast<std::string>(); };
  const auto flag = [&](const char* name) { return given[name].cast<bool>(); };
  const auto length = [&](const char* name) { return given[name].cast<std::optional<double>>(); };
  const Placing placing{
      .turn = given["turn"].cast<double>(),
      .mirror = flag("mirror"),
      .ends = named<CurveEnd>("ends", std::array{"infinity", "axis"}, text("ends")),
      .cut = flag("cut"),
      .subdivide = length("subdivide"),
      .reverse = flag("reverse"),
      .split = length("split"),
      .either_end = flag("either_end"),
      .geometry = named<Geometry>("geometry", std::span(geometry_names).first(3), text("geometry")),
      .domain_size = length("domain_size"),
      .centre = given["centre"].cast<Complex>()};
  check_placing(placing);
  return placing;
}

/// Places a curve, and adds what the user should know of it to `notes`.
Polyline placed_with_doubts(const Polyline& points, const Placing& placing,
                            std::vector<std::string>& notes) {
  const PlaceOf place_of = [](std::size_t point) { return "point " + std::to_string(point); };
  Polyline curve = placed(points, placing, place_of, notes);
  std::ranges::move(doubts_about(points, placing, place_of), std::back_inserter(notes));
  return curve;
}

py::dict unzip_curve(const InputArray<Complex>& points, const Placing& placing,
                     const std::string& slit_name) {
  const Slit slit = slit_named(slit_name);
  std::vector<std::string> notes;
  Unzipped found;
  std::vector<double> dt;
  std::vector<double> du;
  DriverValues driver = interruptibly([&, given = polyline_of(points)](const Progress& progress) {
    const Polyline curve = placed_with_doubts(given, placing, notes);
    found = placing.geometry == Geometry::chordal
                ? unzip(curve, slit, TraceMethod::fast, progress)
                : unzip_in(placing.geometry, curve, slit, progress);
    if (found.steps.empty()) throw InputError("no point of the curve lies inside the domain");
    dt.resize(found.steps.size());
    du.resize(found.steps.size());
    std::ranges::transform(found.steps, dt.begin(), &Step::dt);
    std::ranges::transform(found.steps, du.begin(), &Step::du);
    return DriverValues(
        Driver(std::move(found.steps), 0, driver_start(placing.geometry, curve[0])));
  });
  return py::dict(
      "t"_a = moved_into_array(std::move(driver.t)), "u"_a = moved_into_array(std::move(driver.u)),
      "dt"_a = moved_into_array(std::move(dt)), "du"_a = moved_into_array(std::move(du)),
      "kept"_a = moved_into_array(std::move(found.kept)), "repeated"_a = found.repeated,
      "swallowed"_a = found.swallowed, "notes"_a = notes);
}

/// Sums curves as Python hands them over, so that they need not all be in memory at once.
class CurveSums {
 public:
  CurveSums(const Placing& placing, const std::string& slit)
      : placing_(placing), stream_(slit_named(slit), runner_.progress()) {}

  /// Returns the notes on the curve. Throws InputError if it cannot be placed.
  std::vector<std::string> add(const InputArray<Complex>& points) {
    std::vector<std::string> notes;
    runner_.run([&, given = polyline_of(points)] {
      stream_.add(tested_curve(placed_with_doubts(given, placing_, notes), given, placing_), 0);
    });
    return notes;
  }

  py::dict verdict(const FitRanges& ranges) {
    CurveTally tally;
    runner_.run([&] { tally = stream_.curve_tally(); });
    if (tally.samples == 0) throw InputError("no point of any curve lies above the axis");
    return verdict_on(tally, ranges);
  }

 private:
  Interruptible runner_;
  Placing placing_;
  CurveStream stream_;
};

}  // namespace

Slit slit_named(const std::string& name) {
  return named<Slit>("slit", std::array{"tilted", "vertical"}, name);
}

void bind_curves(py::module_& module) {
  py::class_<Placing>(module, "Placing").def(py::init(&placing_from));
  py::class_<CurveSums>(module, "CurveSums")
      .def(py::init<const Placing&, const std::string&>())
      .def("add", &CurveSums::add)
      .def("verdict", &CurveSums::verdict);
  module.def("unzip", unzip_curve);
}

}  // namespace isct
