// The user's own curves: placing, unzipping and summing them.
#include "core/analysis/curve_intake.h"
#include "core/curves/chosen_domain.h"
#include "core/curves/geometry_zipper.h"
#include "core/curves/placing_by_map.h"
#include "core/curves/point_order.h"
#include "python/bindings/bindings.h"
#include "python/bindings/interruptible.h"

namespace isct {
namespace {

/// The target of a Path is known, even if it is the usual one.
Placing placing_from(const DomainSettings& domain, bool is_of_path, const py::kwargs& given) {
  const auto text = [&](const char* name) { return given[name].cast<std::string>(); };
  const auto flag = [&](const char* name) { return given[name].cast<bool>(); };
  const auto length = [&](const char* name) { return given[name].cast<std::optional<double>>(); };
  if (domain.geometry == Geometry::whole_plane)
    throw InputError("a whole-plane curve cannot be unzipped or tested");
  Placing placing{.turn = given["turn"].cast<double>(),
                  .mirror = flag("mirror"),
                  .ends = named<CurveEnd>("ends", std::array{"infinity", "axis"}, text("ends")),
                  .cut = flag("cut"),
                  .subdivide = length("subdivide"),
                  .reverse = flag("reverse"),
                  .split = length("split"),
                  .either_end = flag("either_end"),
                  .geometry = domain.geometry,
                  .domain_size = length("domain_size"),
                  .centre = given["centre"].cast<Complex>(),
                  .domain = domain.kind,
                  .polygon = domain.polygon,
                  .target = domain.to};
  if (is_of_path && is_mapped(placing)) {
    if (const auto map = domain_of(domain, 1); map->is_target_in_sight())
      placing.target = map->target();
  }
  check_placing(placing);
  return placing;
}

std::string place_in_array(std::size_t point) { return "point " + std::to_string(point); }

std::string as_argument_of_unzip(const Remedy& remedy) {
  return (remedy.option == "split" ? "in estimate(), " : "") + as_argument(remedy);
}

py::dict unzip_curve(const InputArray<Complex>& points, const Placing& placing,
                     const std::string& slit_name) {
  const Slit slit = slit_named(slit_name);
  std::vector<Message> notes;
  Unzipped found;
  std::vector<double> dt;
  std::vector<double> du;
  DriverValues driver = interruptibly([&, given = polyline_of(points)](const Progress& progress) {
    Polyline curve;
    try {
      auto [placed_points, doubts] = placed_with_notes(given, placing, place_in_array);
      curve = std::move(placed_points);
      notes = std::move(doubts);
    } catch (const InputError& error) {
      throw InputError(error.message().text(as_argument_of_unzip));
    }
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
      "swallowed"_a = found.swallowed, "notes"_a = texts_of(notes, as_argument_of_unzip));
}

/// Sums curves as Python hands them over, so that they need not all be in memory at once.
class CurveSums {
 public:
  CurveSums(const std::string& slit, bool skips)
      : intake_(skips ? Unplaceable::skip : Unplaceable::refuse, slit_named(slit),
                runner_.progress()) {}

  void add(const std::string& name, const InputArray<Complex>& points, const Placing& placing) {
    runner_.run([&, given = polyline_of(points)] {
      if (!placing.split) return add_piece(name, given, placing);
      std::size_t number = 0;
      for (const Polyline& piece : split_into_pieces(given, *placing.split))
        add_piece(name + ", piece " + std::to_string(number++), piece, placing);
    });
  }

  /// The verdict, and the notes on the curves.
  py::tuple verdict(const FitRanges& ranges) {
    if (intake_.placed() + intake_.skipped() == 0) throw InputError("curves is empty");
    CurveTally tally;
    runner_.run([&] { tally = intake_.tally(); });
    return py::make_tuple(verdict_on(tally, ranges, intake_.slit()),
                          texts_of(intake_.notes(), as_argument));
  }

 private:
  void add_piece(const std::string& name, const Polyline& points, const Placing& placing) {
    try {
      intake_.add(name, points, placing, place_in_array, 0);
    } catch (const InputError& error) {
      throw InputError(name + ", " + error.message());
    }
  }

  Interruptible runner_;
  CurveIntake intake_;
};

}  // namespace

Slit slit_named(const std::string& name) {
  return named<Slit>("slit", std::array{"tilted", "vertical"}, name);
}

void bind_curves(py::module_& module) {
  py::class_<Placing>(module, "Placing").def(py::init(&placing_from));
  py::class_<CurveSums>(module, "CurveSums")
      .def(py::init<const std::string&, bool>())
      .def("add", &CurveSums::add)
      .def("verdict", &CurveSums::verdict);
  module.def("unzip", unzip_curve);
}

}  // namespace isct
