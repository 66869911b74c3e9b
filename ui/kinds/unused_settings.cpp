#include "ui/kinds/unused_settings.h"

#include <QRegularExpression>

#include "ui/kinds/topic.h"

namespace isct {
namespace {

/// The first rule that matches and holds gives the reason.
std::vector<Idle> idle_rules(const Scene& scene, const Products& products) {
  const auto writes = [&](const QStringList& endings) {
    return std::ranges::any_of(
        endings, [&](const QString& ending) { return products.endings.contains(ending); });
  };
  const bool has_figure = writes(figure_endings + animation_endings);
  const bool is_sweep = products.animation == AnimationKind::sweep;
  const Topic& topic = topic_of(scene);
  const QString taken = R"(kappa|seed|view|subject|(sweep|style|%1)\..*|%2)";
  std::vector<Idle> rules = {
      {R"(.*\.(speed|shown|shown_for_curves|paused))", true, "outside the window"},
      {R"(sweep\..*)", !is_sweep, "without --animate sweep"},
      {"kappa", is_sweep, "in a sweep, which runs from sweep.from to sweep.to"},
      {R"(.*\.cursor)",
       products.animation == AnimationKind::growth || products.animation == AnimationKind::unzip,
       "while the path grows"},
      {"(?!(" + taken.arg(topic.key, topic.borrowed) + ")$).*", true, "on '" + topic.key + "'"},
      {R"(style\.(line_width|axes|colour_bar|scale_bar|panel_letters))", scene.is_chart(),
       "on '" + topic.key + "'"},
      {R"(style\..*)", !has_figure, without_figure},
      {"compared", !has_figure, "on data files, which hold the first kappa only"},
      {R"(style\.dpi)", !writes(figure_endings) && !scene.style.printed && !scene.style.type_size,
       "on MP4 or GIF of a given size"},
      {R"(style\.text)", !scene.style.caption, "while the caption is off"}};
  // A chart's CSV holds what the chart draws.
  const bool shows_chart = scene.is_chart() && writes({"csv"});
  std::ranges::move(topic.idle(scene, has_figure || shows_chart), std::back_inserter(rules));
  return rules;
}

}  // namespace

QString why_unused(const QString& key, const Scene& scene, const Products& products) {
  if (products.endings.contains("isct")) return {};  // a scene file keeps every setting
  for (const Idle& rule : idle_rules(scene, products)) {
    if (rule.holds &&
        QRegularExpression(QRegularExpression::anchoredPattern(rule.keys)).match(key).hasMatch())
      return rule.reason;
  }
  return {};
}

Scene as_drawn(Scene scene) {
  const Scene start;
  if (has_own_driver(scene.curve) && !is_drawn("driver", scene))
    scene.curve.driver = start.curve.driver;
  for (const char* key :
       {"file", "formula", "edited_steps", "strokes", "curve_file", "estimate.ensemble"}) {
    if (!is_drawn(key, scene)) setting_named(key).set(scene, setting_named(key).get(start));
  }
  return scene;
}

}  // namespace isct
