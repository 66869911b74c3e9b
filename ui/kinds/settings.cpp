#include "ui/kinds/settings.h"

#include <limits>

#include "core/support/error.h"
#include "core/support/limits.h"
#include "core/support/text.h"
#include "ui/kinds/curve_codecs.h"
#include "ui/kinds/experiment.h"
#include "ui/kinds/source.h"
#include "ui/kinds/style_settings.h"
#include "ui/kinds/view.h"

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

std::vector<Setting> curve_settings() {
  const SettingRows<Curve> row{"", &Scene::curve};
  const SettingRows<Scene> own{};
  return {
      row("kappa", &Curve::kappa, codec::kappa()),
      row("seed", &Curve::seed, Count{{"seed", 0, std::numeric_limits<std::uint64_t>::max()}}),
      row("steps", &Curve::steps, codec::steps()),
      row("time", &Curve::time, codec::duration()),
      row("driver", &Curve::driver, choice_of<DriverKind>("driver", sources)),
      row("edited_steps", &Curve::edited_steps, codec::walk),
      row("unscaled", &Curve::unscaled),
      row("method", &Curve::method, Choice<TraceMethod>{"method", {"fast", "direct"}}),
      row("tolerance", &Curve::tolerance, Real{{"tolerance", 1e-6, 1000}}),
      row("formula", &Curve::formula, codec::text),
      row("file", &Curve::file, codec::driver_file),
      row("refine", &Curve::refine, codec::Optional<codec::Count>{{{"refine", 0, 12}}}),
      row("strokes", &Curve::strokes, codec::strokes),
      row("curve_file", &Curve::curve_file, codec::curve_file),
      row("slit", &Curve::slit, codec::Choice<Slit>{"slit", {"tilted", "vertical"}}),
      own("compared", &Scene::compared,
          List<Real>{codec::kappa(), "the other values of kappa", most_panes - 1}),
      own("sweep.from", &Scene::sweep_from, codec::kappa()),
      own("sweep.to", &Scene::sweep_to, codec::kappa()),
      own("view", &Scene::view, choice_of<View>("view", views)),
      own("subject", &Scene::subject, choice_of<Subject>("subject", experiments, {"view"})),
  };
}

}  // namespace

QString Setting::text(const Scene& scene) const {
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

std::vector<const Topic*> topics() {
  std::vector<const Topic*> all;
  all.reserve(views.size() + experiments.size());
  for (const ViewKind* view : views) all.push_back(&view->topic);
  for (const Experiment* experiment : experiments) all.push_back(&experiment->topic);
  return all;
}

const Topic& topic_of(const Scene& scene) {
  return scene.is_chart() ? kind_of(scene.subject).topic : kind_of(scene.view).topic;
}

const std::vector<Setting>& all_settings() {
  static const std::vector<Setting> all = [] {
    std::vector<Setting> joined = curve_settings();
    for (const Topic* topic : topics())
      std::ranges::move(topic->settings(), std::back_inserter(joined));
    std::ranges::move(style_settings(), std::back_inserter(joined));
    return joined;
  }();
  return all;
}

const Setting& setting_named(const QString& key) {
  const auto found = std::ranges::find(all_settings(), key, &Setting::key);
  if (found == all_settings().end())
    throw InputError("there is no setting " + in_quotes(key.toStdString()));
  return *found;
}

void set_kappas(Scene& scene, const QString& list) {
  QJsonArray items = codec::items_of(list, "the values of kappa", 2, most_panes);
  setting_named("kappa").set(scene, items.takeAt(0));
  setting_named("compared").set(scene, items);
}

void check_combination(const Scene& scene) {
  source_of(scene.curve).check(scene.curve);
  check_pixels(scene.style);
  for (const Topic* topic : topics()) {
    if (topic->check != nullptr) topic->check(scene);
  }
}

void check(const Scene& scene, const Scene& sound) {
  Scene scratch;
  for (const Setting& each : all_settings()) {
    if (!each.key.endsWith("file") && !each.is_same(scene, sound))
      each.set(scratch, each.get(scene));
  }
  check_combination(scene);
}

}  // namespace isct
