#include "ui/sources/source.h"

namespace isct {
namespace {

struct WalkSource : Source {
  WalkSource() : Source("walk", "walk") {
    past_detail = "A walk has no finer detail; the Brownian driver refines as you zoom";
  }

  QStringList settings(const Curve& /*curve*/) const override {
    return {"kappa", "seed", "steps", "time", "edited_steps", "unscaled"};
  }
  void check(const Curve& curve) const override { check_total_steps(curve.steps, curve.time); }
  QStringList command(const Curve& /*curve*/) const override { return {}; }

  PathPointer path(const PathWork& work) const override {
    const Curve& curve = work.request.curve;
    const double steps_per_time = curve.unscaled ? 1 : static_cast<double>(curve.steps);
    return traced(work, {curve.walk(curve.total_steps()), curve.kappa, steps_per_time});
  }

  QString caption(const Scene& /*scene*/, const PathResult& result) const override {
    const Curve& curve = result.request.curve;
    const std::size_t steps = curve.total_steps();
    const bool is_all_typed = curve.edited_steps.size() >= steps;
    return (is_all_typed ? "walk " + walk_label(curve.walk(steps)) : seed_label(curve)) +
           length_label(curve, steps) + (curve.unscaled ? ", unscaled" : "");
  }

  void describe(QJsonObject& json, const PathResult& result) const override {
    const Walk& edited = result.request.curve.edited_steps;
    if (edited.size() > 0) json["walk"] = QString::fromStdString(edited.spelled());
  }

} const walk_kind;

}  // namespace

const Source& walk_source = walk_kind;

}  // namespace isct
