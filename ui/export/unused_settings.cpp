#include "ui/export/unused_settings.h"

#include <QRegularExpression>
#include <cmath>

#include "ui/export/output.h"
#include "ui/scene/command_line.h"

namespace isct {
namespace {

struct UnusedWhen {
  const char* keys;  ///< a regular expression
  bool holds;
  QString reason;
};

/// Whether a view takes all its steps from the typed walk, and none from the seed.
bool is_all_typed(const Scene& scene) {
  const Curve& curve = scene.curve;
  const std::size_t typed = curve.edited_steps.size();
  if (scene.view == View::network) return typed >= scene.network.walk_steps;
  if (scene.view == View::construction)
    return static_cast<double>(typed) >= std::ceil(scene.construction.steps);
  return curve.driver == DriverKind::walk && typed >= curve.total_steps();
}

template <class Visits, class Method>
bool none_measured_by(const Visits& visits, Method method) {
  return std::ranges::none_of(visits, [=](const auto& visit) { return visit.method == method; });
}

/// The first rule that matches and holds gives the reason.
std::vector<UnusedWhen> unused_rules(const Scene& scene, const Products& products) {
  const auto writes = [&](const QStringList& endings) {
    return std::ranges::any_of(
        endings, [&](const QString& ending) { return products.endings.contains(ending); });
  };
  const bool has_figure = writes(figure_endings + animation_endings);
  const bool is_chart = scene.subject != Subject::view;
  const bool is_sweep = products.animation == Animation::Kind::sweep;
  const QString subject = subcommand_of(scene);
  const bool is_path = subject == u"path";
  const bool shows_hit = is_path && scene.path.show_hit;
  const QString elsewhere = "on '" + subject + "'";
  const auto dimensions = charted_dimensions(scene);
  const auto cardies = charted_cardies(scene);

  return {
      {R"(path\.speed|.*\.shown|.*\.paused)", true, "outside the window"},
      {R"(sweep\..*)", !is_sweep, "without --animate sweep"},
      {"kappa", is_sweep, "in a sweep, which runs from sweep.from to sweep.to"},
      {R"(path\.cursor)", products.animation == Animation::Kind::growth, "while the path grows"},

      {R"(path\..*|steps|time|driver|unscaled|method|tolerance|formula|file)", !is_path, elsewhere},
      {R"(network\..*)", subject != u"network", elsewhere},
      {R"(construction\..*)", subject != u"construction", elsewhere},
      {R"(dimension\..*)", subject != u"dimension", elsewhere},
      {R"(cardy\.(x|height))", subject != u"cardy" && !shows_hit, elsewhere},
      {R"(cardy\.epsilon)", !shows_hit, "unless a path shows its first hit"},
      {R"(cardy\.(?!x|height|epsilon).*)", subject != u"cardy", elsewhere},
      {R"(compared|edited_steps|style\.(line_width|axes))", is_chart, elsewhere},

      {R"(style\..*|path\.(?!viewport|foci).*|network\.(?!depth).*|construction\.(?!steps).*)",
       !has_figure, "when no figure is written"},
      {"seed|edited_steps", subject == u"network" && !has_figure, "when no figure is written"},
      {"compared", !has_figure, "on data files, which hold the first kappa only"},
      {R"(style\.dpi)", !writes({"png", "pdf"}), "on SVG, MP4 or GIF of a given size"},

      {"seed", is_path && scene.curve.has_own_driver(), "on a formula or a file"},
      {"seed", !is_chart && is_all_typed(scene), "when every step is given"},
      {"kappa|compared", is_path && !scene.curve.uses_kappa(), "on this driver"},

      {R"(dimension\.(steps|box_samples))", none_measured_by(dimensions, DimensionMethod::boxes),
       "with the method 'refinement'"},
      {R"(dimension\.(finest_level|refinement_samples))",
       none_measured_by(dimensions, DimensionMethod::refinement), "with the method 'boxes'"},
      {R"(cardy\.(x|height|steps|time|path_samples))",
       is_chart && none_measured_by(cardies, CardyMethod::path), "with the method 'flow'"},
      {R"(cardy\.flow_samples)", none_measured_by(cardies, CardyMethod::flow),
       "with the method 'path'"},
      {R"(.*\.chart)",
       !has_figure && !writes({"csv"}) &&
           (subject == u"cardy" ? scene.cardy.visited.empty() : scene.dimension.visited.empty()),
       "on JSON"},
  };
}

}  // namespace

QString why_unused(const QString& key, const Scene& scene, const Products& products) {
  if (products.endings.contains("isct")) return {};  // a scene file keeps every setting
  for (const UnusedWhen& rule : unused_rules(scene, products)) {
    const QRegularExpression keys(QRegularExpression::anchoredPattern(QString(rule.keys)));
    if (rule.holds && keys.match(key).hasMatch()) return rule.reason;
  }
  return {};
}

}  // namespace isct
