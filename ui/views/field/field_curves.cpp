// The curves that the Field view puts under study.
#include "core/fields/free_field.h"
#include "ui/codecs/field_codecs.h"
#include "ui/figures/labels.h"
#include "ui/results/data_files.h"
#include "ui/sampling/studied_curves.h"
#include "ui/views/field/field.h"

namespace isct {
namespace {

class FieldCurves : public StudiedCurves {
 public:
  Origin origin() const override { return Origin::field; }
  bool stop_at_radius() const override { return true; }
  Slit slit(const Scene& /*scene*/) const override { return Slit::vertical; }
};

class FreeFieldCurves final : public FieldCurves {
 public:
  std::vector<Goal> goals(const Scene& scene) const override {
    if (scene.curve.kappa > level_line_kappa) return {};
    return {goal_for(setup(scene), scene.estimate.samples)};
  }

  const CurveTally* tally(const Scene& scene, const Measurements& measurements) const override {
    return tally_of_goal<TestedFreeField>(scene, measurements);
  }

  QString absence(const Scene& /*scene*/) const override {
    return "above κ = 4 the free field's curve is a counterflow line, which is not computed";
  }
  std::optional<double> exact_kappa(const Scene& scene) const override {
    return scene.curve.kappa > level_line_kappa ? std::nullopt : std::optional(scene.curve.kappa);
  }

  Description description(const Scene& scene, const CurveTally& tally) const override {
    const QString fields = count_label(tally.samples, "free field");
    const bool is_level_line = scene.curve.kappa == level_line_kappa;
    return {(is_level_line ? "level lines of " : "flow lines of ") + fields +
                " at κ = " + kappa_label(scene.curve.kappa),
            "These are the middle lines of " + fields + ", out to the radius " +
                short_label(setup(scene).radius(), 3) + "."};
  }

  void describe(QJsonObject& json, const Scene& scene, const CurveTally& /*tally*/) const override {
    json["seed"] = count_json(scene.curve.seed);
    json["side"] = count_json(scene.field.side);
    json["radius"] = setup(scene).radius();
  }

  Inputs inputs(const Scene& /*scene*/) const override { return {{}, 0, {{"free_field", true}}}; }

  QStringList command_words(const Scene& /*scene*/) const override { return {"--free-field"}; }

 private:
  static TestedFreeField setup(const Scene& scene) {
    return {scene.curve.kappa, scene.curve.seed, scene.field.side};
  }
} const free_field_curves;

class UsersFieldCurves final : public FieldCurves {
 public:
  bool are_users_own() const override { return true; }

  std::vector<Goal> goals(const Scene& scene) const override {
    const FieldSettings& field = scene.field;
    if (kept_tally(field) != nullptr || !field.has_all_frames()) return {};
    const TestedField setup = field.tested();
    return {goal_for(setup, setup.runs())};
  }

  const CurveTally* tally(const Scene& scene, const Measurements& measurements) const override {
    const FieldTally* growing = tally_of_goal<TestedField>(scene, measurements);
    return growing != nullptr ? &growing->lines : kept_tally(scene.field);
  }

  void keep_sums(Scene& scene, const Measurements& measurements) const override {
    const FieldTally* found = tally_of_goal<TestedField>(scene, measurements);
    if (found == nullptr || found->samples < goals(scene).front().samples) return;
    scene.field.sums = {scene.field.level, scene.field.edge,
                        std::make_shared<CurveTally>(found->lines), scene.field.preparation};
  }

  QString absence(const Scene& scene) const override {
    return "to measure this field, " + reopening_advice(scene.field.origin);
  }

  Description description(const Scene& scene, const CurveTally& tally) const override {
    const FieldTraits& traits = tally.shapes.field;
    const QString frames = count_label(static_cast<std::size_t>(traits.frames), "frame") + " of " +
                           origin_label(scene.field.origin);
    const QString level = setting_named("field.level").text(scene);
    const QStringList steps = steps_label(scene.field, tally.aspect, tally.filled_cells);
    return {(QStringList{frames, "level: " + level} + steps).join(separator_dot),
            "This rests on " + count_label(static_cast<std::size_t>(traits.lines), "long line") +
                ", and " + count_label(tally.driver.curves) + " from the edges, in " + frames +
                "."};
  }

  void describe(QJsonObject& json, const Scene& scene, const CurveTally& tally) const override {
    json["frames"] = tally.shapes.field.frames;
    json["aspect"] = tally.aspect;
    json["filled"] = count_json(tally.filled_cells);
    json["long_lines"] = tally.shapes.field.lines;
    json["level"] = setting_named("field.level").get(scene);
    json["edge"] = setting_named("field.edge").get(scene);
  }

  Inputs inputs(const Scene& scene) const override {
    const FieldOrigin& origin = scene.field.origin;
    QJsonObject options = codec::field_reading.write(origin.reading).toObject();
    const QJsonObject steps = codec::preparation.write(scene.field.preparation).toObject();
    for (const QString& key : steps.keys()) options[key] = steps[key];
    return {origin.names, origin.files, options};
  }

  QStringList command_words(const Scene& scene) const override {
    return QStringList{"--field"} + origin_words(scene.field.origin);
  }

 private:
  static const CurveTally* kept_tally(const FieldSettings& field) {
    const FieldSums& sums = field.sums;
    return sums.level == field.level && sums.edge == field.edge &&
                   sums.preparation == field.preparation
               ? sums.tally.get()
               : nullptr;
  }
} const users_field_curves;

}  // namespace

const StudiedCurves* field_curves(const Scene& scene) {
  if (scene.field.is_free_field()) return &free_field_curves;
  return &users_field_curves;
}

}  // namespace isct
