#include <cmath>

#include "core/curves/chosen_domain.h"
#include "core/curves/polygon_shape.h"
#include "core/drivers/dyson.h"
#include "core/drivers/formula.h"
#include "core/drivers/random_drivers.h"
#include "core/maps/chain.h"
#include "core/paths/followed_point.h"
#include "core/paths/laws.h"
#include "core/paths/trace.h"
#include "core/support/allowed.h"
#include "core/support/parallel.h"
#include "python/bindings/bindings.h"
#include "python/bindings/interruptible.h"

namespace isct {
namespace {

/// What becomes of a followed point, at the start and after each step.
struct FollowedValues {
  Polyline image;
  std::vector<double> left;
  std::optional<double> swallowed;
};

struct DriverWithCurve {
  DriverValues driver{};
  Points points{};
  std::vector<std::size_t> jumps{};
  std::vector<double> force_point{};
  std::vector<FollowedValues> followed{};
  Buffer<double> dt{};
  Buffer<double> du{};
  std::vector<std::int64_t> curve{};  ///< of each point, if there are several

  DriverWithCurve& with_steps_of(const Driver& steps) {
    dt.resize(steps.size());
    du.resize(steps.size());
    parallel_chunks(steps.size(), 1 << 16, [&](std::size_t begin, std::size_t end) {
      for (std::size_t n = begin; n < end; ++n) {
        const Step step = steps.step(n);
        dt[n] = step.dt;
        du[n] = step.du;
      }
    });
    return *this;
  }
};

/// The arguments of the class Path.
py::dict path_dict(DriverWithCurve path) {
  const auto if_any = [](auto& values) {
    return values.empty() ? py::object(py::none()) : moved_into_array(std::move(values));
  };
  for (std::size_t& jump : path.jumps) ++jump;
  py::list followed;
  for (auto& [image, left, swallowed] : path.followed)
    followed.append(py::make_tuple(moved_into_array(std::move(image)), if_any(left), swallowed));
  return py::dict("followed"_a = followed, "t"_a = moved_into_array(std::move(path.driver.t)),
                  "u"_a = moved_into_array(std::move(path.driver.u)),
                  "z"_a = moved_into_array(std::move(path.points)), "branch_starts"_a = path.jumps,
                  "force_point"_a = if_any(path.force_point), "dt"_a = if_any(path.dt),
                  "du"_a = if_any(path.du), "curve"_a = if_any(path.curve));
}

void notify_if_any(const Progress& progress, const std::string& notice) {
  if (!notice.empty()) progress.notify(notice);
}

/// `time` is how long the driver was asked to run.
DriverWithCurve curve_of(const Driver& driver, const DomainSettings& settings, double time,
                         const Progress& progress) {
  check_driver_in(settings.geometry, driver);
  const auto domain = domain_of(settings, time, driver.position(0));
  Points points = domain ? LoewnerChain(settings.geometry, driver, progress).tips(progress)
                         : trace(driver, TraceMethod::fast, progress);
  if (domain) {
    domain->from_half_plane(points);
    notify_if_any(progress, domain->shape().warning());
    if (settings.acting_kind() == DomainKind::polygon)
      notify_if_any(progress, long_segment_notice(points, domain->shape()));
  }
  if (!std::isfinite(std::abs(points.back())))
    throw InputError("the driver jumps too far in too short a time for its curve to be computed");
  return std::move(DriverWithCurve{DriverValues(driver), std::move(points)}.with_steps_of(driver));
}

/// What the drivers with equal time steps have in common.
struct EqualSteps {
  DomainSettings domain;
  double kappa;
  std::uint64_t seed;
  std::size_t steps;  ///< per unit time
  double time;
  Polyline follow;
  std::size_t samples;  ///< with successive seeds

  /// Adds the followed points to the path of a driver. Only SLE has the martingale.
  DriverWithCurve followed(DriverWithCurve path, const Driver& driver, bool is_sle,
                           const Progress& progress, double least_resolution = 0) const {
    if (follow.empty()) return path;
    if (!domain.is_plain()) throw InputError("follow works only in the plain half-plane");
    const TracedPath traced(driver, path.points);
    for (const FollowedPoint& point :
         Following(traced, follow, least_resolution, progress).points) {
      FollowedValues& values = path.followed.emplace_back();
      values.image = point.offsets();
      if (point.swallowed_at) values.swallowed = driver.time(*point.swallowed_at);
      if (!is_sle || !passes_points(kappa) || point.is_on_axis()) continue;
      for (const Complex z : values.image)
        values.left.push_back(left_passage_probability(kappa, std::arg(z)));
    }
    return path;
  }

