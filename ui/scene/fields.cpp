#include "ui/scene/fields.h"

#include <limits>

#include "core/support/error.h"
#include "core/support/limits.h"
#include "core/support/text.h"
#include "ui/scene/codecs.h"

namespace isct {
namespace {

using codec::Choice;
using codec::Count;
using codec::Flag;
using codec::List;
using codec::Optional;
using codec::Real;

/// The setting that a chain of members leads to.
template <auto... Members, class Codec>
Field setting(const char* key, Codec codec) {
  return {key, [=](const Scene& scene) { return codec.write((scene.*....*Members)); },
          [=](Scene& scene, const QJsonValue& value) { (scene.*....*Members) = codec.read(value); },
          [](const Scene& a, const Scene& b) { return (a.*....*Members) == (b.*....*Members); }};
}

template <auto... Members>
Field flag(const char* key) {
  return setting<Members...>(key, Flag{key});
}

const Real duration{{"time", 1e-6, 1e6}};
const Count sample_count{{"samples", 1, 1'000'000'000}};

Optional<codec::Plain<Box>> viewport_codec() { return {codec::box}; }

std::vector<Field> curve_fields() {
  constexpr auto curve = &Scene::curve;
  return {
      setting<curve, &Curve::kappa>("kappa", codec::kappa()),
      setting<curve, &Curve::seed>("seed",
                                   Count{{"seed", 0, std::numeric_limits<std::uint64_t>::max()}}),
      setting<curve, &Curve::steps>("steps", codec::steps()),
      setting<curve, &Curve::time>("time", duration),
      setting<curve, &Curve::driver>(
          "driver", Choice<DriverKind>{"driver", {"walk", "brownian", "formula", "file"}}),
      setting<curve, &Curve::edited_steps>("edited_steps", codec::walk),
      flag<curve, &Curve::unscaled>("unscaled"),
      setting<curve, &Curve::method>("method", Choice<TraceMethod>{"method", {"fast", "direct"}}),
      setting<curve, &Curve::tolerance>("tolerance", Real{{"tolerance", 1e-6, 1000}}),
      setting<curve, &Curve::formula>("formula", codec::text),
      setting<curve, &Curve::file>("file", codec::driver_file),
      setting<&Scene::compared>(
          "compared", List<Real>{codec::kappa(), "the other values of kappa", most_panes - 1}),
      setting<&Scene::sweep_from>("sweep.from", codec::kappa()),
      setting<&Scene::sweep_to>("sweep.to", codec::kappa()),
  };
}

std::vector<Field> view_fields() {
  constexpr auto path = &Scene::path;
  constexpr auto network = &Scene::network;
  constexpr auto construction = &Scene::construction;
  return {
      setting<&Scene::view>("view", Choice<View>{"view", {"path", "network", "construction"}}),
      setting<&Scene::subject>("subject",
                               Choice<Subject>{"subject", {"view", "dimension", "cardy"}}),

      setting<path, &PathSettings::viewport>("path.viewport", viewport_codec()),
      setting<path, &PathSettings::foci>("path.foci",
                                         List<codec::Plain<Focus>>{codec::focus, "foci", 64}),
      setting<path, &PathSettings::cursor>("path.cursor", Real{{"the play cursor", 0, 1}}),
      setting<path, &PathSettings::clock>("path.clock", Choice<Clock>{"clock", {"time", "step"}}),
      setting<path, &PathSettings::speed>("path.speed", Real{{"speed", 0.001, 100}}),
      flag<path, &PathSettings::colour_by_time>("path.colour_by_time"),
      flag<path, &PathSettings::show_driver>("path.show_driver"),
      flag<path, &PathSettings::show_grid>("path.show_grid"),
      flag<path, &PathSettings::show_hit>("path.show_hit"),
      setting<path, &PathSettings::box_level>("path.box_level",
                                              Optional<Count>{{{"the box level", 0, 8}}}),

      setting<network, &NetworkSettings::viewport>("network.viewport", viewport_codec()),
      setting<network, &NetworkSettings::depth>("network.depth",
                                                Count{{"depth", 1, limits::network_depth}}),
      setting<network, &NetworkSettings::walk_steps>(
          "network.walk_steps", Count{{"the walk's length", 0, most_walk_steps}}),
      setting<network, &NetworkSettings::panes>(
          "network.panes", Choice<NetworkPanes>{"panes", {"both", "network", "lattice"}}),
      flag<network, &NetworkSettings::show_bounds>("network.show_bounds"),
      flag<network, &NetworkSettings::show_height>("network.show_height"),

      setting<construction, &ConstructionSettings::viewport>("construction.viewport",
                                                             viewport_codec()),
      setting<construction, &ConstructionSettings::steps>(
          "construction.steps", Real{{"steps", 0, most_construction_steps}}),
      setting<construction, &ConstructionSettings::pattern>(
          "construction.pattern", Choice<Pattern>{"pattern", {"checkerboard", "grid"}}),
      setting<construction, &ConstructionSettings::point>("construction.point", codec::point),
  };
}

std::vector<Field> panel_fields() {
  constexpr auto dimension = &Scene::dimension;
  constexpr auto cardy = &Scene::cardy;
  return {
      flag<dimension, &DimensionSettings::shown>("dimension.shown"),
      flag<dimension, &DimensionSettings::paused>("dimension.paused"),
      setting<dimension, &DimensionSettings::chart>(
          "dimension.chart", Choice<DimensionChart>{"chart", {"counts", "steps", "kappa"}}),
      flag<dimension, &DimensionSettings::overlay>("dimension.overlay"),
      setting<dimension, &DimensionSettings::method>("dimension.method", codec::dimension_method()),
      setting<dimension, &DimensionSettings::steps>("dimension.steps", codec::step_list),
      setting<dimension, &DimensionSettings::finest_level>("dimension.finest_level",
                                                           Count{{"the finest level", 4, 12}}),
      setting<dimension, &DimensionSettings::box_samples>("dimension.box_samples", sample_count),
      setting<dimension, &DimensionSettings::refinement_samples>("dimension.refinement_samples",
                                                                 sample_count),
      setting<dimension, &DimensionSettings::fit>("dimension.fit",
                                                  Optional<codec::Plain<Levels>>{codec::levels}),
      setting<dimension, &DimensionSettings::visited>(
          "dimension.visited",
          List<codec::Plain<DimensionVisit>>{codec::dimension_visit, "visited", most_visits}),

      flag<cardy, &CardySettings::shown>("cardy.shown"),
      flag<cardy, &CardySettings::paused>("cardy.paused"),
      setting<cardy, &CardySettings::chart>("cardy.chart",
                                            Choice<CardyChart>{"chart", {"probability", "kappa"}}),
      flag<cardy, &CardySettings::overlay>("cardy.overlay"),
      setting<cardy, &CardySettings::method>("cardy.method", codec::cardy_method()),
      setting<cardy, &CardySettings::x>("cardy.x", codec::cardy_x()),
      setting<cardy, &CardySettings::height>("cardy.height", codec::cardy_height()),
      setting<cardy, &CardySettings::epsilon>("cardy.epsilon", Real{{"epsilon", 0.001, 100}}),
      setting<cardy, &CardySettings::steps>("cardy.steps", codec::steps()),
      setting<cardy, &CardySettings::time>("cardy.time", duration),
      setting<cardy, &CardySettings::path_samples>("cardy.path_samples", sample_count),
      setting<cardy, &CardySettings::flow_samples>("cardy.flow_samples", sample_count),
      setting<cardy, &CardySettings::visited>(
          "cardy.visited",
          List<codec::Plain<CardyVisit>>{codec::cardy_visit, "visited", most_visits}),
  };
}

std::vector<Field> style_fields() {
  constexpr auto style = &Scene::style;
  return {
      setting<style, &Style::line_width>("style.line_width", Real{{"line width", 0.1, 40}}),
      flag<style, &Style::axes>("style.axes"),
      flag<style, &Style::caption>("style.caption"),
      setting<style, &Style::background>(
          "style.background", Choice<Background>{"background", {"white", "dark", "transparent"}}),
      setting<style, &Style::size>("style.size", codec::size),
      setting<style, &Style::dpi>("style.dpi", Real{{"dpi", 10, 4800}}),
  };
}

}  // namespace

QString Field::text(const Scene& scene) const {
  const QJsonValue value = get(scene);
  const auto is_number = [](const QJsonValue& item) { return item.isDouble(); };
  const QJsonArray items = value.toArray();
  if (items.empty() || !std::all_of(items.begin(), items.end(), is_number)) {
    return QString::fromStdString(codec::text_of(value));
  }
  QStringList numbers;
  for (const auto item : items) numbers << QString::fromStdString(codec::text_of(item));
  return numbers.join(',');
}

const std::vector<Field>& fields() {
  static const std::vector<Field> all = [] {
    std::vector<Field> joined;
    for (const auto& part : {curve_fields(), view_fields(), panel_fields(), style_fields()}) {
      joined.insert(joined.end(), part.begin(), part.end());
    }
    return joined;
  }();
  return all;
}

const Field& field(const QString& key) {
  const auto found = std::ranges::find(fields(), key, &Field::key);
  if (found == fields().end())
    throw InputError("there is no setting " + in_quotes(key.toStdString()));
  return *found;
}

QString samples_key(DimensionMethod method) {
  return method == DimensionMethod::boxes ? "dimension.box_samples"
                                          : "dimension.refinement_samples";
}

QString samples_key(CardyMethod method) {
  return method == CardyMethod::path ? "cardy.path_samples" : "cardy.flow_samples";
}

void set_kappas(Scene& scene, const QString& list) {
  QJsonArray items = codec::items_of(list, "the values of kappa", 2, most_panes);
  field("kappa").set(scene, items.takeAt(0));
  field("compared").set(scene, items);
}

void set_dpi_keeping_inches(Scene& scene, const QString& dpi) {
  const double before = scene.style.dpi;
  field("style.dpi").set(scene, dpi);
  const QSize size = (scene.style.size * (scene.style.dpi / before)).expandedTo({16, 16});
  if (std::max(size.width(), size.height()) > limits::image_side) {
    throw InputError("dpi " + exact_text(scene.style.dpi) + " makes the figure " +
                     codec::text_of(codec::size.write(size)) + " pixels; the most is " +
                     grouped_text(limits::image_side) + " a side");
  }
  scene.style.size = size;
}

void check(const Scene& scene, const Scene& sound) {
  Scene scratch;
  for (const Field& each : fields()) {
    if (each.key != u"file" && !each.is_same(scene, sound)) each.set(scratch, each.get(scene));
  }
  check_combination(scene);
}

}  // namespace isct
