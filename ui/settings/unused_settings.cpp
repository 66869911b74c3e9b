#include "ui/settings/unused_settings.h"

#include "ui/sampling/measurements.h"
#include "ui/settings/label_settings.h"
#include "ui/settings/settings.h"
#include "ui/settings/style_settings.h"

namespace isct {
namespace {

QString first_reason(const std::vector<UnusedRule>& rules, const Usage& usage) {
  for (const UnusedRule& rule : rules) {
    if (QString reason = rule(usage); !reason.isEmpty()) return reason;
  }
  return {};
}

QString unused_by_chosen_method(std::size_t method, const Scene& scene) {
  const Experiment& kind = kind_of(scene.subject);
  if (std::ranges::count(kind.goals(scene), method, &Goal::method) > 0) return {};
  return "with the method '" + kind.topic.value(scene, "method").toString() + "'";
}

QString why_unused(const Setting& setting, const Usage& usage) {
  if (setting.traits.is_window_only) return "outside the window";
  const bool is_played =
      usage.animation == AnimationKind::growth || usage.animation == AnimationKind::unzip;
  if (setting.traits.is_play_cursor && is_played) return "while the path grows";

  const Topic& topic = topic_of(usage.scene);
  const SettingTraits* use = topic.use_of(setting);
  if (use == nullptr && setting.scope != Setting::Scope::common) return "on '" + topic.key + "'";
  // A topic's rules for its own settings do not bind another topic that borrows one.
  QString reason = setting.topic == nullptr ? first_reason(setting.traits.unused, usage) : "";
  if (!reason.isEmpty() || use == nullptr) return reason;
  reason = first_reason(use->unused, usage);
  return reason.isEmpty() && use->method ? unused_by_chosen_method(*use->method, usage.scene)
                                         : reason;
}

}  // namespace

QString why_unused(const QString& key, const Scene& scene, const Products& products) {
  if (products.endings.contains("isct")) return {};  // a scene file keeps every setting
  const Setting& setting = setting_named(key);
  const Usage usage(scene, products);
  if (products.endings.contains(page_ending)) {
    const bool is_fixed =
        is_set_by_white_page(key) || key == u"style.font" || key == u"style.one_colour";
    if (is_fixed && !usage.has_still_figure) return "on a web page, which has its own look";
    // A reader can turn to the other live views, and sees the live panels.
    if (setting.topic != nullptr && setting.topic->why_still != nullptr && !scene.is_chart() &&
        topic_of(scene).why_still != nullptr && setting.topic != &topic_of(scene))
      return {};
    if (key == u"path.speed") return {};
  }
  return why_unused(setting, usage);
}

Scene as_drawn(Scene scene) {
  scene.labels = labels_on(scene, topic_of(scene).key);
  const Scene start;
  if (has_own_driver(scene.curve) && !is_drawn("driver", scene))
    scene.curve.driver = start.curve.driver;
  for (const Setting& each : all_settings()) {
    if (each.traits.is_bulky && !is_drawn(each.key, scene)) each.set(scene, each.get(start));
  }
  return scene;
}

}  // namespace isct