  DriverWithCurve curve(const Driver& driver, bool is_sle, const Progress& progress) const {
    return followed(curve_of(driver, domain, time, progress), driver, is_sle, progress);
  }

  RandomSteps grid() const {
    check_total_steps(steps, time);
    check_time_in(domain.geometry, time);
    return {seed, static_cast<std::size_t>(std::llround(static_cast<double>(steps) * time)), time};
  }
};

/// Calls `work(request, progress)` for each seed. One path uses all threads, and several use one
/// each.
template <class Work>
py::list paths_by(const EqualSteps& first, const Work& work) {
  std::vector<DriverWithCurve> all = interruptibly([&](const Progress& progress) {
    std::vector<DriverWithCurve> paths(first.samples);
    const auto trace_one = [&](std::size_t i) {
      EqualSteps asked = first;
      asked.seed += i;
      paths[i] = work(asked, paths.size() == 1 ? progress : progress.silent());
    };
    paths.size() == 1 ? trace_one(0) : parallel_for(paths.size(), trace_one, progress);
    return paths;
  });
  py::list found;
  for (DriverWithCurve& path : all) found.append(path_dict(std::move(path)));
  return found;
}

py::list walk_path(const EqualSteps& first) {
  return paths_by(first, [&](const EqualSteps& asked, const Progress& progress) {
    const Driver driver(Walk::random(asked.seed, asked.grid().count), asked.kappa,
                        static_cast<double>(asked.steps));
    return asked.curve(driver, true, progress);
  });
}

py::list formula_path(const EqualSteps& first, const std::string& formula) {
  return paths_by(first, [&](const EqualSteps& asked, const Progress& progress) {
    return asked.curve(
        formula_driver(formula, asked.kappa, asked.time, asked.grid().count, progress), false,
        progress);
  });
}

py::list forced_path(const EqualSteps& first, double rho, double force_point) {
  if (first.domain.geometry != Geometry::chordal)
    throw InputError("the driver 'rho' is defined for the chordal geometry only");
  return paths_by(first, [&](const EqualSteps& asked, const Progress& progress) {
    ForcedDriver forced = forced_driver(asked.grid(), asked.kappa, rho, force_point);
    DriverWithCurve path = asked.curve(Driver(forced.steps), false, progress);
    if (forced.steps.size() < asked.grid().count)
      progress.notify("the curve ends at t = " + text_with_digits(path.driver.t.back(), 3) +
                      ", where the driver meets the force point");
    path.force_point = std::move(forced.force_point);
    return path;
  });
}

py::list fractional_path(const EqualSteps& first, double hurst) {
  allowed::fractional_steps.check(first.grid().count);
  return paths_by(first, [&](const EqualSteps& asked, const Progress& progress) {
    std::vector<Step> steps = fractional_steps(asked.grid(), hurst);
    for (Step& step : steps) step.du *= std::sqrt(asked.kappa);
    return asked.curve(Driver(std::move(steps)), false, progress);
  });
}

py::list levy_path(const EqualSteps& first, double alpha) {
  return paths_by(first, [&](const EqualSteps& asked, const Progress& progress) {
    JumpingDriver jumping = levy_driver(asked.grid(), asked.kappa, alpha);
    DriverWithCurve path =
        curve_of(Driver(std::move(jumping.steps)), asked.domain, asked.time, progress);
    path.jumps = std::move(jumping.jumps);
    return path;
  });
}

/// The rows of each curve in turn, as in the program's table.
py::list dyson_path(const EqualSteps& first, std::size_t count) {
  if (first.domain.geometry != Geometry::chordal)
    throw InputError("the driver 'dyson' is defined for the chordal geometry only");
  return paths_by(first, [&](const EqualSteps& asked, const Progress& progress) {
    const auto [driver, curves] =
        dyson_driver(asked.grid(), asked.kappa, count, SIZE_MAX, progress);
    notify_if_any(progress, notice_on_several_curves(asked.kappa));
    Points points = trace(driver, TraceMethod::fast, progress);
    if (const auto domain = domain_of(asked.domain, asked.time)) domain->from_half_plane(points);
    DriverWithCurve path;
    for (const auto& [curve, step, t, u, z] : rows_by_curve(curves, driver, points)) {
      if (step == 0 && curve > 1) path.jumps.push_back(path.points.size() - 1);
      path.driver.t.push_back(t);
      path.driver.u.push_back(u);
      path.points.push_back(z);
      path.curve.push_back(static_cast<std::int64_t>(curve));
    }
    return path;
  });
}

py::list brownian_path(const EqualSteps& first, double tolerance, bool to_target) {
  check_time_in(first.domain.geometry, first.time);
  return paths_by(first, [&](const EqualSteps& asked, const Progress& progress) {
    const BrownianCurve curve{{asked.seed}, asked.kappa, asked.domain, asked.time, to_target};
    RefinedPath path = curve.traced(tolerance, progress);
    if (path.domain) notify_if_any(progress, path.domain->shape().warning());
    notify_if_any(progress, curve.notice_on(path, tolerance));
    const Driver driver = path.driver();
    return asked.followed(
        std::move(
            DriverWithCurve{DriverValues(driver), std::move(path.points)}.with_steps_of(driver)),
        driver, true, progress, 2 * tolerance);
  });
}

py::dict path_of_steps(const DomainSettings& domain, const InputArray<double>& dt,
                       const InputArray<double>& du, double start) {
  return path_dict(
      interruptibly([&, times = values_of(dt), moves = values_of(du)](const Progress& progress) {
        std::vector<Step> steps(times.size());
        for (std::size_t i = 0; i < steps.size(); ++i) steps[i] = {times[i], moves[i]};
        const Driver driver(std::move(steps), 0, start);
        return curve_of(driver, domain, driver.time(driver.size()), progress);
      }));
}

DomainSettings domain_named(const std::string& geometry, const std::optional<std::string>& kind,
                            const InputArray<Complex>& polygon, std::optional<Complex> start,
                            std::optional<Complex> target) {
  DomainSettings settings{.geometry = named<Geometry>("geometry", geometry_names, geometry),
                          .from = start,
                          .to = target};
  if (kind) settings.kind = named<DomainKind>("domain", domain_names, *kind);
  if (polygon.size() > 0) settings.polygon = checked_polygon(polyline_of(polygon));
  if (settings.geometry == Geometry::whole_plane && (kind || start || target))
    throw InputError("a whole-plane curve has no domain, start or target to choose");
  return settings;
}

}  // namespace

DriverValues::DriverValues(const Driver& driver) : t(driver.size() + 1), u(driver.size() + 1) {
  parallel_chunks(t.size(), 1 << 16, [&](std::size_t begin, std::size_t end) {
    for (std::size_t n = begin; n < end; ++n) {
      t[n] = driver.time(n);
      u[n] = driver.position(n);
    }
  });
}

void bind_paths(py::module_& module) {
  py::class_<DomainSettings>(module, "Domain")
      .def(py::init(&domain_named))
      .def_property_readonly("is_plain", &DomainSettings::is_plain)
      .def_property_readonly("is_bounded", &DomainSettings::is_bounded)
      .def_property_readonly("unit", &DomainSettings::unit)
      .def_property_readonly(
          "usual_time", [](const DomainSettings& domain) { return usual_time(domain.geometry); })
      .def("boundary", [](const DomainSettings& domain, Complex low, Complex high) {
        if (domain.geometry == Geometry::whole_plane) return moved_into_array(Polyline());
        const Box window{low.real(), low.imag(), high.real(), high.imag()};
        return moved_into_array(shape_of(domain, 1)->boundary(window));
      });
  py::class_<EqualSteps>(module, "PathRequest")
      .def(py::init<DomainSettings, double, std::uint64_t, std::size_t, double, Polyline,
                    std::size_t>())
      .def("walk", walk_path)
      .def("brownian", brownian_path)
      .def("formula", formula_path)
      .def("forced", forced_path)
      .def("fractional", fractional_path)
      .def("levy", levy_path)
      .def("dyson", dyson_path);
  module.def("path_of_steps", path_of_steps);
}

}  // namespace isct
