#include "ui/settings/settings.h"

#include "core/support/error.h"
#include "core/support/text.h"
#include "ui/kinds/experiment.h"
#include "ui/kinds/source.h"
#include "ui/kinds/view.h"
#include "ui/settings/domains.h"
#include "ui/settings/label_settings.h"
#include "ui/settings/style_settings.h"

namespace isct {
namespace {

using codec::Choice;
using codec::Count;
using codec::List;
using codec::Real;

/// The choice among the keys of a list's pieces, after any others.
template <class Enum>
Choice<Enum> choice_of(const char* name, const auto& list, QStringList keys = {}) {
  for (const auto* piece : list) {
    if constexpr (requires { piece->topic; }) {
      keys << piece->topic.key;
    } else {
      keys << piece->key;
    }
  }
  return {name, keys};
}

QString unused_outside_sweep(const Usage& usage) {
  return usage.animation == AnimationKind::sweep ? "" : "without --animate sweep";
}

QString unused_in_sweep(const Usage& usage) {
  return usage.animation == AnimationKind::sweep
             ? "in a sweep, which runs from sweep.from to sweep.to"
             : "";
}

QString unused_on_data_files(const Usage& usage) {
  return usage.has_figure ? "" : "on data files, which hold the first kappa only";
}

std::vector<Setting> common_settings() {
  const SettingRows<&Scene::curve> row;
  const SettingRows<> own;
  return {
      row("kappa", &Curve::kappa, codec::kappa,
          {.flag = {"--kappa", "K", "The driver's diffusion constant, 0 to 64 (usually 6)"},
           .unused = {unused_in_sweep},
           .source_input = &SourceInputs::kappa}),
      row("seed", &Curve::seed, Count{allowed::seed},
          {.flag = {"--seed", "S",
                    "Chooses the random sample; a given seed always produces the same one"},
           .source_input = &SourceInputs::seed}),
      own("sweep.from", &Scene::sweep_from, codec::kappa, {.unused = {unused_outside_sweep}}),
      own("sweep.to", &Scene::sweep_to, codec::kappa, {.unused = {unused_outside_sweep}}),
      own("view", &Scene::view, choice_of<View>("view", views), {.is_named_by_command = true}),
      own("subject", &Scene::subject, choice_of<Subject>("subject", experiments, {"view"}),
          {.is_named_by_command = true}),
  };
}

/// "walk, brownian or levy".
std::string random_sources_text() {
  QStringList keys;
  for (const Source* source : sources) {
    if (source->group != Source::Group::users_own) keys << source->key;
  }
  const QString last = keys.takeLast();
  return (keys.join(", ") + " or " + last).toStdString();
}

/// Those that are not one source's own.
std::vector<Setting> shared_curve_settings() {
  static const std::string driver_help = random_sources_text();
  const SettingRows<&Scene::curve> row;
  const SettingRows<> own;
  return {
      row("steps", &Curve::steps, codec::steps,
          {.flag = {"--steps", "N", "Steps per unit time (50 000)"},
           .source_input = &SourceInputs::steps}),
      row("time", &Curve::time, codec::duration,
          {.flag = {"--time", "T", "The capacity time for which the driver runs (1)"},
           // The subcommand has another time for the whole plane.
           .is_implied =
               [](const Scene& scene) { return geometry_of(scene.curve) == Geometry::whole_plane; },
           .source_input = &SourceInputs::time}),
      row("driver", &Curve::driver, choice_of<DriverKind>("driver", sources),
          {.flag = {"--driver", "D", driver_help.c_str()}, .is_named_by_command = true}),
      row("method", &Curve::method, Choice<TraceMethod>{"method", {"fast", "direct"}},
          {.flag = {"--method", "M", "fast (the block tree) or direct (the plain iteration)"}}),
      row("slit", &Curve::slit, codec::slit, {.source_input = &SourceInputs::slit}),
      // Further values of κ act wherever the first does.
      own("compared", &Scene::compared,
          List<Real>{codec::kappa, "the other values of kappa", most_panes - 1},
          {.unused = {unused_on_data_files}, .source_input = &SourceInputs::kappa}),
  };
}

std::vector<Setting> settings_table() {
  std::vector<Setting> table;
  const auto add = [&](std::vector<Setting> rows, Setting::Scope scope,
                       const Topic* topic = nullptr, const Source* source = nullptr) {
    for (Setting& row : rows) {
      row.scope = scope;
      row.topic = topic;
      row.source = source;
      table.push_back(std::move(row));
    }
  };
  add(common_settings(), Setting::Scope::common);
  add(shared_curve_settings(), Setting::Scope::curve);
  add(domain_settings(), Setting::Scope::curve);
  for (const Source* source : sources)
    add(source->settings(), Setting::Scope::curve, nullptr, source);
  for (const Topic* topic : topics()) add(topic->settings(), Setting::Scope::topic, topic);
  add(style_settings(), Setting::Scope::common);
  add({labels_setting()}, Setting::Scope::common);
  return table;
}

}  // namespace

const std::vector<Setting>& all_settings() {
  static const std::vector<Setting> table = settings_table();
  return table;
}

const Setting* find_setting(const QString& key) {
  const auto found = std::ranges::find(all_settings(), key, &Setting::key);
  return found == all_settings().end() ? nullptr : &*found;
}

const Setting& setting_named(const QString& key) {
  const Setting* found = find_setting(key);
  if (found == nullptr) throw InputError("there is no setting " + in_quotes(key.toStdString()));
  return *found;
}

void set_kappas(Scene& scene, const QString& list) {
  QJsonArray items = codec::items_of(list, "the values of kappa", 2, most_panes);
  setting_named("kappa").set(scene, items.takeAt(0));
  setting_named("compared").set(scene, items);
}

void check_combination(const Scene& scene) {
  source_of(scene.curve).check(scene.curve);
  check_domain(scene.curve);
  check_pixels(scene.style);
  for (const Topic* topic : topics()) {
    if (topic->check != nullptr) topic->check(scene);
  }
}

void check(const Scene& scene, const Scene& sound) {
  Scene scratch;
  for (const Setting& each : all_settings()) {
    if (!each.traits.holds_file && !each.is_same(scene, sound)) each.set(scratch, each.get(scene));
  }
  check_combination(scene);
}

}  // namespace isct
