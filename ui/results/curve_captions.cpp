#include "ui/results/curve_captions.h"

#include "ui/figures/labels.h"
#include "ui/kinds/source.h"
#include "ui/settings/scene_queries.h"

namespace isct {
namespace {

/// "same κ as percolation". It is empty if no model has this κ, or if the driver is not random.
QString model_aside(const Curve& curve) {
  const auto model = std::ranges::find(named_models, curve.kappa, &NamedModel::kappa);
  if (model == named_models.end() || source_of(curve).group != Source::Group::sle) return {};
  return QString("same κ as ") + model->article + model->name;
}

}  // namespace

Caption curves_caption(const QString& subject, const std::vector<Curve>& curves, QString detail) {
  const Curve& first = curves.front();
  if (subject.isEmpty()) return {{""}, detail};
  if (curves.size() > 1) return {{subject + 's', ""}, detail};
  if (!uses(first, "kappa")) return {{subject, ""}, detail};
  if (const QString aside = model_aside(first); !aside.isEmpty()) detail += separator_dot + aside;
  const QString kappa = "κ = " + kappa_label(first.kappa);
  return {{subject + ", " + kappa, kappa}, detail};
}

std::vector<Plane> compared_planes(const Scene& scene, const std::vector<Curve>& curves,
                                   const Box& whole) {
  std::vector<Plane> planes;
  planes.reserve(curves.size());
  for (const Curve& curve : curves) {
    const QString kappa = "κ = " + kappa_label(curve.kappa);
    QStringList titles = {kappa};
    if (const QString aside = model_aside(curve); !aside.isEmpty())
      titles.prepend(kappa + " (" + aside + ")");
    planes.push_back({.whole = whole,
                      .viewport = viewport_of(scene),
                      .titles = titles,
                      .label = curves.size() > 1 ? kappa : QString()});
  }
  return planes;
}

}  // namespace isct
